#pragma once

#include "core/geometry/plane/plane.h"

#include <memory>

namespace zigzag {

class Objective;

struct LevelSet {
    std::vector<Polyline> curves;
    std::vector<Polyline>
        below; ///< Rings that enclose, by the even–odd rule, the ground lower than the level.
};

struct Level {
    double height = 0;
    double gap = 0; ///< To the nearest other level.
};

/// The level sets of f in one viewport of a plane, to a fraction of a pixel. Heights count from `base`, which
/// keeps them accurate close to a minimiser, where f itself has no digits left.
class LevelMap {
public:
    virtual ~LevelMap() = default;

    virtual double base() const = 0;
    virtual double heightAt(const Point2& point) const = 0;
    virtual LevelSet levelSet(double height) const = 0;
    /// About `count` levels that cross the viewport, ascending, at round values of f.
    virtual std::vector<Level> levels(int count) const = 0;
};

/// Conics for a quadratic f, and traced contours for any other. The map refers to `f`, which must outlive it.
std::unique_ptr<LevelMap> levelMap(const Objective& f, const Plane& plane, const Viewport& viewport);

/// Whether f = base + height is so close to `base` that the height is the better label for the level.
bool isLostInBase(double base, const Level& level);
/// The level moved by up to `slack` of its gap, so that its label is short.
Level rounded(double base, Level level, double slack);

} // namespace zigzag
