#include "app/scene/ghost_scene.h"
#include "app/scene/path_scene.h"
#include "app/words/run_words.h"
#include "core/methods/solution.h"

#include <QCoreApplication>

#include <algorithm>

namespace zigzag {
namespace {

struct PathLegend {
    Q_DECLARE_TR_FUNCTIONS(PathLegend)
};

QString withStepCount(const QString& name, const Run& run) {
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
    return withStepCount(name.remove(methodName(run.choice.method) + ", "), run);
}

} // namespace

Curve landmarksOf(const Stage& stage) {
    Curve points = stage.tracks.landmarks();
    const auto& runs = stage.moment.solution->runs;
    for (std::size_t index = 0; index < runs.size(); ++index) {
        const Run& run = runs[index];
        const Iterate& end = run.iterates.back();
        points.push_back(stage.tracks.place(run.choice.settings.start));
        const auto arrow =
            run.outcome.active.empty() || !end.basis ? run.outcome.ray : Vector(-end.basis->gradient);
        for (int units = 40; arrow && units <= 120; units += 8) {
            points.emplace_back(stage.tracks.of(index).back() +
                                stage.ofLength(stage.heading(end.x, *arrow), units));
        }
    }
    return points;
}

Legend legendOf(const Stage& stage) {
    if (stage.moment.thumbnail && stage.moment.solution->runs.size() == 1) {
        return {};
    }
    const Solution& solution = *stage.moment.solution;
    Legend legend{{}, landmarksOf(stage)};
    for (std::size_t run = 0; run < solution.runs.size(); ++run) {
        const Run& record = solution.runs[run];
        if (stage.moment.shows(run)) {
            const bool counts = stage.moment.dragging || !stage.moment.ghosts.empty();
            legend.entries.push_back(
                {counts ? withStepCount(runName(solution, record), record) : legendName(solution, record),
                 stage.moment.theme.runStyle(solution, run), pathWidth(stage.moment, run)});
        }
    }
    for (const auto& [ghost, colour] : ghostsOf(stage.moment)) {
        const MarkerShape shape = stage.moment.theme.runStyle(*ghost.solution, ghost.run).marker;
        legend.entries.push_back(
            {withStepCount(PathLegend::tr("Pinned"), ghost.solution->runs[ghost.run]), {colour, shape}, 2.4});
    }
    return legend;
}

} // namespace zigzag
