#include "core/working/trial_lines.h"

namespace zigzag {
namespace {

using namespace formula;

Formula slopeAt(Formula alpha) {
    return applied(symbol("φ") * upright("′"), std::move(alpha));
}

/// c₁αφ′(0).
Formula demandedRise(const WorkingContext& context) {
    return indexed("c", 1) * context.alpha() * slopeAt(value(0));
}

enum class Inequality { Below, AtMost, AtLeast, Above };

/// A relation between values of the minimised f, as it stands for the typed one.
std::string_view typedRelation(const WorkingContext& context, Inequality relation) {
    const bool isBelow = relation == Inequality::Below || relation == Inequality::AtMost;
    const bool isStrict = relation == Inequality::Below || relation == Inequality::Above;
    if (isBelow != context.isMaximised()) {
        return isStrict ? "<" : "≤";
    }
    return isStrict ? ">" : "≥";
}

Formula armijoTest(const WorkingContext& context, int k, const SearchTrial& trial) {
    const TrialRecord& search = *trialsOf(context.run, k);
    const bool fails = trial.verdict == TrialVerdict::FallsTooLittle;
    const Number& start = context.run.iterates[k].f;
    // The values themselves, as in a textbook, for as long as a few digits tell them apart.
    const bool whole = 100 * abs(search.trials.back().rise) > abs(start);
    const auto shown = [&](const Number& rise) {
        const Number number = context.asTyped(rise) + (whole ? start : Number());
        return value(number.isInteger() ? number : number.inexact());
    };
    const Formula left = whole ? phiAt(context.alpha()) : phiAt(context.alpha()) - phiAt(value(0));
    const Formula right = whole ? phiAt(value(0)) + demandedRise(context) : demandedRise(context);
    return related(equation({left, shown(trial.rise)}),
                   typedRelation(context, fails ? Inequality::Above : Inequality::AtMost),
                   equation({right, shown(search.tests.allowedRise(trial.alpha))}));
}

Formula slopeTest(const WorkingContext& context, const SearchTests& tests, const SearchTrial& trial) {
    const bool fails = trial.verdict != TrialVerdict::Accepted;
    const Number limit = tests.curvature * tests.firstSlope;
    if (tests.search == Search::StrongWolfe) {
        const auto size = [](Formula slope) { return fenced(std::move(slope), Formula::Fence::Bars); };
        return related(equation({size(slopeAt(context.alpha())), value(abs(*trial.slope))}),
                       fails ? ">" : "≤",
                       equation({indexed("c", 2) * size(slopeAt(value(0))), value(abs(limit))}));
    }
    return related(equation({slopeAt(context.alpha()), value(context.asTyped(*trial.slope))}),
                   typedRelation(context, fails ? Inequality::Below : Inequality::AtLeast),
                   equation({indexed("c", 2) * slopeAt(value(0)), value(context.asTyped(limit))}));
}

} // namespace

Formula phiAt(Formula alpha) {
    return applied(symbol("φ"), std::move(alpha));
}

void addTests(Passage& lines, const WorkingContext& context, int k, const SearchTrial& trial) {
    if (trial.verdict == TrialVerdict::Undefined) {
        return;
    }
    lines.add(armijoTest(context, k, trial), verdictOn(trial.verdict != TrialVerdict::FallsTooLittle));
    if (trial.slope) {
        lines.add(slopeTest(context, trialsOf(context.run, k)->tests, trial),
                  verdictOn(trial.verdict == TrialVerdict::Accepted));
    }
}

Passage trialLines(const WorkingContext& context, int k) {
    const TrialRecord& search = *trialsOf(context.run, k);
    Passage lines = passage(PHRASE("Working", "Line search"), Phase::StepLength);
    lines.add(
        equation({slopeAt(value(0)), inner(applied(upright("∇") * context.f(), context.x(k)), context.d(k)),
                  value(context.asTyped(search.tests.firstSlope))}));
    for (const Index i :
         elidedIndices(std::ssize(search.trials), context.style.brief ? 4 : 2 * context.style.mostEntries)) {
        if (i == omitted) {
            lines.add(upright("⋮"));
            continue;
        }
        const SearchTrial& trial = search.trials[i];
        const Formula alpha = equation({context.alpha(), value(trial.alpha)});
        Passage tests;
        addTests(tests, context, k, trial);
        if (tests.statements.empty()) {
            lines.say(verdictWords(trial.verdict), {alpha}, Verdict::Fails);
            continue;
        }
        // Of a trial that fails, the test that it fails is enough.
        const auto first =
            trial.verdict == TrialVerdict::Accepted ? tests.statements.begin() : tests.statements.end() - 1;
        first->content = beside(row({alpha, upright(":")}), std::get<Formula>(first->content));
        lines.statements.insert(lines.statements.end(), first, tests.statements.end());
    }
    lines.add(evaluation({context.alpha(k)}, context.run.steps[k].alpha));
    return lines;
}

Passage trialCode(const WorkingContext& context) {
    const Search search = searchOf(context.settings());
    const Formula alpha = context.alpha();
    const Formula armijo = related(phiAt(alpha), typedRelation(context, Inequality::AtMost),
                                   phiAt(value(0)) + demandedRise(context));
    Passage line{.phase = Phase::StepLength};
    if (search == Search::Armijo) {
        line.say(PHRASE("Working", "shrink %1 until %2"), {alpha, armijo});
        return line;
    }
    const auto sized = [search](Formula slope) {
        return search == Search::Wolfe ? std::move(slope) : fenced(std::move(slope), Formula::Fence::Bars);
    };
    line.say(PHRASE("Working", "double or bisect %1 until %2 and %3"),
             {alpha, armijo,
              related(sized(slopeAt(alpha)),
                      search == Search::Wolfe ? typedRelation(context, Inequality::AtLeast) : "≤",
                      indexed("c", 2) * sized(slopeAt(value(0))))});
    return line;
}

Phrase verdictWords(TrialVerdict verdict) {
    switch (verdict) {
    case TrialVerdict::Undefined:
        return PHRASE("Working", "%1 is too long: the function is undefined there.");
    case TrialVerdict::FallsTooLittle:
        return PHRASE("Working", "%1 is too long: Armijo’s test fails.");
    case TrialVerdict::StillSteep:
        return PHRASE("Working", "%1 is too short: the slope is still steep.");
    case TrialVerdict::RisesSteeply:
        return PHRASE("Working", "%1 is too long: the slope is steep the other way.");
    case TrialVerdict::Accepted:
        break;
    }
    return PHRASE("Working", "%1 is acceptable.");
}

void addTrials(Figure& figure, const FigureRequest& request) {
    const auto k = request.workedStep();
    const TrialRecord* search =
        k && request.focused && !request.atFirstLine() ? trialsOf(request.run, *k) : nullptr;
    if (search == nullptr) {
        return;
    }
    const Figure::Position x = request.x(*k);
    const Figure::Position d = request.d(*k);
    std::vector<double> named{0, search->trials.back().alpha.toDouble()};
    double longest = 0;
    for (auto trial = search->trials.rbegin() + 1; trial != search->trials.rend(); ++trial) {
        const double alpha = trial->alpha.toDouble();
        longest = std::max(longest, alpha);
        figure.marks.emplace_back(
            Figure::Point{x + alpha * d, Figure::Point::Shape::Cross, Figure::Ink::Plain, 6});
        if (std::all_of(named.begin(), named.end(), [&](double other) {
                return request.isLegible(std::abs(alpha - other) * d.norm());
            })) {
            named.push_back(alpha);
            figure.labels.push_back({.text = request.notation.stepLength(),
                                     .value = trial->alpha,
                                     .at = x + alpha * d,
                                     .ink = Figure::Ink::Plain,
                                     .size = 18});
        }
    }
    if (request.size() > 1 && longest > 0) {
        figure.marks.emplace_back(Figure::Ray{x,
                                              d,
                                              {.width = 1.6, .dash = Figure::Dash::Dashed},
                                              std::min(longest * d.norm() / request.unit, 4000.0)});
    }
}

} // namespace zigzag
