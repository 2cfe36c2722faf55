#include "app/scene/paths/ghost_scene.h"
#include "app/scene/paths/path_scene.h"
#include "app/words/run_words.h"
#include "core/run/solution.h"

#include <QCoreApplication>

#include <algorithm>

namespace zigzag {
namespace {

struct PathLegend {
    Q_DECLARE_TR_FUNCTIONS(PathLegend)
};

QString withStepCount(const QString& name, const Run& run) {
    if (run.outcome.reason == StopReason::UnderWay) {
        return name;
    }
    if (run.outcome.status() == Status::IterationLimit) {
        return PathLegend::tr("%1: not done in %n steps", nullptr, run.stepCount()).arg(name);
    }
    if (run.outcome.status() != Status::Converged) {
        return PathLegend::tr("%1: does not converge").arg(name);
    }
    return PathLegend::tr("%1: %n steps", nullptr, run.stepCount()).arg(name);
}

/// Where one method races itself, its name is left out and the step counts tell the result.
QString legendName(const Solution& solution, const Run& run) {
    const auto sameMethod = [&](const Run& other) { return other.choice.method == run.choice.method; };
    QString name = runName(solution, run);
    if (solution.runs.size() == 1 || !std::all_of(solution.runs.begin(), solution.runs.end(), sameMethod)) {
        return name;
    }
    return withStepCount(name.remove(methodName(run.method()) + ", "), run);
}

} // namespace

Curve landmarksOf(const SceneContext& context) {
    Curve points = context.tracks.landmarks();
    const auto& runs = context.state.solution->runs;
    for (std::size_t index = 0; index < runs.size(); ++index) {
        const Run& run = runs[index];
        const Iterate& end = run.iterates.back();
        points.push_back(context.tracks.place(run.choice.settings.start));
        const auto arrow = run.outcome.active.empty() ? run.outcome.ray : end.downhill();
        for (int units = 40; arrow && units <= 120; units += 8) {
            points.emplace_back(context.tracks.of(index).back() +
                                context.ofLength(context.heading(end.x, *arrow), units));
        }
    }
    return points;
}

std::vector<LegendEntry> legendEntriesOf(const PictureState& state) {
    if (state.thumbnail && state.solution->runs.size() == 1) {
        return {};
    }
    const Solution& solution = *state.solution;
    std::vector<LegendEntry> entries;
    for (std::size_t run = 0; run < solution.runs.size(); ++run) {
        const Run& record = solution.runs[run];
        if (state.shows(run)) {
            const bool counts = state.dragging || !state.ghosts.empty();
            entries.push_back(
                {counts ? withStepCount(runName(solution, record), record) : legendName(solution, record),
                 state.theme.runStyle(solution, run), pathWidth(state, run)});
        }
    }
    for (const auto& [ghost, colour] : ghostsOf(state)) {
        const MarkerShape shape = state.theme.runStyle(*ghost.solution, ghost.run).marker;
        entries.push_back(
            {withStepCount(PathLegend::tr("Pinned"), ghost.solution->runs[ghost.run]), {colour, shape}, 2.4});
    }
    return entries;
}

Legend legendOf(const SceneContext& context) {
    return {legendEntriesOf(context.state), landmarksOf(context)};
}

} // namespace zigzag
