#include "core/methods/engine/shared_settings.h"

#include "core/methods/engine/suitability.h"

namespace zigzag {
namespace {

std::optional<Unsuitability> whyNoPreconditioner(const Problem& problem, const Settings& settings) {
    if (preconditionerOf(settings) == Preconditioner::None) {
        return std::nullopt;
    }
    if (const auto reason = unlessQuadratic(problem)) {
        return Unsuitability{&setting::preconditioner, *reason};
    }
    for (Index i = 0; i < problem.size(); ++i) {
        if (problem.objective.quadratic()->a()(i, i).isZero()) {
            return Unsuitability{
                &setting::preconditioner,
                PHRASE("Refusals", "Jacobi divides by the diagonal of A, which has a zero in row %2."),
                {std::to_string(i + 1)}};
        }
    }
    return std::nullopt;
}

} // namespace

const Setting setting::preconditioner{
    .keyword = "preconditioner",
    .aliases = {"precondicionador", "predpodmineni"},
    .label = PHRASE("Settings", "Preconditioner"),
    .choices = {{"none", PHRASE("Settings", "None"), PHRASE("Settings", "no preconditioner")},
                {"jacobi", verbatim("Jacobi"), verbatim("Jacobi")}},
    .matters = [](const Problem& problem,
                  const Settings& /*settings*/) { return problem.objective.quadratic().has_value(); },
    .whyUnsuitable = whyNoPreconditioner,
};

} // namespace zigzag
