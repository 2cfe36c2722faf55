#include "core/methods/constrained/feasible_stepper.h"
#include "core/methods/working_set/face.h"
#include "core/methods/working_set/parts.h"
#include "core/region/balance.h"

#include <algorithm>

namespace zigzag::working_set {
namespace {

/// Rosen (1960); Bazaraa, Sherali and Shetty, section 10.5.
class GradientProjection final : public FeasibleStepper {
public:
    using FeasibleStepper::FeasibleStepper;

    Attempt step() override {
        const Vector d = faces_.tried.back().direction;
        Step step{.direction = d, .ratioTest = ratiosAlong(d)};
        step.details.add(std::move(faces_));
        return moveByExactSearch(std::move(step), dot(d, d));
    }

private:
    std::optional<Vector> plan() override {
        faces_ = {};
        std::vector<Index> set = independentWalls(walls(), active());
        for (std::size_t round = 0; round <= 10 * active().size() && !task().cancelled(); ++round) {
            Face& face = faces_.tried.emplace_back(solveFace(walls(), set, gradient(), slopeNoise()));
            if (countsAsZero(face.direction)) {
                face.dropped = wallToDrop(walls(), face, faces_.pivotRule);
            }
            if (face.dropped) {
                set = without(walls(), set, *face.dropped);
            } else if (const auto wall = activeWallInTheWay(face.direction)) {
                faces_.pivotRule = PivotRule::Bland;
                set = with(walls(), set, *wall);
            } else {
                return face.direction;
            }
        }
        return steepestFeasibleDirection();
    }

    /// There can be one only at a degenerate point, or after several have been dropped.
    std::optional<Index> activeWallInTheWay(const Vector& d) const {
        const auto found = std::find_if(active().begin(), active().end(),
                                        [&](Index i) { return rateAlong(walls()[i], d).sign() > 0; });
        return found == active().end() ? std::nullopt : std::optional(*found);
    }

    /// Where the dropping would end. Bland's rule may miss it when a direction merely counts as zero.
    Vector steepestFeasibleDirection() {
        const Balance balance = balanceOn(activeWalls(), x(), -gradient());
        std::vector<Index> set;
        for (std::size_t i = 0; i < active().size(); ++i) {
            if (walls()[active()[i]].isEquality || !balance.active[i].multiplier.isZero()) {
                set.push_back(active()[i]);
            }
        }
        faces_.tried = {solveFace(walls(), independentWalls(walls(), set), gradient(), slopeNoise())};
        return faces_.tried.back().direction;
    }

    Faces faces_;
};

/// Nocedal and Wright, algorithm 16.3.
class ActiveSet final : public FeasibleStepper {
public:
    explicit ActiveSet(const Task& task) : FeasibleStepper(task), set_(independentWalls(walls(), active())) {}

    Attempt step() override {
        Step step{.direction = face_.direction};
        step.details.add(Faces{{face_}, pivotRule_});
        if (face_.dropped) {
            set_ = without(walls(), set_, *face_.dropped);
            step.direction.setConstant(zeroLike(x()[0]));
            step.alpha = zeroLike(x()[0]);
            step.staysOnPurpose = true;
            return move(std::move(step));
        }
        // α = min(1, α_max), and a wall that blocks joins the set.
        RatioTest& test = step.ratioTest.emplace(ratiosAlong(face_.direction));
        test.alphaStar = zeroLike(face_.direction[0]) + 1;
        step.lengthRule = LengthRule::LineMinimiser;
        if (test.alphaMax && isClearlyLess(*test.alphaMax, 1)) {
            step.alpha = *test.alphaMax;
            set_ = with(walls(), set_, placeOf(wallOf(*test.blocking, *task().standardForm), task().problem));
        } else {
            step.alpha = *test.alphaStar;
            test.blocking.reset();
        }
        pivotRule_ = step.alpha.isZero() ? PivotRule::Bland : PivotRule::Usual;
        return move(std::move(step));
    }

    /// A multiplier has the scale of its row, so the first residual may be huge, and a later one tiny.
    bool residualMisleads() const override {
        return norm(balanceOn(activeWalls(), x(), -gradient()).leftover) > lenientSlope();
    }

private:
    std::optional<Vector> plan() override {
        face_ = solveFace(walls(), set_, gradient(), slopeNoise(), &*evaluator().quadratic());
        if (countsAsZero(face_.direction)) {
            face_.dropped = wallToDrop(walls(), face_, pivotRule_);
        }
        return face_.dropped
                   ? Vector::Constant(1, face_.multiplierOf(*wallToDrop(walls(), face_, PivotRule::Usual)))
                   : face_.direction;
    }

    std::vector<Index> set_;
    Face face_;
    /// Bland's once a wall has stopped a step dead, until x moves again.
    PivotRule pivotRule_ = PivotRule::Usual;
};

} // namespace

std::unique_ptr<Stepper> startProjecting(const Task& task) {
    return FeasibleStepper::started<GradientProjection>(task);
}

std::unique_ptr<Stepper> startActiveSet(const Task& task) {
    return FeasibleStepper::started<ActiveSet>(task);
}

} // namespace zigzag::working_set
