#include "core/working/line_profile.h"
#include "core/working/scribe.h"

#include <cmath>

namespace zigzag {
namespace {

using namespace formula;

Formula phi(Formula argument) {
    return applied(symbol("φ"), std::move(argument));
}

/// φ(α) = f(x + αd), multiplied out where the step was found from that.
Formula definition(const Scribe& scribe, int k) {
    Formula expanded;
    if (const auto& length = scribe.run.steps[k].exactLength; length && scribe.runsOnSymmetricMatrix()) {
        const int sign = scribe.isMaximised() ? -1 : 1;
        // Decimals, like the readings that go with it.
        const auto shown = [](const Number& number) {
            return number.isInteger() ? number : number.inexact();
        };
        expanded = plusMultiple(value(shown(scribe.run.iterates[k].f)), shown(-sign * length->slope),
                                scribe.alpha());
        if (!length->curvature.isZero()) {
            expanded =
                plusMultiple(expanded, shown(sign * length->curvature / 2), sup(scribe.alpha(), numeral(2)));
        }
    }
    return equation(
        {phi(scribe.alpha()), applied(scribe.f(), scribe.x(k) + scribe.alpha() * scribe.d(k)), expanded});
}

void addLandmarks(Passage& lines, const Scribe& scribe, int k, const LineProfile& profile) {
    const Step& step = scribe.run.steps[k];
    const Notation& notation = scribe.style.notation;
    if (const auto turn = profile.turningPoint()) {
        const bool taken = std::abs(*turn - profile.taken()) <= 1e-12 * std::abs(*turn);
        const Number exact = step.reduced() ? *step.reduced()->alphaStar : taken ? step.alpha : Number(*turn);
        lines.add(evaluation({notation.alphaStar(k)}, exact));
    }
    if (profile.wall()) {
        lines.add(evaluation({notation.alphaMax(k)}, *step.reduced()->alphaMax));
    }
}

} // namespace

Working lineSearchWorking(const Solution& solution, const Run& run, int k, std::optional<double> trial,
                          const WorkingStyle& style) {
    const Scribe scribe{solution, run, style};
    const LineProfile profile(solution, run, k);
    Passage line = passage(Phrase::AlongTheLine);
    line.add(definition(scribe, k));
    addLandmarks(line, scribe, k, profile);

    const double alpha = trial.value_or(profile.taken());
    const auto turn = profile.turningPoint();
    const bool tangent = turn && std::abs(alpha - *turn) <= 1e-12 * std::abs(*turn);
    Passage here{Saying{trial ? Phrase::Trial : Phrase::StepTaken, {scribe.alpha()}}};
    here.add(beside(equation({scribe.alpha(), value(Number(alpha))}),
                    equation({phi(scribe.alpha()), value(Number(profile.start() + profile.rise(alpha)))})));
    here.add(equation({applied(symbol("φ") * upright("′"), scribe.alpha()),
                       value(Number(tangent ? 0 : profile.slope(alpha)))}));
    if (tangent) {
        here.say(Phrase::TouchesLevelSet, {}, Verdict::Holds);
    } else if (alpha == profile.wall()) {
        here.say(Phrase::WallCameFirst);
    } else if (std::isfinite(profile.rise(alpha))) {
        here.say(Phrase::CrossesLevelSet);
    }
    return {line, here};
}

} // namespace zigzag
