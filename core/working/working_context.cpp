#include "core/working/working_context.h"

#include "core/math/scaled_number.h"
#include "core/methods/engine/shared_settings.h"

#include <algorithm>

namespace zigzag {
namespace {

/// A line can break, so it holds twice what a column does: all of a homework problem with its slacks.
Index mostInLine(Index count, const WorkingStyle& style) {
    return count <= 2 * style.mostEntries ? count : style.mostEntries;
}

} // namespace

using namespace formula;

bool WorkingContext::isPreconditioned() const {
    return preconditionerOf(settings()) != Preconditioner::None;
}

bool WorkingContext::isSummarised() const {
    constexpr Index mostWrittenOut = 10;
    return isLarge() || (solution.problem.source && solution.problem.goal == Goal::SolveSystem &&
                         !heedsConstraints() && size() > mostWrittenOut);
}

bool WorkingContext::hasFirstPoint() const {
    return run.hasBegun();
}

bool WorkingContext::runsOnSymmetricMatrix() const {
    return !isQuadratic() || solution.hasSymmetricMatrix() || solution.problem.goal != Goal::SolveSystem ||
           heedsConstraints();
}

Matrix WorkingContext::a() const {
    const Quadratic& typed = *solution.problem.objective.quadratic();
    const bool symmetrised = !solution.diagnosis->symmetric && runsOnSymmetricMatrix();
    const Matrix a = symmetrised ? typed.symmetrised().a() : typed.a();
    return isMaximised() ? Matrix(-a) : a;
}

Vector WorkingContext::b() const {
    const Vector& typed = solution.problem.objective.quadratic()->b();
    return isMaximised() ? Vector(-typed) : typed;
}

Vector WorkingContext::productOfStep(int k) const {
    const Step& step = run.steps[k];
    if (step.exactLength->product.size() > 0 || isLarge()) {
        return step.exactLength->product;
    }
    const Vector product = solution.problem.objective.quadratic()->times(step.direction);
    return isMaximised() ? Vector(-product) : product;
}

Formula WorkingContext::z(int k) const {
    return isPreconditioned() ? indexed("z", k) : r(k);
}

Formula WorkingContext::minimised() const {
    return isMaximised() ? upright("−") * f() : f();
}

Formula WorkingContext::minimisedAsFactor() const {
    return isMaximised() ? fenced(minimised()) : f();
}

Formula WorkingContext::gradient(Formula part) const {
    return (part.isEmpty() ? upright("∇") : sub(upright("∇"), std::move(part))) * minimisedAsFactor();
}

Formula WorkingContext::gradientAt(int k) const {
    return applied(gradient(), x(k));
}

Formula WorkingContext::secondDerivatives() const {
    return sup(upright("∇"), numeral(2)) * minimisedAsFactor();
}

Formula WorkingContext::hessian() const {
    return symbol(heedsConstraints() ? "H" : "A");
}

Formula WorkingContext::userVariable(Index i) const {
    return formula::variable(solution.problem.variables[i]);
}

Formula WorkingContext::variable(Index j) const {
    return tagged(formula::variable(solution.standardForm->names[j]),
                  {SymbolTag::Kind::Variable, static_cast<int>(j)});
}

Formula WorkingContext::variables(const std::vector<Index>& indices) const {
    std::vector<Formula> names;
    for (const Index i : elidedIndices(std::ssize(indices), mostInLine(std::ssize(indices), style))) {
        names.push_back(i == omitted ? op("…") : variable(indices[i]));
    }
    return names.size() == 1 ? names.front() : fenced(list(std::move(names)));
}

Formula WorkingContext::column(const Vector& v) const {
    if (isLarge()) {
        return {};
    }
    if (mostInLine(v.size(), style) > style.mostEntries) {
        return fenced(list(v, v.size()));
    }
    return v.size() == 1 ? value(v[0]) : columnVector(v, style.mostEntries);
}

Formula WorkingContext::tuple(const Vector& v) const {
    return fenced(list(v, mostInLine(v.size(), style)));
}

Formula WorkingContext::entries(const Vector& v) const {
    return v.size() == 1 ? value(v[0]) : tuple(v);
}

Formula WorkingContext::grid(const Matrix& a) const {
    return matrix(a, style.mostEntries);
}

bool WorkingContext::putsIn(Index rows, Index columns) const {
    return std::max(rows, columns) < style.mostEntries;
}

Formula WorkingContext::inNumbers(Formula side) const {
    return style.brief || isLarge() ? Formula() : std::move(side);
}

Formula WorkingContext::preconditionedResidual() const {
    return preconditionerOf(settings()) == Preconditioner::Jacobi
               ? row({symbol("r"), op("/"), applied(upright("diag"), symbol("A"))})
               : inverse(symbol("M")) * symbol("r");
}

Formula WorkingContext::residualSize(std::optional<int> k) const {
    const OwnResidual* own = ownResidualOf(solution.problem, run.method());
    return own != nullptr ? own->size(k) : normOf(k ? r(*k) : symbol("r"));
}

Formula WorkingContext::productPutIn(const Vector& v) const {
    const bool isShort =
        std::all_of(v.begin(), v.end(), [](const Number& entry) { return entry.isInteger(); });
    if (!putsIn(size(), size()) || (style.brief && !isShort)) {
        return {};
    }
    return (size() == 1 ? factor(column(a().col(0))) : grid(a())) * factor(column(v));
}

Passage passage(Phrase caption, std::optional<Phase> phase) {
    return {Message{caption}, phase};
}

Passage codeLine(Phase phase, Formula formula) {
    Passage line{.phase = phase};
    line.add(std::move(formula));
    return line;
}

Formula assignment(Formula letter, Formula formula) {
    return related(std::move(letter), "←", std::move(formula));
}

Formula evaluation(const WorkingContext& context, std::vector<Formula> sides, const Vector& result) {
    sides.push_back(context.column(result));
    if (const auto decimals = decimalsOf(result)) {
        sides.push_back(context.column(*decimals));
    }
    return equation(std::move(sides));
}

std::optional<Vector> decimalsOf(const Vector& v) {
    const auto isFraction = [](const Number& entry) { return entry.isExact() && !entry.isInteger(); };
    return std::any_of(v.begin(), v.end(), isFraction) ? std::optional(inexact(v)) : std::nullopt;
}

} // namespace zigzag
