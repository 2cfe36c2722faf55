#pragma once

#include "core/math/quadratic.h"

#include <map>
#include <optional>
#include <utility>
#include <vector>

namespace zigzag {

/// A polynomial of degree two at most, which stores only its non-zero terms.
class Polynomial {
public:
    Polynomial() = default;
    explicit Polynomial(const Number& constant);
    static Polynomial variable(Index index);

    int degree() const;
    std::size_t termCount() const { return terms_.size(); }
    Number constant() const;

    /// Costs as much as the shorter of the two, so that a long sum takes linear time.
    void add(Polynomial other);
    void scale(const Number& factor);
    /// The degrees must add up to two at most.
    Polynomial times(const Polynomial& other) const;
    /// The c for which this is c · other, if there is one.
    std::optional<Number> ratioTo(const Polynomial& other) const;

    bool isFinite() const;
    Quadratic toQuadratic(Index variableCount) const;
    /// The second derivatives, over only those variables that occur in a term of degree two.
    Matrix compactHessian() const;

private:
    static constexpr Index none = -1;
    /// The two variables of a term, the larger first, with `none` for each that is missing.
    using Monomial = std::pair<Index, Index>;

    void addTerm(Monomial monomial, const Number& coefficient);

    std::map<Monomial, Number> terms_;
};

} // namespace zigzag
