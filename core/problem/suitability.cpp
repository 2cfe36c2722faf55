#include "core/problem/suitability.h"

#include "core/math/elimination.h"
#include "core/math/spectrum.h"
#include "core/problem/setting_table.h"

namespace zigzag {

std::optional<Misfit> findMisfit(const Problem& problem, Method method, const Settings& settings) {
    const auto& quadratic = problem.objective.quadratic();
    if (method == Method::ConjugateDirections && !quadratic) {
        return Misfit{InputFault::NeedsQuadratic, Setting::Methods};
    }
    if (method == Method::ReducedGradient && quadratic && quadratic->a() != quadratic->a().transpose()) {
        return Misfit{InputFault::NotSymmetric, Setting::Methods};
    }
    if (settings.preconditioner == Preconditioner::Jacobi &&
        traitsOf(Setting::Preconditioner).belongsTo(method)) {
        if (!quadratic) {
            return Misfit{InputFault::NeedsQuadratic, Setting::Preconditioner};
        }
        for (Index i = 0; i < problem.size(); ++i) {
            if (quadratic->a()(i, i).isZero()) {
                return Misfit{InputFault::ZeroOnDiagonal, Setting::Preconditioner, {std::to_string(i + 1)}};
            }
        }
    }
    // The reduced gradient moves the start into the region, where f may well be defined.
    const bool startMoves = method == Method::ReducedGradient && problem.isConstrained();
    if (!quadratic && !startMoves && !std::isfinite(problem.objective.value(toDoubles(settings.start)))) {
        return Misfit{InputFault::UndefinedAtStart, Setting::Start};
    }
    return std::nullopt;
}

bool areDirections(const std::vector<Vector>& directions, Index n) {
    if (std::ssize(directions) != n) {
        return false;
    }
    Matrix columns(n, n);
    for (Index j = 0; j < n; ++j) {
        if (directions[j].size() != n) {
            return false;
        }
        columns.col(j) = directions[j];
    }
    return std::ssize(independentColumns(affordable(columns))) == n;
}

} // namespace zigzag
