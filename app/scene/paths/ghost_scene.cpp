#include "app/scene/paths/ghost_scene.h"

#include "core/run/solution.h"

#include <algorithm>

namespace zigzag {

std::vector<std::pair<Ghost, QColor>> ghostsOf(const PictureState& state) {
    std::vector<std::pair<Ghost, QColor>> ghosts;
    for (const Ghost& ghost : state.ghosts) {
        if (ghost.solution->problem.size() == state.solution->problem.size()) {
            const auto age = static_cast<double>(&state.ghosts.back() - &ghost);
            ghosts.emplace_back(ghost, blend(state.theme.mutedInk, state.theme.paper, 0.2 + 0.22 * age));
        }
    }
    return ghosts;
}

void addGhosts(Scene& scene, const SceneContext& context) {
    constexpr int mostSteps = 3000;
    for (const auto& [ghost, colour] : ghostsOf(context.state)) {
        const Run& run = ghost.solution->runs[ghost.run];
        Trail trail{{}, {colour, 2.4}};
        for (int k = 0; k <= std::min(run.stepCount(), mostSteps); ++k) {
            trail.points.push_back(context.tracks.place(run.iterates[k].x));
        }
        // Its marker keeps step with the living runs.
        const Point3 at =
            context.tracks.place(run.iterates[std::min(context.state.step(), run.stepCount())].x);
        const MarkerShape shape = context.state.theme.runStyle(*ghost.solution, ghost.run).marker;
        scene.shapes.push_back({Role::Preview, std::move(trail)});
        scene.shapes.push_back({Role::Preview, Marker{at, shape, 5, context.state.theme.paper, {colour, 2}}});
    }
}

} // namespace zigzag
