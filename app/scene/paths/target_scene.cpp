#include "app/scene/paths/target_scene.h"

#include "app/scene/base/symbols.h"
#include "core/formula/sentence.h"
#include "core/methods/engine/method.h"

#include <QCoreApplication>

#include <algorithm>

namespace zigzag {
namespace {

class TargetScene {
    Q_DECLARE_TR_FUNCTIONS(TargetScene)

public:
    TargetScene(Scene& scene, const SceneContext& context)
        : scene_(scene), context_(context), solution_(*context.state.solution), theme_(context.state.theme) {}

    void add() {
        const PictureState& state = context_.state;
        if (const auto& target = solution_.target) {
            const Point3 at = context_.tracks.place(target->x);
            marked_.push_back(at);
            // The mark would tell where the last step goes.
            if (!state.asking || state.step() >= solution_.runs[state.focusedRun].stepCount()) {
                mark(at, target->test, targetName(*target));
            }
        }
        for (std::size_t run = 0; run < solution_.runs.size(); ++run) {
            const Run& record = solution_.runs[run];
            if (record.outcome.point && record.outcome.hasArrived() && state.shows(run) &&
                state.step() >= record.stepCount()) {
                addEnd(run, *record.outcome.point);
            }
        }
        addCentre();
    }

private:
    static Formula wordFor(PointKind kind) {
        const QString word = kind == PointKind::Minimum   ? tr("minimum")
                             : kind == PointKind::Maximum ? tr("maximum")
                             : kind == PointKind::Saddle  ? tr("saddle")
                                                          : tr("undecided");
        return formula::words(word.toStdString());
    }

    /// The solution of a system is x*, whatever it is to f.
    Formula targetName(const Target& target) const {
        Formula name = starred(formula::symbol("x"));
        if (target.test.kind == soughtKind(solution_.problem) ||
            target.test.evidence == PointTest::Evidence::NotStationary) {
            return name;
        }
        const Formula word = wordFor(target.test.kind);
        return solution_.problem.goal == Goal::SolveSystem ? formula::sentence("%1, %2", {name, word}) : word;
    }

    /// Beside x*, plain "minimum" would claim to be the best.
    Formula otherEndName(PointKind kind) const {
        if (!solution_.target || kind != solution_.target->test.kind ||
            kind != soughtKind(solution_.problem)) {
            return wordFor(kind);
        }
        return formula::words(
            (kind == PointKind::Minimum ? tr("local minimum") : tr("local maximum")).toStdString());
    }

    void mark(const Point3& at, const PointTest& test, const Formula& name) {
        const PointKind kind = test.kind;
        Marker marker{at, MarkerShape::Circle, 5, theme_.paper, {theme_.ink, 2.2}};
        if (kind == soughtKind(solution_.problem)) {
            marker = {at, MarkerShape::Star, 7.5, theme_.ink, {theme_.paper, 1}};
        } else if (test.evidence == PointTest::Evidence::NotStationary &&
                   solution_.problem.goal == Goal::SolveSystem) {
            marker = {at, MarkerShape::Circle, 7, theme_.ink, {theme_.paper, 1}};
        } else if (kind == PointKind::Saddle) {
            marker = {at, MarkerShape::Bowtie, 7.5, theme_.ink, {theme_.paper, 1}};
        } else if (kind != PointKind::Undecided) {
            marker.shape = kind == PointKind::Maximum ? MarkerShape::Triangle : MarkerShape::TriangleDown;
        }
        if (marker.shape == MarkerShape::Bowtie) { // Over a run's square it would look like a box.
            scene_.shapes.push_back({Role::Highlight, Marker{at, MarkerShape::Circle, 11, theme_.paper}});
        }
        scene_.shapes.push_back({Role::Target, marker});
        scene_.labels.push_back({Role::Target, name, theme_.ink,
                                 name.kind == Formula::Kind::Scripts ? 25.0 : 20.0,
                                 BesidePoint{at, at - context_.tracks.of(0).front(), 12}, true});
    }

    bool isMarked(const Point3& at, double units) const {
        return std::any_of(marked_.begin(), marked_.end(),
                           [&](const Point3& other) { return context_.unitsBetween(at, other) <= units; });
    }

    void addEnd(std::size_t run, const PointTest& test) {
        const Run& record = solution_.runs[run];
        const Point3& end = context_.tracks.of(run).back();
        // A run that stops short of the one stationary point of a convex f or of a quadratic has found no
        // other.
        const bool mayBeAnother = test.evidence != PointTest::Evidence::Convexity &&
                                  !ignoresConstraints(solution_, record) &&
                                  (!solution_.diagnosis || solution_.problem.isConstrained());
        if (mayBeAnother && isAnotherPoint(record)) {
            marked_.push_back(end);
            mark(end, test, otherEndName(test.kind));
        }
        if (run == context_.state.focusedRun) {
            addWaysDown(end, record.iterates.back().x, test.waysDown);
        }
    }

    /// Whether the run's end is further from those marked than stopping early would account for.
    bool isAnotherPoint(const Run& run) const {
        const Vector& end = run.iterates.back().x;
        const Point3 at = context_.tracks.place(end);
        const double travelled = (at - context_.tracks.place(run.iterates.front().x)).norm();
        return std::none_of(marked_.begin(), marked_.end(), [&](const Point3& other) {
            return (at - other).norm() <= 0.05 * travelled + 1e-6 * at.norm();
        });
    }

    void addWaysDown(const Point3& at, const Vector& x, const std::vector<Vector>& ways) {
        const bool maximises = solution_.problem.goal == Goal::Maximize;
        for (const Vector& way : ways) {
            const Point3 heading = context_.heading(x, way);
            const Point3 along = context_.ofLength(heading, 70);
            if (along.isZero(0) || !along.allFinite() || context_.skewed) {
                continue;
            }
            scene_.shapes.push_back({Role::WayDown, Arrow{at + along / 5, at + along, {theme_.error, 3}}});
            if (&way == &ways.front()) {
                const QString text = maximises ? tr("%1 rises") : tr("%1 falls");
                scene_.labels.push_back(
                    {Role::WayDown,
                     formula::sentence(text.toStdString(), {context_.state.notation.objective()}),
                     theme_.error, 20, BesidePoint{at + along, along, 6}, true});
            }
        }
    }

    void addCentre() {
        const auto& diagnosis = solution_.diagnosis;
        if (!diagnosis || !diagnosis->centre || diagnosis->singular) {
            return;
        }
        const Point3 centre = context_.tracks.place(*diagnosis->centre);
        if (isMarked(centre, 1)) {
            return;
        }
        scene_.shapes.push_back({Role::Centre, Marker{centre, MarkerShape::Plus, 5, theme_.mutedInk}});
        if (!solution_.problem.isConstrained()) {
            const bool saddle = diagnosis->definiteness == Definiteness::Indefinite;
            scene_.labels.push_back(
                {Role::Centre,
                 saddle ? wordFor(PointKind::Saddle) : formula::words(tr("centre").toStdString()),
                 theme_.mutedInk, 19, BesidePoint{centre}});
        }
    }

    Scene& scene_;
    const SceneContext& context_;
    const Solution& solution_;
    const Theme& theme_;
    Curve marked_;
};

} // namespace

void addTargets(Scene& scene, const SceneContext& context) {
    TargetScene(scene, context).add();
}

} // namespace zigzag
