#include "app/scene/volume_picture.h"

#include "app/scene/level_nest.h"
#include "app/scene/level_sheet.h"
#include "app/scene/polytope_scene.h"
#include "app/scene/space_guides.h"
#include "app/scene/space_paths.h"
#include "app/scene/wall_scene.h"
#include "core/methods/solution.h"

#include <algorithm>

namespace zigzag {
namespace {

class VolumePicture : public SpacePicture {
public:
    explicit VolumePicture(std::shared_ptr<const Solution> solution)
        : solution_(std::move(solution)), minimised_(solution_->problem.minimised()),
          tracks_(*solution_, [](const Eigen::VectorXd& x) { return Point3(x); }) {
        if (solution_->standardForm) {
            walls_ = wallShapes(solution_->problem, *solution_->standardForm);
        }
    }

    std::array<Formula, 3> axisNames(const Notation& /*notation*/) const override {
        const auto& names = solution_->problem.variables;
        return {formula::variable(names[0]), formula::variable(names[1]), formula::variable(names[2])};
    }

    const Tracks& tracks() const override { return tracks_; }
    Box3 boxAround(const Box3& wanted) const override { return stout(wanted, 0.5, 1e-10); }
    Point3 proportions(const Box3& box) const override { return box.size() / box.size().maxCoeff(); }

    Box3 extent() const override {
        Box3 box = tracks_.extent();
        if (box.isEmpty()) {
            box.extend(Point3::Zero());
        }
        const double distance = box.centre().cwiseAbs().maxCoeff();
        if (box.size().maxCoeff() <= 1e-10 * distance) {
            const Box3 around = box.grown(std::max(distance, 2.0));
            const std::vector<Face> faces = facesOf(walls_, around);
            for (const Face& face : faces) {
                for (const Point3& corner : face.corners) {
                    box.extend(corner);
                }
            }
            box = box.size().maxCoeff() > 1e-3 * around.size().x() ? box : around;
        }
        const double span = box.size().maxCoeff();
        const Box3 near = box.grown(3 * span);
        for (const Point3& corner : walls_.empty() ? Curve() : cornersNear(walls_, box.grown(20 * span))) {
            if (near.contains(corner)) {
                box.extend(corner);
            }
        }
        if (!walls_.empty()) {
            return boxAround(box.grown(0.04 * box.size().maxCoeff()));
        }
        // Room for the start's ellipsoid, which may bulge out of the box, or for some surface about the end.
        const LevelSurfaces surfaces(minimised_, solution_->diagnosis, box);
        Box3 room = Box3::around(box.centre(), Point3::Constant(0.7 * span));
        if (const auto start = surfaces.ellipsoid(surfaces.heightAt(tracks_.of(0).front()))) {
            room =
                start->scaled(0.66 * std::min(1.0, 3.2 * span / start->bounds().size().maxCoeff())).bounds();
            // Seen from the side, the box has less to spare in height.
            const double height = std::min(0.85 * start->bounds().size().z(), 1.3 * room.size().z());
            if (height > 1.2 * room.size().head<2>().maxCoeff()) {
                room = Box3::around(room.centre(), lifted(room.size().head<2>(), height) / 2);
            }
        }
        for (const Point3& corner : {room.low, room.high}) {
            box.extend(corner.cwiseMax(near.low).cwiseMin(near.high));
        }
        return boxAround(box.grown(0.05 * span));
    }

    Curve normalsToFace(const Box3& /*box*/) const override {
        const auto& conflict = solution_->runs.front().outcome.conflict;
        if (!conflict.empty() && conflict.front().kind == ConstraintId::Kind::Row) {
            return {walls_[conflict.front().index].normal};
        }
        Curve normals;
        const auto& steps = solution_->runs.front().steps;
        for (const WallShape& wall : walls_) {
            const auto blocks = [&](const Step& step) {
                return step.reduced() && step.reduced()->blocking == wall.variable;
            };
            if (wall.isEquality()) {
                return {wall.normal * (wall.normal[2] < 0 ? -1 : 1)};
            }
            if (std::any_of(steps.begin(), steps.begin() + std::min<Index>(std::ssize(steps), 6), blocks)) {
                normals.emplace_back(wall.normal);
            }
        }
        return normals;
    }

    bool hides(const SpaceStage& stage, const Point3& point) const override {
        return nest_ && walls_.empty() && nest_->hides(stage, point);
    }

    // A pixel is a whole line of points. As a guess, it means the one that is nearest to the answer.
    std::optional<Vector> pointAt(const SpaceStage& stage, const Point2& pixel) const override {
        const Point3 answer = tracks_.at(stage.moment.focusedRun, stage.moment.step() + 1);
        const Point3 point =
            answer + stage.projection.directionOf(lifted(pixel - stage.projection.pixelOf(answer)));
        return stage.moment.asking ? std::optional(inexactVector(point)) : std::nullopt;
    }

    void addBackdrop(Scene& scene, const SpaceStage& stage) override {
        if (stage.box.low != box_.low || stage.box.high != box_.high) {
            fill(stage);
        }
        // The subspace brings ellipses of its own.
        const bool nested = walls_.empty() && !subspaceRun(stage.moment);
        if (nested) {
            nest_->addNest(scene, stage);
        } else if (sheet_) {
            addSheet(scene, stage);
        } else if (!isEmpty_) {
            addPolytope(scene, stage, faces_);
        }
        if (nested || stage.moment.overlays.testFlag(Overlay::PrincipalAxes)) {
            addPrincipalAxes(scene, stage);
        }
    }

    Scene foreground(const SpaceStage& stage) override {
        Scene scene;
        Scene walls;
        if (sheet_) {
            const Carrier carrier = Carrier::onto(sheet_->plane());
            const std::size_t run = stage.moment.focusedRun;
            Scene level;
            const std::vector<Curve> curves = sheet_->levelThrough(tracks_.at(run, stage.moment.position));
            addLines(level, Role::CurrentLevel, curves, {stage.colourOf(run), 2});
            addCurrentValue(level, stage, curves);
            addCarried(scene, level, carrier, box_);
            addCarried(walls, sheet_->wallScene(stage), carrier, box_);
            append(walls, sheetName(stage));
        } else {
            walls = litFaces(stage, walls_, faces_);
            scene.shapes = std::exchange(walls.shapes, {});
            if (!isEmpty_) {
                nest_->addCurrent(scene, stage);
            }
        }
        const std::vector<Label> names = std::exchange(walls.labels, {});
        append(scene, walls);
        if (const auto run = subspaceRun(stage.moment)) {
            addSubspace(scene, stage, *run, minimised_);
        }
        if (stage.moment.overlays.testFlag(Overlay::Gradient)) {
            addTangentPlane(scene, stage, minimised_);
        }
        addSpacePaths(scene, stage, *this, {0, 1, 2}, std::nullopt, names);
        return scene;
    }

private:
    /// Works out what the stage's box holds.
    void fill(const SpaceStage& stage) {
        box_ = stage.box;
        nest_.emplace(minimised_, stage);
        isEmpty_ = std::any_of(solution_->runs.begin(), solution_->runs.end(),
                               [](const Run& run) { return run.outcome.status() == Status::Infeasible; });
        equality_ = std::find_if(walls_.begin(), walls_.end(), [](const WallShape& wall) {
            return wall.isEquality() && !wall.normal.isZero(0);
        });
        if (isEmpty_) {
            faces_ = looseFaces(stage, walls_);
        } else if (equality_ != walls_.end()) {
            const Plane plane = planeAcross(equality_->normal, equality_->normal * equality_->offset);
            const int sign = solution_->problem.goal == Goal::Maximize ? -1 : 1;
            sheet_.emplace(minimised_, sign, walls_, plane, LevelSheet::boxOn(plane, box_));
        } else if (!walls_.empty()) {
            faces_ = facesOf(walls_, box_);
        }
    }

    Curve sheetOutline() const {
        Curve ring = boundaryWithin(HalfSpace{equality_->normal, equality_->offset}, box_);
        if (!ring.empty()) {
            ring.push_back(ring.front());
        }
        return ring;
    }

    void addSheet(Scene& scene, const SpaceStage& stage) const {
        const Theme& theme = stage.moment.theme;
        const Carrier carrier = Carrier::onto(sheet_->plane());
        scene.shapes.push_back({Role::Surface, Area{{sheetOutline()}, withOpacity(theme.highGround, 0.75)}});
        addLines(scene, Role::Surface, {sheetOutline()}, {theme.levelLine, 1.2});
        addCarried(scene, sheet_->levels(stage.moment, {theme.levelLine, 1.1}), carrier, box_);
        addCarried(scene, sheet_->regionScene(stage.moment), carrier, box_);
    }

    Scene sheetName(const SpaceStage& stage) const {
        const AlongCurves place{edgesOf(sheetOutline()), Point3::UnitZ()};
        return {{}, {{Role::Wall, wallName(*solution_, *equality_), stage.moment.theme.good, 19, place}}};
    }

    std::shared_ptr<const Solution> solution_;
    Objective minimised_;
    std::vector<WallShape> walls_;
    Tracks tracks_;
    // What the last backdrop's box holds.
    Box3 box_;
    bool isEmpty_ = false;
    std::optional<LevelNest> nest_;
    std::vector<Face> faces_;
    std::vector<WallShape>::const_iterator equality_;
    std::optional<LevelSheet> sheet_; ///< The plane of the first equality.
};

} // namespace

std::unique_ptr<SpacePicture> volumePicture(const std::shared_ptr<const Solution>& solution) {
    return std::make_unique<VolumePicture>(solution);
}

} // namespace zigzag
