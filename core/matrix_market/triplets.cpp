#include "core/matrix_market/triplets.h"

#include <algorithm>
#include <numeric>

namespace zigzag {
namespace {

constexpr std::size_t tripletsBetweenReports = 1 << 18;

/// A band is 2^shift rows. It should hold few entries, so that sorting it is quick; and there are never more
/// bands than entries.
int bandShift(Index size, std::size_t count) {
    constexpr std::size_t entriesInBand = 32;
    int shift = 0;
    while (static_cast<std::size_t>(size >> shift) > count / entriesInBand) {
        ++shift;
    }
    return shift;
}

/// Adds the rows up to `end`, whose entries these are.
void addBand(std::span<Triplet> band, Index end, std::vector<SparseMatrix::Entry>& row,
             SparseMatrix& matrix) {
    const auto comesFirst = [](const Triplet& a, const Triplet& b) {
        return a.row != b.row ? a.row < b.row : a.column < b.column;
    };
    if (!std::is_sorted(band.begin(), band.end(), comesFirst)) {
        std::stable_sort(band.begin(), band.end(), comesFirst);
    }
    for (auto next = band.begin(); matrix.size() < end; matrix.addRow(row)) {
        for (row.clear(); next != band.end() && next->row == matrix.size(); ++next) {
            if (!row.empty() && row.back().column == next->column) {
                row.back().value += next->value;
            } else {
                row.push_back({next->column, next->value});
            }
        }
    }
}

} // namespace

std::optional<SparseMatrix> assembleTriplets(Index size, std::deque<Triplet> triplets,
                                             const Proceed& proceed) {
    const std::size_t count = triplets.size();
    const auto halfOf = [&](std::size_t done) {
        return static_cast<double>(done) / static_cast<double>(2 * count + 1);
    };
    const int shift = bandShift(size, count);
    // A counting sort. `places` begins as the start of each band, and ends as its end.
    std::vector<std::uint32_t> places((size >> shift) + 2);
    for (const Triplet& triplet : triplets) {
        ++places[(triplet.row >> shift) + 1];
    }
    std::partial_sum(places.begin(), places.end(), places.begin());
    std::vector<Triplet> banded(count);
    for (std::size_t done = 0; done < count; ++done, triplets.pop_front()) {
        if (done % tripletsBetweenReports == 0 && !proceed(halfOf(done))) {
            return std::nullopt;
        }
        banded[places[triplets.front().row >> shift]++] = triplets.front();
    }

    SparseMatrix matrix;
    matrix.reserve(std::min(size, std::ssize(banded)), std::ssize(banded));
    std::vector<SparseMatrix::Entry> row;
    std::size_t begin = 0;
    for (Index band = 0; matrix.size() < size; begin = places[band++]) {
        if (begin / tripletsBetweenReports != places[band] / tripletsBetweenReports &&
            !proceed(halfOf(count + begin))) {
            return std::nullopt;
        }
        addBand(std::span(banded).subspan(begin, places[band] - begin), std::min(size, (band + 1) << shift),
                row, matrix);
    }
    return matrix;
}

} // namespace zigzag
