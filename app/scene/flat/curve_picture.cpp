#include "app/scene/flat/curve_picture.h"

#include "app/scene/paths/field_scene.h"
#include "app/scene/paths/path_scene.h"
#include "app/scene/paths/wall_scene.h"
#include "core/geometry/plane/round_numbers.h"
#include "core/run/solution.h"

namespace zigzag {
namespace {

/// The vertical axis is no variable, so the walls run along it.
Plane uprightPlane() {
    return {Eigen::VectorXd::Zero(1), Eigen::RowVector2d(1, 0), Point2(1, 0)};
}

class CurvePicture : public FlatPicture {
public:
    explicit CurvePicture(std::shared_ptr<const Solution> solution)
        : solution_(std::move(solution)),
          tracks_(*solution_, [this](const Eigen::VectorXd& x) { return graphAt(x[0]); }) {
        if (solution_->standardForm) {
            walls_ = wallShapes(solution_->problem, *solution_->standardForm);
        }
    }

    std::array<Formula, 2> axisNames() const override {
        return {formula::variable(solution_->problem.variables.front()),
                formula::symbol(solution_->problem.isNonlinearSystem() ? "F" : "f")};
    }
    bool hasEqualScales() const override { return false; }
    const Tracks& tracks() const override { return tracks_; }

    // Both sides of the last point, so that a minimum looks like one.
    Box2 extent() const override {
        Box2 box = flattened(tracks_.extent());
        const double end =
            box.isEmpty() ? 0 : std::clamp(tracks_.of(0).back().x(), box.low.x(), box.high.x());
        const double reach =
            box.size().x() > 1e-11 * std::abs(end) ? box.size().x() : std::max(1.0, std::abs(end));
        const Box2 tall = box.size().y() > 0 ? box.scaled(3) : Box2{Box2().high, Box2().low};
        // An interval has both sides already, so only the graph within it is added.
        const bool isInterval = solution_->runs.front().iterates.front().extent && !box.isEmpty();
        const double middle = isInterval ? box.centre().x() : end;
        for (int i = -16; i <= 16; ++i) {
            const Point3 point = graphAt(middle + (isInterval ? 0.5 : 0.7) * reach * i / 16);
            box.extend({point.x(), std::clamp(point.y(), tall.low.y(), tall.high.y())});
        }
        if (anyIsCurved(walls_)) { // Both ends of an interval such as x² ≤ 4.
            const Box2 near = Box2::around({end, 0}, Point2::Constant(8 * reach));
            const Box2 region = regionOutline(walls_, uprightPlane(), near, 128).bounds();
            for (const double x : {region.low.x(), region.high.x()}) {
                if (std::abs(x - end) < 7.9 * reach) {
                    box.extend(graphAt(x).head<2>());
                }
            }
        }
        if (box.isEmpty()) {
            box.extend({end, 0});
        }
        return (box.size().array() > 0).all() ? box : box.grown(1);
    }

    std::optional<Vector> pointAt(const Point2& point, double pixel) const override {
        return Vector::Constant(1, tidyNumber(point.x(), 4 * pixel));
    }

    Scene backdrop(const PictureState& state, const Projection& projection) override {
        const Box2 box = projection.viewport().box;
        Scene scene;
        scene.legend = legendOf({state, tracks_, projection});
        const Plane plane = uprightPlane();
        region_ = regionOutline(walls_, plane, box);
        if (!walls_.empty()) {
            addRegion(scene, state, projection, walls_, region_);
        }
        if (solution_->problem.isNonlinearSystem()) {
            scene.shapes.push_back(
                {Role::Equation, Line{{{box.low.x(), 0, 0}, {box.high.x(), 0, 0}}, {state.theme.good, 2}}});
        }
        if (state.overlays.testFlag(Overlay::Field)) {
            const double spacing = 48 * projection.unit * box.size().x() / projection.frame.width();
            const double height = box.low.y() + 0.1 * box.size().y();
            for (const Arrow& arrow :
                 gradientField(state, plane, {{box.low.x(), height}, {box.high.x(), height}}, spacing)) {
                scene.shapes.push_back({Role::Field, arrow});
            }
        }
        for (Curve& piece : graphOver(box, projection.frame.width())) {
            scene.shapes.push_back({Role::Graph, Line{std::move(piece), {state.theme.wall, 2.6}}});
        }
        return scene;
    }

    Scene foreground(const PictureState& state, const Projection& projection) const override {
        const SceneContext context{state, tracks_, projection, false};
        Scene scene = litWalls(context, walls_, region_);
        const std::vector<Label> names = std::exchange(scene.labels, {});
        const Point3 point = context.pointOf(state.focusedRun);
        const Point3 foot(point.x(), projection.viewport().box.low.y(), 0);
        scene.shapes.push_back(
            {Role::Guide, Line{{point, foot}, {context.colourOf(state.focusedRun), 1.5, Qt::DashLine}}});
        addPaths(scene, context);
        scene.labels.insert(scene.labels.end(), names.begin(), names.end());
        return scene;
    }

private:
    Point3 graphAt(double x) const { return {x, solution_->problem.heightAt(x), 0}; }

    /// In pieces, which end where f is undefined or jumps across the whole picture at a pole.
    std::vector<Curve> graphOver(const Box2& box, double pixels) const {
        const auto& expression = solution_->problem.objective.expression();
        const double exactIfSmall = 1e6 / static_cast<double>(expression ? expression->nodes().size() : 1);
        const int samples = static_cast<int>(std::clamp(exactIfSmall, 16.0, std::max(16.0, pixels / 3)));
        std::vector<Curve> pieces(1);
        for (int i = 0; i <= samples; ++i) {
            const Point3 point = graphAt(std::lerp(box.low.x(), box.high.x(), 1.0 * i / samples));
            if (!pieces.back().empty()) {
                const Point3 before = pieces.back().back();
                const double between = graphAt((before.x() + point.x()) / 2).y();
                const bool pole = std::abs(point.y() - before.y()) > box.size().y() &&
                                  (between - before.y()) * (between - point.y()) > 0;
                if (pole || !point.allFinite()) {
                    pieces.emplace_back();
                }
            }
            if (point.allFinite()) {
                pieces.back().push_back(point);
            }
        }
        return pieces;
    }

    std::shared_ptr<const Solution> solution_;
    Tracks tracks_;
    std::vector<WallShape> walls_;
    RegionOutline region_;
};

} // namespace

std::unique_ptr<FlatPicture> curvePicture(const std::shared_ptr<const Solution>& solution) {
    return std::make_unique<CurvePicture>(solution);
}

} // namespace zigzag
