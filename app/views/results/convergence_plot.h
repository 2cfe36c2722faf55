#pragma once

#include <QWidget>

#include <memory>

class QCustomPlot;
class QCPItemStraightLine;
class QCPTextElement;

namespace zigzag {

class ConvergenceCurves;
struct Solution;
struct Workspace;

/// How each run has converged up to the cursor, on a logarithmic axis with a line of its own for zero.
class ConvergencePlot : public QWidget {
    Q_OBJECT

public:
    explicit ConvergencePlot(Workspace& workspace, QWidget* parent = nullptr);
    ~ConvergencePlot() override;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    /// Makes the axes and the graphs anew.
    void rebuild();
    void styleAxes();
    void setTicks();
    void addGraphs();
    void fillGraphs();
    void followCursor();

    Workspace& workspace_;
    QCustomPlot* plot_;
    QCPTextElement* title_;
    QCPItemStraightLine* axisBreak_;
    std::shared_ptr<const Solution> solution_; ///< The one that `curves_` describes.
    std::unique_ptr<ConvergenceCurves> curves_;
};

} // namespace zigzag
