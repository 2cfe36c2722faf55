#include "app/views/entry/problem_models.h"

#include "app/views/common/workspace.h"
#include "app/words/run_words.h"
#include "core/formula/problem_formulas.h"
#include "core/language/writing/changes.h"
#include "core/problem/input_limits.h"

#include <cmath>

namespace zigzag {
namespace {

void changeConstraints(Problem& problem, const std::function<void(std::vector<Constraint>&)>& change) {
    std::vector<Constraint> constraints = problem.constraints;
    change(constraints);
    setConstraints(problem, std::move(constraints), problem.nonNegative);
}

Relation following(Relation relation) {
    if (relation == Relation::LessOrEqual) {
        return Relation::GreaterOrEqual;
    }
    return relation == Relation::GreaterOrEqual ? Relation::Equal : Relation::LessOrEqual;
}

} // namespace

QVariant QuadraticModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || orientation == Qt::Vertical) {
        return GridModel::headerData(section, orientation, role);
    }
    return section < problem().size() ? formatVariable(problem().variables[section]) : "b";
}

QSize QuadraticModel::shapeOf(const Problem& problem) const {
    const int n = static_cast<int>(problem.size());
    return problem.objective.quadratic() && !problem.sparse ? QSize(n + 1, n) : QSize(0, 0);
}

std::optional<Number> QuadraticModel::numberAt(int row, int column) const {
    const Quadratic& f = *problem().objective.quadratic();
    return column < f.size() ? f.a()(row, column) : f.b()[row];
}

bool QuadraticModel::growsFor(QSize block) const {
    const int n = block.height();
    return n > problem().size() && n <= limits::variables && (block.width() == n || block.width() == n + 1);
}

void QuadraticModel::setNumbers(Problem& problem, const std::vector<Entry>& entries) const {
    setVariableCount(problem, std::max<Index>(problem.size(), entries.back().row + 1));
    const Quadratic& f = *problem.objective.quadratic();
    Matrix a = f.a();
    Vector b = f.b();
    // A formula has one coefficient for x_i x_j, so it can only hold a symmetric A.
    for (const auto& [row, column, value] : entries) {
        if (problem.form == EntryForm::Formula && column < f.size()) {
            a.transpose()(row, column) = value;
        }
    }
    for (const auto& [row, column, value] : entries) {
        (column < f.size() ? a(row, column) : b[row]) = value;
    }
    setQuadratic(problem, Quadratic(std::move(a), std::move(b), f.c()));
}

void ConstraintModel::addConstraint() {
    workspace().document.changeProblem([](Problem& problem) {
        const Vector ones = Vector::Constant(problem.size(), 1);
        const double atStart = std::clamp(dot(ones, problem.settings.start).toDouble(), -1e15, 1e15);
        const Number bound = std::llround(std::floor(atStart)) + 2;
        changeConstraints(problem, [&](auto& all) { all.push_back({ones, Relation::LessOrEqual, bound}); });
    });
}

void ConstraintModel::removeConstraint(int row) {
    changeProblem([row](Problem& problem) {
        changeConstraints(problem, [row](auto& all) {
            if (!all.empty()) {
                all.erase(row >= 0 && row < std::ssize(all) ? all.begin() + row : all.end() - 1);
            }
        });
    });
}

void ConstraintModel::advance(const QModelIndex& cell) {
    if (isSign(cell)) {
        changeProblem([&](Problem& problem) {
            std::vector<bool> nonNegative = problem.nonNegative;
            nonNegative[cell.column()].flip();
            setConstraints(problem, problem.constraints, std::move(nonNegative));
        });
    } else if (isRelation(cell)) {
        changeProblem([&](Problem& problem) {
            changeConstraints(
                problem, [&](auto& all) { all[cell.row()].relation = following(all[cell.row()].relation); });
        });
    }
}

QVariant ConstraintModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole) {
        return {};
    }
    if (orientation == Qt::Vertical) {
        return section < rowCount() - 1 ? QVariant(section + 1) : QString();
    }
    return section < problem().size() ? formatVariable(problem().variables[section]) : QString();
}

bool ConstraintModel::isText(int row) const {
    return row >= 0 && row < rowCount() - 1 && problem().constraints[row].curved != nullptr;
}

QVariant ConstraintModel::curvedData(int row, int role) const {
    switch (role) {
    case Qt::DisplayRole:
        return constraintText(problem(), {ConstraintId::Kind::Row, row});
    case Qt::ToolTipRole:
    case Qt::AccessibleDescriptionRole:
        return tr("This constraint is not linear. Edit it as text.");
    case Qt::BackgroundRole:
        return workspace().appearance.theme().panel;
    default:
        return GridModel::data(index(row, 0), role);
    }
}

QVariant ConstraintModel::data(const QModelIndex& cell, int role) const {
    if (isText(cell.row())) {
        return cell.column() == 0 ? curvedData(cell.row(), role) : QVariant();
    }
    if (!isSign(cell) && !isRelation(cell)) {
        return GridModel::data(cell, role);
    }
    switch (role) {
    case Qt::DisplayRole:
        if (isSign(cell)) {
            return problem().nonNegative[cell.column()] ? "≥ 0" : tr("free");
        }
        return QString::fromUtf8(formula::relationSign(problem().constraints[cell.row()].relation));
    case Qt::ToolTipRole:
    case Qt::AccessibleDescriptionRole:
        return isSign(cell) ? tr("Click or press Space to change the sign condition.")
                            : tr("Click or press Space to change the relation.");
    case Qt::ForegroundRole:
        return workspace().appearance.theme().accent;
    default:
        return GridModel::data(cell, role);
    }
}

QSize ConstraintModel::shapeOf(const Problem& problem) const {
    const int rows = static_cast<int>(problem.constraints.size()) + 1;
    return problem.isConstrained() ? QSize(static_cast<int>(problem.size()) + 2, rows) : QSize(0, 0);
}

std::optional<Number> ConstraintModel::numberAt(int row, int column) const {
    if (row >= std::ssize(problem().constraints) || column == problem().size() || isText(row)) {
        return std::nullopt;
    }
    const Constraint& constraint = problem().constraints[row];
    return column < problem().size() ? constraint.coefficients[column] : constraint.bound;
}

void ConstraintModel::setNumbers(Problem& problem, const std::vector<Entry>& entries) const {
    changeConstraints(problem, [&](auto& all) {
        for (const Entry& entry : entries) {
            if (Constraint& row = all[entry.row]; !row.curved) {
                (entry.column < problem.size() ? row.coefficients[entry.column] : row.bound) = entry.value;
            }
        }
    });
}

bool ConstraintModel::isSign(const QModelIndex& cell) const {
    return cell.isValid() && cell.row() == rowCount() - 1 && cell.column() < problem().size();
}

bool ConstraintModel::isRelation(const QModelIndex& cell) const {
    return cell.isValid() && cell.row() < rowCount() - 1 && cell.column() == problem().size() &&
           !isText(cell.row());
}

} // namespace zigzag
