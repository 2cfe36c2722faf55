#pragma once

#include "core/math/expression.h"

#include <optional>
#include <vector>

namespace zigzag::symbolic {

// A formula as a sum of products, in which like terms and like factors have been collected.

/// An atom to a constant power.
struct Factor {
    int atom = 0;
    Number power;
    bool operator==(const Factor&) const = default;
};

struct Term {
    Number coefficient;
    std::vector<Factor> factors; ///< In the order of their atoms.
    bool operator==(const Term&) const = default;
};

using Sum = std::vector<Term>;

/// What is not taken apart: a variable, π, a function of a sum, a power with a formula for its exponent, or
/// (as Operation::Add) a sum in brackets.
struct Atom {
    Operation operation = Operation::Variable;
    Index variable = 0;
    Sum inside;
    Sum exponent;

    bool isBracket() const { return operation == Operation::Add; }
};

/// Thrown when the formulas have grown beyond any use on a blackboard.
struct TooLong {};

Sum constantSum(const Number& value);
std::optional<Number> constantOf(const Sum& sum);

/// Makes sums, and keeps the atoms that they share.
class Algebra {
public:
    Sum read(const Expression& expression);

    const Atom& atom(int index) const { return atoms_[index]; }
    Sum add(Sum sum, const Sum& more);
    /// Term by term.
    Sum multiplyOut(const Sum& a, const Sum& b);
    /// A sum of several terms stays whole, in brackets.
    Sum multiply(const Sum& a, const Sum& b);
    Sum raise(const Sum& base, const Number& power);
    Sum call(Operation function, Sum inside);

private:
    Sum asSum(Atom atom);
    Sum asOneTerm(const Sum& sum);
    Sum combine(const Expression::Node& node, const Sum& left, const Sum& right);
    void spend(std::size_t work);

    std::vector<Atom> atoms_;
    std::size_t spent_ = 0;
};

} // namespace zigzag::symbolic
