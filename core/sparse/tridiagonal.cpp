#include "core/sparse/tridiagonal.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <vector>

namespace zigzag {
namespace {

constexpr double lastBit = std::numeric_limits<double>::epsilon();

/// No eigenvalue is larger than this, by Gershgorin's theorem.
double boundOn(const Tridiagonal& t) {
    double bound = 0;
    for (Index i = 0; i < t.size(); ++i) {
        bound = std::max(bound, std::abs(t.diagonal[i]) + (i > 0 ? std::abs(t.beside[i - 1]) : 0) +
                                    (i + 1 < t.size() ? std::abs(t.beside[i]) : 0));
    }
    return bound;
}

/// One implicit QR step with Wilkinson's shift on the rows from `top` to `bottom`; Golub and Van Loan,
/// algorithm 8.3.2.
void chaseBulge(Eigen::VectorXd& d, Eigen::VectorXd& e, Index top, Index bottom, Eigen::VectorXd& v) {
    const double half = (d[bottom - 1] - d[bottom]) / 2;
    const double corner = e[bottom - 1];
    const double shift =
        d[bottom] - corner * (corner / (half + std::copysign(std::hypot(half, corner), half)));
    double x = d[top] - shift;
    double bulge = e[top];
    for (Index i = top; i < bottom && bulge != 0; ++i) {
        const double square = x * x + bulge * bulge;
        const double length = square > 1e-280 ? std::sqrt(square) : std::hypot(x, bulge);
        const double c = x / length;
        const double s = bulge / length;
        if (i > top) {
            e[i - 1] = length;
        }
        const double turn = s * (d[i + 1] - d[i]) + 2 * c * e[i];
        d[i] += s * turn;
        d[i + 1] -= s * turn;
        x = e[i] = c * turn - e[i];
        if (i + 1 < bottom) {
            bulge = s * e[i + 1];
            e[i + 1] *= c;
        }
        const double upper = v[i];
        v[i] = c * upper + s * v[i + 1];
        v[i + 1] = c * v[i + 1] - s * upper;
    }
}

} // namespace

// By Sylvester's law, as many pivots of T − xI are negative.
Index Tridiagonal::countBelow(double x) const {
    Index count = 0;
    double pivot = 1;
    for (Index i = 0; i < size(); ++i) {
        pivot = diagonal[i] - x - (i > 0 && beside[i - 1] != 0 ? beside[i - 1] * (beside[i - 1] / pivot) : 0);
        count += pivot < 0 ? 1 : 0;
    }
    return count;
}

double Tridiagonal::eigenvalue(Index place) const {
    const double bound = boundOn(*this);
    double low = -bound;
    double high = bound;
    while (high - low > lastBit * (std::abs(low) + std::abs(high) + lastBit * bound) + 1e-300) {
        const double middle = std::midpoint(low, high);
        (countBelow(middle) > place ? high : low) = middle;
    }
    return std::midpoint(low, high);
}

Eigen::VectorXd Tridiagonal::eigenvalues(Eigen::VectorXd* coordinates) const {
    const Index n = size();
    const double scale = std::exp2(std::logb(std::max(boundOn(*this), 1e-300)));
    Eigen::VectorXd d = diagonal / scale;
    Eigen::VectorXd e = beside / scale;
    Eigen::VectorXd v = coordinates != nullptr ? *coordinates : Eigen::VectorXd::Zero(n);
    const auto isSplitAbove = [&](Index i) {
        return i == 0 || std::abs(e[i - 1]) <= lastBit * (std::abs(d[i - 1]) + std::abs(d[i]) + lastBit) / 2;
    };
    Index sweepsLeft = 50 * n;
    for (Index bottom = n - 1; bottom > 0 && sweepsLeft > 0;) {
        Index top = bottom;
        while (!isSplitAbove(top)) {
            --top;
        }
        if (top == bottom) {
            --bottom;
        } else {
            chaseBulge(d, e, top, bottom, v);
            --sweepsLeft;
        }
    }
    std::vector<Index> order(n);
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](Index i, Index j) { return d[i] < d[j]; });
    if (coordinates != nullptr) {
        *coordinates = v(order);
    }
    return d(order) * scale;
}

} // namespace zigzag
