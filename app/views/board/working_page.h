#pragma once

#include <QWidget>

namespace zigzag {

class SheetView;
struct BoardState;
struct Workspace;

/// The present step as a textbook sets it. While the cursor goes a line at a time, the pseudocode is below
/// it.
class WorkingPage : public QWidget {
    Q_OBJECT

public:
    explicit WorkingPage(Workspace& workspace, QWidget* parent = nullptr);

    /// Otherwise a step that would not fit puts the numbers into fewer of its formulas.
    void setAlwaysInFull(bool full);

private:
    void refresh(const BoardState& state);
    int showPseudocode(const BoardState& state);
    void showStart(const BoardState& state);
    void showStep(const BoardState& state);

    Workspace& workspace_;
    SheetView* working_;
    SheetView* pseudocode_;
    bool alwaysInFull_ = false;
    int shownStep_ = 0;
};

} // namespace zigzag
