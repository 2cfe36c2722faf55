#include "core/math/elimination.h"
#include "core/math/spectrum.h"
#include "core/methods/common/model_figure.h"
#include "core/methods/quasi_newton/parts.h"

#include <cmath>

namespace zigzag::quasi_newton {
namespace {

using Position = Figure::Position;

/// A level set of pᵀHp about x, if H is positive definite. All have one volume, so that equal matrices give
/// one curve.
void addShape(Figure& figure, const FigureRequest& request, const Position& x, const Matrix& h,
              const Figure::Pen& pen, Formula name) {
    const Spectrum spectrum = spectrumOf(symmetricPart(h), 0);
    const Eigen::ArrayXd lengths = toDoubles(spectrum.values).array().rsqrt();
    if (!lengths.allFinite() || (lengths == 0).any()) {
        return;
    }
    std::vector<Position> radii;
    radii.reserve(x.size());
    for (Index i = 0; i < x.size(); ++i) {
        radii.emplace_back(spectrum.vectors.col(i) * lengths[i]);
    }
    const double scale = request.unit * std::min(78 / std::exp(lengths.log().mean()), 230 / lengths[0]);
    Figure::Ellipse ellipse = ellipseOf(x, radii, scale, pen);
    ellipse.isTinted = pen.ink == Figure::Ink::Run;
    figure.addNamed(std::move(ellipse), {.text = std::move(name), .ink = pen.ink});
}

} // namespace

/// The shape that the estimate gives the level sets, beside the shape that they have.
Figure figure(const FigureRequest& request) {
    const Run& run = request.run;
    const int k = request.k;
    if (!request.focused || request.size() > 3) {
        return {};
    }
    // The blackboard tells of the update in its last line.
    const bool awaitsUpdate = request.phase == Phase::Move && k > 0;
    Eigen::MatrixXd m = toDoubles(awaitsUpdate ? inverseHessian(run, k - 1) : estimateAt(run, k).m);
    Position x = request.x(k);
    if (!request.atRest) {
        m += (request.byLine ? 0 : request.progress) * (toDoubles(estimateAt(run, k + 1).m) - m);
        x += request.progress * (request.x(k + 1) - x);
    }
    const Matrix identity = Matrix::Identity(x.size(), x.size());
    const auto estimate = solveLinear(inexactMatrix(m), identity);
    Figure figure;
    if (request.size() == 1) {
        if (estimate && request.atRest && !request.hidesNextStep) {
            addModel(figure, request, {run.iterates[k], *estimate}, 0, 0);
        }
        return figure;
    }
    const Problem& problem = request.solution.problem;
    const Eigen::MatrixXd hessian = problem.objective.hessian(x) * problem.minimisedSign();
    using namespace formula;
    if (estimate) {
        addShape(figure, request, x, *estimate, {.width = 3},
                 inverse(indexed("M", awaitsUpdate ? k - 1 : k)));
    }
    if (hessian.allFinite()) {
        addShape(figure, request, x, inexactMatrix(hessian), {Figure::Ink::Plain, 2, Figure::Dash::Dashed},
                 symbol(problem.objective.quadratic() ? "A" : "H"));
    }
    return figure;
}

} // namespace zigzag::quasi_newton
