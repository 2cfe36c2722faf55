#pragma once

#include "core/numerics/smooth_function.h"
#include "core/region/walls.h"

namespace zigzag {

/// What one constraint adds to a function, with its first two derivatives by c. The first is the estimate of
/// the multiplier.
struct WallTerm {
    double value = 0;
    double slope = 0;
    double curvature = 0;
};

/// The term of the wall at this place, for a value of its c.
using WallTerms = std::function<WallTerm(std::size_t place, double c)>;

/// (ρ/2)v², where v is c + λ/ρ, and for an inequality no less than 0.
WallTerm penaltyTerm(const Wall& wall, double c, double weight, double multiplier = 0);

/// f + Σ term_i(c_i(x)). It refers to the walls.
SmoothFunction withWallTerms(const SmoothFunction& f, const std::vector<Wall>& walls, const WallTerms& terms);

} // namespace zigzag
