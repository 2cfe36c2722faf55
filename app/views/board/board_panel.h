#pragma once

#include <QWidget>

class QMenu;
class QStackedWidget;
class QTabBar;

namespace zigzag {

class WorkingPage;
struct BoardState;
struct Workspace;

/// The blackboard: the focused run's present step, its line search and the theorems, a page for each.
class BoardPanel : public QWidget {
    Q_OBJECT

public:
    explicit BoardPanel(Workspace& workspace, QWidget* parent = nullptr);

    void addPage(QWidget* page, const QString& name);
    /// Shows or hides the tab of a page that only some problems have.
    void setPageOffered(QWidget* page, bool offered);
    /// Adds the choices of how to step and how to write.
    void fillViewMenu(QMenu& menu);
    QAction* copyLatexAction() { return copyLatex_; }

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    QRect headingArea() const;
    void arrange();
    void refresh(const BoardState& state);
    void copyLatex();

    Workspace& workspace_;
    QTabBar* tabs_;
    QStackedWidget* pages_;
    WorkingPage* working_;
    QWidget* lineSearch_;
    QAction* copyLatex_;
    QString runName_;
    QString stepName_;
    QColor colour_;
};

} // namespace zigzag
