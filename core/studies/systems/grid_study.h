#pragma once

#include "core/studies/systems/studied_run.h"

namespace zigzag {

/// The grid whose matrix A is, if there is one.
std::optional<PoissonGrid> gridOf(const Problem& problem);

enum class GridField { Iterate, Error, Residual };

/// Values at the points of a line or a square, or at some of them. They are never averaged, which would make
/// a rough field look smooth.
struct GridSamples {
    std::vector<Index> places; ///< Along each axis, from 1.
    Eigen::MatrixXd values;    ///< The first coordinate counts the rows. A line has one column.
    double peak = 0;           ///< The largest size on the whole grid.
};

struct GridAtStep {
    PoissonGrid grid;
    int step = 0;
    Index layer = 1; ///< The third coordinate of a cube's slice.
    GridSamples now;
    GridSamples
        reference; ///< The error or the residual at the start; for x_k, x* on a line and else nothing.
};

/// Keeps x* and the run's state from one step to the next.
class GridStudy {
public:
    /// The problem must have a grid. Past the run's end it gives the last step, and without a layer the
    /// middle one. Nothing if it is abandoned.
    std::optional<GridAtStep> at(const std::shared_ptr<const Solution>& solution, std::size_t run, int step,
                                 GridField field, std::optional<Index> layer = {},
                                 const Patience& patience = {});

private:
    const Eigen::VectorXd& target() const;
    Eigen::VectorXd fieldAt(const Eigen::VectorXd& x, GridField field) const;

    StudiedRun studied_;
    std::optional<Eigen::VectorXd> solved_;                  ///< x*, if the system does not have it.
    std::optional<std::pair<GridField, Index>> referenceOf_; ///< With the layer.
    GridSamples reference_;
};

} // namespace zigzag
