#pragma once

#include "core/math/squares.h"
#include "core/problem/objective.h"
#include "core/problem/settings.h"
#include "core/problem/view_settings.h"

#include <memory>
#include <string>
#include <vector>

namespace zigzag {

enum class Goal { SolveSystem, Minimize, Maximize };
/// How the problem was typed. Edits keep to it.
enum class EntryForm { Matrices, Equations, Formula };
enum class Relation { LessOrEqual, GreaterOrEqual, Equal };

/// The sides of a constraint that is not linear, as they were typed.
struct CurvedSides {
    Expression left;
    Expression right;
    Expression difference; ///< left − right.

    CurvedSides(Expression leftSide, Expression rightSide);
    /// Of the difference. At a kink, as that of √(x² + y²), it is 0.
    Vector gradient(const Vector& x) const;
};

/// coefficients · x (relation) bound, unscaled; or, if it is curved, left (relation) right.
struct Constraint {
    Vector coefficients;
    Relation relation = Relation::LessOrEqual;
    Number bound;
    std::shared_ptr<const CurvedSides> curved; ///< With it, the coefficients and the bound are zero.
};

/// left = right, in a system that is not linear.
struct Equation {
    Expression left;
    Expression right;

    Expression difference() const; ///< F = left − right.
};

/// "a = 10", or "a = 10 in [1, 50]". Its value has been put into the problem.
struct Constant {
    struct Range {
        Number low;
        Number high;
        bool operator==(const Range&) const = default;
    };

    std::string name;
    Number value;
    std::optional<Range> range;
    bool isDerived = false; ///< From other constants, as in "b = 2a".
    bool isUsed = true;
};

/// f or the equations as they were typed, for where they cannot be written from coefficients.
struct TypedFormula {
    std::string text;
    std::vector<std::pair<std::string, Matrix>> matrices; ///< Those that it names.
    bool hasVector = false;                               ///< A letter stands for all the variables.
};

struct SparseSystem;
struct SystemSource;

struct Problem {
    std::string title;
    std::string caption;
    std::vector<std::string> variables; ///< Plain names, such as "x1" or "y".
    Goal goal = Goal::SolveSystem;
    EntryForm form = EntryForm::Matrices;
    Objective objective; ///< f as typed, also under `maximize`.
    /// A system with more than `limits::variables` unknowns. Then there are no variables, `objective` is a
    /// quadratic of size 0, and the start and all the vectors of the runs are empty.
    std::shared_ptr<const SparseSystem> sparse;
    std::shared_ptr<const SystemSource> source; ///< Set if A or b is loaded or generated, whatever its size.
    TypedFormula formula;
    std::vector<Equation> equations;     ///< Only of a system that is not linear. Then f = Σ (left − right)².
    std::vector<Constant> constants;     ///< In the order typed.
    std::vector<Constraint> constraints; ///< In the order typed, without the sign conditions.
    std::vector<bool> nonNegative;       ///< For each variable, whether `x_j >= 0` was typed.
    Settings settings;                   ///< Those of the whole problem, with the defaults filled in.
    std::vector<MethodChoice> methods;   ///< Never empty.
    ViewSettings viewSettings;

    Index size() const { return static_cast<Index>(variables.size()); }
    /// The same, but also for a large system.
    Index unknowns() const;
    bool isConstrained() const;
    bool hasCurvedConstraints() const;
    bool isNonlinearSystem() const { return !equations.empty(); }
    /// Of the graph of a problem in one variable: f, or the left − right of its equation.
    double heightAt(double x) const;
    /// What the methods run on: f, or −f under `maximize`.
    Objective minimised() const;
    /// The factor between the two: 1, or −1 under `maximize`.
    int minimisedSign() const { return goal == Goal::Maximize ? -1 : 1; }
};

/// The terms of the minimised f, if it was typed as a sum of squares or as equations that are not linear.
std::vector<Square> squaresOf(const Problem& problem);

Settings defaultSettings(const Problem& problem);

} // namespace zigzag
