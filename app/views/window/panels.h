#pragma once

#include "app/views/window/panel_layout.h"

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
class StepBar;
class ViewSettingsController;
struct Workspace;

/// Puts the panels side by side, and in a presentation leaves only the title, the picture and perhaps the
/// blackboard.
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
    /// Those that show the table, give the picture the whole window, and put the dividers back.
    QList<QAction*> layoutCommands() const { return {tableToggle_, pictureOnly_, usualLayout_}; }
    /// Brings the left column back, if the picture has its room.
    EntryPanel& revealEntry();

protected:
    bool eventFilter(QObject* column, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    QWidget* makePictureColumn();
    void addBoardPages();
    void addLayoutCommands();
    void noteDividers(const QSplitter& moved);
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
    StepBar* stepBar_;
    QWidget* results_;
    QBoxLayout* pictureColumn_ = nullptr;
    QuestionStrip* questions_ = nullptr;
    QSplitter* columns_;
    QSplitter* rows_;
    QAction* boardToggle_;
    QAction* tableToggle_;
    QAction* pictureOnly_;
    QAction* usualLayout_;
    PanelLayout layout_ = PanelLayout::stored();
};

} // namespace zigzag
