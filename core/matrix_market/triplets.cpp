#include "core/matrix_market/triplets.h"

#include <algorithm>
#include <numeric>

namespace zigzag {
namespace {

constexpr std::size_t tripletsBetweenReports = 1 << 18;

/// A band is 2^shift rows. There are few bands, so that filling them all at once stays within the cache; and
/// for the same reason a band is short.
int bandShift(Index size) {
    constexpr Index mostBands = 1024;
    int shift = 0;
    while ((size >> shift) > mostBands) {
        ++shift;
    }
    return shift;
}

/// Adds the rows up to `end`, whose entries these are.
void addBand(std::span<const Triplet> band, Index end, SparseMatrix& matrix) {
    using Entry = SparseMatrix::Entry;
    const Index top = matrix.size();
    // A counting sort again, now by rows.
    std::vector<std::uint32_t> places(end - top + 1);
    for (const Triplet& triplet : band) {
        ++places[triplet.row - top + 1];
    }
    std::partial_sum(places.begin(), places.end(), places.begin());
    std::vector<Entry> entries(band.size());
    for (const auto& [row, column, value] : band) {
        entries[places[row - top]++] = {column, value};
    }
    auto first = entries.begin();
    for (Index i = 0; i < end - top; first = entries.begin() + places[i++]) {
        const auto last = entries.begin() + places[i];
        // By value too, so that repeated entries add up alike on both sides of the diagonal.
        std::sort(first, last, [](const Entry& a, const Entry& b) {
            return a.column != b.column ? a.column < b.column : a.value < b.value;
        });
        auto kept = first;
        for (auto next = first; next != last; ++next) {
            if (kept != first && kept[-1].column == next->column) {
                kept[-1].value += next->value;
            } else {
                *kept++ = *next;
            }
        }
        matrix.addRow({first, kept});
    }
}

} // namespace

std::optional<SparseMatrix> assembleTriplets(Index size, std::deque<Triplet> triplets,
                                             const Proceed& proceed) {
    const std::size_t count = triplets.size();
    const auto halfOf = [&](std::size_t done) {
        return static_cast<double>(done) / static_cast<double>(2 * count + 1);
    };
    const int shift = bandShift(size);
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
    std::size_t begin = 0;
    for (Index band = 0; matrix.size() < size; begin = places[band++]) {
        if (begin / tripletsBetweenReports != places[band] / tripletsBetweenReports &&
            !proceed(halfOf(count + begin))) {
            return std::nullopt;
        }
        addBand(std::span(banded).subspan(begin, places[band] - begin), std::min(size, (band + 1) << shift),
                matrix);
    }
    return matrix;
}

} // namespace zigzag
