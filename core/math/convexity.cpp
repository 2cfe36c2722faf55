#include "core/math/convexity.h"

#include "core/math/expansion.h"
#include "core/math/polynomial.h"
#include "core/math/real_power.h"
#include "core/math/spectrum.h"

#include <cmath>

namespace zigzag {
namespace {

constexpr Curvature unknown{.convex = false, .concave = false};

Curvature convexIf(bool proved) {
    return {.convex = proved, .concave = false};
}

Curvature concaveIf(bool proved) {
    return {.convex = false, .concave = proved};
}

Curvature ofSum(Curvature a, Curvature b) {
    return {.convex = a.convex && b.convex, .concave = a.concave && b.concave};
}

/// weight · log(argument), with an affine argument.
struct Logarithm {
    Polynomial argument;
    Number weight;
};

/// A part of the formula, as a polynomial plus a rest.
struct Part {
    Polynomial polynomial;
    std::optional<Curvature> rest;
    std::optional<Logarithm> logarithm; ///< The rest, if it is no more than that.
    bool nonNegative = false;
    bool nonNegativeInRegion = false; ///< Given the sign conditions.

    bool isConstant() const { return !rest && polynomial.degree() == 0; }
    bool isAffine() const { return !rest && polynomial.degree() <= 1; }
};

Part scaled(Part part, const Number& factor) {
    part.polynomial.scale(factor);
    if (part.logarithm) {
        part.logarithm->weight *= factor;
    }
    if (factor.sign() < 0) {
        part.nonNegative = part.nonNegativeInRegion = false;
        if (part.rest) {
            std::swap(part.rest->convex, part.rest->concave);
        }
    }
    return factor.isFinite() ? std::move(part) : Part{.rest = unknown};
}

Part sum(Part a, Part b) {
    a.polynomial.add(std::move(b.polynomial));
    a.nonNegative = a.nonNegative && b.nonNegative;
    a.nonNegativeInRegion = a.nonNegativeInRegion && b.nonNegativeInRegion;
    if (b.rest) {
        a.logarithm = a.rest ? std::nullopt : std::move(b.logarithm);
        a.rest = ofSum(a.rest.value_or(Curvature()), *b.rest);
    }
    return a;
}

class Prover {
public:
    explicit Prover(const std::vector<bool>& signs) : signs_(signs) {}

    std::optional<Part> operator()(const Expression::Node& node, Part left, Part right) {
        if (!left.rest && !right.rest) {
            const bool nonNegative = keepsNonNegative(node.operation, left, right);
            const bool inRegion =
                node.operation == Operation::Variable
                    ? node.variable < std::ssize(signs_) && signs_[node.variable]
                    : keepsSigns(node.operation) && left.nonNegativeInRegion && right.nonNegativeInRegion;
            if (auto polynomial = expandNode(node, left.polynomial, right.polynomial, budget_)) {
                const bool positiveConstant =
                    polynomial->termCount() == 1 && polynomial->constant().sign() > 0;
                return Part{.polynomial = std::move(*polynomial),
                            .nonNegative = nonNegative || positiveConstant,
                            .nonNegativeInRegion = nonNegative || positiveConstant || inRegion};
            }
        }
        const bool touchesLeft = node.operation != Operation::Add && node.operation != Operation::Subtract;
        if (!budget_.spend(right.polynomial.termCount() + (touchesLeft ? left.polynomial.termCount() : 0))) {
            return std::nullopt;
        }
        return compose(node.operation, std::move(left), std::move(right));
    }

    Curvature curvature(const Part& part) {
        const Matrix hessian = part.polynomial.compactHessian();
        if (!part.polynomial.isFinite() || !budget_.spend(hessian.size() * 10)) {
            return unknown;
        }
        const Signature signature = signatureOf(hessian);
        return ofSum({.convex = !signature.hasNegative, .concave = !signature.hasPositive},
                     part.rest.value_or(Curvature()));
    }

private:
    static bool isEven(const Number& exponent) { return std::fmod(exponent.toDouble(), 2) == 0; }

    static bool keepsSigns(Operation operation) {
        return operation == Operation::Add || operation == Operation::Multiply ||
               operation == Operation::Divide;
    }

    static bool keepsNonNegative(Operation operation, const Part& left, const Part& right) {
        if (operation == Operation::Power) {
            return left.nonNegative || (right.isConstant() && isEven(right.polynomial.constant()));
        }
        return keepsSigns(operation) && left.nonNegative && right.nonNegative;
    }

    Part compose(Operation operation, Part left, Part right) {
        switch (operation) {
        case Operation::Add:
            return sum(std::move(left), std::move(right));
        case Operation::Subtract:
            return sum(std::move(left), scaled(std::move(right), -1));
        case Operation::Negate:
            return scaled(std::move(left), -1);
        case Operation::Multiply:
            return left.rest ? multiplied(right, std::move(left)) : multiplied(left, std::move(right));
        case Operation::Divide:
            return right.isConstant() ? scaled(std::move(left), 1 / right.polynomial.constant())
                                      : Part{.rest = unknown};
        case Operation::Power:
            if (left.isConstant() && left.polynomial.constant().sign() > 0) {
                // cᵘ = exp(u log c)
                const Number rate(std::log(left.polynomial.constant().toDouble()));
                return exponential(scaled(std::move(right), rate));
            }
            return right.isConstant() ? raised(std::move(left), right.polynomial.constant())
                                      : Part{.rest = unknown};
        case Operation::Sqrt:
            return raised(std::move(left), Number(1) / 2);
        case Operation::Exp:
            return exponential(left);
        case Operation::Log:
            return {.rest = concaveIf(curvature(left).concave),
                    .logarithm =
                        left.isAffine() ? std::optional(Logarithm{left.polynomial, 1}) : std::nullopt};
        case Operation::Log10:
            return {.rest = concaveIf(curvature(left).concave)};
        case Operation::Abs:
        case Operation::Cosh: // Both are even and convex.
            return {.rest = convexIf(left.isAffine() || (left.nonNegative && curvature(left).convex)),
                    .nonNegative = true};
        default:
            return {.rest = unknown};
        }
    }

    Part exponential(const Part& part) {
        return {.rest = convexIf(curvature(part).convex), .nonNegative = true};
    }

    /// Besides multiples, this knows that v log v is convex.
    Part multiplied(const Part& factor, Part other) {
        if (factor.isConstant()) {
            return scaled(std::move(other), factor.polynomial.constant());
        }
        if (factor.isAffine() && other.logarithm && other.polynomial.degree() <= 1 &&
            budget_.spend(factor.polynomial.termCount() * other.polynomial.termCount())) {
            if (const auto ratio = factor.polynomial.ratioTo(other.logarithm->argument)) {
                Part entropy = scaled({.rest = convexIf(true)}, *ratio * other.logarithm->weight);
                entropy.polynomial = factor.polynomial.times(other.polynomial);
                return entropy;
            }
        }
        return {.rest = unknown};
    }

    Part raised(Part base, const Number& p) {
        if (p == 1) {
            return base;
        }
        const Curvature inner = curvature(base);
        const bool fractional = p.toDouble() != std::floor(p.toDouble());
        const auto parity = parityOfPower(p.toDouble());
        // An even root is defined only where its base is not negative.
        const bool oneSided = fractional && (!parity || base.nonNegative || base.nonNegativeInRegion);
        Curvature result = unknown;
        if (!base.rest && base.nonNegative && base.polynomial.degree() == 2 && 2 * p >= 1) {
            result = convexIf(true); // A quadratic that is never negative is the square of a norm ‖Ax + b‖.
        } else if (p > 1) {
            result = convexIf((base.isAffine() && (oneSided || parity == Parity::Even)) ||
                              (base.nonNegative && inner.convex));
        } else if (oneSided) {
            result = p > 0 ? concaveIf(inner.concave) : convexIf(inner.concave);
        }
        return {.rest = result, .nonNegative = base.nonNegative || oneSided || parity == Parity::Even};
    }

    const std::vector<bool>& signs_;
    ExpansionBudget budget_;
};

} // namespace

Curvature curvatureOf(const Expression& expression, const std::vector<bool>& nonNegative) {
    Prover prover(nonNegative);
    const auto whole = foldExpression<Part>(expression, std::ref(prover));
    return whole ? prover.curvature(*whole) : unknown;
}

} // namespace zigzag
