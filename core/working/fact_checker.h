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

/// What the checks of the theorems at x_k have in common.
class FactChecker {
public:
    FactChecker(const WorkingContext& context, int k);

protected:
    using Name = std::function<Formula(int)>;
    using Partner = std::function<const Vector&(int)>;

    bool isLinearCg() const { return method_ == Method::ConjugateGradient && diagnosis_; }
    bool isFixed() const { return method_ == Method::SteepestDescent && context_.settings().stepSize; }
    bool isPositive() const { return !diagnosis_ || diagnosis_->definiteness == Definiteness::Positive; }
    const Step& lastStep() const { return run_.steps[k_ - 1]; }
    /// The step with which conjugate directions began their present sweep; 0 for the other methods.
    int sweepStart() const;
    /// The first of the few steps that a fact looks back at.
    int firstChecked() const;
    /// z_j, which is r_j without a preconditioner.
    const Vector& preconditioned(int j) const;
    /// What rounding may leave of a residual that should be zero.
    double noise() const;

    static Passage fact(Phrase caption, std::optional<Overlay> overlay = std::nullopt);
    /// Ends a fact with the reason, if any of its lines fails.
    Passage explained(Passage lines) const;
    /// r_kᵀv_j for each j from `first`, as one line if they all vanish. Returns whether they do.
    bool addProductsWithResidual(Passage& lines, int first, const Name& name, const Partner& partner) const;

    const WorkingContext& context_;
    const Run& run_;
    const std::optional<Diagnosis>& diagnosis_;
    int k_;
    const Iterate& point_;
    Method method_;
};

/// The theorems about conjugate directions, which hold for CG on a quadratic too.
void addConjugateFacts(Working& facts, const WorkingContext& context, int k);

} // namespace zigzag
