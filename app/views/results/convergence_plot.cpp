#include "app/views/results/convergence_plot.h"

#include "app/scene/marker_painter.h"
#include "app/views/results/convergence_curves.h"
#include "app/views/workspace.h"
#include "app/words/run_words.h"

#include <qcustomplot.h>

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

/// A step redraws only this layer.
constexpr auto curveLayer = "curves";

QString measureTitle(const Solution& solution, Measure measure) {
    switch (measure) {
    case Measure::ValueGap:
        return solution.problem.goal == Goal::Maximize ? QStringLiteral("f* − f") : QStringLiteral("f − f*");
    case Measure::EnergyError:
    case Measure::Error:
        return QStringLiteral("‖x − x*‖");
    case Measure::Residual:
        break;
    }
    QStringList symbols;
    for (const Run& run : solution.runs) {
        symbols << residualSymbol(run.choice.method);
    }
    symbols.removeDuplicates();
    return symbols.join(u", ");
}

/// The least of 1, 2, 5, 10, 20, … that divides `span` into at most `parts`.
int tickSpacing(double span, int parts) {
    for (int decade = 1;; decade *= 10) {
        for (const int factor : {1, 2, 5}) {
            if (span <= std::max(parts, 1) * factor * decade) {
                return factor * decade;
            }
        }
    }
}

QCPScatterStyle scatterStyle(const RunStyle& style, double radius) {
    QPainterPath outline;
    outline.addPolygon(markerOutline(style.marker, radius));
    return {outline, QPen(Qt::NoPen), style.colour, 6}; // At size 6, a path is drawn unscaled.
}

} // namespace

ConvergencePlot::ConvergencePlot(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), plot_(new QCustomPlot(this)), title_(new QCPTextElement(plot_)),
      axisBreak_(new QCPItemStraightLine(plot_)) {
    setAccessibleName(tr("Convergence plot"));
    plot_->setFocusPolicy(Qt::NoFocus);
    plot_->setPlottingHint(QCP::phFastPolylines);
    plot_->plotLayout()->insertRow(0);
    plot_->plotLayout()->addElement(0, 0, title_);
    plot_->plotLayout()->setRowSpacing(0);
    plot_->addLayer(curveLayer);
    plot_->layer(curveLayer)->setMode(QCPLayer::lmBuffered);
    plot_->removeLayer(plot_->layer("overlay")); // Its buffer would be copied at each repaint.

    connect(&workspace.document, &Document::solutionChanged, this, &ConvergencePlot::rebuild);
    connect(&workspace.appearance, &Appearance::changed, this, &ConvergencePlot::rebuild);
    connect(&workspace.cursor, &Cursor::stepChanged, this, &ConvergencePlot::followCursor);
    rebuild();
}

ConvergencePlot::~ConvergencePlot() = default;

void ConvergencePlot::resizeEvent(QResizeEvent* /*event*/) {
    plot_->resize(size());
    rebuild();
}

void ConvergencePlot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange) {
        rebuild();
    }
}

void ConvergencePlot::rebuild() {
    solution_ = workspace_.document.solution();
    plot_->setVisible(solution_ != nullptr);
    if (!solution_) {
        return;
    }
    const Measure measure = defaultMeasure(*solution_);
    curves_ = std::make_unique<ConvergenceCurves>(
        *solution_, measure, ConvergenceCurves::horizonFor(*solution_, workspace_.cursor.step()));
    title_->setText(tr("%1 at step k").arg(measureTitle(*solution_, measure)));
    setAccessibleDescription(title_->text());
    plot_->setBufferDevicePixelRatio(devicePixelRatio());
    styleAxes();
    setTicks();
    addGraphs();
    fillGraphs();
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void ConvergencePlot::styleAxes() {
    const Theme& theme = workspace_.appearance.theme();
    const int em = fontMetrics().height();
    plot_->setBackground(theme.paper);
    title_->setFont(font());
    title_->setTextColor(theme.mutedInk);
    title_->setMargins({0, em / 4, 0, 0});
    plot_->axisRect()->setMinimumMargins({0, em / 4, em, 0});
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
        axis->setBasePen(QPen(theme.levelLine));
        axis->setTickPen(QPen(theme.levelLine));
        axis->setTickLength(0, em / 5);
        axis->setTickLabelPadding(em / 6);
        axis->setPadding(em / 6);
        axis->setTickLabelFont(font());
        axis->setTickLabelColor(theme.mutedInk);
        axis->grid()->setPen(QPen(blend(theme.paper, theme.border, 0.45)));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    plot_->xAxis->grid()->setVisible(false);
    axisBreak_->setPen(QPen(theme.levelLine, 1, Qt::DashLine));
    axisBreak_->setAntialiased(false);
}

void ConvergencePlot::setTicks() {
    const int em = fontMetrics().height();
    const int horizon = curves_->horizon();
    const auto steps = QSharedPointer<QCPAxisTickerText>::create();
    const int labelWidth = fontMetrics().horizontalAdvance(QString::number(horizon)) + em;
    for (int k = 0; k <= horizon; k += tickSpacing(horizon, (width() - (4 * em)) / labelWidth)) {
        steps->addTick(k, QString::number(k));
    }
    plot_->xAxis->setTicker(steps);
    plot_->xAxis->setRange(-0.04 * horizon, 1.04 * horizon);

    const double top = curves_->top();
    const double bottom = curves_->bottom();
    const auto zero = curves_->zeroHeight();
    const auto decades = QSharedPointer<QCPAxisTickerText>::create();
    const int spacing = tickSpacing(top - bottom, (height() - (3 * em)) / (zero ? em * 3 / 2 : em * 5 / 4));
    for (int power = qCeil(bottom / spacing) * spacing; power <= top; power += spacing) {
        decades->addTick(power, formatPowerOfTen(power));
    }
    if (zero) {
        decades->addTick(*zero, QStringLiteral("0"));
        axisBreak_->point1->setCoords(0, (*zero + bottom) / 2);
        axisBreak_->point2->setCoords(1, (*zero + bottom) / 2);
    }
    axisBreak_->setVisible(zero.has_value());
    plot_->yAxis->setTicker(decades);
    const double margin = 0.07 * (top - bottom);
    plot_->yAxis->setRange(zero.value_or(bottom) - margin, top + margin);
}

// Each run has two graphs: its curve, and a larger marker on its current point.
void ConvergencePlot::addGraphs() {
    const double em = fontMetrics().height();
    const bool roomForMarkers = curves_->horizon() * em * 0.45 < width();
    plot_->clearGraphs();
    for (std::size_t run = 0; run < solution_->runs.size(); ++run) {
        const RunStyle style = workspace_.appearance.theme().runStyle(*solution_, run);
        // Later runs are thinner, so that curves that coincide both show.
        const double weight = run + 1 < solution_->runs.size() ? 1.25 : 1;
        QCPGraph* curve = plot_->addGraph();
        curve->setLayer(curveLayer);
        curve->setAdaptiveSampling(false);
        curve->setPen(QPen(style.colour, weight * em / 9));
        if (roomForMarkers) {
            curve->setScatterStyle(scatterStyle(style, weight * em / 6));
        }
        QCPGraph* head = plot_->addGraph();
        head->setLayer(curveLayer);
        head->setPen(Qt::NoPen);
        head->setScatterStyle(scatterStyle(style, weight * em / 4));
    }
}

void ConvergencePlot::fillGraphs() {
    for (int run = 0; run < std::ssize(solution_->runs); ++run) {
        QVector<QCPGraphData> data;
        for (const CurvePoint& point : curves_->upTo(run, workspace_.cursor.step())) {
            data.append({static_cast<double>(point.k), point.height});
        }
        plot_->graph(2 * run)->data()->set(data, true);
        plot_->graph((2 * run) + 1)->data()->set({data.last()}, true);
    }
}

void ConvergencePlot::followCursor() {
    if (solution_ != workspace_.document.solution() || !solution_ ||
        plot_->bufferDevicePixelRatio() != devicePixelRatio() ||
        curves_->horizon() != ConvergenceCurves::horizonFor(*solution_, workspace_.cursor.step())) {
        rebuild();
        return;
    }
    fillGraphs();
    plot_->layer(curveLayer)->replot();
}

} // namespace zigzag
