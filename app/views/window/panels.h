#pragma once

#include <QCoreApplication>
#include <QWidget>

class QAction;
class QBoxLayout;
class QSplitter;

namespace zigzag {

class BoardPanel;
class EntryPanel;
class NonBasicPanel;
class PictureControls;
class PicturePanel;
class QuestionStrip;
class ViewSettingsController;
struct Workspace;

/// Puts the panels side by side, and in a presentation leaves only the title, the picture and perhaps the
/// blackboard. They meet only through the workspace.
class Panels : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Panels)

public:
    explicit Panels(Workspace& workspace);

    EntryPanel& entry() const { return *entry_; }
    PicturePanel& picture() const { return *picture_; }
    NonBasicPanel& nonBasic() const { return *nonBasic_; }
    BoardPanel& board() const { return *board_; }
    PictureControls& comparisons() const { return *comparisons_; }
    ViewSettingsController& viewSettings() const { return *viewSettings_; }
    QuestionStrip& questions() const { return *questions_; }
    QAction& nonBasicView() const;
    QAction& boardToggle() const { return *boardToggle_; }

protected:
    bool eventFilter(QObject* column, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    QWidget* makePictureColumn();
    void addBoardPages();
    void showOrHide();
    void shareWidth();
    void shareHeight();

    Workspace& workspace_;
    EntryPanel* entry_;
    PicturePanel* picture_;
    NonBasicPanel* nonBasic_;
    BoardPanel* board_;
    PictureControls* comparisons_;
    ViewSettingsController* viewSettings_;
    QWidget* banner_ = nullptr;
    QWidget* stepBar_;
    QWidget* results_;
    QBoxLayout* pictureColumn_ = nullptr;
    QuestionStrip* questions_ = nullptr;
    QSplitter* columns_;
    QSplitter* rows_;
    QAction* boardToggle_;
    bool columnsMoved_ = false;
    bool rowsMoved_ = false;
    bool boardInWindow_ = true;
};

} // namespace zigzag
