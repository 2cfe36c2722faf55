#pragma once

#include "core/methods/common/descent_facts.h"
#include "core/methods/engine/unconstrained_stepper.h"
#include "core/working/figure.h"
#include "core/working/step_lines.h"
#include "tests/core/problems.h"

// A method that exists only here. It has everything that the engine and the views must be able to carry: a
// simplex, a working set, a number in a range, rejected steps, curved steps and every kind of mark.

namespace zigzag::made_up {

inline const Setting shrink{.keyword = "shrink",
                            .kind = Setting::Kind::Number,
                            .inRunName = verbatim("shrinking by %1"),
                            .range = {.high = 1},
                            .usual = Number(1) / 2};

struct Simplex {
    Matrix vertices; ///< One to a row.

    std::size_t vectorBytes() const { return sizeof(Number) * vertices.size(); }
};

struct Radius {
    Number value;
};

/// Rejects three steps, and then shrinks x towards the origin by way of a corner; and so on.
class Rule final : public UnconstrainedStepper {
public:
    using UnconstrainedStepper::UnconstrainedStepper;

    Attempt step() override {
        record(Radius{++steps_});
        if (steps_ % 4 != 0) {
            return stay(r());
        }
        const Vector next = x() * *settings().number(shrink);
        Vector corner = x();
        corner[0] = next[0];
        return moveTo(next, {corner});
    }

    Iterate iterate() const override {
        Iterate point = UnconstrainedStepper::iterate();
        Simplex simplex{x().transpose().replicate(3, 1)};
        simplex.vertices(1, 0) += 1;
        simplex.vertices(2, 1) += 1;
        point.details.add(std::move(simplex));
        point.extent = {norm(x()) / (steps_ + 1)};
        return point;
    }

private:
    int steps_ = 0;
};

using Value = std::optional<QuantityValue>;

inline const Quantity radius{
    "radius", "Δ", verbatim("The radius"), Quantity::Of::Step, [](const Run& run, int k) {
        return k < run.stepCount() ? Value(run.steps[k].details.find<Radius>()->value) : std::nullopt;
    }};
inline const Quantity simplex{"simplex", "", verbatim("The simplex"), Quantity::Of::Point,
                              [](const Run& run, int k) {
                                  const auto* found = run.iterates[k].details.find<Simplex>();
                                  return found != nullptr ? Value(found->vertices) : std::nullopt;
                              }};
inline const Quantity workingSet{
    "working_set", "W", verbatim("The working set"), Quantity::Of::Point,
    [](const Run& /*run*/, int k) { return Value(std::vector<Index>{0, k + 1}); }};

/// In two variables.
inline Figure figure(const FigureRequest& request) {
    const Figure::Position x = request.x(request.k);
    const Figure::Position u = Eigen::Vector2d(1, 0);
    const Figure::Position v = Eigen::Vector2d(0, 1);
    const auto hyperbola = [x](const Figure::Position& p) { return (p[0] - x[0]) * (p[1] - x[1]); };
    return {{Figure::Point{x + u}, Figure::Arrow{x, x - u}, Figure::Segments{{x, x + v}}, Figure::Ray{x, -v},
             Figure::Polygon{{x, x + u, x + v}}, Figure::Ellipse{x, 2 * u, v},
             Figure::LevelCurve{hyperbola, 0.25, x, 2 * u, 2 * v}},
            {{.text = Message{verbatim("reflect %1"), {formula::symbol("w")}}, .at = x + u}}};
}

inline const Method method{
    .keyword = "made-up",
    .name = verbatim("Made up"),
    .briefName = verbatim("Made up"),
    .settings = {&shrink},
    .start = [](const Task& task) -> std::unique_ptr<Stepper> { return std::make_unique<Rule>(task); },
    .working = [](const WorkingContext& context, int k) { return Working{moveAlongDirection(context, k)}; },
    .pseudocode = [](const WorkingContext& context) { return Working{moveCode(context)}; },
    .facts = [](const WorkingContext& context, int k) { return descentFacts(context, k); },
    .figure = figure,
    .quantities = [](const Settings& /*settings*/) { return std::vector{&radius, &simplex, &workingSet}; },
};

/// x² + y² from (4, 2), under the settings in `lines`.
inline Solution solution(const std::string& lines = "") {
    Problem problem = problemFrom("minimize x^2 + y^2\nstart: (4, 2)\n" + lines);
    problem.methods = {{&method, problem.settings}};
    return solve(problem);
}

} // namespace zigzag::made_up
