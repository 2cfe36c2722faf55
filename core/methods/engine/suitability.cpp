#include "core/methods/engine/suitability.h"

#include "core/language/scanning/setting_table.h"
#include "core/math/elimination.h"
#include "core/math/spectrum.h"

namespace zigzag {

std::optional<Unsuitability> whyUnsuitable(const Problem& problem, Method method, const Settings& settings) {
    const auto& quadratic = problem.objective.quadratic();
    if (method == Method::ConjugateDirections && !quadratic) {
        return Unsuitability{InputFault::NeedsQuadratic, Setting::Methods};
    }
    if (method == Method::ReducedGradient && quadratic && quadratic->a() != quadratic->a().transpose()) {
        return Unsuitability{InputFault::NotSymmetric, Setting::Methods};
    }
    if (settings.preconditioner == Preconditioner::Jacobi &&
        traitsOf(Setting::Preconditioner).belongsTo(method)) {
        if (!quadratic) {
            return Unsuitability{InputFault::NeedsQuadratic, Setting::Preconditioner};
        }
        for (Index i = 0; i < problem.size(); ++i) {
            if (quadratic->a()(i, i).isZero()) {
                return Unsuitability{
                    InputFault::ZeroOnDiagonal, Setting::Preconditioner, {std::to_string(i + 1)}};
            }
        }
    }
    // The reduced gradient moves the start into the region, where f may well be defined.
    const bool startMoves = method == Method::ReducedGradient && problem.isConstrained();
    if (!quadratic && !startMoves && !std::isfinite(problem.objective.value(toDoubles(settings.start)))) {
        return Unsuitability{InputFault::UndefinedAtStart, Setting::Start};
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
    return std::ssize(independentColumns(exactIfSmall(columns))) == n;
}

} // namespace zigzag
