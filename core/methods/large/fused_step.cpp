#include "core/methods/large/fused_step.h"

#include "core/math/lanes.h"

#include <numeric>

namespace zigzag {
namespace {

constexpr Index sumLanes = 4;

ALSO_FOR_AVX2 double wideDot(Index size, const double* u, const double* v) {
    constexpr Index width = 4 * sumLanes;
    std::array<double, width> sums{};
    Index i = 0;
    for (; i + width <= size; i += width) {
#pragma GCC unroll 16
        for (Index lane = 0; lane < width; ++lane) {
            sums[lane] += u[i + lane] * v[i + lane];
        }
    }
    return std::inner_product(u + i, u + size, v + i, std::accumulate(sums.begin(), sums.end(), 0.0));
}

ALSO_FOR_AVX2 void wideRenewal(Index size, double* __restrict d, const double* __restrict z, double beta) {
    Index i = 0;
    for (; i + sumLanes <= size; i += sumLanes) {
        for (Index lane = 0; lane < sumLanes; ++lane) {
            d[i + lane] = z[i + lane] + beta * d[i + lane];
        }
    }
    for (; i < size; ++i) {
        d[i] = z[i] + beta * d[i];
    }
}

template <bool moves, bool knowsSolution>
[[gnu::always_inline]] inline PointSums onePass(Index size, double* __restrict x, double* __restrict r,
                                                const double* __restrict b, const double* __restrict solution,
                                                double alpha, const double* __restrict d, double weight,
                                                const double* __restrict h) {
    std::array<std::array<double, sumLanes>, std::tuple_size_v<PointSums>> sums{};
    const auto visit = [&](Index i, Index lane) {
        if constexpr (moves) {
            x[i] += alpha * d[i];
            r[i] -= weight * h[i];
        }
        sums[0][lane] += r[i] * r[i];
        sums[1][lane] += x[i] * (b[i] + r[i]);
        if constexpr (knowsSolution) {
            const double error = x[i] - solution[i];
            sums[2][lane] += error * error;
            sums[3][lane] += error * r[i];
        }
    };
    Index i = 0;
    for (; i + sumLanes <= size; i += sumLanes) {
        for (Index lane = 0; lane < sumLanes; ++lane) {
            visit(i + lane, lane);
        }
    }
    for (; i < size; ++i) {
        visit(i, 0);
    }
    PointSums totals{};
    for (std::size_t j = 0; j < totals.size(); ++j) {
        totals[j] = (sums[j][0] + sums[j][1]) + (sums[j][2] + sums[j][3]);
    }
    return totals;
}

ALSO_FOR_AVX2 PointSums anyPass(Index size, double* __restrict x, double* __restrict r,
                                const double* __restrict b, const double* __restrict solution, double alpha,
                                const double* __restrict d, double weight, const double* __restrict h) {
    if (d == nullptr) {
        return solution != nullptr ? onePass<false, true>(size, x, r, b, solution, alpha, d, weight, h)
                                   : onePass<false, false>(size, x, r, b, solution, alpha, d, weight, h);
    }
    return solution != nullptr ? onePass<true, true>(size, x, r, b, solution, alpha, d, weight, h)
                               : onePass<true, false>(size, x, r, b, solution, alpha, d, weight, h);
}

} // namespace

double dotOfRows(Index size, const double* u, const double* v) {
    return wideDot(size, u, v);
}

void renewRows(Index size, double* d, const double* z, double beta) {
    wideRenewal(size, d, z, beta);
}

PointSums sumsAt(const PointRows& rows) {
    return advance(rows, {}, {});
}

PointSums advance(const PointRows& rows, MultipleOfRows alphaD, MultipleOfRows alphaH) {
    return anyPass(rows.size, rows.x, rows.r, rows.b, rows.solution, alphaD.factor, alphaD.entries,
                   alphaH.factor, alphaH.entries);
}

} // namespace zigzag
