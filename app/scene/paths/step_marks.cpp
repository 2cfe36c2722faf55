#include "app/scene/paths/step_marks.h"

#include "app/scene/base/symbols.h"
#include "app/scene/paths/figure_scene.h"
#include "core/methods/engine/method.h"

#include <QCoreApplication>

#include <algorithm>

namespace zigzag {
namespace {

using namespace formula;

class StepMarks {
    Q_DECLARE_TR_FUNCTIONS(StepMarks)

public:
    StepMarks(Scene& scene, const SceneContext& context, std::size_t run, std::vector<Label>& lesser)
        : scene_(scene), context_(context), index_(run), lesser_(lesser),
          run_(context.state.solution->runs[run]), track_(context.tracks.of(run)), k_(context.stepOf(run)),
          colour_(context.colourOf(run)), focused_(run == context.state.focusedRun),
          crowded_(isCrowded(context.state)), notation_(context.state.notation) {}

    void add() {
        addMoveToRegion();
        addFigure(scene_, context_, index_, lesser_);
        if (!context_.isAtRest(index_)) {
            return;
        }
        const PictureState& state = context_.state;
        if (run_.method().worksFrom != WorksFrom::Gradient && k_ < run_.stepCount()) {
            return; // It has no direction to set out in.
        }
        const bool setsOut = state.byLine && state.showsNextDirection() && k_ < run_.stepCount();

        if (k_ == run_.stepCount() && run_.outcome.ray) {
            addLastRay();
        } else if (k_ < run_.stepCount() && state.showsNextDirection() && (focused_ || !crowded_)) {
            addNextDirection();
        }
        if (setsOut && state.phase == Phase::StepLength) {
            addLanding();
        }
    }

private:
    void addShape(Role role, decltype(Shape::form) form) {
        scene_.shapes.push_back({role, std::move(form), index_});
    }

    Marker hollowMarker(const Point3& at) const {
        return {at, MarkerShape::Circle, 4.5, context_.state.theme.paper, {colour_, 2}};
    }

    void addNextDirection() {
        const Step& step = run_.steps[k_];
        const Point3 heading =
            context_.heading(run_.iterates[k_].x, step.direction) * (step.alpha.sign() < 0 ? -1 : 1);
        const double length =
            std::clamp(0.55 * context_.unitsBetween(track_[k_], track_[k_ + 1]), 44.0, 95.0);
        const Point3 along = context_.ofLength(heading, length);
        if (along.isZero(0)) {
            return;
        }
        // Arrows that coincide stay visible by their lengths.
        const Point3 tip = track_[k_] + along * (index_ % 2 == 0 ? 1 : 0.76);
        addShape(Role::Direction, Arrow{track_[k_], tip, {colour_, 2.2}});
        if (focused_) {
            const auto ownSymbol = run_.method().ownDirectionSymbol;
            const Formula name = ownSymbol ? ownSymbol(k_) : notation_.direction(k_);
            lesser_.push_back({Role::Direction, step.alpha.sign() < 0 ? row({op("−"), name}) : name, colour_,
                               20, BesidePoint{tip, along, 7}, true});
        }
    }

    /// Where the next step will end, once its length is known.
    void addLanding() {
        const Point3& end = track_[k_ + 1];
        addShape(Role::Ray, Line{{track_[k_], end}, {colour_, 2, Qt::DotLine}});
        addShape(Role::Trial, hollowMarker(end));
        if (focused_ && !run_.steps[k_].ratioTest && !run_.steps[k_].staysOnPurpose) {
            scene_.labels.push_back(
                {Role::Trial, stated(notation_.stepLength(k_), run_.steps[k_].alpha, context_.state.numbers),
                 colour_, 21, BesidePoint{end, end - track_[k_]}, true});
        }
    }

    void addMoveToRegion() {
        if (!run_.startMoved) {
            return;
        }
        const Point3 typed = context_.tracks.place(run_.choice.settings.start);
        const QColor muted = context_.state.theme.mutedInk;
        if (context_.unitsBetween(typed, track_.front()) > 30) {
            addShape(Role::Start, Arrow{typed,
                                        track_.front() - context_.ofLength(track_.front() - typed, 13),
                                        {muted, 2, Qt::DashLine}});
        }
        addShape(Role::Start, Marker{typed, MarkerShape::Cross, 5, muted});
        if (focused_) {
            lesser_.push_back({Role::Start, words(tr("start").toStdString()), muted, 18,
                               BesidePoint{typed, typed - track_.front()}});
        }
    }

    void addLastRay() {
        const Point3 heading = context_.heading(run_.iterates.back().x, *run_.outcome.ray);
        const Point3 tip = track_.back() + context_.ofLength(heading, 110);
        addShape(Role::Ray, Line{{tip, tip + context_.ofLength(heading, 3000)}, {colour_, 2, Qt::DashLine}});
        addShape(Role::Ray, Arrow{track_.back(), tip, {colour_, 3}});
        if (focused_ && run_.outcome.status() == Status::Unbounded) {
            const bool rises = context_.state.solution->problem.goal == Goal::Maximize;
            scene_.labels.push_back({Role::Ray,
                                     row({notation_.objective(), op("→"), upright(rises ? "+∞" : "−∞")}),
                                     colour_, 22, BesidePoint{tip}, true});
        }
    }

    Scene& scene_;
    const SceneContext& context_;
    std::size_t index_;
    std::vector<Label>& lesser_;
    const Run& run_;
    const Curve& track_;
    int k_;
    QColor colour_;
    bool focused_;
    bool crowded_;
    const Notation& notation_;
};

} // namespace

void addStepMarks(Scene& scene, const SceneContext& context, std::size_t run, std::vector<Label>& lesser) {
    StepMarks(scene, context, run, lesser).add();
}

} // namespace zigzag
