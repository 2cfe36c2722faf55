#include "app/views/results/convergence_plot.h"

#include "app/scene/base/marker_painter.h"
#include "app/views/common/workspace.h"
#include "app/views/results/convergence_curves.h"
#include "app/words/plain_text.h"
#include "app/words/run_words.h"

#include <QActionGroup>
#include <QMenu>
#include <QTimer>
#include <QToolButton>
#include <qcustomplot.h>

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

/// A step redraws only this layer.
constexpr auto curveLayer = "curves";

QString measureSymbol(const Solution& solution, Measure measure, const Notation& notation) {
    switch (measure) {
    case Measure::ValueGap:
        return QString(solution.problem.goal == Goal::Maximize ? "%1* − %1" : "%1 − %1*")
            .arg(plainText(notation.objective()));
    case Measure::Error:
        return QStringLiteral("‖e‖");
    case Measure::EnergyError:
        return QStringLiteral("‖e‖ᴀ");
    case Measure::Residual:
        break;
    }
    QStringList symbols;
    for (const Run& run : solution.runs) {
        symbols << residualSymbol(run.method());
    }
    symbols.removeDuplicates();
    return symbols.join(u", ");
}

QString measureMeaning(Measure measure) {
    switch (measure) {
    case Measure::ValueGap:
        return ConvergencePlot::tr("Gap to the best value");
    case Measure::Residual:
        return ConvergencePlot::tr("Residual");
    case Measure::Error:
        return ConvergencePlot::tr("Error, e = x − x*");
    case Measure::EnergyError:
        break;
    }
    return ConvergencePlot::tr("Error in the A-norm");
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
    return {outline, QPen(style.colour, 0), style.colour, 6}; // At size 6, a path is drawn unscaled.
}

} // namespace

ConvergencePlot::ConvergencePlot(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), plot_(new QCustomPlot(this)),
      title_(flatButton({}, tr("Measure of convergence"))), axisBreak_(new QCPItemStraightLine(plot_)),
      soon_(new QTimer(this)) {
    setAccessibleName(tr("Convergence plot"));
    title_->setParent(this);
    plot_->setFocusPolicy(Qt::NoFocus);
    plot_->setMinimumSize(1, 1); // It cannot paint into an empty buffer.
    plot_->setPlottingHint(QCP::phFastPolylines);
    plot_->addLayer(curveLayer);
    plot_->layer(curveLayer)->setMode(QCPLayer::lmBuffered);
    plot_->removeLayer(plot_->layer("overlay")); // Its buffer would be copied at each repaint.

    soon_->setSingleShot(true);
    connect(soon_, &QTimer::timeout, this, [this] { refresh_.request(); });
    connect(&workspace.document, &Document::solutionChanged, soon_, qOverload<>(&QTimer::start));
    connect(&workspace.appearance, &Appearance::changed, soon_, qOverload<>(&QTimer::start));
    connect(&workspace.cursor, &Cursor::stepChanged, this, &ConvergencePlot::followCursor);
    connect(title_, &QToolButton::clicked, this, &ConvergencePlot::offerMeasures);
    connect(plot_, &QCustomPlot::afterLayout, this, &ConvergencePlot::nameBounds);
}

ConvergencePlot::~ConvergencePlot() = default;

void ConvergencePlot::resizeEvent(QResizeEvent* /*event*/) {
    refresh_.request();
}

void ConvergencePlot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange) {
        soon_->start();
    }
}

void ConvergencePlot::offerMeasures() {
    auto* menu = new QMenu(this);
    auto* group = new QActionGroup(menu);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const Measure measure : measuresFor(*solution_)) {
        const QString symbol = measureSymbol(*solution_, measure, workspace_.appearance.notation());
        QAction* action = menu->addAction(measureMeaning(measure) + u'\t' + symbol, this, [this, measure] {
            chosen_ = measure;
            rebuild();
        });
        action->setActionGroup(group);
        action->setCheckable(true);
        action->setChecked(measure == curves_->measure());
    }
    menu->popup(title_->mapToGlobal(title_->rect().bottomLeft()));
}

void ConvergencePlot::rebuild() {
    const auto& solution = workspace_.document.solution();
    plot_->setVisible(solution != nullptr);
    title_->setVisible(solution != nullptr);
    if (!solution) {
        return;
    }
    const std::vector<Measure> measures = measuresFor(*solution);
    const bool applies = std::find(measures.begin(), measures.end(), chosen_) != measures.end();
    const Measure measure = applies ? *chosen_ : defaultMeasure(*solution);
    const int horizon = ConvergenceCurves::horizonFor(*solution, workspace_.cursor.step());
    if (solution != solution_ || measure != curves_->measure() || horizon != curves_->horizon()) {
        solution_ = solution;
        curves_ = std::make_unique<ConvergenceCurves>(*solution_, measure, horizon);
    }
    const QString title =
        tr("%1 at step k").arg(measureSymbol(*solution_, measure, workspace_.appearance.notation()));
    setAccessibleDescription(title);
    title_->setText(title + " ▾");
    title_->resize(title_->sizeHint().width(), fontMetrics().height() * 3 / 2);
    title_->move(std::max(0, (width() - title_->width()) / 2), 0);
    plot_->setGeometry(rect().adjusted(0, title_->height(), 0, 0));
    plot_->setBufferDevicePixelRatio(devicePixelRatio());
    styleAxes();
    setTicks();
    addGraphs();
    drawBounds();
    fillGraphs();
    plot_->replot(QCustomPlot::rpQueuedRefresh);
}

void ConvergencePlot::styleAxes() {
    const Theme& theme = workspace_.appearance.theme();
    const int em = fontMetrics().height();
    plot_->setBackground(theme.paper);
    setTextColour(*title_, theme.mutedInk);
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
    axisBreak_->setPen(QPen(theme.levelLine, 1, Qt::DotLine));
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

void ConvergencePlot::drawBounds() {
    for (const BoundItems& items : std::exchange(bounds_, {})) {
        plot_->removeItem(items.line);
        plot_->removeItem(items.name);
    }
    const Theme& theme = workspace_.appearance.theme();
    for (const BoundLine& bound : curves_->bounds()) {
        const QColor colour = theme.runStyle(*solution_, bound.run).colour;
        const double drop = bound.height - curves_->bottom();
        const double end =
            -bound.slope * curves_->horizon() > drop ? drop / -bound.slope : curves_->horizon();
        const BoundItems items{new QCPItemLine(plot_), new QCPItemText(plot_)};
        items.line->setPen(QPen(colour, fontMetrics().height() / 12.0, Qt::DashLine));
        items.line->start->setCoords(0, bound.height);
        items.line->end->setCoords(end, bound.height + (end * bound.slope));
        const bool takesRoot = rateTheoremOf(solution_->runs[bound.run])->takesRoot;
        items.name->setText(takesRoot ? tr("√κ bound") : tr("κ bound"));
        items.name->setFont(font());
        items.name->setColor(colour);
        items.name->setClipToAxisRect(false);
        items.name->position->setType(QCPItemPosition::ptAbsolute);
        bounds_.push_back(items);
    }
}

// Each name lies along the end of its line, on the side away from the other line. A line along the top has
// no room above it, and one that is short or hugs the axis has its name beside it.
void ConvergencePlot::nameBounds() {
    const auto lineOf = [](const BoundItems& items) {
        return QLineF(items.line->start->pixelPosition(), items.line->end->pixelPosition());
    };
    const auto tiltOf = [](const QLineF& line) {
        return qRadiansToDegrees(std::atan2(line.dy(), line.dx()));
    };
    const int em = fontMetrics().height();
    int namesBeside = 0;
    std::optional<QPointF> firstName;
    for (const BoundItems& items : bounds_) {
        const QLineF line = lineOf(items);
        const bool steeper = std::any_of(bounds_.begin(), bounds_.end(), [&](const BoundItems& other) {
            const double turn = tiltOf(line) - tiltOf(lineOf(other));
            return turn > 0 && turn < 15;
        });
        items.name->setPadding({0, em / 8, em / 3, em / 8});
        if (line.length() < 4.5 * em || (steeper && line.dx() < 3 * em)) {
            items.name->setPositionAlignment(Qt::AlignLeft | Qt::AlignVCenter);
            items.name->position->setCoords(line.x1() + std::max<double>(line.dx() + (0.5 * em), 2 * em),
                                            line.y2() - (em * namesBeside++));
        } else {
            const bool below = steeper || line.y2() - (4 * em * line.dy() / line.length()) < em;
            items.name->setPositionAlignment(Qt::AlignRight | (below ? Qt::AlignTop : Qt::AlignBottom));
            // Where two lines end together, or two names would, there is room for one.
            const QPointF place = line.p2() + QPointF(0, below ? em / 2.0 : -em / 2.0);
            items.name->setVisible(!firstName ||
                                   (QLineF(line.p2(), lineOf(bounds_.front()).p2()).length() > em / 2.0 &&
                                    QLineF(place, *firstName).length() > 1.1 * em));
            firstName = firstName.value_or(place);
            items.name->setRotation(tiltOf(line));
            items.name->position->setCoords(line.p2());
        }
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
    if (!isVisible() || solution_ != workspace_.document.solution() || !solution_ ||
        plot_->bufferDevicePixelRatio() != devicePixelRatio() ||
        curves_->horizon() != ConvergenceCurves::horizonFor(*solution_, workspace_.cursor.step())) {
        soon_->start();
        return;
    }
    fillGraphs();
    plot_->layer(curveLayer)->replot();
}

} // namespace zigzag
