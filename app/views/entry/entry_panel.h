#pragma once

#include <QCoreApplication>
#include <QWidget>

class QLabel;
class QScrollArea;
class QTimer;

namespace zigzag {

class EntryTabs;
class FormulaList;
struct Workspace;

/// The left column of the window: the problem as it is typed, how it was understood, the methods and their
/// options.
class EntryPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(EntryPanel)

public:
    explicit EntryPanel(Workspace& workspace, QWidget* parent = nullptr);

    void focusEditor();
    void offerToTypeOver();

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void setUpScroller(QScrollArea& scroller, const QString& name, QWidget* content);
    QWidget* makeSummary();
    QWidget* makeMethods();
    void addOptions(QWidget& part);
    void shareHeight();
    void showSummary();
    void showState();

    Workspace& workspace_;
    EntryTabs* tabs_;
    QScrollArea* scroller_; ///< Holds the summary.
    QScrollArea* footer_;   ///< Holds the methods and their options.
    QWidget* options_ = nullptr;
    QWidget* edge_; ///< The line that the summary scrolls under.
    FormulaList* summary_;
    FormulaList* verdict_;
    QLabel* computing_;
    QTimer* patience_; ///< Runs while a computation is still too short to mention.
};

} // namespace zigzag
