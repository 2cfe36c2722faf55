#include "core/symbolic/derivatives.h"

#include "core/symbolic/tidy.h"

namespace zigzag {
namespace {

using namespace symbolic;

class Differentiator {
public:
    Differentiator(Algebra& algebra, Index variable) : algebra_(algebra), variable_(variable) {}

    /// The product rule, with (uᵖ)′ = p·uᵖ⁻¹·u′ for each factor.
    Sum of(const Sum& sum) {
        Sum result;
        for (const Term& term : sum) {
            for (const Factor& factor : term.factors) {
                const Sum rest = algebra_.multiplyOut({term}, {{factor.power, {{factor.atom, -1}}}});
                const Sum inner = ofAtom(factor.atom);
                // 3(x² + y²)′ is 6x, and not a bracket around 2x.
                result = algebra_.add(std::move(result), constantOf(rest) ? algebra_.multiplyOut(rest, inner)
                                                                          : algebra_.multiply(rest, inner));
            }
        }
        return result;
    }

private:
    Sum ofAtom(int index) {
        const Atom atom = algebra_.atom(index); // A copy, since more atoms are made below.
        const Sum self{{1, {{index, 1}}}};
        if (atom.operation == Operation::Variable) {
            return constantSum(atom.variable == variable_ ? 1 : 0);
        }
        Sum inner = of(atom.inside);
        if (atom.operation == Operation::Power) { // (uᵛ)′ = uᵛ(v′ ln u + vu′/u)
            const Sum byBase =
                algebra_.multiply(algebra_.multiply(atom.exponent, inner), algebra_.raise(atom.inside, -1));
            const Sum byExponent =
                algebra_.multiply(of(atom.exponent), algebra_.call(Operation::Log, atom.inside));
            return algebra_.multiply(self, algebra_.add(byExponent, byBase));
        }
        return atom.isBracket() || inner.empty() ? inner : algebra_.multiply(outer(atom, self), inner);
    }

    /// The derivative of a function by its argument u.
    Sum outer(const Atom& atom, const Sum& self) {
        const Sum& u = atom.inside;
        const auto negated = [&](const Sum& sum) { return algebra_.multiplyOut(constantSum(-1), sum); };
        const auto arcsineSlope = [&] {
            return algebra_.raise(algebra_.add(constantSum(1), negated(algebra_.raise(u, 2))),
                                  Number(-1) / 2);
        };
        switch (atom.operation) {
        case Operation::Sin:
            return algebra_.call(Operation::Cos, u);
        case Operation::Cos:
            return negated(algebra_.call(Operation::Sin, u));
        case Operation::Tan:
            return algebra_.raise(algebra_.call(Operation::Cos, u), -2);
        case Operation::Exp:
            return self;
        case Operation::Log:
            return algebra_.raise(u, -1);
        case Operation::Log10:
            return algebra_.raise(algebra_.multiply(algebra_.call(Operation::Log, constantSum(10)), u), -1);
        case Operation::Sinh:
            return algebra_.call(Operation::Cosh, u);
        case Operation::Cosh:
            return algebra_.call(Operation::Sinh, u);
        case Operation::Tanh:
            return algebra_.raise(algebra_.call(Operation::Cosh, u), -2);
        case Operation::Asin:
            return arcsineSlope();
        case Operation::Acos:
            return negated(arcsineSlope());
        case Operation::Atan:
            return algebra_.raise(algebra_.add(constantSum(1), algebra_.raise(u, 2)), -1);
        case Operation::Abs:
            return algebra_.call(Operation::Sign, u);
        default:
            return {};
        }
    }

    Algebra& algebra_;
    Index variable_;
};

} // namespace

Derivatives derivativesOf(const Expression& f, Index variableCount) {
    Derivatives result;
    if (std::ssize(f.nodes()) > 4 * Derivatives::mostNodes) {
        return result;
    }
    try {
        Algebra algebra;
        const Sum whole = algebra.read(f);
        std::vector<Sum> slopes;
        std::vector<Expression> entries;
        for (Index i = 0; i < variableCount; ++i) {
            slopes.push_back(Differentiator(algebra, i).of(whole));
            entries.push_back(tidyExpression(algebra, slopes.back(), Derivatives::mostNodes));
        }
        result.gradient = std::exchange(entries, std::vector<Expression>(variableCount * variableCount));
        for (Index i = 0; i < variableCount; ++i) {
            for (Index j = i; j < variableCount; ++j) {
                entries[j * variableCount + i] = entries[i * variableCount + j] =
                    tidyExpression(algebra, Differentiator(algebra, j).of(slopes[i]), Derivatives::mostNodes);
            }
        }
        result.hessian = std::move(entries);
    } catch (const TooLong&) {
        result.hessian.clear();
    }
    return result;
}

} // namespace zigzag
