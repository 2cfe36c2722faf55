#pragma once

#include "core/math/vector.h"

#include <array>
#include <optional>
#include <set>
#include <string_view>

namespace zigzag {

/// Levels are the level sets of two or three variables; only two have a surface, and only more have a slice.
enum class StagedView { Levels, Surface, Slice };

/// What `show:` can ask for.
enum class Aid {
    Values,
    PathAhead,
    Axes,
    Gradient,
    Subspace,
    Residuals,
    Conjugacy,
    RatioTest,
    SideBySide,
    Map,
    Stretch,
    CutAway,
    NonBasic,
    Follow,
};
inline constexpr std::array allAids{
    Aid::Values,    Aid::PathAhead,  Aid::Axes, Aid::Gradient, Aid::Subspace, Aid::Residuals, Aid::Conjugacy,
    Aid::RatioTest, Aid::SideBySide, Aid::Map,  Aid::Stretch,  Aid::CutAway,  Aid::NonBasic,  Aid::Follow};

/// Two opposite corners of what is in sight, in the picture's own two or three coordinates.
struct StagedFrame {
    Vector low;
    Vector high;
};

/// The viewer's place in a picture with three axes, in degrees.
struct StagedTurn {
    Number azimuth;
    Number elevation;
};

/// How a problem is to be shown when it opens. What does not suit the problem is passed over, so that an edit
/// of the mathematics never turns these settings into errors.
struct Staging {
    std::optional<StagedView> view;
    std::optional<std::set<Aid>> aids;
    std::optional<StagedFrame> frame;
    std::optional<StagedTurn> turn;
};

std::string_view keyword(StagedView view);
std::string_view keyword(Aid aid);

} // namespace zigzag
