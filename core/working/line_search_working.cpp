#include "core/working/line_profile.h"
#include "core/working/trial_lines.h"
#include "core/working/working_context.h"

#include <cmath>

namespace zigzag {
namespace {

using namespace formula;

/// φ(α) = f(x + αd), multiplied out where the step was found from that.
Formula definition(const WorkingContext& context, int k, const LineProfile& profile) {
    if (profile.bends()) {
        return equation(
            {phiAt(context.alpha()), applied(context.f(), applied(symbol("x"), context.alpha()))});
    }
    Formula expanded;
    if (const auto& length = context.run.steps[k].exactLength; length && context.runsOnSymmetricMatrix()) {
        const int sign = context.solution.problem.minimisedSign();
        // Decimals, like the readings that go with it.
        const auto shown = [](const Number& number) {
            return number.isInteger() ? number : number.inexact();
        };
        expanded = plusMultiple(value(shown(context.run.iterates[k].f)), shown(-sign * length->slope),
                                context.alpha());
        if (!length->curvature.isZero()) {
            expanded =
                plusMultiple(expanded, shown(sign * length->curvature / 2), sup(context.alpha(), numeral(2)));
        }
    }
    return equation({phiAt(context.alpha()),
                     applied(context.f(), context.x(k) + context.alpha() * context.d(k)), expanded});
}

void addLandmarks(Passage& lines, const WorkingContext& context, int k, const LineProfile& profile) {
    const Step& step = context.run.steps[k];
    const Notation& notation = context.style.notation;
    if (const auto turn = profile.turningPoint()) {
        const bool taken = std::abs(*turn - profile.taken()) <= 1e-12 * std::abs(*turn);
        const Number exact = step.ratioTest ? *step.ratioTest->alphaStar : taken ? step.alpha : Number(*turn);
        lines.add(evaluation({notation.alphaStar(k)}, exact));
    }
    if (profile.wall()) {
        lines.add(evaluation({notation.alphaMax(k)}, *step.ratioTest->alphaMax));
    }
}

Passage trialReading(const WorkingContext& context, int k, const LineProfile& profile, double alpha) {
    const std::vector<SearchTrial>& made = profile.search()->trials;
    const auto found = std::find_if(made.begin(), made.end(),
                                    [&](const SearchTrial& each) { return each.alpha.toDouble() == alpha; });
    Passage lines{found == made.end()
                      ? Message{PHRASE("Working", "Trying another %1"), {context.alpha()}}
                      : Message{PHRASE("Working", "Trial %1 of %2"),
                                {numeral(found - made.begin() + 1), numeral(std::ssize(made))}}};
    const SearchTrial trial = profile.tried(alpha);
    lines.say(verdictWords(trial.verdict), {equation({context.alpha(), value(trial.alpha)})});
    addTests(lines, context, k, trial);
    return lines;
}

} // namespace

Working lineSearchWorking(const Solution& solution, const Run& run, int k, std::optional<double> trial,
                          const WorkingStyle& style) {
    const WorkingContext context{solution, run, style};
    const LineProfile profile(solution, run, k);
    Passage line =
        passage(profile.bends() ? PHRASE("Working", "Along the curve") : PHRASE("Working", "Along the line"));
    line.add(definition(context, k, profile));
    addLandmarks(line, context, k, profile);

    const double alpha = trial.value_or(profile.taken());
    if (profile.search() != nullptr) {
        return {trialReading(context, k, profile, alpha), line};
    }
    const auto turn = profile.turningPoint();
    const bool tangent = turn && std::abs(alpha - *turn) <= 1e-12 * std::abs(*turn);
    Passage here{Message{trial ? PHRASE("Working", "Trying another %1")
                               : PHRASE("Working", "The step taken; drag to try another %1"),
                         {context.alpha()}}};
    here.add(
        beside(equation({context.alpha(), value(Number(alpha))}),
               equation({phiAt(context.alpha()), value(Number(profile.start() + profile.rise(alpha)))})));
    if (const double slope = tangent ? 0 : profile.slope(alpha); !std::isnan(slope)) {
        here.add(equation({applied(symbol("φ") * upright("′"), context.alpha()), value(Number(slope))}));
    }
    if (tangent) {
        here.say(profile.bends() ? PHRASE("Working", "The curve touches the level set.")
                                 : PHRASE("Working", "The line touches the level set."),
                 {}, Verdict::Holds);
    } else if (alpha == profile.wall()) {
        here.say(PHRASE("Working", "A wall came before the tangent."));
    } else if (std::isfinite(profile.rise(alpha))) {
        here.say(profile.bends() ? PHRASE("Working", "The curve crosses the level set.")
                                 : PHRASE("Working", "The line crosses the level set."));
    }
    return {line, here};
}

} // namespace zigzag
