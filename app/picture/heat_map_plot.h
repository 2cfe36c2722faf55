#pragma once

class QCustomPlot;

namespace zigzag {

struct HeatMap;

/// Puts the map beneath all else in the plot. Null takes it away.
void showHeatMap(QCustomPlot& plot, const HeatMap* map);

} // namespace zigzag
