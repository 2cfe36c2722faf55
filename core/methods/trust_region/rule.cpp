#include "core/math/elimination.h"
#include "core/math/spectrum.h"
#include "core/methods/engine/unconstrained_stepper.h"
#include "core/methods/trust_region/parts.h"

namespace zigzag::trust_region {
namespace {

/// Powell (1970); Nocedal and Wright, algorithm 4.1 and section 4.1.
class Rule final : public UnconstrainedStepper {
public:
    using UnconstrainedStepper::UnconstrainedStepper;

    Attempt step() override {
        if (hasMoved) {
            h = hessian();
        }
        const Vector p = asDirection(dogleg());
        const Number predicted = dot(r(), p) - dot(p, product(h, p)) / 2; // m(0) − m(p)
        const Number actual = fallAlong(p);
        const Number ratio = ratioOf(actual, predicted);

        const Number oldRadius = radius;
        if (ratio < Number(1) / 4) {
            radius /= 4;
        } else if (ratio > Number(3) / 4 && reachesRadius(p)) {
            radius *= 2;
        }
        record(Trust{oldRadius, predicted, actual, ratio, radius});
        hasMoved = ratio > leastRatio();
        return hasMoved ? moveAlong(p, 1) : stay(p);
    }

    bool onlyDescends() const override { return true; }

private:
    Vector dogleg() {
        Vector cauchy = cauchyStep(r(), h, radius);
        const auto newton = isPositiveDefinite(h) ? solveLinear(h, r()) : std::nullopt;
        if (!newton || !isFinite(*newton)) {
            record(Dogleg{h, cauchy});
            return cauchy;
        }
        if (length(*newton) <= radius) {
            record(Dogleg{h, cauchy, newton, Dogleg::End::Newton});
            return *newton;
        }
        const bool bends = !reachesRadius(cauchy);
        record(Dogleg{h, cauchy, newton, bends ? Dogleg::End::Between : Dogleg::End::Cauchy});
        return bends ? crossing(cauchy, *newton, radius) : cauchy;
    }

    bool reachesRadius(const Vector& p) const { return norm(p) >= radius.toDouble() * (1 - 1e-12); }

    static Number ratioOf(const Number& actual, const Number& predicted) {
        const Number ratio = actual / predicted;
        return ratio.isFinite() ? ratio : Number(-std::numeric_limits<double>::infinity());
    }

    Number radius = settings().arithmetic == Arithmetic::Exact ? *settings().number(firstRadius)
                                                               : settings().number(firstRadius)->inexact();
    Matrix h;
    bool hasMoved = true; ///< After a rejected step the model is still the same.
};

} // namespace

std::unique_ptr<Stepper> start(const Task& task) {
    return std::make_unique<Rule>(task);
}

} // namespace zigzag::trust_region
