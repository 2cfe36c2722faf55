#include "core/methods/golden_section/parts.h"

#include <cmath>
#include <numbers>

namespace zigzag::golden_section {
namespace {

Vector pointAt(const Number& x) {
    return Vector::Constant(1, x);
}

/// Kiefer (1953); Luenberger and Ye, Linear and Nonlinear Programming, section 8.1.
class Rule final : public DirectSearchStepper {
public:
    explicit Rule(const Task& task) : DirectSearchStepper(task) {
        const auto [a, b] = given ? std::pair(tried((*given)[0]), tried((*given)[1])) : bracket();
        section = divided(a, b);
        spend({.values = given ? 0 : 2}); // The ends of a given interval are never compared.
        beginAt(section.better().x);
    }

    Attempt step() override {
        const Number oldSize = size();
        section = section.keepsLeft ? divided(section.a, section.right) : divided(section.left, section.b);
        spend({.values = 1}); // One of the inner points is the better one of before.
        return settleAt(section.better().x, size() != oldSize);
    }

    Iterate iterate() const override {
        Iterate here = DirectSearchStepper::iterate();
        here.details.add(section);
        return here;
    }

    std::optional<Outcome> obstacle() const override {
        return noBracket ? noBracket : DirectSearchStepper::obstacle();
    }
    void annotate(Run& run) const override { run.details.add(bracketing); }

private:
    Section divided(const Vertex& a, const Vertex& b) const {
        const Number t(std::numbers::phi - 1); // (√5 − 1)/2
        Section next{a, at(b.x - (b.x - a.x) * t), at(a.x + (b.x - a.x) * t), b};
        next.keepsLeft = next.left.f <= next.right.f || isTie(next);
        return next;
    }

    /// Whether the inner values differ by no more than rounding makes of a symmetric f.
    static bool isTie(const Section& section) {
        const double depth = (std::min(section.a.f, section.b.f) - section.left.f).toDouble();
        return std::isfinite(depth) &&
               std::abs((section.left.f - section.right.f).toDouble()) <= 1e-13 * depth;
    }

    /// Steps of 1, 2, 4, … downhill from the start, until f no longer falls.
    std::pair<Vertex, Vertex> bracket() {
        const auto next = [this](const Vector& from, const Number& by) {
            return bracketing.tried.emplace_back(tried(from + pointAt(by)));
        };
        Vertex middle = bracketing.tried.emplace_back(at(x()));
        Vertex front = next(x(), 1);
        Vertex back = middle;
        Number stride = 1;
        if (!(front.f < middle.f)) {
            back = std::exchange(front, next(x(), stride = -1));
        }
        while (front.f < middle.f) {
            back = std::exchange(middle, front);
            front = next(middle.x, stride *= 2);
        }
        if (abs(stride) > Number(1e12) * (1 + abs(x()[0])) || middle.f < Number(-1e100)) {
            if (const LineEnd end = exactSearch(point(), pointAt(stride.sign())).end;
                end != LineEnd::Minimiser) {
                noBracket = {end == LineEnd::FallsForever ? StopReason::FallsForever
                                                          : StopReason::NoMinimiser,
                             pointAt(stride.sign())};
                return {at(x() - pointAt(1)), at(x() + pointAt(1))};
            }
        }
        return stride.sign() > 0 ? std::pair(back, front) : std::pair(front, back);
    }

    std::vector<Vertex> vertices() const override {
        return {section.a, section.left, section.right, section.b};
    }
    Number size() const override { return section.b.x[0] - section.a.x[0]; }
    bool isAtGivenEnd() const override {
        return given && (section.a.x == kept((*given)[0]) || section.b.x == kept((*given)[1]));
    }

    std::optional<std::vector<Vector>> given = settings().vectors(firstInterval);
    Bracketing bracketing;
    std::optional<Outcome> noBracket;
    Section section;
};

} // namespace

std::unique_ptr<Stepper> start(const Task& task) {
    return std::make_unique<Rule>(task);
}

} // namespace zigzag::golden_section
