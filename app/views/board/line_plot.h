#pragma once

#include "core/formula/formula.h"
#include "core/working/line_profile.h"

#include <QPolygonF>
#include <QWidget>

namespace zigzag {

struct BoardState;
struct Workspace;

/// φ(α) = f(x + αd) for the present step, with α* and the wall α_max. Dragging along it, or Up and Down,
/// tries another α; Return tries α*, and Escape goes back to the step that was taken. Where a search
/// made trials, Up and Down go through those.
class LinePlot : public QWidget {
    Q_OBJECT

public:
    explicit LinePlot(Workspace& workspace, QWidget* parent = nullptr);

    /// The step that leaves x_k; none if the run has no such step.
    void showStep(const BoardState& state, int k);
    /// Tries the α of the search's next trial, or with −1 of the one before. After the last comes the first.
    void showTrial(int way);
    bool hasTrials() const { return profile_ && profile_->search() != nullptr; }
    /// Where the curve is at this α. There must be a step.
    QPointF pixelOf(double alpha) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    /// The trial, or else the step that was taken.
    double alpha() const;
    QRectF frame() const;
    QPointF pixelOf(QPointF point) const;
    /// Frames the curve, with room for this trial.
    void sample(std::optional<double> trial = std::nullopt);
    void tryAlpha(double alpha);
    void paintCurve(QPainter& painter) const;
    void paintMarks(QPainter& painter) const;
    void paintHandle(QPainter& painter) const;
    /// `across` is the share of its width that lies left of `anchor`. Returns the area that it takes.
    QRectF paintLabel(QPainter& painter, const Formula& label, QPointF anchor, double across,
                      const QColor& colour) const;

    Workspace& workspace_;
    std::shared_ptr<const Solution> solution_; ///< Keeps alive what the profile refers to.
    std::optional<LineProfile> profile_;
    const Run* run_ = nullptr;
    int step_ = 0;
    QColor colour_;
    QPolygonF samples_; ///< (α, φ(α) − φ(0)).
    double lowest_ = 0;
    double highest_ = 1;
};

} // namespace zigzag
