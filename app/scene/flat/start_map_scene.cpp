#include "app/scene/flat/start_map_scene.h"

#include "app/words/number_format.h"
#include "core/geometry/plane/clipping.h"
#include "core/studies/start_map.h"

#include <QCoreApplication>

#include <algorithm>

namespace zigzag {
namespace {

struct StartMapWords {
    Q_DECLARE_TR_FUNCTIONS(StartMapWords)
};

constexpr int mostClasses = 5;

/// The most steps of each class. They grow by a common factor, as the counts do.
std::vector<int> classLimits(const StartMap& map) {
    const int most = map.steps.maxCoeff();
    const int least = (map.steps.array() < 0).select(most, map.steps).minCoeff();
    std::vector<int> limits;
    for (int i = 1; i <= mostClasses && most >= 0; ++i) {
        const double part = static_cast<double>(i) / mostClasses;
        const int limit =
            static_cast<int>(std::pow(least + 3.0, 1 - part) * std::pow(most + 3.0, part) - 3 + 1e-6);
        if (limits.empty() || limit > limits.back()) {
            limits.push_back(limit);
        }
    }
    return limits;
}

QString className(int least, int most) {
    return least < most ? StartMapWords::tr("%1–%n steps", nullptr, most).arg(least)
                        : StartMapWords::tr("%n steps", nullptr, most);
}

/// The class of each cell whose run converges, and how each class looks.
struct Colouring {
    Eigen::MatrixXi classes;
    std::vector<LegendEntry> entries; ///< Without a name for a class that has no cell.
};

LegendEntry swatch(const QString& name, const QColor& colour) {
    return {name, {colour}, swatchWidth};
}

Colouring bySteps(const StartMap& map, const Theme& theme) {
    const std::vector<int> limits = classLimits(map);
    Colouring colouring{map.steps.unaryExpr([&](int steps) {
        return static_cast<int>(std::lower_bound(limits.begin(), limits.end(), steps) - limits.begin());
    })};
    for (int rank = 0; rank < std::ssize(limits); ++rank) {
        const Eigen::ArrayXX<bool> inClass = colouring.classes.array() == rank && map.steps.array() >= 0;
        const QString name = className(inClass.select(map.steps, limits[rank]).minCoeff(),
                                       inClass.select(map.steps, 0).maxCoeff());
        // One ramp that darkens as it goes, so that it reads without colour vision too.
        const double part = rank / std::max(1.0, static_cast<double>(limits.size()) - 1);
        colouring.entries.push_back(
            swatch(inClass.any() ? name : QString(),
                   blend(blend(theme.glow, theme.paper, 0.7), theme.slowGround, part)));
    }
    return colouring;
}

Colouring byEnd(const StartMap& map, const Theme& theme) {
    // Okabe and Ito's colours, then some of them darker.
    constexpr std::array<QRgb, 9> colours{0x56b4e9, 0xe69f00, 0x009e73, 0xcc79a7, 0xf0e442,
                                          0x0072b2, 0xd55e00, 0x6a3d9a, 0x004d38};
    Colouring colouring{map.basins};
    for (std::size_t end = 0; end < map.ends.size(); ++end) {
        const Point2& point = map.ends[end];
        const double tolerance = map.box.size().maxCoeff() / 2000;
        const Vector tidy = inexactVector((point.array().abs() < tolerance).select(0, point));
        colouring.entries.push_back(
            swatch(StartMapWords::tr("to %1").arg(formatPoint(tidy, {.fractions = false, .digits = 3})),
                   blend(QColor(colours[end % colours.size()]), theme.paper, 0.5)));
    }
    const bool hasOthers = (map.basins.array() == std::ssize(map.ends) && map.steps.array() >= 0).any();
    colouring.entries.push_back(
        swatch(hasOthers ? StartMapWords::tr("to other points") : QString(), theme.panel));
    return colouring;
}

} // namespace

void addStartMap(Scene& scene, const StartMap& map, const Theme& theme, MapColours colours) {
    Colouring colouring = colours == MapColours::ByEnd ? byEnd(map, theme) : bySteps(map, theme);
    const auto fails = map.steps.array() == StartMap::fails;
    const Eigen::MatrixXi classes =
        fails.select(static_cast<int>(colouring.entries.size()), colouring.classes);
    colouring.entries.push_back(
        swatch(fails.any() ? StartMapWords::tr("does not converge") : QString(), theme.border));
    const auto classAt = [&](Index column, Index row) {
        return map.steps(column, row) == StartMap::outside ? StartMap::outside : classes(column, row);
    };
    for (Index row = 0; row < map.steps.cols(); ++row) {
        for (Index first = 0, last = 0; first < map.steps.rows(); first = ++last) {
            const int rank = classAt(first, row);
            while (last + 1 < map.steps.rows() && classAt(last + 1, row) == rank) {
                ++last;
            }
            if (rank != StartMap::outside) {
                const Box2 strip{map.cell(first, row).low, map.cell(last + 1, row + 1).low};
                scene.shapes.push_back(
                    {Role::Ground, Area{{lifted(cornersOf(strip))}, colouring.entries[rank].style.colour}});
            }
        }
    }
    std::copy_if(colouring.entries.begin(), colouring.entries.end(), std::back_inserter(scene.legend.entries),
                 [](const LegendEntry& entry) { return !entry.name.isEmpty(); });
}

} // namespace zigzag
