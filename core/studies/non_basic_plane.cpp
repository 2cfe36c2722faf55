#include "core/studies/non_basic_plane.h"

#include "core/problem/standard_form.h"
#include "core/run/step.h"

namespace zigzag {

Plane nonBasicPlane(const StandardForm& form, const Iterate& iterate) {
    const BasisState& basis = *iterate.basis;
    const Index n = form.userVariables;
    Plane plane{toDoubles(iterate.x), Eigen::MatrixX2d::Zero(n, 2), Eigen::Matrix2Xd::Zero(2, n)};
    for (Index axis = 0; axis < 2; ++axis) {
        for (Index row = 0; row < form.rows(); ++row) {
            if (basis.basic[row] < n) {
                plane.axes(basis.basic[row], axis) = -(*basis.tableau)(row, axis).toDouble();
            }
        }
        const Index variable = basis.nonBasic[axis];
        if (variable < n) {
            plane.axes(variable, axis) = plane.reader(axis, variable) = 1;
        }
        // A slack has one entry, ±1, and so its row gives it in terms of the user's variables.
        for (Index row = 0; row < form.rows() && variable >= n; ++row) {
            for (Index j = 0; j < n; ++j) {
                plane.reader(axis, j) -= form.a(row, variable).toDouble() * form.a(row, j).toDouble();
            }
        }
        plane.origin -= plane.axes.col(axis) *
                        (variable < n ? iterate.x[variable] : basis.slack[variable - n]).toDouble();
    }
    return plane;
}

} // namespace zigzag
