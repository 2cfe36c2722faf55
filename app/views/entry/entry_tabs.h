#pragma once

#include <QCoreApplication>
#include <QWidget>

class QLabel;
class QPushButton;
class QTabBar;
class QToolButton;

namespace zigzag {

class MatrixGrid;
class ProblemEditor;
struct Workspace;

/// The ways of entering a problem, one at a time, with what is wrong with the text below them.
class EntryTabs : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(EntryTabs)

public:
    explicit EntryTabs(Workspace& workspace, QWidget* parent = nullptr);

    void focusEditor();
    /// Selects the text too, so that typing replaces it.
    void offerToTypeOver();
    /// The height that shows the whole of the current tab, given its width.
    int heightToShowAll(int width) const;
    /// Whether the current tab has a use for more height than that.
    bool canGrow() const;

protected:
    void changeEvent(QEvent* event) override;

private:
    QToolButton* makeFormButton();
    QPushButton* makeFixButton();
    void showTab(int tab);
    void refresh();

    Workspace& workspace_;
    QTabBar* tabs_;
    QToolButton* formButton_;
    ProblemEditor* editor_;
    MatrixGrid* grid_;
    QLabel* error_;
    QPushButton* fix_;
};

} // namespace zigzag
