#pragma once

#include "core/working/figure.h"

namespace zigzag {

/// m(p) = f + gᵀp + ½pᵀHp about the point x, of the minimised f.
struct LocalModel {
    Figure::Position x;
    Eigen::VectorXd gradient;
    Eigen::MatrixXd hessian;
    double typedValue = 0; ///< f(x), as f was typed.

    LocalModel(const Iterate& at, const Matrix& h);
};

/// Adds the model's level set through x, with `inner` more inside it and that of f which it touches; in one
/// variable, its parabola, for `reach` to each side.
void addModel(Figure& figure, const FigureRequest& request, const LocalModel& model, double reach, int inner);

/// Semi-diameters of pᵀHp = 1 that are conjugate to each other, the first along `first`. None unless H is
/// positive definite.
std::vector<Figure::Position> conjugateRadii(const Eigen::MatrixXd& h, const Figure::Position& first);
/// The ellipse or ellipsoid with these conjugate semi-diameters times `scale`.
Figure::Ellipse ellipseOf(const Figure::Position& centre, const std::vector<Figure::Position>& radii,
                          double scale, const Figure::Pen& pen);

/// In one variable: a point at a height of its own.
Figure::Position atHeight(double x, double height);

} // namespace zigzag
