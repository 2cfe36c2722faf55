#include "core/formula/problem_formulas.h"

#include <algorithm>
#include <functional>

namespace zigzag::formula {
namespace {

/// A coefficient times a product of variables, which is empty in a constant term.
struct WrittenTerm {
    Number coefficient;
    Formula factors;
};

/// `termAt` is asked only for the terms that are shown: there may be tens of thousands.
Formula sum(Index count, const std::function<WrittenTerm(Index)>& termAt, Index limit) {
    std::vector<Formula> parts;
    for (const Index i : elidedIndices(count, limit)) {
        WrittenTerm term = i == omitted ? WrittenTerm{1, upright("⋯")} : termAt(i);
        if (term.coefficient.sign() < 0) {
            parts.push_back(op("−"));
        } else if (!parts.empty()) {
            parts.push_back(op("+"));
        }
        if (const Number size = abs(term.coefficient); size != 1 || term.factors.isEmpty()) {
            parts.push_back(value(size));
        }
        parts.push_back(std::move(term.factors));
    }
    return parts.empty() ? value(0) : row(std::move(parts));
}

/// Whether the names are one letter with consecutive numbers, so that dots can stand for the middle ones.
bool countsUp(const Names& names) {
    const std::size_t digits = names[0].find_first_of("0123456789");
    const auto first =
        digits == std::string::npos ? std::nullopt : Number::fromDecimal(names[0].substr(digits));
    for (std::size_t i = 0; first && i < names.size(); ++i) {
        if (names[i] != names[0].substr(0, digits) + (*first + i).toString()) {
            return false;
        }
    }
    return first.has_value();
}

} // namespace

Formula linearSum(const Vector& coefficients, const Names& names, Index limit) {
    std::vector<Index> present;
    for (Index j = 0; j < coefficients.size(); ++j) {
        if (!coefficients[j].isZero()) {
            present.push_back(j);
        }
    }
    const auto termAt = [&](Index k) {
        return WrittenTerm{coefficients[present[k]], variable(names[present[k]])};
    };
    return sum(std::ssize(present), termAt, limit);
}

Formula polynomial(const Quadratic& f, const Names& names, Index limit) {
    // The term (i, j) is x_i x_j, where the index n stands for the factor 1.
    const Index n = f.size();
    std::vector<std::pair<Index, Index>> present;
    for (Index i = 0; i < n; ++i) {
        for (Index j = i; j < n; ++j) {
            if (f.aAsDoubles()(i, j) != -f.aAsDoubles()(j, i)) {
                present.emplace_back(i, j);
            }
        }
    }
    for (Index i = 0; i <= n; ++i) {
        if (!(i < n ? f.b()[i] : f.c()).isZero()) {
            present.emplace_back(i, n);
        }
    }
    const auto termAt = [&](Index k) -> WrittenTerm {
        const auto [i, j] = present[k];
        if (j == n) {
            return i == n ? WrittenTerm{f.c(), {}} : WrittenTerm{-f.b()[i], variable(names[i])};
        }
        if (i == j) {
            return {f.a()(i, i) / 2, sup(variable(names[i]), upright("2"))};
        }
        return {f.a()(i, j) / 2 + f.a()(j, i) / 2, row({variable(names[i]), variable(names[j])})};
    };
    return sum(std::ssize(present), termAt, limit);
}

Formula objective(const Problem& problem, Index limit) {
    const Objective& f = problem.objective;
    return row({symbol("f"), op("="),
                f.quadratic() ? polynomial(*f.quadratic(), problem.variables, limit)
                              : expression(*f.expression(), problem.variables, limit)});
}

std::string_view relationSign(Relation relation) {
    switch (relation) {
    case Relation::LessOrEqual:
        return "≤";
    case Relation::GreaterOrEqual:
        return "≥";
    case Relation::Equal:
        break;
    }
    return "=";
}

Formula constraint(const Constraint& constraint, const Names& names, Index limit) {
    if (const auto& sides = constraint.curved) {
        return row({expression(sides->left, names, limit), op(relationSign(constraint.relation)),
                    expression(sides->right, names, limit)});
    }
    return row({linearSum(constraint.coefficients, names, limit), op(relationSign(constraint.relation)),
                value(constraint.bound)});
}

std::vector<Formula> equations(const Matrix& a, const Vector& b, const Names& names, Index limit) {
    std::vector<Formula> lines;
    for (const Index i : elidedIndices(a.rows(), limit)) {
        lines.push_back(i == omitted
                            ? upright("⋮")
                            : constraint({a.row(i).transpose(), Relation::Equal, b[i]}, names, limit));
    }
    return lines;
}

std::vector<Formula> equations(const Problem& system, Index limit) {
    if (const auto& f = system.objective.quadratic()) {
        return equations(f->a(), f->b(), system.variables, limit);
    }
    std::vector<Formula> lines;
    for (const Index i : elidedIndices(system.size(), limit)) {
        lines.push_back(i == omitted ? upright("⋮") : equation(system.equations[i], system.variables, limit));
    }
    return lines;
}

std::vector<Formula> equations(const StandardForm& form, Index limit) {
    std::vector<Formula> lines = equations(form.a, form.b, form.names, limit);
    const std::vector<Index> rows = elidedIndices(form.rows(), limit);
    for (std::size_t line = 0; line < rows.size(); ++line) {
        const Index i = rows[line];
        if (i == omitted || !form.curved[i]) {
            continue;
        }
        std::vector<Formula> parts{expression(form.curved[i]->left, form.names, limit)};
        if (const auto slack = form.slackVariable[form.constraintOfRow[i]]) {
            parts.insert(parts.end(),
                         {op(form.a(i, *slack).sign() < 0 ? "−" : "+"), variable(form.names[*slack])});
        }
        parts.insert(parts.end(), {op("="), expression(form.curved[i]->right, form.names, limit)});
        lines[line] = row(std::move(parts));
    }
    return lines;
}

Formula equation(const Equation& equation, const Names& names, Index limit) {
    return row({expression(equation.left, names, limit), op("="), expression(equation.right, names, limit)});
}

Formula signConditions(const std::vector<bool>& nonNegative, const Names& names, Index limit) {
    Names bound;
    for (std::size_t j = 0; j < nonNegative.size(); ++j) {
        if (nonNegative[j]) {
            bound.push_back(names[j]);
        }
    }
    if (bound.empty()) {
        return {};
    }
    std::vector<Formula> items;
    for (const Index j : elidedIndices(std::ssize(bound), countsUp(bound) ? 3 : limit)) {
        items.push_back(j == omitted ? op("…") : variable(bound[j]));
    }
    return row({list(std::move(items)), op("≥"), value(0)});
}

std::vector<Formula> standardFormLines(const StandardForm& form, Index limit) {
    std::vector<Formula> lines = equations(form, limit);
    if (Formula signs = signConditions(form.nonNegative, form.names, limit); !signs.isEmpty()) {
        lines.push_back(std::move(signs));
    }
    return lines;
}

} // namespace zigzag::formula
