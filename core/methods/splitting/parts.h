#pragma once

#include "core/methods/engine/shared_settings.h"
#include "core/methods/engine/stepper.h"
#include "core/working/figure.h"
#include "core/working/working_context.h"

namespace zigzag::splitting {

enum class Kind { Jacobi, GaussSeidel, Sor };

/// One pass through the equations.
struct Sweep {
    Kind kind;
    Number omega = 1;

    /// A must have no zero on its diagonal.
    Vector operator()(const Matrix& a, const Vector& b, const Vector& old) const;
    /// The T of x_{k+1} = Tx_k + c.
    Matrix iterationMatrix(const Matrix& a) const;
    std::optional<double> spectralRadius(const Matrix& a) const;
};

/// The detail of a run. What could not be worked out is left empty.
struct Iteration {
    Sweep sweep;
    std::optional<Index> zeroOnDiagonal; ///< The first row that has one.
    std::optional<double> radius;
    std::optional<Number> jacobiRadiusSquared; ///< Of SOR, where its usual ω comes from that.
    std::optional<double> bestOmega;           ///< Of SOR.
};

inline const Iteration& iterationOf(const Run& run) {
    return *run.details.find<Iteration>();
}

/// With ω settled, and with what theory tells of the run before it starts.
Iteration iterationFor(const Task& task, const Matrix& a, Kind kind);
Iteration iterationFor(const Task& task, const SparseMatrix& a, Kind kind);
/// Young's ω = 2/(1 + √(1 − ρ²)).
Number youngsOmega(const Number& radiusSquared);

/// Σ |a_ij| over j ≠ column.
Number restOfRow(const Matrix& a, Index row, Index column);

struct Order {
    std::vector<Index> rows;
    bool isDominant = false; ///< Strictly in one row at least, and weakly in the others.
};

/// An order of the equations with no zero on the diagonal, a dominant one if there is one.
std::optional<Order> betterOrder(const Matrix& a);

std::unique_ptr<Stepper> start(const Task& task, Kind kind);
Working working(const WorkingContext& context, int k);
Working pseudocode(const WorkingContext& context);
Working facts(const WorkingContext& context, int k);
Figure figure(const FigureRequest& request);
/// For a small system with no zero on its diagonal.
Passage solvedEquations(const WorkingContext& context);
Working preparation(const WorkingContext& context);

} // namespace zigzag::splitting
