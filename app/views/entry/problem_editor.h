#pragma once

#include "app/views/common/controls.h"

#include <QCoreApplication>
#include <QPlainTextEdit>

namespace zigzag {

class ProblemHighlighter;
class WordCompleter;
struct Workspace;

/// The document's text, with the place of an error underlined. Undo and redo are the document's.
class ProblemEditor : public QPlainTextEdit {
    Q_DECLARE_TR_FUNCTIONS(ProblemEditor)

public:
    explicit ProblemEditor(Workspace& workspace, QWidget* parent = nullptr);

    /// Its own font is monospaced, and so does not follow that of the widgets around it.
    void matchFontSize(const QWidget& neighbour);
    /// As high as its text.
    QSize sizeHint() const override;

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    QMimeData* createMimeDataFromSelection() const override;
    void insertFromMimeData(const QMimeData* source) override;

private:
    QString shownText() const;
    /// The place in the editor of a byte of the document's UTF-8 text.
    int positionOf(std::size_t byte) const;
    void suitHighlighterTo(qsizetype textSize);

    void sendText();
    void showPartAtCaret();
    void refresh();
    void replaceDifference(const QString& wanted);
    void underlineError();
    void goToProblem();

    Workspace& workspace_;
    ProblemHighlighter* highlighter_;
    WordCompleter* completer_ = nullptr;
    QString knownText_;       ///< The document's text when the editor last agreed with it.
    bool exchanging_ = false; ///< Text is on its way to or from the document, and must not echo.
    bool newProblem_ = true;
    LazyRefresh refresh_{*this, [this] { refresh(); }};
};

} // namespace zigzag
