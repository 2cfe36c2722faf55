#pragma once

#include "core/sparse/block_sums.h"

#include <cstdint>
#include <span>
#include <vector>

namespace zigzag {

/// A square matrix of doubles, kept by rows and without its zeros. A row that is the one above moved one
/// place to the right is not stored again, so the matrix of a grid takes next to no memory or bandwidth.
class SparseMatrix {
public:
    struct Entry {
        std::int32_t column = 0;
        double value = 0;
    };
    struct Row {
        Index index = 0;
        std::span<const std::int32_t> offsets; ///< From the diagonal, rising.
        const double* values = nullptr;

        /// Calls visit(column, value), from left to right.
        template <typename Visit>
        void forEachEntry(Visit visit) const {
            for (std::size_t i = 0; i < offsets.size(); ++i) {
                visit(index + offsets[i], values[i]);
            }
        }
        double at(Index column) const;
    };

    SparseMatrix() = default;
    explicit SparseMatrix(const Eigen::MatrixXd& dense);

    /// Spares `addRow` from moving what is stored.
    void reserve(Index rows, Index nonZeros);
    /// The columns must rise, and lie below the number of rows that there will be. Zeros are left out.
    void addRow(std::span<const Entry> entries);

    Index size() const { return firstRow_.back(); }
    Index nonZeros() const { return nonZeros_; }
    Row row(Index index) const { return rowOf(stretchOf(index), index); }
    /// Calls visit(row), from the top down.
    template <typename Visit>
    void forEachRow(RowBlock rows, Visit visit) const {
        std::size_t stretch = stretchOf(rows.first);
        for (Index i = rows.first; i < rows.first + rows.size; ++i) {
            stretch += i == firstRow_[stretch + 1] ? 1 : 0;
            visit(rowOf(stretch, i));
        }
    }
    template <typename Visit>
    void forEachRow(Visit visit) const {
        forEachRow({0, size()}, visit);
    }

    /// As many rows as make a block of the usual amount of work.
    Index blockSize() const;
    /// Puts these rows of Ax into those of `product`.
    void multiply(const Eigen::VectorXd& x, RowBlock rows, Eigen::VectorXd& product) const;
    Eigen::VectorXd times(const Eigen::VectorXd& x) const;

    Eigen::VectorXd diagonal() const;
    Eigen::MatrixXd dense() const;
    /// ‖A‖∞, which no eigenvalue exceeds.
    double largestRowSum() const;
    bool isDiagonal() const;
    bool isSymmetric() const;
    void scale(double factor);

private:
    std::size_t stretchOf(Index row) const;
    Row rowOf(std::size_t stretch, Index index) const {
        const std::int32_t first = firstEntry_[stretch];
        return {index,
                {offsets_.data() + first, offsets_.data() + firstEntry_[stretch + 1]},
                values_.data() + first};
    }

    // A stretch is a run of rows that share their entries. Both lists end with the place past the last.
    std::vector<std::int32_t> firstRow_{0};
    std::vector<std::int32_t> firstEntry_{0};
    std::vector<std::int32_t> offsets_;
    std::vector<double> values_;
    Index nonZeros_ = 0;
};

} // namespace zigzag
