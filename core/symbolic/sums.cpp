#include "core/symbolic/sums.h"

#include "core/math/expansion.h"

#include <algorithm>

namespace zigzag::symbolic {
namespace {

bool haveSameTerms(const Sum& a, const Sum& b) {
    return std::is_permutation(a.begin(), a.end(), b.begin(), b.end());
}

Term productOf(Term term, const Term& other) {
    term.coefficient *= other.coefficient;
    for (const Factor& factor : other.factors) {
        const auto place = std::partition_point(term.factors.begin(), term.factors.end(),
                                                [&](const Factor& own) { return own.atom < factor.atom; });
        if (place == term.factors.end() || place->atom != factor.atom) {
            term.factors.insert(place, factor);
        } else if (place->power == -factor.power) {
            term.factors.erase(place);
        } else {
            place->power += factor.power;
        }
    }
    return term;
}

} // namespace

Sum constantSum(const Number& value) {
    return value.isZero() ? Sum() : Sum{{value}};
}

std::optional<Number> constantOf(const Sum& sum) {
    if (sum.empty()) {
        return Number();
    }
    return sum.size() == 1 && sum[0].factors.empty() ? std::optional(sum[0].coefficient) : std::nullopt;
}

void Algebra::spend(std::size_t work) {
    constexpr std::size_t mostWork = 100'000;
    spent_ += work;
    if (spent_ > mostWork) {
        throw TooLong();
    }
}

Sum Algebra::add(Sum sum, const Sum& more) {
    spend(1 + more.size() * (1 + sum.size()));
    for (const Term& term : more) {
        const auto like = std::find_if(sum.begin(), sum.end(),
                                       [&](const Term& own) { return own.factors == term.factors; });
        if (like == sum.end()) {
            sum.push_back(term);
        } else if (like->coefficient == -term.coefficient) {
            sum.erase(like);
        } else {
            like->coefficient += term.coefficient;
        }
    }
    return sum;
}

Sum Algebra::multiplyOut(const Sum& a, const Sum& b) {
    Sum product;
    for (const Term& left : a) {
        for (const Term& right : b) {
            Term term = productOf(left, right);
            // Away from the kink, sgn² is 1.
            std::erase_if(term.factors, [this](const Factor& factor) {
                return atoms_[factor.atom].operation == Operation::Sign && (factor.power / 2).isInteger();
            });
            product = add(std::move(product), {std::move(term)});
        }
    }
    return product;
}

Sum Algebra::multiply(const Sum& a, const Sum& b) {
    return multiplyOut(asOneTerm(a), asOneTerm(b));
}

Sum Algebra::raise(const Sum& base, const Number& power) {
    if (power == 1 || power.isZero()) {
        return power.isZero() ? constantSum(1) : base;
    }
    if (const auto value = constantOf(base); value && pow(*value, power).isExact()) {
        return constantSum(pow(*value, power));
    }
    // (x²)^½ is not x, so only a whole power goes into a product.
    const bool isAtom = base.size() == 1 && base[0].coefficient == 1 && base[0].factors.size() == 1 &&
                        base[0].factors[0].power == 1;
    Sum result = base.size() == 1 && (isAtom || power.isInteger()) ? base : asSum({Operation::Add, 0, base});
    result[0].coefficient = pow(result[0].coefficient, power);
    for (Factor& factor : result[0].factors) {
        factor.power *= power;
    }
    return result;
}

Sum Algebra::call(Operation function, Sum inside) {
    return asSum({function, 0, std::move(inside)});
}

Sum Algebra::asSum(Atom atom) {
    spend(atoms_.size());
    const auto index = std::find_if(atoms_.begin(), atoms_.end(),
                                    [&](const Atom& known) {
                                        return known.operation == atom.operation &&
                                               known.variable == atom.variable &&
                                               haveSameTerms(known.inside, atom.inside) &&
                                               haveSameTerms(known.exponent, atom.exponent);
                                    }) -
                       atoms_.begin();
    if (index == std::ssize(atoms_)) {
        atoms_.push_back(std::move(atom));
    }
    return {{1, {{static_cast<int>(index), 1}}}};
}

Sum Algebra::asOneTerm(const Sum& sum) {
    return sum.size() <= 1 ? sum : asSum({Operation::Add, 0, sum});
}

Sum Algebra::combine(const Expression::Node& node, const Sum& left, const Sum& right) {
    switch (node.operation) {
    case Operation::Constant:
        return constantSum(node.constant);
    case Operation::Variable:
        return asSum({Operation::Variable, node.variable});
    case Operation::Add:
        return add(left, right);
    case Operation::Subtract:
        return add(left, multiplyOut(constantSum(-1), right));
    case Operation::Negate:
        return multiplyOut(constantSum(-1), left);
    case Operation::Multiply:
        return multiply(left, right);
    case Operation::Divide:
        return multiply(left, raise(right, -1));
    case Operation::Sqrt:
        return raise(left, Number(1) / 2);
    case Operation::Power:
        return constantOf(right) ? raise(left, *constantOf(right))
                                 : asSum({Operation::Power, 0, left, right});
    default:
        return call(node.operation, left);
    }
}

Sum Algebra::read(const Expression& expression) {
    return *foldExpression<Sum>(expression,
                                [this](const Expression::Node& node, const Sum& left, const Sum& right) {
                                    return std::optional(combine(node, left, right));
                                });
}

} // namespace zigzag::symbolic
