#include "core/problem/standard_form.h"

#include "core/math/elimination.h"

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

/// x3, x4, … after x1, x2; otherwise s1, s2, …, passing over any that the user has taken.
void nameSlacks(std::vector<std::string>& names, Index slackCount) {
    bool numbered = true;
    for (std::size_t i = 0; i < names.size(); ++i) {
        numbered = numbered && names[i] == "x" + std::to_string(i + 1);
    }
    const Index total = std::ssize(names) + slackCount;
    for (int number = 1; std::ssize(names) < total; ++number) {
        std::string name = (numbered ? "x" : "s") + std::to_string(number);
        if (std::find(names.begin(), names.end(), name) == names.end()) {
            names.push_back(std::move(name));
        }
    }
}

bool contains(const std::vector<Index>& indices, Index index) {
    return std::find(indices.begin(), indices.end(), index) != indices.end();
}

/// Only equalities can be dependent, since each inequality has a slack of its own.
void findDependentEqualities(const Problem& problem, StandardForm& form) {
    const Index n = problem.size();
    Matrix rows(n + 1, std::ssize(problem.constraints)); // Each column is a constraint, with its bound last.
    std::vector<Index> equalities;
    for (Index i = 0; i < rows.cols(); ++i) {
        rows.col(i).head(n) = problem.constraints[i].coefficients;
        rows(n, i) = problem.constraints[i].bound;
        if (problem.constraints[i].relation == Relation::Equal && !problem.constraints[i].curved) {
            equalities.push_back(i);
        }
    }
    const std::vector<Index> kept = independentColumns(rows.topRows(n), equalities);
    // If the bounds add nothing to the rank, all dependent equalities agree, and one elimination shows it.
    const bool consistent =
        kept.size() == equalities.size() || independentColumns(rows, equalities).size() == kept.size();
    for (const Index i : equalities) {
        if (!contains(kept, i)) {
            std::vector<Index> trial = kept;
            trial.push_back(i);
            const bool agrees = consistent || !contains(independentColumns(rows, trial), i);
            (agrees ? form.redundant : form.contradictory).push_back(i);
        }
    }
}

/// A, with an unremarkable number wherever a curved row has a variable.
Matrix usualJacobian(const StandardForm& form) {
    Matrix a = form.a;
    for (Index row = 0; row < form.rows(); ++row) {
        if (!form.curved[row]) {
            continue;
        }
        for (const Expression::Node& node : form.curved[row]->difference.nodes()) {
            if (node.operation == Operation::Variable) {
                a(row, node.variable) = Number(
                    std::sin(std::sqrt(2.0 + static_cast<double>(row + form.rows() * node.variable)) * 100));
            }
        }
    }
    return a;
}

} // namespace

Vector StandardForm::withSlacks(const Vector& x) const {
    Vector all(columns());
    all.head(userVariables) = x;
    Vector left = product(a, all);
    for (Index row = 0; row < rows(); ++row) {
        if (curved[row]) {
            left[row] = b[row] + curved[row]->difference.value(x);
        }
        if (const auto slack = slackVariable[constraintOfRow[row]]) {
            all[*slack] = a(row, *slack).sign() > 0 ? b[row] - left[row] : left[row] - b[row];
        }
    }
    return all;
}

bool StandardForm::isCurved() const {
    return std::any_of(curved.begin(), curved.end(), [](const auto& sides) { return sides != nullptr; });
}

StandardForm StandardForm::linearisedAt(const Vector& x) const {
    StandardForm tangent = *this;
    for (Index row = 0; row < rows(); ++row) {
        if (curved[row]) {
            Vector gradient = curved[row]->gradient(x);
            // What rounding has left of a zero must not become a pivot.
            const double noise = 1e-14 * norm(gradient);
            for (Number& entry : gradient) {
                entry *=
                    entry.isExact() || std::abs(entry.toDouble()) > noise || !std::isfinite(noise) ? 1 : 0;
            }
            tangent.a.row(row).head(userVariables) = gradient.transpose();
            tangent.b[row] = dot(gradient, x) - curved[row]->difference.value(x);
        }
    }
    return tangent;
}

bool StandardForm::isBasis(const std::vector<Index>& variables) const {
    const auto exists = [this](Index variable) { return variable >= 0 && variable < columns(); };
    return std::ssize(variables) == rows() && std::all_of(variables.begin(), variables.end(), exists) &&
           independentColumns(isCurved() ? usualJacobian(*this) : a, variables).size() == variables.size();
}

StandardForm standardForm(const Problem& problem) {
    StandardForm form;
    form.userVariables = problem.size();
    findDependentEqualities(problem, form);

    Index columns = problem.size();
    for (Index i = 0; i < std::ssize(problem.constraints); ++i) {
        const bool equality = problem.constraints[i].relation == Relation::Equal;
        form.slackVariable.push_back(equality ? std::nullopt : std::optional(columns++));
        if (!contains(form.redundant, i) && !contains(form.contradictory, i)) {
            form.constraintOfRow.push_back(i);
        }
    }
    form.names = problem.variables;
    nameSlacks(form.names, columns - problem.size());
    form.nonNegative = problem.nonNegative;
    form.nonNegative.resize(problem.size(), false);
    form.nonNegative.resize(columns, true);

    form.a = Matrix(std::ssize(form.constraintOfRow), columns);
    form.b = Vector(form.rows());
    for (Index row = 0; row < form.rows(); ++row) {
        const Constraint& constraint = problem.constraints[form.constraintOfRow[row]];
        form.a.row(row).head(problem.size()) = constraint.coefficients.transpose();
        form.b[row] = constraint.bound;
        form.curved.push_back(constraint.curved);
        if (const auto slack = form.slackVariable[form.constraintOfRow[row]]) {
            form.a(row, *slack) = constraint.relation == Relation::LessOrEqual ? 1 : -1;
        }
    }
    return form;
}

} // namespace zigzag
