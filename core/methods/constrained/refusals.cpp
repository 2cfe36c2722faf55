#include "core/methods/constrained/refusals.h"

namespace zigzag {

std::optional<Phrase> unlessSymmetric(const Problem& problem) {
    const auto& f = problem.objective.quadratic();
    if (!f || f->a() == f->a().transpose()) {
        return std::nullopt;
    }
    return PHRASE("Refusals",
                  "A is not symmetric, so Ax − b is not the gradient of f. “%1” needs a symmetric A.");
}

std::optional<Phrase> unlessFlat(const Problem& problem) {
    if (problem.hasCurvedConstraints()) {
        return PHRASE("Refusals", "“%1” needs linear constraints, and one of these is curved.");
    }
    return unlessSymmetric(problem);
}

} // namespace zigzag
