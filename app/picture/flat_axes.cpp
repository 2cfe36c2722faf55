#include "app/picture/flat_axes.h"

#include "app/paint/heading_painter.h"
#include "app/paint/legend_painter.h"
#include "app/scene/base/ticks.h"
#include "app/scene/flat/flat_picture.h"

#include <qcustomplot.h>

namespace zigzag {
namespace {

double widest(const std::vector<Tick>& ticks, const QFontMetricsF& metrics) {
    double width = metrics.horizontalAdvance(QStringLiteral("−0.0"));
    for (const Tick& tick : ticks) {
        width = std::max(width, metrics.horizontalAdvance(tick.text));
    }
    return width;
}

void setUpAxis(QCPAxis& axis, const QCPRange& range, const std::vector<Tick>& ticks, const QFont& font,
               double unit, const Theme& theme) {
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (const Tick& tick : ticks) {
        ticker->addTick(tick.value, tick.text);
    }
    axis.setTicker(ticker);
    axis.setRange(range);
    axis.setVisible(true);
    axis.setSubTicks(false);
    axis.setTickLength(0, qRound(4 * unit));
    axis.setTickLabelPadding(qRound(3 * unit));
    axis.setTickLabelFont(font);
    axis.setTickLabelColor(theme.mutedInk);
    axis.setBasePen(QPen(theme.levelLine, 1));
    axis.setTickPen(QPen(theme.mutedInk, 1));
    axis.grid()->setVisible(false);
}

} // namespace

Projection layOutAxes(QCustomPlot& plot, const FlatPicture* picture, const FlatCamera& camera, QSize size,
                      const Theme& theme) {
    const double unit = Projection::unitFor(size, theme.magnification);
    const auto ticksOf = [picture](int axis, double low, double high, double leastStep) {
        return picture != nullptr ? picture->ticks(axis, low, high, leastStep)
                                  : ticksWithin(low, high, leastStep);
    };
    const QFont font = pictureFont(std::max(14.0, theme.smallestType / unit), unit);
    const QFontMetricsF metrics(font);
    const int edge = qRound(8 * unit);
    const int top = edge + (picture != nullptr ? headingHeight(picture->heading(), size, theme) : 0);
    QMargins margins(qRound(widest({}, metrics) + 12 * unit), top, edge, qRound(metrics.height() + 9 * unit));
    const auto frame = [&] { return QRect(QPoint(), size.expandedTo({200, 120})).marginsRemoved(margins); };
    plot.setBackground(theme.paper);
    if (picture != nullptr && !picture->hasAxes()) {
        for (QCPAxis* axis : plot.axisRect()->axes()) {
            axis->setVisible(false);
        }
        margins = {edge, top, edge, edge};
        return Projection::flat(picture->extent(), frame(), unit);
    }

    // The ticks decide the left margin, which in turn shifts the ranges a little.
    Box2 box = camera.visibleBox(frame().size());
    const double leastSpacing = 62 * unit;
    const auto upTicks = [&] {
        return ticksOf(1, box.low.y(), box.high.y(), box.size().y() * leastSpacing / frame().height());
    };
    margins.setLeft(std::min(qRound(widest(upTicks(), metrics) + 12 * unit), size.width() / 2));
    box = camera.visibleBox(frame().size());
    const auto acrossTicks = [&](double spacing) {
        const double pixel = box.size().x() / frame().width();
        std::vector<Tick> ticks = ticksOf(0, box.low.x(), box.high.x(), spacing * pixel);
        std::erase_if(ticks, [&](const Tick& tick) {
            const double half = metrics.horizontalAdvance(tick.text) / 2;
            return (box.high.x() - tick.value) / pixel + edge < half ||
                   (tick.value - box.low.x()) / pixel + margins.left() < half;
        });
        return ticks;
    };
    const double spacing = std::max(leastSpacing, widest(acrossTicks(leastSpacing), metrics) + 24 * unit);

    plot.axisRect()->setAutoMargins(QCP::msNone);
    plot.axisRect()->setMinimumMargins({});
    plot.axisRect()->setMargins(margins);
    const QCPRange across(box.low.x(), box.high.x());
    const QCPRange up(box.low.y(), box.high.y());
    setUpAxis(*plot.xAxis, across, acrossTicks(spacing), font, unit, theme);
    setUpAxis(*plot.yAxis, up, upTicks(), font, unit, theme);
    setUpAxis(*plot.xAxis2, across, {}, font, unit, theme);
    setUpAxis(*plot.yAxis2, up, {}, font, unit, theme);
    return Projection::flat(box, frame(), unit);
}

void addAxisNames(Scene& scene, const std::array<Formula, 2>& names, const Projection& projection,
                  const Theme& theme) {
    const QRectF inner = projection.frame.adjusted(1, 1, -1, -1);
    const std::array ends{inner.bottomRight(), inner.topLeft()};
    for (std::size_t axis = 0; axis < 2; ++axis) {
        const Point3 end = lifted(projection.planePointAt(ends[axis]));
        // If its corner is taken, a name moves back along its own axis.
        const Point3 inwards = -Point3::Unit(static_cast<Index>(axis));
        scene.labels.insert(scene.labels.begin(),
                            {Role::Frame, names[axis], theme.ink, 22, BesidePoint{end, inwards, 9}, true});
    }
}

} // namespace zigzag
