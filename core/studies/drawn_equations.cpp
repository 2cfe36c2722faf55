#include "core/studies/drawn_equations.h"

#include "core/formula/algebra.h"
#include "core/formula/problem_formulas.h"
#include "core/math/expansion.h"
#include "core/methods/engine/method.h"

namespace zigzag {
namespace {

constexpr Index mostDrawn = 8;
constexpr Index mostTermsInName = 4;

DrawnEquation zerosOf(Formula name, const Expression& f, Index n) {
    if (isLinear(f)) {
        const Eigen::VectorXd origin = Eigen::VectorXd::Zero(n);
        return {.name = std::move(name),
                .flat = DrawnEquation::Hyperplane{f.gradient(origin), -f.value(origin)}};
    }
    return {std::move(name), [f](const Eigen::VectorXd& x) { return f.value(x); }, f.nodes().size()};
}

/// Of a sum of squares or of typed equations.
std::vector<DrawnEquation> zerosOfSquares(const Problem& problem) {
    using namespace formula;
    constexpr std::size_t longestNamed = 14;
    const std::vector<Square> squares = squaresOf(problem);
    std::vector<DrawnEquation> equations;
    for (Index i = 0; i < std::ssize(squares) && std::ssize(squares) <= mostDrawn; ++i) {
        const Expression& f = squares[i].base;
        const Formula name = problem.isNonlinearSystem() && f.nodes().size() <= longestNamed
                                 ? equation(problem.equations[i], problem.variables, mostTermsInName)
                                 : equation({indexed("F", i + 1), value(0)});
        equations.push_back(zerosOf(name, f, problem.size()));
    }
    return equations;
}

std::vector<DrawnEquation> zerosOfGradient(const Problem& problem) {
    using namespace formula;
    std::vector<DrawnEquation> equations;
    for (Index i = 0; i < problem.size() && problem.size() <= mostDrawn; ++i) {
        if (const auto& f = problem.objective.quadratic()) {
            const Constraint row{f->a().row(i).transpose(), Relation::Equal, f->b()[i]};
            equations.push_back(
                {.name = constraint(row, problem.variables, mostTermsInName),
                 .flat = DrawnEquation::Hyperplane{toDoubles(row.coefficients), row.bound.toDouble()}});
        } else {
            equations.push_back(
                {equation({sub(symbol("f"), variable(problem.variables[i])), value(0)}),
                 [&problem, i](const Eigen::VectorXd& x) { return problem.objective.gradient(x)[i]; },
                 3 * problem.objective.expression()->nodes().size()});
        }
    }
    return equations;
}

/// Where the equation holds for the point that is pictured at x′.
void stretch(DrawnEquation& equation, const Stretching& stretching) {
    if (auto& flat = equation.flat) {
        const Eigen::VectorXd normal = stretching.backward.lazyProduct(flat->normal);
        flat = {normal, flat->offset + (normal - flat->normal).dot(stretching.centre)};
        return;
    }
    equation.excess = [excess = equation.excess, &stretching](const Eigen::VectorXd& x) {
        return excess(stretching.centre + stretching.backward.lazyProduct(x - stretching.centre));
    };
}

} // namespace

bool onlySolvesEquations(const Solution& solution) {
    return std::all_of(solution.runs.begin(), solution.runs.end(), [&](const Run& run) {
        return run.method().worksFrom == WorksFrom::Equations ||
               (solution.problem.isNonlinearSystem() && run.method().readsSquares);
    });
}

std::vector<DrawnEquation> drawnEquations(const Solution& solution, bool wanted) {
    const Problem& problem = solution.unstretched().problem;
    bool hasSquares = problem.isNonlinearSystem();
    for (const Run& run : solution.runs) {
        hasSquares = hasSquares || run.method().readsSquares;
        wanted = wanted || run.method().worksFrom == WorksFrom::Equations;
    }
    std::vector<DrawnEquation> equations;
    if (hasSquares || wanted) {
        equations = hasSquares ? zerosOfSquares(problem) : zerosOfGradient(problem);
    }
    for (DrawnEquation& equation : equations) {
        if (solution.stretching) {
            stretch(equation, *solution.stretching);
        }
    }
    return equations;
}

} // namespace zigzag
