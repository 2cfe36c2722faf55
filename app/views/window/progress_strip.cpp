#include "app/views/window/progress_strip.h"

#include "app/views/common/controls.h"
#include "app/views/common/workspace.h"

#include <QAction>
#include <QBoxLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

namespace zigzag {

ProgressStrip::ProgressStrip(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), text_(new QLabel),
      stop_(flatButton(tr("Esc stops"), tr("Stop"))),
      again_(flatButton(tr("Run again (Ctrl+Enter)"), tr("Run again"))) {
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Window);
    const Theme& theme = workspace.appearance.theme();
    Document* document = &workspace.document;
    text_->setAccessibleName(tr("Progress"));
    text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setTextColour(*text_, theme.mutedInk);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(14, 0, 8, 3);
    row->addWidget(text_, 1);
    for (QToolButton* button : {stop_, again_}) {
        setTextColour(*button, theme.accent);
        button->setFocusPolicy(Qt::NoFocus); // Each has its key, and goes when it is pressed.
        row->addWidget(button);
    }
    connect(stop_, &QToolButton::clicked, document, &Document::interrupt);
    connect(again_, &QToolButton::clicked, document, &Document::runAgain);
    auto* keys = new QAction(this);
    keys->setShortcuts({Qt::CTRL | Qt::Key_Return, Qt::CTRL | Qt::Key_Enter});
    connect(keys, &QAction::triggered, document, &Document::runAgain);
    addAction(keys);

    connect(document, &Document::progressChanged, this, &ProgressStrip::refresh);
    connect(document, &Document::stateChanged, this, &ProgressStrip::refresh);
    hide();
    refresh();
}

// It stays from one long run to the next, and does not come during a drag, so that the picture holds still.
void ProgressStrip::refresh() {
    const Document& document = workspace_.document;
    const std::optional<Progress>& progress = document.progress();
    const bool mayCome = progress && QGuiApplication::mouseButtons() == Qt::NoButton;
    text_->setText(progress                    ? progressText(*progress)
                   : document.wasInterrupted() ? tr("Stopped before the end.")
                                               : QString());
    stop_->setVisible(!document.wasInterrupted());
    again_->setVisible(document.wasInterrupted());
    setVisible(document.wasInterrupted() || mayCome || (!isHidden() && document.isSolving()));
    update();
}

void ProgressStrip::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = workspace_.appearance.theme();
    const int thickness = emSize(*this, 0.2);
    QPainter painter(this);
    painter.fillRect(0, height() - 1, width(), 1, theme.border);
    if (const auto& progress = workspace_.document.progress()) {
        painter.fillRect(0, height() - thickness, qRound(progress->share * width()), thickness, theme.accent);
    }
}

} // namespace zigzag
