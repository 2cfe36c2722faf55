#include "app/scene/ghost_scene.h"

#include "core/methods/solution.h"

#include <algorithm>

namespace zigzag {

std::vector<std::pair<Ghost, QColor>> ghostsOf(const Moment& moment) {
    std::vector<std::pair<Ghost, QColor>> ghosts;
    for (const Ghost& ghost : moment.ghosts) {
        if (ghost.solution->problem.size() == moment.solution->problem.size()) {
            const auto age = static_cast<double>(&moment.ghosts.back() - &ghost);
            ghosts.emplace_back(ghost, blend(moment.theme.mutedInk, moment.theme.paper, 0.2 + 0.22 * age));
        }
    }
    return ghosts;
}

void addGhosts(Scene& scene, const Stage& stage) {
    constexpr int mostSteps = 3000;
    for (const auto& [ghost, colour] : ghostsOf(stage.moment)) {
        const Run& run = ghost.solution->runs[ghost.run];
        Trail trail{{}, {colour, 2.4}};
        for (int k = 0; k <= std::min(run.stepCount(), mostSteps); ++k) {
            trail.points.push_back(stage.tracks.place(run.iterates[k].x));
        }
        // Its marker keeps step with the living runs.
        const Point3 at = stage.tracks.place(run.iterates[std::min(stage.moment.step(), run.stepCount())].x);
        const MarkerShape shape = stage.moment.theme.runStyle(*ghost.solution, ghost.run).marker;
        scene.shapes.push_back({Role::Preview, std::move(trail)});
        scene.shapes.push_back({Role::Preview, Marker{at, shape, 5, stage.moment.theme.paper, {colour, 2}}});
    }
}

} // namespace zigzag
