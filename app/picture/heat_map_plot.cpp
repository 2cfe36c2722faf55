#include "app/picture/heat_map_plot.h"

#include "app/paint/scene_listener.h"
#include "app/scene/flat/chart_parts.h"

#include <qcustomplot.h>

namespace zigzag {
namespace {

/// For a vector file the plot paints a colour map into a buffer of nine times the pixels, which keeps the
/// cells sharp. A poster has no memory for that, and a recording wants the cells themselves.
class ColourMap : public QCPColorMap {
public:
    using QCPColorMap::QCPColorMap;

protected:
    void draw(QCPPainter* painter) override {
        const QCPPainter::PainterModes modes = painter->modes();
        if (qint64{clipRect().width()} * clipRect().height() > 3'000'000 ||
            SceneListener::of(*painter) != nullptr) {
            painter->setMode(QCPPainter::pmVectorized, false);
        }
        QCPColorMap::draw(painter);
        painter->setModes(modes);
    }
};

void fillColourMap(QCPColorMap& cells, const HeatMap& map) {
    const auto count = static_cast<int>(map.shares.rows());
    cells.data()->setSize(count, count);
    // A single cell has no neighbour to take its size from.
    const double half = count == 1 ? 0.5 : 0;
    cells.data()->setRange({map.first - half, map.last + half}, {map.first - half, map.last + half});
    for (int j = 0; j < count; ++j) {
        for (int i = 0; i < count; ++i) {
            cells.data()->setCell(i, j, map.shares(i, j));
        }
    }
    QCPColorGradient gradient;
    for (const double share : {-1.0, -0.5, 0.0, 0.5, 1.0}) {
        gradient.setColorStopAt((share + 1) / 2, map.colourAt(share));
    }
    cells.setGradient(gradient);
    cells.setDataRange({-1, 1});
    cells.setInterpolate(false);
}

} // namespace

void showHeatMap(QCustomPlot& plot, const HeatMap* map) {
    if (map == nullptr) {
        plot.clearPlottables();
        return;
    }
    if (plot.plottableCount() == 0) {
        (new ColourMap(plot.xAxis, plot.yAxis))->setLayer(QStringLiteral("grid")); // The plot owns it.
    }
    fillColourMap(*qobject_cast<QCPColorMap*>(plot.plottable()), *map);
}

} // namespace zigzag
