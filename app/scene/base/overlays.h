#pragma once

#include "core/problem/overlay.h"

#include <QFlags>

#include <set>

namespace zigzag {

using Overlays = QFlags<Overlay>;

inline constexpr Overlays defaultOverlays = Overlay::Values;

/// Those of the set that are drawn into a picture.
inline Overlays drawnOverlays(const std::set<Overlay>& overlays) {
    Overlays flags;
    for (const Overlay overlay : overlays) {
        flags.setFlag(overlay, isDrawn(overlay));
    }
    return flags;
}

inline std::set<Overlay> setOf(Overlays flags) {
    std::set<Overlay> overlays;
    for (const Overlay overlay : allOverlays) {
        if (flags.testFlag(overlay)) {
            overlays.insert(overlay);
        }
    }
    return overlays;
}

} // namespace zigzag
