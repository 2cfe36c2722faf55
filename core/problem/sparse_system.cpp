#include "core/problem/sparse_system.h"

#include "core/problem/problem.h"

namespace zigzag {

SparseSystem completed(SparseSystem system) {
    // Beyond this, solving a grid directly would take as long as many steps.
    constexpr Index largestGridSolved = 250'000;
    system.symmetric = system.symmetric || system.grid || system.a.isSymmetric();
    if (system.solution) {
        return system;
    }
    if (system.grid && system.a.size() <= largestGridSolved) {
        system.solution = solvePoisson(*system.grid, system.b, alwaysProceed);
    } else if (system.a.isDiagonal()) {
        system.solution = system.b.cwiseQuotient(system.a.diagonal());
    }
    if (system.solution && !system.solution->allFinite()) {
        system.solution.reset();
    }
    return system;
}

Index nonZerosOf(const Problem& problem) {
    return problem.sparse ? problem.sparse->a.nonZeros()
                          : (problem.objective.quadratic()->aAsDoubles().array() != 0).count();
}

Number constantTermOf(const Problem& problem) {
    return problem.sparse ? Number(problem.sparse->c) : problem.objective.quadratic()->c();
}

} // namespace zigzag
