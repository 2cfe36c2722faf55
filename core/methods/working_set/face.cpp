#include "core/methods/working_set/face.h"

#include "core/math/elimination.h"
#include "core/math/scaled_number.h"
#include "core/numerics/decompositions.h"

#include <algorithm>
#include <cmath>

namespace zigzag::working_set {
namespace {

/// Nocedal and Wright, equation 16.5.
void solveInFractions(Face& face, const std::vector<Wall>& walls, const Vector& g, const Quadratic* f) {
    const Index n = g.size();
    const Index m = std::ssize(face.walls);
    Matrix system(n + m, n + m);
    Vector rightSide(n + m);
    system.topLeftCorner(n, n) = f != nullptr ? f->a() : Matrix::Identity(n, n);
    rightSide.head(n) = -g;
    for (Index i = 0; i < m; ++i) {
        system.col(n + i).head(n) = walls[face.walls[i]].normal;
        system.row(n + i).head(n) = walls[face.walls[i]].normal.transpose();
    }
    if (const auto unknowns = solveLinear(system, rightSide); unknowns && isExact(*unknowns)) {
        face.direction = unknowns->head(n);
        face.multipliers = unknowns->tail(m);
    }
}

/// The null-space method: Nocedal and Wright, section 16.2.
void solveInDoubles(Face& face, const std::vector<Wall>& walls, Eigen::VectorXd g, double noise,
                    const Quadratic* f) {
    const Index m = std::ssize(face.walls);
    Eigen::MatrixXd units(m, g.size());
    Eigen::VectorXd shares = Eigen::VectorXd::Zero(m);
    Eigen::VectorXd isFree = Eigen::VectorXd::Ones(g.size());
    for (Index i = 0; i < m; ++i) {
        units.row(i) = toDoubles(walls[face.walls[i]].normal).stableNormalized();
        // A bound takes its entry of g whole, which may be huge, as for √x.
        if (const auto j = walls[face.walls[i]].boundVariable()) {
            shares[i] = -std::exchange(g[*j], 0) * units(i, *j);
            isFree[*j] = 0;
        }
    }
    const Eigen::MatrixXd z = nullSpace(units);
    Eigen::VectorXd within = -z.transpose().lazyProduct(g);
    if (within.stableNorm() <= noise) {
        within.setZero();
    } else if (f != nullptr) {
        const Eigen::MatrixXd h = restrictedTo(z, f->aAsDoubles());
        const auto newton = solvePositiveDefinite(h, within);
        within = newton ? *newton : leastSquares(h, within);
    }
    const Eigen::VectorXd d = z.lazyProduct(within).cwiseProduct(isFree);
    shares += leastSquares(units.transpose(),
                           -g - (f != nullptr ? Eigen::VectorXd(f->aAsDoubles().lazyProduct(d)) : d));
    for (Index i = 0; i < m; ++i) {
        shares[i] = std::abs(shares[i]) <= 10 * noise ? 0 : shares[i] / norm(walls[face.walls[i]].normal);
    }
    face.direction = inexactVector(d);
    face.multipliers = inexactVector(shares);
}

} // namespace

Number Face::multiplierOf(Index wall) const {
    return multipliers[std::find(walls.begin(), walls.end(), wall) - walls.begin()];
}

std::size_t Faces::vectorBytes() const {
    std::size_t bytes = 0;
    for (const Face& face : tried) {
        bytes += sizeof(Face) + face.walls.size() * sizeof(Index) + bytesOf(face.direction) +
                 bytesOf(face.multipliers);
    }
    return bytes;
}

std::vector<Index> independentWalls(const std::vector<Wall>& walls, const std::vector<Index>& candidates) {
    if (candidates.empty()) {
        return {};
    }
    Matrix normals(walls.front().normal.size(), std::ssize(candidates));
    for (Index i = 0; i < normals.cols(); ++i) {
        normals.col(i) = walls[candidates[i]].normal;
    }
    constexpr Index largestExact = 600;
    std::vector<Index> kept =
        independentColumns(normals.size() <= largestExact ? normals : inexactMatrix(toDoubles(normals)));
    for (Index& i : kept) {
        i = candidates[i];
    }
    std::sort(kept.begin(), kept.end());
    return kept;
}

Face solveFace(const std::vector<Wall>& walls, std::vector<Index> set, const Vector& g, double noise,
               const Quadratic* f) {
    Face face{std::move(set)};
    if (isExact(g)) {
        solveInFractions(face, walls, g, f);
    }
    if (face.direction.size() == 0) {
        solveInDoubles(face, walls, toDoubles(g), std::max(noise, isExact(g) ? 1e-14 * norm(g) : 0), f);
    }
    return face;
}

std::optional<Index> wallToDrop(const std::vector<Wall>& walls, const Face& face, PivotRule pivotRule) {
    std::optional<Index> worst;
    for (Index i = 0; i < face.multipliers.size() && (!worst || pivotRule != PivotRule::Bland); ++i) {
        if (!walls[face.walls[i]].isEquality &&
            isClearlyLess(face.multipliers[i], worst ? face.multipliers[*worst] : Number())) {
            worst = i;
        }
    }
    return worst ? std::optional(face.walls[*worst]) : std::nullopt;
}

std::vector<Index> without(const std::vector<Wall>& walls, std::vector<Index> set, Index wall) {
    std::erase(set, wall);
    const std::size_t size = set.size();
    for (Index i = 0; i < std::ssize(walls); ++i) {
        if (walls[i].isEquality && std::count(set.begin(), set.end(), i) == 0) {
            set.push_back(i);
        }
    }
    return set.size() == size ? set : independentWalls(walls, set);
}

std::vector<Index> with(const std::vector<Wall>& walls, std::vector<Index> set, Index wall) {
    set.push_back(wall);
    return independentWalls(walls, set);
}

} // namespace zigzag::working_set
