#include "app/scene/paths/path_scene.h"

#include "app/scene/paths/cone_scene.h"
#include "app/scene/paths/ghost_scene.h"
#include "app/scene/paths/guess_scene.h"
#include "app/scene/paths/step_marks.h"
#include "app/scene/paths/target_scene.h"
#include "app/scene/paths/teaching_marks.h"
#include "core/run/solution.h"

#include <algorithm>

namespace zigzag {
namespace {

/// Only the latest points and the first ones get markers and names, so that a step costs the same at any k.
constexpr int markedAtEachEnd = 150;
/// How many of the latest steps are drawn at full width if they are curved.
constexpr int boldCurves = 60;
/// The points before the present one that are named, if there is room.
constexpr std::size_t namedSteps = 4;

/// The steps that deserve a marker, newest first: those in sight, and not crowded by their neighbours.
std::vector<int> markedSteps(const SceneContext& context, std::size_t run) {
    const Curve& track = context.tracks.of(run);
    const int current = context.stepOf(run);
    const Box2 frame = context.projection.pixelBox();
    std::vector<int> steps;
    for (int k = current; k >= 0;
         k = k == current - markedAtEachEnd ? std::min(k - 1, markedAtEachEnd) : k - 1) {
        const auto crowds = [&](int other) { return context.unitsBetween(track[k], track[other]) < 15; };
        const bool crowded =
            k > 0 && k < current && (crowds(k - 1) || std::any_of(steps.begin(), steps.end(), crowds));
        if (!crowded && frame.contains(context.projection.pixelOf(track[k]))) {
            steps.push_back(k);
        }
    }
    return steps;
}

/// Out of the corner that the path makes at x_k.
Point3 awayFromPath(const SceneContext& context, const Curve& track, int k) {
    Point3 away = Point3::Zero();
    for (const int neighbour : {k - 1, k + 1}) {
        const bool secret = context.state.hidesNextStep() && neighbour > context.state.step();
        if (neighbour >= 0 && neighbour < std::ssize(track) && !secret) {
            away += context.ofLength(track[k] - track[neighbour], 1);
        }
    }
    return away;
}

void addRightAngle(Scene& scene, const SceneContext& context, std::size_t run, int k) {
    const Curve& track = context.tracks.of(run);
    const std::vector<Step>& steps = context.state.solution->runs[run].steps;
    if (k == 0 || k >= std::ssize(steps) || !steps[k - 1].waypoints.empty() || !steps[k].waypoints.empty()) {
        return;
    }
    const Point3 back = (track[k - 1] - track[k]).stableNormalized();
    const Point3 ahead = (track[k + 1] - track[k]).stableNormalized();
    const double room =
        std::min(context.unitsBetween(track[k - 1], track[k]), context.unitsBetween(track[k], track[k + 1]));
    if (room > 24 && std::abs(back.dot(ahead)) < 1e-4) {
        const double side = std::min(15.0, room / 2.2) * context.projection.unit /
                            std::max(context.projection.pixelsAlong(back).hypotNorm(),
                                     context.projection.pixelsAlong(ahead).hypotNorm());
        const Curve square{track[k] + side * back, track[k] + side * (back + ahead), track[k] + side * ahead};
        scene.shapes.push_back({Role::RightAngle, Line{square, {context.colourOf(run), 1.7}}, run});
    }
}

void addTrail(Scene& scene, const SceneContext& context, std::size_t run, const std::vector<int>& marked) {
    const Curve& track = context.tracks.of(run);
    const int reached = context.stepOf(run);
    const double width = pathWidth(context.state, run);
    if (context.state.overlays.testFlag(Overlay::PathAhead)) {
        const QColor faint =
            blend(context.colourOf(run), context.state.theme.paper, context.state.dragging ? 0.1 : 0.55);
        scene.shapes.push_back({Role::Preview,
                                Trail{context.tracks.path(run, reached, std::ssize(track) - 1), {faint, 2}},
                                run});
    }
    for (const int k : marked) {
        if (context.marksRightAngles && (k < context.stepOf(run) || context.state.showsNextDirection())) {
            addRightAngle(scene, context, run, k);
        }
    }
    Trail trail{context.tracks.path(run, 0, context.state.position), {context.colourOf(run), width}};
    scene.shapes.push_back({Role::Path, std::move(trail), run});
    // A trail is thin where its pieces are short, which a long curved step must not be.
    const std::vector<Step>& steps = context.state.solution->runs[run].steps;
    const int begun = std::min(reached + 1, static_cast<int>(steps.size()));
    for (int k = std::max(0, begun - boldCurves); k < begun; ++k) {
        if (steps[k].waypoints.size() > 2 && k < context.state.position &&
            context.unitsBetween(track[k], track[k + 1]) > 28) {
            const Curve curve = context.tracks.path(run, k, std::min(context.state.position, k + 1.0));
            scene.shapes.push_back({Role::Path, Line{curve, {context.colourOf(run), width}}, run});
        }
    }
}

void addMarkers(Scene& scene, const SceneContext& context, std::size_t run, const std::vector<int>& marked) {
    const RunStyle style = context.state.theme.runStyle(*context.state.solution, run);
    const double radius = 1.6 + 0.9 * pathWidth(context.state, run);
    for (const int k : marked) {
        if (k < context.stepOf(run) || !context.isAtRest(run)) {
            scene.shapes.push_back(
                {Role::Iterate, Marker{context.tracks.of(run)[k], style.marker, 0.9 * radius, style.colour},
                 run});
        }
    }
    const Marker current{context.tracks.at(run, context.state.position),
                         style.marker,
                         1.15 * radius,
                         style.colour,
                         {context.state.theme.paper, 1.2}};
    scene.shapes.push_back({Role::CurrentPoint, current, run});
}

/// Names x_k. A point that several runs share gets one name, in ink.
std::optional<Label> pointLabel(const SceneContext& context, std::size_t run, int k) {
    const Curve& track = context.tracks.of(run);
    QColor colour = context.colourOf(run);
    for (std::size_t other = 0; other < context.state.solution->runs.size(); ++other) {
        if (other != run && context.state.shows(other) && k <= context.stepOf(other) &&
            context.unitsBetween(track[k], context.tracks.of(other)[k]) < 2) {
            if (other < run && context.state.solution->runs.size() <= 3) {
                return std::nullopt;
            }
            colour = context.state.theme.ink;
        }
    }
    const bool current = k == context.stepOf(run);
    return Label{current ? Role::CurrentPoint : Role::Iterate,
                 context.state.notation.iterate(k),
                 blend(colour, context.state.theme.ink, 0.15),
                 current ? 25.0 : 22.0,
                 BesidePoint{track[k], awayFromPath(context, track, k), k == 0 ? 14.0 : 10.0},
                 current};
}

/// This step's marks get their places first, and earlier ones what room is left. A callout comes before the
/// names, which would otherwise leave its leader no way out.
int turnOf(const Label& label) {
    switch (label.role) {
    case Role::Highlight:
    case Role::Trial:
    case Role::Guess:
        return 0;
    case Role::CurrentPoint:
    case Role::Target:
        return 1;
    case Role::Callout:
        return label.essential ? 0 : 4;
    case Role::Iterate:
        return 3;
    default:
        return 2;
    }
}

} // namespace

void addPaths(Scene& scene, const SceneContext& context) {
    const std::size_t runCount = context.state.solution->runs.size();
    std::vector<std::size_t> shown;
    for (std::size_t run = 0; run < runCount; ++run) {
        if (context.state.shows(run)) {
            shown.push_back(run);
        }
    }
    addHighlight(scene, context);
    addGhosts(scene, context);
    std::vector<std::vector<int>> marked(runCount);
    for (const std::size_t run : shown) {
        marked[run] = markedSteps(context, run);
        addTrail(scene, context, run, marked[run]);
    }
    std::vector<Label> lesser;
    for (const std::size_t run : shown) {
        addStepMarks(scene, context, run, lesser);
    }

    addCone(scene, context);
    addTeachingMarks(scene, context);
    addGuess(scene, context);
    // The first point of a simplex or an interval is its best, which need not be the start.
    const Run& first = context.state.solution->runs.front();
    const bool beginsElsewhere = first.iterates.front().extent && !first.choice.settings.isStartReplaced();
    const Marker ring{beginsElsewhere ? context.tracks.place(first.choice.settings.start)
                                      : context.tracks.of(0).front(),
                      MarkerShape::Circle,
                      12,
                      Qt::transparent,
                      {context.state.theme.ink, 1.4}};
    scene.shapes.push_back({Role::Start, ring});

    // The newest names go first, so that it is the older ones that give way. The start keeps its name.
    std::vector<std::pair<int, Label>> names;
    for (const std::size_t run : shown) {
        addMarkers(scene, context, run, marked[run]);
        for (std::size_t age = 0; age < marked[run].size(); ++age) {
            const int k = marked[run][age];
            if (runCount > 3 && run != context.state.focusedRun) {
                break; // In a crowd, only the focused run is named.
            }
            if (auto label = age <= namedSteps || k < 2 ? pointLabel(context, run, k) : std::nullopt) {
                names.emplace_back(k == 0 ? 1 : 2 * (context.stepOf(run) - k), std::move(*label));
            }
        }
    }
    addTargets(scene, context);
    std::stable_sort(names.begin(), names.end(),
                     [](const auto& a, const auto& b) { return a.first < b.first; });
    for (auto& [age, label] : names) {
        scene.labels.push_back(std::move(label));
    }
    scene.labels.insert(scene.labels.end(), lesser.begin(), lesser.end());
    std::stable_sort(scene.labels.begin(), scene.labels.end(),
                     [](const Label& a, const Label& b) { return turnOf(a) < turnOf(b); });
    std::erase_if(scene.labels, [&](const Label& label) {
        return context.state.thumbnail && (label.role == Role::Iterate || label.role == Role::Direction);
    });
}

} // namespace zigzag
