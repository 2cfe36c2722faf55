#include "core/studies/systems/grid_study.h"

#include "core/problem/system_source.h"

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

/// Each stretch keeps its lowest and its highest point.
GridSamples samplesOfLine(const Eigen::VectorXd& v) {
    const Index length = (v.size() - 1) / 500 + 1;
    GridSamples samples;
    for (Index first = 0; first < v.size(); first += length) {
        Index low = 0;
        Index high = 0;
        const auto stretch = v.segment(first, std::min(length, v.size() - first));
        stretch.minCoeff(&low);
        stretch.maxCoeff(&high);
        samples.places.push_back(first + std::min(low, high) + 1);
        if (low != high) {
            samples.places.push_back(first + std::max(low, high) + 1);
        }
    }
    samples.values = Eigen::VectorXd::NullaryExpr(std::ssize(samples.places),
                                                  [&](Index i) { return v[samples.places[i] - 1]; });
    return samples;
}

/// The stride is odd, so that a chessboard, the roughest field of all, stays one.
GridSamples samplesOfSquare(const Eigen::VectorXd& v, Index side, Index layer) {
    const Index stride = ((side - 1) / 400 + 1) | 1;
    GridSamples samples;
    for (Index place = (side - 1) % stride / 2; place < side; place += stride) {
        samples.places.push_back(place + 1);
    }
    const Index count = std::ssize(samples.places);
    samples.values = Eigen::MatrixXd::NullaryExpr(count, count, [&](Index i, Index j) {
        return v[samples.places[i] - 1 + side * (samples.places[j] - 1 + side * (layer - 1))];
    });
    return samples;
}

GridSamples samplesOf(Eigen::VectorXd v, const PoissonGrid& grid, Index layer) {
    constexpr double huge = 1e300; // A run that has blown up still gets a scale.
    v = v.unaryExpr([=](double value) { return std::isnan(value) ? 0 : std::clamp(value, -huge, +huge); });
    GridSamples samples = grid.dimensions == 1 ? samplesOfLine(v) : samplesOfSquare(v, grid.side, layer);
    samples.peak = v.cwiseAbs().maxCoeff();
    return samples;
}

} // namespace

std::optional<PoissonGrid> gridOf(const Problem& problem) {
    return problem.source && problem.goal != Goal::Maximize ? problem.source->grid : std::nullopt;
}

std::optional<GridAtStep> GridStudy::at(const std::shared_ptr<const Solution>& solution, std::size_t run,
                                        int step, GridField field, std::optional<Index> layer,
                                        const Patience& patience) {
    const StudiedRun::Change change = studied_.turnTo(solution, run);
    if (change == StudiedRun::Change::Problem) {
        solved_.reset();
    }
    if (change != StudiedRun::Change::None) {
        referenceOf_.reset();
    }
    const PoissonGrid grid = *gridOf(solution->problem);
    // On a square or a cube x_k is shown without x*, which may take a while to find.
    const bool needsTarget =
        field == GridField::Error || (field == GridField::Iterate && grid.dimensions == 1);
    if (needsTarget && !studied_.system().solution && !solved_) {
        solved_ = solvePoisson(grid, studied_.system().b, patience.withPreparation);
        if (!solved_) {
            return std::nullopt;
        }
    }
    GridAtStep seen{.grid = grid, .step = std::min(step, studied_.run().stepCount())};
    if (grid.dimensions == 3) {
        seen.layer = std::clamp<Index>(layer.value_or((grid.side + 1) / 2), 1, grid.side);
    }
    if (const std::pair wanted(field, seen.layer); referenceOf_ != wanted) {
        reference_ = field != GridField::Iterate
                         ? samplesOf(fieldAt(studied_.start(), field), grid, seen.layer)
                     : needsTarget ? samplesOf(target(), grid, seen.layer)
                                   : GridSamples();
        referenceOf_ = wanted;
    }
    const Eigen::VectorXd* x = studied_.pointAt(seen.step, patience.withStep);
    if (x == nullptr) {
        return std::nullopt;
    }
    seen.now = samplesOf(fieldAt(*x, field), grid, seen.layer);
    seen.reference = reference_;
    return seen;
}

const Eigen::VectorXd& GridStudy::target() const {
    return solved_ ? *solved_ : *studied_.system().solution;
}

Eigen::VectorXd GridStudy::fieldAt(const Eigen::VectorXd& x, GridField field) const {
    switch (field) {
    case GridField::Error:
        return x - target();
    case GridField::Residual:
        return studied_.residualAt(x);
    case GridField::Iterate:
        break;
    }
    return x;
}

} // namespace zigzag
