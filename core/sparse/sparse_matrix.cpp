#include "core/sparse/sparse_matrix.h"

#include "core/math/lanes.h"

#include <algorithm>
#include <cmath>

namespace zigzag {

namespace {

constexpr Index rowsAtOnce = 16;

/// For `count` rows that share their entries, of which there are `rowsAtOnce` at least. The last lot may
/// overlap the one before.
ALSO_FOR_AVX2 void multiplyStretch(const SparseMatrix::Row& row, Index count, const double* __restrict x,
                                   double* __restrict product) {
    for (Index next = 0; next < count; next += rowsAtOnce) {
        const Index first = std::min(next, count - rowsAtOnce);
        std::array<double, rowsAtOnce> sums{};
        for (std::size_t j = 0; j < row.offsets.size(); ++j) {
            const double* beside = x + first + row.offsets[j];
#pragma GCC unroll 16
            for (Index lane = 0; lane < rowsAtOnce; ++lane) {
                sums[lane] += row.values[j] * beside[lane];
            }
        }
#pragma GCC unroll 16
        for (Index lane = 0; lane < rowsAtOnce; ++lane) {
            product[first + lane] = sums[lane];
        }
    }
}

} // namespace

double SparseMatrix::Row::at(Index column) const {
    const auto found = std::lower_bound(offsets.begin(), offsets.end(), column - index);
    return found != offsets.end() && *found == column - index ? values[found - offsets.begin()] : 0;
}

SparseMatrix::SparseMatrix(const Eigen::MatrixXd& dense) {
    std::vector<Entry> entries(dense.cols());
    for (Index i = 0; i < dense.rows(); ++i) {
        for (std::int32_t j = 0; j < dense.cols(); ++j) {
            entries[j] = {j, dense(i, j)};
        }
        addRow(entries);
    }
}

void SparseMatrix::reserve(Index rows, Index nonZeros) {
    firstRow_.reserve(rows + 1);
    firstEntry_.reserve(rows + 1);
    offsets_.reserve(nonZeros);
    values_.reserve(nonZeros);
}

void SparseMatrix::addRow(std::span<const Entry> entries) {
    const std::int32_t index = firstRow_.back();
    const std::int32_t begin = firstEntry_.back();
    for (const auto& [column, value] : entries) {
        if (value != 0) {
            offsets_.push_back(column - index);
            values_.push_back(value);
        }
    }
    nonZeros_ += std::ssize(values_) - begin;
    const auto repeats = [&](const auto& list) {
        return std::equal(list.begin() + firstEntry_.end()[-2], list.begin() + begin, list.begin() + begin,
                          list.end());
    };
    if (index > 0 && repeats(offsets_) && repeats(values_)) {
        offsets_.resize(begin);
        values_.resize(begin);
        ++firstRow_.back();
    } else {
        firstRow_.push_back(index + 1);
        firstEntry_.push_back(static_cast<std::int32_t>(values_.size()));
    }
}

std::size_t SparseMatrix::stretchOf(Index row) const {
    if (std::ssize(firstRow_) == size() + 1) {
        return row;
    }
    return std::upper_bound(firstRow_.begin(), firstRow_.end(), row) - firstRow_.begin() - 1;
}

Index SparseMatrix::blockSize() const {
    constexpr Index usualRowLength = 8;
    const Index rowLength = std::max(usualRowLength, nonZeros_ / std::max<Index>(size(), 1));
    return std::max<Index>(1, RowBlock::usualSize * usualRowLength / rowLength);
}

void SparseMatrix::multiply(const Eigen::VectorXd& x, RowBlock rows, Eigen::VectorXd& product) const {
    const Index end = rows.first + rows.size;
    const std::int32_t* offsets = offsets_.data();
    const double* values = values_.data();
    std::size_t stretch = stretchOf(rows.first);
    for (Index i = rows.first; i < end; ++stretch) {
        const Index stop = std::min<Index>(end, firstRow_[stretch + 1]);
        const std::int32_t first = firstEntry_[stretch];
        const std::int32_t last = firstEntry_[stretch + 1];
        if (stop - i >= rowsAtOnce) {
            multiplyStretch(rowOf(stretch, i), stop - i, x.data() + i, product.data() + i);
            i = stop;
        }
        for (; i < stop; ++i) {
            const double* beside = x.data() + i;
            double sum = 0;
            for (std::int32_t j = first; j < last; ++j) {
                sum += values[j] * beside[offsets[j]];
            }
            product[i] = sum;
        }
    }
}

Eigen::VectorXd SparseMatrix::times(const Eigen::VectorXd& x) const {
    Eigen::VectorXd product(size());
    inBlocks(size(), blockSize(), [&](RowBlock rows) { multiply(x, rows, product); });
    return product;
}

Eigen::VectorXd SparseMatrix::diagonal() const {
    Eigen::VectorXd entries(size());
    forEachRow([&](const Row& row) { entries[row.index] = row.at(row.index); });
    return entries;
}

Eigen::MatrixXd SparseMatrix::dense() const {
    Eigen::MatrixXd a = Eigen::MatrixXd::Zero(size(), size());
    forEachRow(
        [&](const Row& row) { row.forEachEntry([&](Index j, double value) { a(row.index, j) = value; }); });
    return a;
}

double SparseMatrix::largestRowSum() const {
    double largest = 0;
    for (std::size_t stretch = 0; stretch + 1 < firstRow_.size(); ++stretch) {
        double sum = 0;
        rowOf(stretch, firstRow_[stretch]).forEachEntry([&](Index /*j*/, double value) {
            sum += std::abs(value);
        });
        largest = std::max(largest, sum);
    }
    return largest;
}

bool SparseMatrix::isDiagonal() const {
    return std::all_of(offsets_.begin(), offsets_.end(), [](std::int32_t offset) { return offset == 0; });
}

// If each entry below the diagonal has its twin above, and there are no more above, all have one.
bool SparseMatrix::isSymmetric() const {
    const auto [mismatches, surplus] = sumOverBlocks(size(), blockSize(), [&](RowBlock rows) {
        std::array<Index, 2> counts{};
        forEachRow(rows, [&](const Row& own) {
            own.forEachEntry([&](Index j, double value) {
                counts[0] += counts[0] == 0 && j < own.index && row(j).at(own.index) != value ? 1 : 0;
                counts[1] += (j > own.index ? 1 : 0) - (j < own.index ? 1 : 0);
            });
        });
        return counts;
    });
    return mismatches == 0 && surplus == 0;
}

void SparseMatrix::scale(double factor) {
    for (double& value : values_) {
        value *= factor;
    }
}

} // namespace zigzag
