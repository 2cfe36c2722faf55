#pragma once

#include "app/scene/space/orbit.h"

#include <chrono>
#include <optional>

namespace zigzag {

/// What a view with three axes can do beyond the others.
class Turntable {
public:
    static constexpr std::chrono::milliseconds swingTime{650};

    virtual ~Turntable() = default;

    /// Where the viewer is, or will be when a swing is over.
    virtual Orbit orbit() const = 0;
    virtual void setOrbit(const Orbit& orbit) = 0;
    /// Moves smoothly; without a goal, to the direction that shows the paths best.
    virtual void swingTo(const std::optional<Orbit>& goal) = 0;
    virtual void setCutAway(bool cutAway) = 0;
};

} // namespace zigzag
