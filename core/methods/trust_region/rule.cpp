#include "core/math/elimination.h"
#include "core/math/spectrum.h"
#include "core/methods/engine/unconstrained_stepper.h"
#include "core/methods/trust_region/parts.h"

namespace zigzag::trust_region {
namespace {

/// The minimiser of the model along r = −g, within the radius.
Vector cauchyStep(const Vector& r, const Matrix& h, const Number& radius) {
    const Vector u =
        r / Number(abs(*std::max_element(r.begin(), r.end(),
                                         [](const Number& a, const Number& b) { return abs(a) < abs(b); })));
    const Number curvature = dot(u, product(h, u));
    const Number toEdge = radius / length(u);
    return u * (curvature.sign() > 0 ? std::min(dot(r, u) / curvature, toEdge) : toEdge);
}

/// Where the line from a point within the radius to one beyond it reaches the radius.
Vector crossing(const Vector& inside, const Vector& outside, const Number& radius) {
    // In units of the radius, ‖a + tv‖ = 1.
    const Vector a = inside / radius;
    const Vector v = (outside - inside) / length(outside - inside);
    const Number room = std::max(1 - dot(a, a), Number());
    const Number t = room.isZero() ? room : room / (dot(a, v) + sqrt(dot(a, v) * dot(a, v) + room));
    return inside + v * (t * radius);
}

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
