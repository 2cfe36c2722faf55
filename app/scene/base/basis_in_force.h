#pragma once

#include "app/scene/base/picture_state.h"

namespace zigzag {

struct BasisState;
struct Run;

/// The basis that the views show at the cursor.
struct BasisInForce {
    const Run* run = nullptr; ///< The focused run if it has a basis, or else the first that has.
    int step = 0;

    const BasisState& now() const;
    /// At the point before; at the start, the same as now.
    const BasisState& before() const;
    bool operator==(const BasisInForce&) const = default;
};

std::optional<BasisInForce> basisInForce(const PictureState& state);

} // namespace zigzag
