#include "core/math/polynomial.h"

#include <algorithm>
#include <array>
#include <functional>

namespace zigzag {
namespace {

/// The term c·x_i·x_j, as entries of the A in ½xᵀAx.
void setSecondDerivative(Matrix& a, Index i, Index j, const Number& coefficient) {
    a(i, j) = a(j, i) = i == j ? 2 * coefficient : coefficient;
}

} // namespace

Polynomial::Polynomial(const Number& constant) {
    addTerm({none, none}, constant);
}

Polynomial Polynomial::variable(Index index) {
    Polynomial result;
    result.addTerm({index, none}, 1);
    return result;
}

int Polynomial::degree() const {
    if (terms_.empty() || terms_.rbegin()->first.first == none) {
        return 0;
    }
    const auto isSecondOrder = [](const auto& term) { return term.first.second != none; };
    return std::any_of(terms_.begin(), terms_.end(), isSecondOrder) ? 2 : 1;
}

Number Polynomial::constant() const {
    const auto term = terms_.find({none, none});
    return term == terms_.end() ? Number() : term->second;
}

void Polynomial::addTerm(Monomial monomial, const Number& coefficient) {
    const auto term = terms_.try_emplace(monomial).first;
    term->second += coefficient;
    if (term->second.isZero()) {
        terms_.erase(term);
    }
}

void Polynomial::add(Polynomial other) {
    if (other.termCount() > termCount()) {
        terms_.swap(other.terms_);
    }
    for (const auto& [monomial, coefficient] : other.terms_) {
        addTerm(monomial, coefficient);
    }
}

void Polynomial::scale(const Number& factor) {
    for (auto& term : terms_) {
        term.second *= factor;
    }
    std::erase_if(terms_, [](const auto& term) { return term.second.isZero(); });
}

Polynomial Polynomial::times(const Polynomial& other) const {
    Polynomial result;
    for (const auto& [left, a] : terms_) {
        for (const auto& [right, b] : other.terms_) {
            std::array factors{left.first, left.second, right.first, right.second};
            std::sort(factors.begin(), factors.end(), std::greater<>());
            result.addTerm({factors[0], factors[1]}, a * b);
        }
    }
    return result;
}

std::optional<Number> Polynomial::ratioTo(const Polynomial& other) const {
    if (terms_.empty() || termCount() != other.termCount()) {
        return std::nullopt;
    }
    const Number ratio = terms_.begin()->second / other.terms_.begin()->second;
    Polynomial scaled = other;
    scaled.scale(ratio);
    return scaled.terms_ == terms_ ? std::optional(ratio) : std::nullopt;
}

bool Polynomial::isFinite() const {
    return std::all_of(terms_.begin(), terms_.end(), [](const auto& term) { return term.second.isFinite(); });
}

Quadratic Polynomial::toQuadratic(Index variableCount) const {
    Matrix a(variableCount, variableCount);
    Vector b(variableCount);
    for (const auto& [monomial, coefficient] : terms_) {
        if (monomial.second != none) {
            setSecondDerivative(a, monomial.first, monomial.second, coefficient);
        } else if (monomial.first != none) {
            b[monomial.first] = -coefficient;
        }
    }
    return {std::move(a), std::move(b), constant()};
}

Matrix Polynomial::compactHessian() const {
    std::map<Index, Index> place;
    for (const auto& [monomial, coefficient] : terms_) {
        if (monomial.second != none) {
            place.try_emplace(monomial.first, std::ssize(place));
            place.try_emplace(monomial.second, std::ssize(place));
        }
    }
    Matrix a(std::ssize(place), std::ssize(place));
    for (const auto& [monomial, coefficient] : terms_) {
        if (monomial.second != none) {
            setSecondDerivative(a, place[monomial.first], place[monomial.second], coefficient);
        }
    }
    return a;
}

} // namespace zigzag
