#pragma once

#include <QWidget>

namespace zigzag {

class LinePlot;
class SheetView;
struct BoardState;
struct Workspace;

/// The plot of the line search, and below it φ and its slope at the α that is being tried.
class LineSearchPage : public QWidget {
    Q_OBJECT

public:
    explicit LineSearchPage(Workspace& workspace, QWidget* parent = nullptr);

private:
    void refresh(const BoardState& state);
    void showReadings(const BoardState& state);

    LinePlot* plot_;
    SheetView* readings_;
    QWidget* trialButtons_;
};

} // namespace zigzag
