#include "core/formula/problem_formulas.h"
#include "core/methods/common/descent_facts.h"
#include "core/methods/common/fact_checks.h"
#include "core/methods/common/speed_facts.h"
#include "core/methods/gauss_newton/parts.h"
#include "core/symbolic/derivatives.h"
#include "core/working/step_lines.h"

namespace zigzag::gauss_newton {
namespace {

using namespace formula;

constexpr Index mostTerms = 12;

bool isWeighted(const std::vector<Square>& squares) {
    return std::any_of(squares.begin(), squares.end(),
                       [](const Square& square) { return square.weight != 1; });
}

/// JᵀWJ + λI and −JᵀWF, without the letters that change nothing.
std::pair<Formula, Formula> normalEquations(const WorkingContext& context) {
    const Formula j = symbol("J");
    const Formula jw =
        isWeighted(squaresOf(context.solution.problem)) ? transposed(j) * symbol("W") : transposed(j);
    const bool isDamped = !context.settings().number(damping)->isZero();
    return {isDamped ? jw * j + symbol("λ") * symbol("I") : jw * j, -jw * symbol("F")};
}

Passage direction(const WorkingContext& context, int k) {
    const Linearisation& here = linearisationOf(context.run, k);
    Passage lines = passage(PHRASE("Working", "Direction, from the tangents"), Phase::Direction);
    lines.add(beside(equation({symbol("F"), context.column(here.values)}),
                     equation({symbol("J"), context.grid(here.jacobian)})));
    if (here.isDirect) {
        lines.add(equation({symbol("J") * context.d(k), -symbol("F")}));
    } else {
        const auto [matrix, rightSide] = normalEquations(context);
        lines.add(equation({matrix, context.grid(here.matrix)}));
        lines.add(equation({fenced(matrix) * context.d(k), rightSide, context.column(here.rightSide)}));
    }
    lines.add(evaluation(context, {context.d(k)}, context.run.steps[k].direction));
    return lines;
}

/// What the tangents promised for the full step that led to x_k.
Passage whereTangentsMeet(const WorkingContext& context, int k) {
    const Linearisation& last = linearisationOf(context.run, k - 1);
    const Vector left = last.values + product(last.jacobian, context.run.steps[k - 1].direction);
    const bool meet = isExact(left) ? isZero(left) : norm(left) <= 1e-8 * norm(last.values);
    const Formula model = symbol("F") + symbol("J") * context.d(k - 1);
    Passage lines = fact(PHRASE("Working", "The step intersects the tangents"));
    if (meet) {
        lines.add(related(model, isExact(left) ? "=" : "≈", value(0)), Verdict::Holds);
        return lines;
    }
    lines.add(equation({model, context.tuple(left)}));
    lines.say(context.settings().number(damping)->isZero()
                  ? PHRASE("Working", "They have no point in common, so the step makes these misses least.")
                  : PHRASE("Working", "The damping stops the step short of them."));
    return lines;
}

/// Empty where the entries would be too many or too long.
Formula jacobianFormula(const WorkingContext& context, const std::vector<Square>& squares) {
    constexpr std::size_t longestEntry = 12;
    const Problem& problem = context.solution.problem;
    if (!context.putsIn(std::ssize(squares), problem.size())) {
        return {};
    }
    std::vector<Formula> cells;
    for (const Square& square : squares) {
        for (const Expression& entry : derivativesOf(square.base, problem.size()).gradient) {
            if (entry.nodes().size() <= longestEntry) {
                cells.push_back(expression(entry, problem.variables, mostTerms));
            }
        }
    }
    if (std::ssize(cells) < std::ssize(squares) * problem.size()) {
        return {};
    }
    return fenced(table(std::move(cells), static_cast<int>(problem.size())), Formula::Fence::Square);
}

} // namespace

Working preparation(const WorkingContext& context) {
    const Problem& problem = context.solution.problem;
    const std::vector<Square> squares = squaresOf(problem);
    Working working;
    if (!problem.isNonlinearSystem()) {
        Passage& lines = working.emplace_back(passage(PHRASE("Working", "A sum of squares")));
        for (const Index i : elidedIndices(std::ssize(squares), context.style.mostEntries)) {
            if (i == omitted) {
                lines.add(upright("⋮"));
                continue;
            }
            const Formula term =
                equation({indexed("F", i + 1), expression(squares[i].base, problem.variables, mostTerms)});
            lines.add(isWeighted(squares)
                          ? beside(term, equation({indexed("w", i + 1), value(squares[i].weight)}))
                          : term);
        }
    }
    Passage& lines = working.emplace_back(passage(PHRASE("Working", "Jacobian")));
    const auto entry = [](Formula letter, std::string_view index) {
        return upright("∂") * sub(std::move(letter), symbol(index));
    };
    lines.add(equation({symbol("J"), fenced(entry(symbol("F"), "i") / entry(symbol("x"), "j")),
                        jacobianFormula(context, squares)}));
    return working;
}

Working working(const WorkingContext& context, int k) {
    return {direction(context, k), stepLengthLines(context, k, context.d(k)), moveAlongDirection(context, k),
            newResidual(context, k)};
}

Working pseudocode(const WorkingContext& context) {
    const auto [matrix, rightSide] = normalEquations(context);
    const bool isDirect = context.run.stepCount() > 0 && linearisationOf(context.run, 0).isDirect;
    Passage solving{.phase = Phase::Direction};
    solving.say(PHRASE("Working", "solve %1"),
                {isDirect ? equation({symbol("J") * symbol("d"), -symbol("F")})
                          : equation({fenced(matrix) * symbol("d"), rightSide})});
    return {solving, stepLengthCode(context), moveCode(context)};
}

Working facts(const WorkingContext& context, int k) {
    Working own;
    if (k > 0) {
        own.push_back(whereTangentsMeet(context, k));
    }
    own.push_back(correctDigits(
        context, k,
        PHRASE("Working",
               "They do so under full, undamped steps, close to a point where every term is zero.")));
    if (context.solution.problem.isNonlinearSystem() &&
        (k == 0 || context.run.steps[k - 1].lengthRule == LengthRule::Given)) {
        own.push_back(costSoFar(context, k)); // Nothing is promised of f, which the method never looks at.
        return own;
    }
    return descentFacts(context, k, std::move(own));
}

} // namespace zigzag::gauss_newton
