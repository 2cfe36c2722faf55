#pragma once

#include "core/math/vector.h"
#include "core/problem/overlay.h"

#include <array>
#include <optional>
#include <set>
#include <string_view>

namespace zigzag {

/// Levels are the level sets of two or three variables; only two have a surface, and only more have a slice.
enum class NamedView { Levels, Surface, Slice, Convergence, Spectrum, Matrix, Grid };

inline constexpr std::array allViews{NamedView::Levels,      NamedView::Surface,  NamedView::Slice,
                                     NamedView::Convergence, NamedView::Spectrum, NamedView::Matrix,
                                     NamedView::Grid};

/// Two opposite corners of what is in sight, in the picture's own two or three coordinates.
struct ViewFrame {
    Vector low;
    Vector high;
};

/// The viewer's place in a picture with three axes, in degrees.
struct ViewAngles {
    Number azimuth;
    Number elevation;
};

/// How a problem is to be shown when it opens. What does not suit the problem is passed over, so that an edit
/// of the mathematics never turns these settings into errors.
struct ViewSettings {
    std::optional<NamedView> view;
    std::optional<std::set<Overlay>> overlays;
    std::optional<ViewFrame> frame;
    std::optional<ViewAngles> turn;
};

std::string_view keyword(NamedView view);

} // namespace zigzag
