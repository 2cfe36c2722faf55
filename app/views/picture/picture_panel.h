#pragma once

#include "app/picture/picture_view.h"
#include "app/picture/view_kinds.h"

#include <QWidget>

class QAction;
class QBoxLayout;
class QMenu;
class QStackedLayout;
class QTabBar;
class QTimer;
class QToolButton;
class QActionGroup;

namespace zigzag {

class ChartChooser;
class GridChooser;
class SliceChooser;
struct PreparedPicture;
struct Workspace;

/// The picture, with the choice of view and the camera's controls above it.
class PicturePanel : public QWidget {
    Q_OBJECT

public:
    explicit PicturePanel(Workspace& workspace, QWidget* parent = nullptr);
    ~PicturePanel() override;

    PictureView& view() const { return *view_; }
    ViewKind viewKind() const { return shown_; }
    /// Changes to one of the views on offer, without a swing.
    void jumpTo(ViewKind kind);
    QAction& followAction() const { return *follow_; }
    QAction& cutAwayAction() const { return *cutAway_; }
    /// The picture on show, in a view of its own.
    PreparedPicture copyPicture() const;
    void fillViewMenu(QMenu& menu);

private:
    void addCameraActions(QBoxLayout& header);
    void addPolynomialActions();
    void addTurningActions(QBoxLayout& header);
    void offerViews();
    void changeView();
    void showView(ViewKind kind);
    bool splits(ViewKind kind) const;
    PictureState shownState() const;
    void showState();

    Workspace& workspace_;
    std::vector<ViewKind> offered_;
    std::unique_ptr<PictureView> view_;
    std::vector<std::unique_ptr<QObject>> tools_; ///< They watch the view, so they must go before it.
    QTabBar* tabs_;
    SliceChooser* sliceChooser_;
    ChartChooser* chartChooser_;
    GridChooser* gridChooser_;
    QToolButton* polynomials_; ///< Its actions lay others over the spectrum view.
    QAction* follow_ = nullptr;
    QAction* nextView_ = nullptr;
    QAction* cutAway_ = nullptr;
    QActionGroup* turning_; ///< The actions that only a view with three axes has.
    QTimer* swingOver_;
    ViewKind shown_ = ViewKind::LevelSets;
    bool sideBySide_ = false;
    QStackedLayout* stack_;
    QWidget* veil_;
};

} // namespace zigzag
