#include "core/studies/systems/matrix_pattern.h"

#include <algorithm>

namespace zigzag {
namespace {

PatternCells emptyCells(Index rows) {
    PatternCells cells{.rows = rows};
    const Index across = std::min(rows, PatternCells::mostAcross);
    cells.isFilled.setConstant(across, across, false);
    return cells;
}

void fillCell(PatternCells& cells, Index row, Index column) {
    const Index across = cells.isFilled.rows();
    if (column < cells.rows) {
        cells.isFilled(row * across / cells.rows, column * across / cells.rows) = true;
    }
}

void keepFactorCells(PatternCells& cells, bool onlyDiagonal) {
    for (Index j = 0; j < cells.isFilled.cols(); ++j) {
        for (Index i = 0; i < cells.isFilled.rows(); ++i) {
            cells.isFilled(i, j) = i == j || (i > j && !onlyDiagonal && cells.isFilled(i, j));
        }
    }
}

} // namespace

std::optional<MatrixPattern> patternOf(const SparseMatrix& a, const Proceed& proceed) {
    const Index n = a.size();
    MatrixPattern pattern{.size = n, .nonZeros = a.nonZeros(), .whole = emptyCells(n)};
    Index bandwidth = 0;
    for (Index first = 0; first < n; first += RowBlock::usualSize) {
        if (!proceed(static_cast<double>(first) / static_cast<double>(n))) {
            return std::nullopt;
        }
        a.forEachRow({first, std::min(RowBlock::usualSize, n - first)}, [&](const SparseMatrix::Row& row) {
            row.forEachEntry([&](Index column, double /*value*/) {
                fillCell(pattern.whole, row.index, column);
                pattern.belowDiagonal += column < row.index ? 1 : 0;
                bandwidth = std::max(bandwidth, std::abs(column - row.index));
            });
        });
    }
    if (n > PatternCells::mostAcross && bandwidth > 0 && 40 * bandwidth < n) {
        PatternCells& corner = pattern.corner.emplace(emptyCells(std::max<Index>(4 * bandwidth, 12)));
        a.forEachRow({0, corner.rows}, [&](const SparseMatrix::Row& row) {
            row.forEachEntry([&](Index column, double /*value*/) { fillCell(corner, row.index, column); });
        });
    }
    return pattern;
}

MatrixPattern preconditionerPattern(MatrixPattern ofA, Preconditioner kind) {
    const bool isDiagonal = kind == Preconditioner::None || kind == Preconditioner::Jacobi;
    ofA.belowDiagonal = isDiagonal ? 0 : ofA.belowDiagonal;
    ofA.nonZeros = ofA.size + ofA.belowDiagonal;
    keepFactorCells(ofA.whole, isDiagonal);
    if (ofA.corner) {
        keepFactorCells(*ofA.corner, isDiagonal);
    }
    return ofA;
}

} // namespace zigzag
