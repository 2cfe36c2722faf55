#include "core/region/linear_program.h"

#include "core/math/scaled_number.h"
#include "core/region/flat_projection.h"

#include <algorithm>
#include <cmath>

namespace zigzag {

LinearProgram::LinearProgram(std::vector<Wall> walls, Vector feasible, const Cancelled& cancelled)
    : walls_(std::move(walls)), feasible_(std::move(feasible)), cancelled_(cancelled) {
    reset();
}

void LinearProgram::reset() {
    const Index m = std::ssize(walls_);
    const Index n = feasible_.size();
    table_ = Matrix(m + n, n + 1);
    for (Index i = 0; i < m; ++i) {
        const Number room = -walls_[i].excess(feasible_);
        table_.row(i).head(n) = -walls_[i].normal.transpose();
        table_(i, n) = walls_[i].isEquality || room.sign() < 0 ? zeroLike(room) : room;
    }
    table_.bottomLeftCorner(n, n).setIdentity();
    table_.col(n).tail(n) = feasible_;
    // The pivots of a large table would outgrow their fractions anyway.
    if (constexpr Index largestExact = 1000; table_.size() > largestExact) {
        table_ = inexactMatrix(toDoubles(table_));
    }
    leaves_.assign(n, std::nullopt);
    for (Index i = 0; i < m && !cancelled_(); ++i) {
        std::optional<Index> best;
        for (Index j = 0; j < n && walls_[i].isEquality; ++j) {
            if (!leaves_[j] && abs(table_(i, j)) > (best ? abs(table_(i, *best)) : Number())) {
                best = j;
            }
        }
        if (best) {
            pivot(i, *best);
        }
    }
    pivots_ = 0;
}

void LinearProgram::pivot(Index wall, Index column) {
    const Vector edge = table_.col(column) / table_(wall, column);
    for (Index j = 0; j < table_.cols(); ++j) {
        const Number factor = table_(wall, j);
        for (Index i = 0; i < table_.rows() && j != column && !factor.isZero(); ++i) {
            if (!edge[i].isZero()) {
                table_(i, j) = cancellingDifference(table_(i, j), factor * edge[i]);
            }
        }
    }
    table_.col(column) = edge;
    leaves_[column] = wall;
    ++pivots_;
}

std::optional<LinearProgram::Edge> LinearProgram::improvingEdge(const Vector& cost, Order order,
                                                                PivotRule pivotRule) const {
    const Index n = feasible_.size();
    std::optional<Edge> best;
    double bestRank = 0;
    for (Index column = 0; column < n; ++column) {
        if (leaves_[column] && walls_[*leaves_[column]].isEquality) {
            continue;
        }
        const Vector way = table_.col(column).tail(n);
        Number rate = dot(cost, way);
        if (!rate.isExact() &&
            std::abs(rate.toDouble()) <= 1e-14 * toDoubles(cost).cwiseProduct(toDoubles(way)).lpNorm<1>()) {
            rate = 0;
        }
        const double steepness = std::abs(rate.toDouble()) / norm(way);
        for (Index j = 0; j < n && rate.isZero() && order == Order::Lexicographic; ++j) {
            rate = way[j];
        }
        if (rate.isZero() || (rate.sign() > 0 && leaves_[column])) {
            continue;
        }
        const double rank =
            pivotRule == PivotRule::Bland ? -static_cast<double>(leaves_[column].value_or(-1)) : steepness;
        if (!best || rank > bestRank) {
            best = Edge{column, -rate.sign()};
            bestRank = rank;
        }
    }
    return best;
}

std::optional<Index> LinearProgram::blockingWall(Edge edge) const {
    std::optional<Index> first;
    Number least;
    for (Index i = 0; i < std::ssize(walls_); ++i) {
        if (const Number& rate = table_(i, edge.column); rate.sign() == -edge.side) {
            const Number ratio = std::max(table_(i, feasible_.size()), Number()) / abs(rate);
            if (!first || ratio < least) {
                first = i;
                least = ratio;
            }
        }
    }
    return first;
}

bool LinearProgram::improve(const Vector& cost, Order order) {
    PivotRule pivotRule = PivotRule::Usual;
    // Only rounding could make it cycle.
    for (Index round = 0; round < 100 * table_.rows() && !cancelled_(); ++round) {
        const auto edge = improvingEdge(cost, order, pivotRule);
        if (!edge) {
            break;
        }
        const auto wall = blockingWall(*edge);
        if (!wall) {
            return false;
        }
        const bool isDegenerate = table_(*wall, feasible_.size()).sign() <= 0;
        pivotRule = isDegenerate ? PivotRule::Bland : PivotRule::Usual;
        pivot(*wall, edge->column);
    }
    return true;
}

Vector LinearProgram::point() const {
    return allExactOrAllInexact(table_.col(feasible_.size()).tail(feasible_.size()));
}

std::optional<Vector> LinearProgram::minimiser(const Vector& cost, const Vector& fallback) {
    if (pivots_ > 10 * table_.rows() && !isExact(table_.reshaped())) {
        reset(); // Rounding builds up in the table.
    }
    if (!improve(cost, Order::ByCost)) {
        return std::nullopt;
    }
    if (improve(cost, Order::Lexicographic)) {
        return point();
    }
    std::vector<Wall> face = walls_;
    face.push_back({{ConstraintId::Kind::Row, -1}, cost, dot(cost, point())});
    auto nearest = projectOnFlatWalls(face, fallback, cancelled_);
    auto* found = std::get_if<NearestPoint>(&nearest);
    return found != nullptr ? std::move(found->x) : point();
}

} // namespace zigzag
