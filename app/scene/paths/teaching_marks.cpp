#include "app/scene/paths/teaching_marks.h"

#include "app/scene/base/symbols.h"
#include "core/methods/engine/method.h"
#include "core/run/solution.h"
#include "core/working/kkt_lines.h"

#include <algorithm>

namespace zigzag {
namespace {

class TeachingMarks {
public:
    TeachingMarks(Scene& scene, const SceneContext& context)
        : scene_(scene), context_(context), state_(context.state), index_(state_.focusedRun),
          run_(state_.solution->runs[index_]), track_(context.tracks.of(index_)),
          colour_(context.colourOf(index_)) {}

    void addHighlight(const SymbolTag& symbolTag) {
        const int k = symbolTag.index;
        const bool isPoint =
            symbolTag.kind == SymbolTag::Kind::Point || symbolTag.kind == SymbolTag::Kind::Residual;
        if (k < 0 || k + (isPoint ? 0 : 1) > run_.stepCount()) {
            return;
        }
        const RatioTest* test = !isPoint && run_.steps[k].ratioTest ? &*run_.steps[k].ratioTest : nullptr;
        switch (symbolTag.kind) {
        case SymbolTag::Kind::Point:
            glowAt(track_[k], state_.notation.iterate(k));
            break;
        case SymbolTag::Kind::Residual:
            glowAlong(residualArrow(k), residualName(k));
            break;
        case SymbolTag::Kind::Direction:
            glowAlong(arrowFrom(k, run_.steps[k].direction, colour_), state_.notation.direction(k));
            break;
        case SymbolTag::Kind::StepLength:
            addShape(Role::Highlight, Line{{track_[k], track_[k + 1]}, {state_.theme.glow, 18}});
            break;
        case SymbolTag::Kind::AlphaStar:
            glowOnRay(k, test ? test->alphaStar : run_.steps[k].alpha, state_.notation.alphaStar(k));
            break;
        case SymbolTag::Kind::AlphaMax:
            glowOnRay(k, test ? test->alphaMax : std::nullopt, state_.notation.alphaMax(k));
            break;
        case SymbolTag::Kind::Variable: // Its wall is lit.
            break;
        }
    }

    /// r_k at each point from `first` on. A copy of the one before shows the right angle between them.
    void addResiduals(int first) {
        for (int k = lastToShow(); k >= std::max(0, first); --k) {
            const auto arrow = residualArrow(k);
            if (!arrow || (k > 0 && k < context_.stepOf(index_) &&
                           context_.unitsBetween(track_[k], track_[k - 1]) < 20)) {
                continue;
            }
            addShape(Role::Residual, *arrow);
            scene_.labels.push_back({Role::Residual, residualName(k), state_.theme.ink, 20,
                                     BesidePoint{arrow->to, arrow->to - arrow->from, 6}});
            if (const auto before = k > 0 ? residualArrow(k - 1) : std::nullopt;
                before && context_.marksRightAngles) {
                const Point3 along = before->to - before->from;
                const Point3 across = arrow->to - arrow->from;
                if (std::abs(along.stableNormalized().dot(across.stableNormalized())) < 1e-4) {
                    const Point3 side = context_.ofLength(along, 12);
                    const Point3 up = context_.ofLength(across, 12);
                    const Point3& at = track_[k];
                    addShape(Role::Guide,
                             Line{{at, at + 0.6 * along}, {state_.theme.ink, 1.4, Qt::DashLine}});
                    addShape(Role::RightAngle,
                             Line{{at + side, at + side + up, at + up}, {state_.theme.ink, 1.4}});
                }
            }
        }
    }

    void addTrial(const Trial& trial) {
        if (trial.step >= run_.stepCount()) {
            return;
        }
        const Point3 at = context_.pointOf(index_);
        const Point3 along = context_.ofLength(
            context_.heading(run_.iterates[trial.step].x, run_.steps[trial.step].direction), 4000);
        if (run_.steps[trial.step].waypoints.empty()) {
            addShape(Role::Ray, Line{{at - along, at + along}, {colour_, 1.6, Qt::DashLine}});
        }
        addShape(Role::Trial, Marker{at, MarkerShape::Circle, 7, state_.theme.paper, {colour_, 3}});
        scene_.labels.push_back({Role::Trial,
                                 stated(state_.notation.stepLength(), Number(trial.alpha), {false, 3}),
                                 colour_, 21, BesidePoint{at, {-along.y(), along.x(), 0}, 13}, true});
    }

private:
    /// The last point whose residual and direction may be seen.
    int lastToShow() const {
        const int k = context_.stepOf(index_);
        return state_.hidesNextStep() && k < run_.stepCount() ? k - 1 : k;
    }

    void addShape(Role role, decltype(Shape::form) form) {
        scene_.shapes.push_back({role, std::move(form), index_});
    }

    std::optional<Arrow> arrowFrom(int k, const Vector& direction, const QColor& colour) const {
        const Point3 along = context_.ofLength(context_.heading(run_.iterates[k].x, direction), 66);
        return along.isZero(0) || !along.allFinite()
                   ? std::nullopt
                   : std::optional(Arrow{track_[k], track_[k] + along, {colour, 2.2}});
    }

    /// Under a basis the residual lives among the non-basic variables, so −∇f stands in for it.
    std::optional<Arrow> residualArrow(int k) const {
        const Iterate& iterate = run_.iterates[k];
        const Vector downhill = iterate.downhill();
        const bool vanished = run_.outcome.active.empty() && k == run_.stepCount() &&
                              run_.outcome.reason == StopReason::ZeroResidual;
        if (vanished || context_.skewed || downhill.size() != iterate.x.size()) {
            return std::nullopt;
        }
        return arrowFrom(k, downhill, state_.theme.ink);
    }

    Formula residualName(int k) const {
        return run_.method().heedsConstraints ? downhillSymbol(state_.solution->problem, state_.notation)
                                              : state_.notation.residual(k);
    }

    void glowAt(const Point3& at, const Formula& name) {
        addShape(Role::Highlight, Marker{at, MarkerShape::Circle, 19, state_.theme.glow});
        scene_.labels.push_back(
            {Role::Highlight, name, state_.theme.ink, 25, BesidePoint{at, Point3::Zero(), 20}, true});
    }

    void glowOnRay(int k, const std::optional<Number>& alpha, const Formula& name) {
        if (alpha) {
            glowAt(context_.pointAlong(index_, k, alpha->toDouble()), name);
        }
    }

    void glowAlong(const std::optional<Arrow>& arrow, const Formula& name) {
        if (arrow) {
            addShape(Role::Highlight, Line{{arrow->from, arrow->to}, {state_.theme.glow, 20}});
            addShape(Role::Direction, Arrow{arrow->from, arrow->to, {arrow->stroke.colour, 3.5}});
            scene_.labels.push_back({Role::Highlight, name, state_.theme.ink, 25,
                                     BesidePoint{arrow->to, arrow->to - arrow->from}, true});
        }
    }

    Scene& scene_;
    const SceneContext& context_;
    const PictureState& state_;
    std::size_t index_;
    const Run& run_;
    const Curve& track_;
    QColor colour_;
};

} // namespace

void addHighlight(Scene& scene, const SceneContext& context) {
    if (context.state.pointedAt) {
        TeachingMarks(scene, context).addHighlight(*context.state.pointedAt);
    }
}

void addTeachingMarks(Scene& scene, const SceneContext& context) {
    const PictureState& state = context.state;
    TeachingMarks marks(scene, context);
    const int step = context.stepOf(state.focusedRun);
    if (state.overlays.testFlag(Overlay::Residuals)) {
        marks.addResiduals(step - 5);
    } else if (state.phase == Phase::Test) { // The stopping test is about the new residual.
        marks.addResiduals(step);
    }

    if (state.trial) {
        marks.addTrial(*state.trial);
    }
}

} // namespace zigzag
