#include "core/methods/reduced_gradient/basis.h"

#include "core/math/scaled_number.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace zigzag::reduced_gradient {

Basis::Basis(const StandardForm& form, const std::vector<Index>& preferred, bool exact,
             const Cancelled& cancelled)
    : form_(form), cancelled_(cancelled), exact_(exact) {
    Index variables = form.columns();
    for (const Index constraint : form.constraintOfRow) {
        const auto slack = form.slackVariable[constraint];
        unitVariables_.push_back(slack ? *slack : variables++);
    }
    places_.resize(variables);
    reset();
    prefer(preferred);
}

bool Basis::canExchange(BasisChange change) const {
    return !table_(places_[change.leaves].index, places_[change.enters].index).isZero();
}

Vector Basis::inverseColumn(Index row) const {
    const Index unit = unitVariables_[row];
    const Number side = unit < form_.columns() ? form_.a(row, unit) : 1;
    const Place place = places_[unit];
    return (place.isRow ? Vector::Unit(table_.rows(), place.index) : Vector(table_.col(place.index))) * side;
}

Vector Basis::solve(const Vector& v) const {
    Vector sum(table_.rows());
    for (Index row = 0; row < v.size(); ++row) {
        if (!v[row].isZero()) {
            sum = along(sum, v[row], inverseColumn(row));
        }
    }
    Vector ordered(basic_.size());
    for (Index i = 0; i < ordered.size(); ++i) {
        ordered[i] = sum[places_[basic_[i]].index];
    }
    return ordered;
}

Number Basis::price(Index row, const Vector& gradient) const {
    const Vector column = inverseColumn(row);
    Number sum;
    for (Index i = 0; i < column.size(); ++i) {
        if (rowVariables_[i] < gradient.size()) {
            sum += gradient[rowVariables_[i]] * column[i];
        }
    }
    return sum;
}

void Basis::exchange(BasisChange change) {
    pivot(places_[change.leaves].index, places_[change.enters].index);
    publish();
}

void Basis::prefer(const std::vector<Index>& preferred) {
    std::vector<std::size_t> rank(places_.size(), preferred.size());
    for (std::size_t i = 0; i < preferred.size(); ++i) {
        rank[preferred[i]] = i;
    }
    bool changed = tableau_ == nullptr;
    // A variable is independent of those before it if it has a pivot in the row of one that comes after it.
    for (const Index variable : preferred) {
        if (isBasic(variable) || cancelled_()) {
            continue;
        }
        const Index column = places_[variable].index;
        std::optional<Index> leaving;
        std::size_t lastRank = rank[variable];
        for (Index row = 0; row < table_.rows(); ++row) {
            if (rank[rowVariables_[row]] > lastRank && !table_(row, column).isZero()) {
                leaving = row;
                lastRank = rank[rowVariables_[row]];
            }
        }
        if (leaving) {
            pivot(*leaving, column);
            changed = true;
        }
    }
    if (changed) {
        publish();
    }
}

void Basis::startAgain(const std::vector<Index>& preferred) {
    exact_ = exact_ && isExact(form_.a.reshaped());
    const bool isComplete = std::ssize(basic_) == form_.rows();
    tableau_.reset();
    if (!isComplete || !rebuild()) {
        reset();
    }
    prefer(preferred);
}

void Basis::dropFractions() {
    if (exact_) {
        exact_ = false;
        table_ = inexactMatrix(toDoubles(table_));
        pivotsSinceReset_ = 0;
        publish();
    }
}

void Basis::reset() {
    table_ = form_.a.leftCols(form_.userVariables);
    if (!exact_) {
        table_ = inexactMatrix(toDoubles(table_));
    }
    rowVariables_ = unitVariables_;
    columnVariables_.resize(form_.userVariables);
    std::iota(columnVariables_.begin(), columnVariables_.end(), 0);
    for (Index column = 0; column < table_.cols(); ++column) {
        places_[column] = {false, column};
    }
    for (Index row = 0; row < table_.rows(); ++row) {
        const Index unit = unitVariables_[row];
        places_[unit] = {true, row};
        if (unit < form_.columns() && form_.a(row, unit).sign() < 0) {
            table_.row(row) = -table_.row(row);
        }
    }
}

void Basis::pivot(Index row, Index column) {
    const Number pivot = table_(row, column);
    const Vector entering = table_.col(column);
    for (Index j = 0; j < table_.cols() && !cancelled_(); ++j) {
        if (j == column || table_(row, j).isZero()) {
            continue;
        }
        const Number factor = table_(row, j) / pivot;
        for (Index i = 0; i < table_.rows(); ++i) {
            if (!entering[i].isZero()) {
                table_(i, j) = cancellingDifference(table_(i, j), factor * entering[i]);
            }
        }
        table_(row, j) = factor;
    }
    table_.col(column) = -entering / pivot;
    table_(row, column) = 1 / pivot;
    std::swap(places_[rowVariables_[row]], places_[columnVariables_[column]]);
    std::swap(rowVariables_[row], columnVariables_[column]);
    ++pivotsSinceReset_;
}

/// The rules choose pivots with no regard for their size. This starts again from A, and takes the largest.
/// False if the basis is singular to rounding.
bool Basis::rebuild() {
    const Basis before = *this;
    reset();
    const Eigen::VectorXd rowSizes = toDoubles(table_).cwiseAbs().rowwise().maxCoeff();
    for (Index column = 0; column < table_.cols(); ++column) {
        if (!before.isBasic(column)) {
            continue;
        }
        std::optional<Index> best;
        double bestSize = 0;
        for (Index row = 0; row < table_.rows(); ++row) {
            const double size = std::abs(table_(row, column).toDouble()) / rowSizes[row];
            if (size > bestSize && !before.isBasic(rowVariables_[row])) {
                best = row;
                bestSize = size;
            }
        }
        if (!best) { // The table that led here is the better one.
            table_ = before.table_;
            rowVariables_ = before.rowVariables_;
            columnVariables_ = before.columnVariables_;
            places_ = before.places_;
            pivotsSinceReset_ = 0;
            return false;
        }
        pivot(*best, column);
    }
    pivotsSinceReset_ = 0;
    return true;
}

void Basis::publish() {
    // A rebuild takes this many pivots at most. A small table gets one each time, for it costs nothing.
    const Index rebuildCost = std::min(table_.rows(), table_.cols());
    if (!exact_ && pivotsSinceReset_ > (table_.size() <= 400 ? 0 : rebuildCost / 2)) {
        rebuild();
    }
    basic_.clear();
    nonBasic_.clear();
    for (Index variable = 0; variable < form_.columns(); ++variable) {
        (isBasic(variable) ? basic_ : nonBasic_).push_back(variable);
    }
    auto tableau = std::make_shared<Matrix>(basic_.size(), nonBasic_.size());
    for (Index j = 0; j < tableau->cols(); ++j) {
        for (Index i = 0; i < tableau->rows(); ++i) {
            (*tableau)(i, j) = table_(places_[basic_[i]].index, places_[nonBasic_[j]].index);
        }
    }
    tableau_ = std::move(tableau);
}

} // namespace zigzag::reduced_gradient
