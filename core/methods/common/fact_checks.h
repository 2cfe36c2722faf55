#pragma once

#include "core/math/scaled_number.h"
#include "core/working/working_context.h"

#include <functional>

namespace zigzag {

/// uᵀv, in doubles if the vectors are so long that fractions would hold up a frame.
ScaledNumber quickDot(const Vector& u, const Vector& v);

/// An inner product that a theorem says is zero.
struct InnerProduct {
    Number value;
    bool vanishes = false;

    InnerProduct(const Vector& u, const Vector& v, double noiseInU = 0);

    bool isZeroToRounding() const { return vanishes && !value.isExact(); }
    /// The value, or 0 if it vanishes.
    Formula shown() const;
    Formula statement(Formula name) const;
};

/// A fact that has only its caption yet.
Passage fact(Phrase caption, std::optional<Overlay> overlay = std::nullopt);
/// Ends a fact with the reason, if any of its lines fails.
Passage explained(const WorkingContext& context, Passage lines);
/// False for a quadratic that is not positive definite.
bool curvesUpwards(const WorkingContext& context);
/// The first of the few steps that a fact at x_k looks back at, which is never before `earliest`.
int firstChecked(int k, int earliest = 0);
/// What rounding may leave of a residual at x_k that should be zero.
double residualNoise(const WorkingContext& context, int k);

/// One vector for each step j.
struct VectorSeries {
    std::function<Formula(int j)> name;
    std::function<const Vector&(int j)> value;
};

/// r_kᵀv_j for each j from `first`, as one line if they all vanish. Returns whether they do.
bool addProductsWithResidual(const WorkingContext& context, int k, Passage& lines, int first,
                             const VectorSeries& v);

} // namespace zigzag
