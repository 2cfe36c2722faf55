#include "app/views/entry/word_completer.h"

#include "app/views/common/controls.h"
#include "core/language/statements/completions.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QStringListModel>
#include <QTextBlock>

namespace zigzag {

WordCompleter::WordCompleter(QPlainTextEdit& editor)
    : QObject(&editor), editor_(editor), words_(new QStringListModel(this)),
      completer_(new QCompleter(words_, this)) {
    completer_->setWidget(&editor);
    completer_->setMaxVisibleItems(8);
    QAbstractItemView* list = completer_->popup();
    // A popup would grab the keyboard, and with it F5 and Ctrl+Z.
    list->setParent(&editor, Qt::ToolTip);
    list->setAccessibleName(tr("Completions"));
    connect(completer_, qOverload<const QString&>(&QCompleter::activated), this, &WordCompleter::insert);
    connect(&editor, &QPlainTextEdit::cursorPositionChanged, list, &QWidget::hide);
    editor.installEventFilter(this);
}

void WordCompleter::offer() {
    constexpr int longestLine = 300;
    const QTextCursor caret = editor_.textCursor();
    const QChar next = editor_.document()->characterAt(caret.position());
    Completions completions;
    if (caret.positionInBlock() <= longestLine && !caret.hasSelection() && !next.isLetterOrNumber()) {
        completions = completionsAfter(caret.block().text().left(caret.positionInBlock()).toStdString());
    }
    QAbstractItemView* list = completer_->popup();
    if (completions.words.empty()) {
        list->hide();
        return;
    }
    QStringList words;
    for (const std::string& word : completions.words) {
        words << QString::fromStdString(word);
    }
    words_->setStringList(words);
    typedLength_ = static_cast<int>(completions.typedLength);
    list->setFont(editor_.font());
    QRect place = editor_.cursorRect();
    place.translate(-typedLength_ * editor_.fontMetrics().horizontalAdvance(u'x'), emSize(editor_, 0.3));
    place.setWidth(list->sizeHintForColumn(0) + list->verticalScrollBar()->sizeHint().width() +
                   emSize(editor_, 0.5));
    completer_->complete(place);
    list->setCurrentIndex({});
}

void WordCompleter::insert(const QString& word) {
    QTextCursor caret = editor_.textCursor();
    caret.movePosition(QTextCursor::PreviousCharacter, QTextCursor::KeepAnchor, typedLength_);
    caret.insertText(word);
    editor_.setTextCursor(caret);
    // After "stop: " come its rules. The completer hides the list once a click has been dealt with.
    QMetaObject::invokeMethod(this, &WordCompleter::offer, Qt::QueuedConnection);
}

bool WordCompleter::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (completer_->popup()->isHidden()) {
        return false;
    }
    if (event->type() == QEvent::FocusOut || event->type() == QEvent::Hide) {
        completer_->popup()->hide();
    }
    return event->type() == QEvent::KeyPress && act(*static_cast<QKeyEvent*>(event));
}

bool WordCompleter::act(const QKeyEvent& key) {
    QAbstractItemView* list = completer_->popup();
    const int chosen = list->currentIndex().row();
    const int count = words_->rowCount();
    switch (key.key()) {
    case Qt::Key_Down:
    case Qt::Key_Up:
        list->setCurrentIndex(list->model()->index(
            key.key() == Qt::Key_Down ? (chosen + 1) % count : (std::max(chosen, 0) + count - 1) % count, 0));
        return true;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (chosen < 0) {
            return false;
        }
        [[fallthrough]];
    case Qt::Key_Tab:
        insert(words_->stringList().at(std::max(chosen, 0)));
        return true;
    case Qt::Key_Escape:
        list->hide();
        return true;
    default:
        return false;
    }
}

} // namespace zigzag
