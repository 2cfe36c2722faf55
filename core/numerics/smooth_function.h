#pragma once

#include "core/problem/objective.h"

#include <functional>

namespace zigzag {

/// A function of doubles with two derivatives. Its value is not finite where it is undefined.
struct SmoothFunction {
    struct Local : FirstOrder {
        Eigen::VectorXd gradientSizes; ///< Of the terms that make up each entry.

        bool isDefined() const;
        /// Adds a term with this value, whose gradient is `factor` times that of c.
        void add(double term, double factor, const FirstOrder& c);
    };

    std::function<Local(const Eigen::VectorXd&)> at;
    std::function<Eigen::MatrixXd(const Eigen::VectorXd&)> hessian;
};

/// It refers to f, whose matrix must be symmetric if it has one.
SmoothFunction smoothFunctionOf(const Objective& f);

SmoothFunction zeroFunction();

/// ½‖x − centre‖².
SmoothFunction halfSquaredDistanceFrom(const Eigen::VectorXd& centre);

/// f + weight · g.
SmoothFunction weightedSum(SmoothFunction f, double weight, SmoothFunction g);

} // namespace zigzag
