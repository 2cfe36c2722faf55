#pragma once

#include "app/views/common/controls.h"

#include <QWidget>

#include <memory>
#include <optional>
#include <vector>

class QCustomPlot;
class QCPItemLine;
class QCPItemStraightLine;
class QCPItemText;
class QTimer;

namespace zigzag {

class ConvergenceCurves;
enum class Measure;
struct Solution;
struct Workspace;

/// How each run has converged up to the cursor, on a logarithmic axis with a line of its own for zero.
/// Its title chooses the measure.
class ConvergencePlot : public QWidget {
    Q_OBJECT

public:
    explicit ConvergencePlot(Workspace& workspace, QWidget* parent = nullptr);
    ~ConvergencePlot() override;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    struct BoundItems {
        QCPItemLine* line;
        QCPItemText* name;
    };

    void offerMeasures();
    /// Makes the axes and the graphs anew.
    void rebuild();
    void styleAxes();
    void setTicks();
    void addGraphs();
    void drawBounds();
    void nameBounds();
    void fillGraphs();
    void followCursor();

    Workspace& workspace_;
    QCustomPlot* plot_;
    QToolButton* title_;
    QCPItemStraightLine* axisBreak_;
    std::vector<BoundItems> bounds_;
    std::optional<Measure> chosen_; ///< It is kept through problems to which it does not apply.
    QTimer* soon_;                  ///< Gathers the changes of one event into one rebuild.
    LazyRefresh refresh_{*this, [this] { rebuild(); }};
    std::shared_ptr<const Solution> solution_; ///< The one that `curves_` describes.
    std::unique_ptr<ConvergenceCurves> curves_;
};

} // namespace zigzag
