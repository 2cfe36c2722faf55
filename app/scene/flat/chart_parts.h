#pragma once

#include "app/scene/base/scene.h"

#include <algorithm>
#include <array>

namespace zigzag {

/// What stands above the frame of a chart.
struct ChartHeading {
    struct KeyEntry {
        QString name;
        Stroke stroke;
    };

    QString title; ///< Empty if there is no heading.
    QString note;
    std::vector<KeyEntry> key;
};

/// A square of coloured cells, behind the shapes.
struct HeatMap {
    Eigen::MatrixXd shares; ///< From −1 to 1. The rows count across.
    double first = 0;       ///< The middles of the outermost cells, on both axes.
    double last = 1;
    std::array<QColor, 5> colours; ///< Evenly spread from −1 to 1.

    QColor colourAt(double share) const {
        const double place = 2 * (share + 1);
        const int below = std::clamp(static_cast<int>(place), 0, 3);
        return blend(colours[below], colours[below + 1], place - below);
    }
};

} // namespace zigzag
