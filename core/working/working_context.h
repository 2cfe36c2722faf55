#pragma once

#include "core/formula/algebra.h"
#include "core/methods/engine/method.h"
#include "core/working/working.h"

namespace zigzag {

/// What every part of the working is written from: one run, and the symbols of the course.
struct WorkingContext {
    const Solution& solution;
    const Run& run;
    const WorkingStyle& style;

    const Settings& settings() const { return run.choice.settings; }
    Index size() const { return solution.problem.unknowns(); }
    /// Then the run holds no vectors, and there is no `diagnosis`.
    bool isLarge() const { return solution.problem.sparse != nullptr; }
    /// Whether the problem is told by its size and its spectrum, as its entries would fill the board.
    bool isSummarised() const;
    bool isQuadratic() const { return solution.diagnosis || isLarge(); }
    bool heedsConstraints() const { return run.method().heedsConstraints; }
    WorksFrom worksFrom() const { return run.method().worksFrom; }
    bool isMaximised() const { return solution.problem.goal == Goal::Maximize; }
    bool isPreconditioned() const;
    /// Whether there is a feasible x_0 at which f is defined.
    bool hasFirstPoint() const;
    /// Only a system is run with an A that is not symmetric; otherwise its symmetric part is taken.
    bool runsOnSymmetricMatrix() const;
    /// The A and b that the method runs on. A is built anew, so that it is for small problems or rare use.
    Matrix a() const;
    Vector b() const;

    /// Ad of an exact step, worked out again if the record has left it out.
    Vector productOfStep(int k) const;

    Formula x(int k) const { return style.notation.iterate(k); }
    Formula d(int k) const { return style.notation.direction(k); }
    Formula r(int k) const { return style.notation.residual(k); }
    Formula alpha(int k) const { return style.notation.stepLength(k); }
    Formula alpha() const { return style.notation.stepLength(); }
    /// z_k under a preconditioner, and otherwise r_k.
    Formula z(int k) const;
    Formula f() const { return style.notation.objective(); }
    /// f, or −f under `maximize`.
    Formula minimised() const;
    Formula minimisedAsFactor() const;
    /// ∇ of the minimised f, or of its part for the variables in `part`.
    Formula gradient(Formula part = {}) const;
    /// That of the whole, at x_k.
    Formula gradientAt(int k) const;
    /// A value of the minimised f as one of the f that was typed.
    Number asTyped(const Number& f) const { return isMaximised() ? -f : f; }
    /// ∇² of the minimised f.
    Formula secondDerivatives() const;
    /// A, or H where A holds the constraints.
    Formula hessian() const;
    /// A variable of the problem as it was typed.
    Formula userVariable(Index i) const;
    /// A variable of the standard form.
    Formula variable(Index j) const;
    /// (x₃, x₄).
    Formula variables(const std::vector<Index>& indices) const;

    /// A vector of one entry is just that number, and one that was not kept is left out.
    Formula column(const Vector& v) const;
    /// (1, 2, 3).
    Formula tuple(const Vector& v) const;
    /// The same, for a whole side of an equation, where one entry needs no brackets.
    Formula entries(const Vector& v) const;
    Formula grid(const Matrix& a) const;
    /// Whether a matrix of this size is small enough to be written out where it is used.
    bool putsIn(Index rows, Index columns) const;
    /// A side of an equation with the vectors put in. Empty in the brief style, and where they were not kept.
    Formula inNumbers(Formula side) const;
    /// M⁻¹r, as the pseudocode has it.
    Formula preconditionedResidual() const;
    /// ‖r_k‖ or ‖r‖, or what the method measures in its place.
    Formula residualSize(std::optional<int> k) const;
    /// A and v in numbers; empty if A is too large, or in the brief style if v is not whole.
    Formula productPutIn(const Vector& v) const;
};

inline Verdict verdictOn(bool holds) {
    return holds ? Verdict::Holds : Verdict::Fails;
}

/// A passage that has only its caption yet.
Passage passage(Phrase caption, std::optional<Phase> phase = std::nullopt);
/// A line of pseudocode.
Passage codeLine(Phase phase, Formula formula);
/// The letter ← the formula.
Formula assignment(Formula letter, Formula formula);
/// The sides, then the column, and then its decimals if it holds a fraction.
Formula evaluation(const WorkingContext& context, std::vector<Formula> sides, const Vector& result);
/// The vector in decimals, if it holds a fraction.
std::optional<Vector> decimalsOf(const Vector& v);

} // namespace zigzag
