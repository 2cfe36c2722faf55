#include "app/scene/flat/start_map_scene.h"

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

} // namespace

void addStartMap(Scene& scene, const StartMap& map, const Theme& theme) {
    const std::vector<int> limits = classLimits(map);
    const auto classOf = [&](int steps) -> int {
        return steps < 0
                   ? steps
                   : static_cast<int>(std::lower_bound(limits.begin(), limits.end(), steps) - limits.begin());
    };
    // One ramp that darkens as it goes, so that it reads without colour vision too.
    const auto colourOf = [&](int rank) {
        const double part = rank / std::max(1.0, static_cast<double>(limits.size()) - 1);
        return rank == StartMap::fails ? theme.border
                                       : blend(blend(theme.glow, theme.paper, 0.7), theme.slowGround, part);
    };
    for (Index row = 0; row < map.steps.cols(); ++row) {
        for (Index first = 0, last = 0; first < map.steps.rows(); first = ++last) {
            const int rank = classOf(map.steps(first, row));
            while (last + 1 < map.steps.rows() && classOf(map.steps(last + 1, row)) == rank) {
                ++last;
            }
            if (rank != StartMap::outside) {
                const Box2 strip{map.cell(first, row).low, map.cell(last + 1, row + 1).low};
                scene.shapes.push_back({Role::Ground, Area{{lifted(cornersOf(strip))}, colourOf(rank)}});
            }
        }
    }
    for (int rank = 0; rank < std::ssize(limits); ++rank) {
        const auto inClass =
            map.steps.array() <= limits[rank] && map.steps.array() > (rank == 0 ? -1 : limits[rank - 1]);
        if (inClass.any()) {
            const QString name = className(inClass.select(map.steps, limits[rank]).minCoeff(),
                                           inClass.select(map.steps, 0).maxCoeff());
            scene.legend.entries.push_back({name, {colourOf(rank), MarkerShape::Square}, 12});
        }
    }
    if ((map.steps.array() == StartMap::fails).any()) {
        scene.legend.entries.push_back(
            {StartMapWords::tr("does not converge"), {colourOf(StartMap::fails), MarkerShape::Square}, 12});
    }
}

} // namespace zigzag
