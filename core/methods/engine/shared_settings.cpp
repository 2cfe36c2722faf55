#include "core/methods/engine/shared_settings.h"

#include "core/methods/engine/suitability.h"
#include "core/problem/sparse_system.h"

#include <algorithm>

namespace zigzag {
namespace {

std::optional<Unsuitability> whyNoPreconditioner(const Problem& problem, const Settings& settings) {
    if (preconditionerOf(settings) == Preconditioner::None) {
        return std::nullopt;
    }
    if (const auto reason = unlessQuadratic(problem)) {
        return Unsuitability{&setting::preconditioner, *reason};
    }
    const Preconditioner kind = preconditionerOf(settings);
    if (kind == Preconditioner::Ssor && settings.number(setting::omega).value_or(1) >= 2) {
        return Unsuitability{&setting::omega, PHRASE("Refusals", "SSOR needs an ω between 0 and 2.")};
    }
    const Eigen::VectorXd diagonal = problem.sparse ? problem.sparse->a.diagonal()
                                                    : problem.objective.quadratic()->aAsDoubles().diagonal();
    const auto zero = std::find(diagonal.begin(), diagonal.end(), 0.0);
    if (zero == diagonal.end() || kind == Preconditioner::IncompleteCholesky) {
        return std::nullopt;
    }
    return Unsuitability{
        &setting::preconditioner,
        kind == Preconditioner::Jacobi
            ? PHRASE("Refusals", "Jacobi divides by the diagonal of A, which has a zero in row %2.")
            : PHRASE("Refusals", "SSOR divides by the diagonal of A, which has a zero in row %2."),
        {std::to_string(zero - diagonal.begin() + 1)}};
}

} // namespace

const Setting setting::preconditioner{
    .keyword = "preconditioner",
    .aliases = {"precondicionador", "predpodmineni"},
    .label = PHRASE("Settings", "Preconditioner"),
    .choices = {{"none", PHRASE("Settings", "None"), PHRASE("Settings", "no preconditioner")},
                {"jacobi", verbatim("Jacobi"), verbatim("Jacobi"), {"diagonal"}},
                {"ssor", verbatim("SSOR"), verbatim("SSOR"), {"symmetric gauss-seidel"}},
                {"incomplete-cholesky",
                 PHRASE("Settings", "Incomplete Cholesky"),
                 verbatim("IC(0)"),
                 {"ichol", "ic0", "ic", "cholesky incompleto", "neuplny cholesky"}}},
    .matters = [](const Problem& problem,
                  const Settings& /*settings*/) { return problem.objective.quadratic().has_value(); },
    .whyUnsuitable = whyNoPreconditioner,
};

const Setting setting::omega{
    .keyword = "omega",
    .kind = Setting::Kind::Number,
    .aliases = {"ω", "relaxation", "relaxacao", "relaxace"},
    .label = PHRASE("Settings", "Relaxation ω"),
    .inRunName = verbatim("ω = %1"),
    .hint = PHRASE("Settings", "Type a positive number."),
    .unset = {"automatic", PHRASE("Settings", "automatic, or a number"), PHRASE("Settings", "automatic ω")},
    .refines = std::pair(&setting::preconditioner, static_cast<int>(Preconditioner::Ssor)),
};

} // namespace zigzag
