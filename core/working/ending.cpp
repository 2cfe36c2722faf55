#include "core/working/ending.h"

#include "core/methods/engine/convergence.h"
#include "core/methods/engine/stopping_test.h"
#include "core/working/kkt_lines.h"

namespace zigzag {
namespace {

using namespace formula;

Formula decimal(double number) {
    return value(Number(number));
}

/// Names the norm, unless it is the usual one.
Formula inNorm(const WorkingContext& context, Formula size) {
    const Norm kind = context.settings().norm();
    return kind == Norm::Euclidean ? size : sub(std::move(size), upright(kind == Norm::Maximum ? "∞" : "1"));
}

Formula optimum() {
    return sup(symbol("x"), upright("*"));
}

Formula sizeOfExtent(const WorkingContext& context, std::optional<int> k) {
    const auto& own = context.run.method().ownResidual;
    return own ? own->size(k) : upright("size");
}

Formula spreadOfValues(const WorkingContext& context) {
    return sub(context.f(), upright("max")) - sub(context.f(), upright("min"));
}

/// What a rule on the progress measures at x_k, and its value.
Formula progress(const WorkingContext& context, int k) {
    const auto& points = context.run.iterates;
    const Formula result = decimal(*points[k].stopValue);
    const Norm kind = context.settings().norm();
    const int from = k - context.run.stepsPerTest;
    const auto extent = points[k].extent;
    if (context.settings().stop.kind == StopKind::ValueChange) {
        const Formula change = applied(context.f(), context.x(k)) - applied(context.f(), context.x(from));
        return equation({extent ? spreadOfValues(context) : fenced(change, Formula::Fence::Bars), result});
    }
    const Formula move =
        extent ? sizeOfExtent(context, k) : inNorm(context, normOf(context.x(k) - context.x(from)));
    if (context.settings().stop.kind == StopKind::Step) {
        return equation({move, result});
    }
    return equation(
        {move / inNorm(context, normOf(context.x(k))),
         decimal(points[k].distanceFrom(points[from].x, kind)) / decimal(points[k].lengthIn(kind)), result});
}

/// What the rule measures at x_k, and its value.
Formula measurement(const WorkingContext& context, int k) {
    const auto& points = context.run.iterates;
    const Formula result = decimal(*points[k].stopValue);
    const auto name = [&](int j) { return inNorm(context, context.residualSize(j)); };
    const auto size = [&](int j) { return decimal(points[j].residualIn(context.settings().norm())); };
    switch (context.settings().stop.kind) {
    case StopKind::Residual:
        return equation({name(k), result});
    case StopKind::RelativeResidual:
        return equation({name(k) / name(0), size(k) / size(0), result});
    case StopKind::Error:
        return equation({inNorm(context, normOf(context.x(k) - optimum())), result});
    default:
        return progress(context, k);
    }
}

/// The test in the letters of the pseudocode.
Formula generalTest(const WorkingContext& context) {
    const Formula tolerance = value(context.settings().stop.tolerance.inexact());
    const Formula x = symbol("x");
    const Formula earlier = context.style.notation.iterate(symbol("k") - numeral(context.run.stepsPerTest));
    const auto ownSymbol = context.run.method().ownDirectionSymbol;
    const bool isOneStraightStep = context.run.stepsPerTest == 1 && !context.settings().decimals() &&
                                   context.worksFrom() == WorksFrom::Gradient;
    const bool hasExtent = context.run.iterates.front().extent.has_value();
    const Formula move =
        hasExtent ? sizeOfExtent(context, std::nullopt)
                  : inNorm(context,
                           normOf(isOneStraightStep
                                      ? context.alpha() * (ownSymbol ? ownSymbol(std::nullopt) : symbol("d"))
                                      : x - earlier));
    const Formula residual = inNorm(context, context.residualSize(std::nullopt));
    switch (context.settings().stop.kind) {
    case StopKind::RelativeResidual:
        return related(residual, "<", tolerance * inNorm(context, context.residualSize(0)));
    case StopKind::Residual:
        return related(residual, "<", tolerance);
    case StopKind::RelativeStep:
        return related(move, "<", tolerance * inNorm(context, normOf(x)));
    case StopKind::Step:
        return related(move, "<", tolerance);
    case StopKind::ValueChange:
        return related(
            hasExtent ? spreadOfValues(context)
                      : fenced(applied(context.f(), x) - applied(context.f(), earlier), Formula::Fence::Bars),
            "<", tolerance);
    case StopKind::Error:
        break;
    }
    return related(inNorm(context, normOf(x - optimum())), "<", tolerance);
}

Phrase curvatureVerdict(const WorkingContext& context, const PointTest& test) {
    if (test.kind == PointKind::Undecided) {
        return PHRASE("Working", "These do not decide what kind of point this is.");
    }
    if (test.kind == soughtKind(context.solution.problem)) {
        return PHRASE("Working", "%1 curves upwards in every direction.");
    }
    if (test.kind != PointKind::Saddle) {
        return PHRASE("Working", "%1 curves downwards, and nowhere upwards.");
    }
    return test.alongWalls
               ? PHRASE("Working", "%1 curves downwards along %2, and rises in another feasible direction.")
               : PHRASE("Working", "%1 curves downwards along %2, and upwards in another direction.");
}

Passage secondOrderTest(const WorkingContext& context, const PointTest& test, std::optional<Phase> phase) {
    Passage lines = passage(PHRASE("Working", "Second-order test"), phase);
    if (test.evidence == PointTest::Evidence::Corner) {
        lines.say(PHRASE("Working", "The active constraints leave no direction to test."));
        return lines;
    }
    if (context.putsIn(context.size(), context.size())) {
        const Formula term = sub(context.style.notation.multiplier(), symbol("i")) *
                             sup(upright("∇"), numeral(2)) * sub(symbol("c"), symbol("i"));
        const bool bends = test.alongWalls && context.solution.problem.hasCurvedConstraints();
        lines.add(equation({bends ? equation({sup(upright("∇"), numeral(2)) * symbol("L"),
                                              context.secondDerivatives() + upright("Σ") * term})
                                  : applied(context.secondDerivatives(), context.x(context.run.stepCount())),
                            context.grid(test.hessian)}));
    }
    if (test.curvatures.size() > 0) {
        const Formula values =
            equation({context.style.notation.eigenvalue(), list(test.curvatures, context.style.mostEntries)});
        lines.say(test.alongWalls ? PHRASE("Working", "Along the active constraints, %1.")
                                  : PHRASE("Working", "Its eigenvalues are %1."),
                  {values});
    }
    lines.say(curvatureVerdict(context, test),
              {test.alongWalls && context.solution.problem.hasCurvedConstraints() ? symbol("L")
                                                                                  : context.minimised(),
               test.waysDown.empty() ? Formula() : context.tuple(test.waysDown.front())});
    return lines;
}

/// Students take a longer residual for a slip in the arithmetic.
void explainRise(Passage& lines, const WorkingContext& context, int k) {
    const Iterate& before = context.run.iterates[k - 1];
    const Iterate& now = context.run.iterates[k];
    if (risesHarmlessly(context.solution, context.run, k)) {
        lines.say(PHRASE("Working", "%1 has risen. That is no mistake: what falls is %2, here by %3."),
                  {context.residualSize(std::nullopt), context.minimised(),
                   decimal(std::abs((now.f - before.f).toDouble()))});
    }
}

} // namespace

Passage stoppingTest(const WorkingContext& context, int k) {
    const Iterate& point = context.run.iterates[k];
    const bool stops = k == context.run.stepCount() && context.run.outcome.status() == Status::Converged;
    const bool rebased = changesBasis(context.run, k) && context.settings().stop.isOnResidual();
    Passage lines = passage(stops     ? PHRASE("Working", "Test: stop")
                            : rebased ? PHRASE("Working", "Test in the new basis: go on")
                                      : PHRASE("Working", "Test: go on"),
                            Phase::Test);
    const Number tolerance = context.settings().stop.tolerance.inexact();
    const bool below = point.stopValue && *point.stopValue < tolerance.toDouble();
    if (stops && (!below || (point.residualNorm == 0 && context.settings().stop.isOnResidual()))) {
        lines.add(equation({context.residualSize(k), decimal(point.residualNorm)}));
    } else if (!point.stopValue && k < context.run.stepsPerTest) {
        lines.say(PHRASE("Working", "The rule looks at %1 steps together, and there are fewer so far."),
                  {numeral(context.run.stepsPerTest)});
    } else if (!point.stopValue) {
        lines.say(PHRASE("Working", "The point has hardly moved, so the rule says nothing."));
    } else {
        // A tie that rounding has put just below ε does not stop a run; under constraints there are more
        // tests.
        const bool overruled = below && !stops && context.heedsConstraints();
        lines.add(related(measurement(context, k), stops || overruled ? "<" : "≥", value(tolerance)));
        if (overruled) {
            const bool isFeasible = isInside(wallsOf(context.solution.problem), point.x);
            lines.say(isFeasible || context.worksFrom() != WorksFrom::Subproblems
                          ? PHRASE("Working", "But a feasible direction still leads downhill.")
                          : PHRASE("Working", "But the point still breaks a constraint."));
        }
    }
    if (const Vector* aim = aimOf(context.solution, context.run.method());
        aim != nullptr && context.settings().stop.kind == StopKind::Error) {
        lines.add(equation({optimum(), context.tuple(*aim)}));
    }
    explainRise(lines, context, k);
    return lines;
}

Passage stoppingCode(const WorkingContext& context) {
    Passage line{.phase = Phase::Test};
    line.say(PHRASE("Working", "stop if %1"), {generalTest(context)});
    return line;
}

Working ending(const WorkingContext& context, std::optional<Phase> phase) {
    const Outcome& outcome = context.run.outcome;
    const bool converged = outcome.status() == Status::Converged;
    Passage result = passage(PHRASE("Working", "Result"), phase);
    result.statements.emplace_back().content = outcome.reason;
    const Success success = successOf(context.solution.problem, outcome);
    result.statements.back().verdict =
        success == Success::Doubtful ? Verdict::None : verdictOn(success == Success::Reached);
    if (converged && context.solution.problem.goal != Goal::SolveSystem) {
        result.add(evaluation({applied(context.f(), context.x(context.run.stepCount()))},
                              context.run.iterates.back().f));
    }
    Working passages;
    const auto& test = outcome.point;
    if (test && (test->evidence == PointTest::Evidence::Curvatures ||
                 test->evidence == PointTest::Evidence::Corner)) {
        passages.push_back(secondOrderTest(context, *test, phase));
    }
    passages.push_back(std::move(result));
    for (Passage& lines : kktConditions(context, phase)) {
        passages.push_back(std::move(lines));
    }
    return passages;
}

} // namespace zigzag
