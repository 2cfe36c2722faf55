#include "app/scene/space/volume_picture.h"

#include "app/scene/paths/wall_scene.h"
#include "app/scene/space/curved_region.h"
#include "app/scene/space/level_nest.h"
#include "app/scene/space/level_sheet.h"
#include "app/scene/space/polytope_scene.h"
#include "app/scene/space/space_fields.h"
#include "app/scene/space/space_guides.h"
#include "app/scene/space/space_paths.h"
#include "core/run/solution.h"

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
        if (anyIsCurved(walls_)) {
            const bool isPoint = box.size().maxCoeff() <= 1e-10 * distance;
            return boxAround(
                frameCurvedRegion(walls_, box, isPoint ? std::max(distance, 2.0) : box.size().maxCoeff()));
        }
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
        // A bounded region is shown whole, unless the path would be a speck in it.
        const Box3 far = box.grown(widestRegion * span);
        const bool whole = !walls_.empty() && liesWithin(walls_, far);
        for (const Point3& corner : walls_.empty() ? Curve() : cornersNear(walls_, far)) {
            if (whole || near.contains(corner)) {
                box.extend(corner);
            }
        }
        if (!walls_.empty()) {
            return boxAround(box.grown(0.04 * box.size().maxCoeff()));
        }
        if (solution_->problem.isNonlinearSystem()) { // Surfaces need more room than a path to be recognised.
            return boxAround(box.grown(0.6 * span));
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
        if (anyIsCurved(walls_)) {
            const auto flat = std::find_if(walls_.begin(), walls_.end(),
                                           [](const WallShape& wall) { return !wall.normal.isZero(0); });
            if (hasEmptyRegion(*solution_) && flat != walls_.end()) { // At a slant, so that the gap shows.
                return {flat->normal, perpendicularTo(flat->normal)};
            }
            return normalsUnder(tracks_.of(0), walls_);
        }
        if (!conflict.empty() && conflict.front().kind == ConstraintId::Kind::Row) {
            return {walls_[conflict.front().index].normal};
        }
        Curve normals;
        const auto& steps = solution_->runs.front().steps;
        for (const WallShape& wall : walls_) {
            const auto blocks = [&](const Step& step) {
                return step.ratioTest && step.blocking() == wall.variable;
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

    bool hides(const SpaceContext& context, const Point3& point) const override {
        return nest_ && walls_.empty() && equations_->isEmpty() && nest_->hides(context, point);
    }

    // A pixel is a whole line of points. As a guess, it means the one that is nearest to the answer.
    std::optional<Vector> pointAt(const SpaceContext& context, const Point2& pixel) const override {
        const Point3 answer = tracks_.at(context.state.focusedRun, context.state.step() + 1);
        const Point3 point =
            answer + context.projection.directionOf(lifted(pixel - context.projection.pixelOf(answer)));
        return context.state.asking ? std::optional(inexactVector(point)) : std::nullopt;
    }

    void addBackdrop(Scene& scene, const SpaceContext& context) override {
        if (context.box.low != box_.low || context.box.high != box_.high) {
            fill(context);
        }
        if (const bool wanted = context.state.overlays.testFlag(Overlay::Equations);
            std::exchange(equationsWanted_, wanted) != wanted || !equations_) {
            equations_.emplace(context);
        }
        equations_->add(scene, context);
        if (context.state.overlays.testFlag(Overlay::Field)) {
            addGradientField(scene, context);
        }
        // The subspace brings ellipses of its own, and the equations surfaces.
        const bool nested = walls_.empty() && !subspaceRun(context.state) && equations_->isEmpty();
        if (nested) {
            nest_->addNest(scene, context);
        } else if (sheet_) {
            addSheet(scene, context);
        } else if (!isEmpty_) {
            addPolytope(scene, context, walls_, faces_);
        }
        if (curved_) {
            curved_->add(scene, context);
        }
        if (nested || context.state.overlays.testFlag(Overlay::PrincipalAxes)) {
            addPrincipalAxes(scene, context);
        }
    }

    Scene foreground(const SpaceContext& context) override {
        Scene scene;
        Scene walls;
        if (sheet_) {
            const SurfaceMapping mapping = SurfaceMapping::onto(sheet_->plane());
            const std::size_t run = context.state.focusedRun;
            Scene level;
            const std::vector<Curve> curves = sheet_->levelThrough(tracks_.at(run, context.state.position));
            addLines(level, Role::CurrentLevel, curves, {context.colourOf(run), 2});
            addCurrentValue(level, context, curves);
            addMapped(scene, level, mapping, box_);
            addMapped(walls, sheet_->wallScene(context), mapping, box_);
            append(walls, sheetName(context));
        } else {
            walls = curved_ ? curved_->lit(context) : litFaces(context, walls_, faces_);
            scene.shapes = std::exchange(walls.shapes, {});
            if (!isEmpty_ && equations_->isEmpty() &&
                (!curved_ || (solution_->diagnosis && !curved_->hasLevelCurves()))) {
                nest_->addCurrent(scene, context);
            }
        }
        const std::vector<Label> names = std::exchange(walls.labels, {});
        append(scene, walls);
        if (const auto run = subspaceRun(context.state)) {
            addSubspace(scene, context, *run, minimised_);
        }
        if (context.state.overlays.testFlag(Overlay::Gradient)) {
            addTangentPlane(scene, context, minimised_);
        }
        addSpacePaths(scene, context, *this, {0, 1, 2}, std::nullopt, names);
        return scene;
    }

private:
    /// Works out what the context's box holds.
    void fill(const SpaceContext& context) {
        box_ = context.box;
        nest_.emplace(minimised_, context);
        equations_.reset();
        isEmpty_ = hasEmptyRegion(*solution_);
        equality_ = std::find_if(walls_.begin(), walls_.end(), [](const WallShape& wall) {
            return wall.isEquality() && !wall.normal.isZero(0);
        });
        if (anyIsCurved(walls_)) {
            using enum CurvedRegion::Part;
            curved_.emplace(walls_, minimised_, box_,
                            isEmpty_                    ? Walls
                            : equality_ != walls_.end() ? Backing
                                                        : Region);
        }
        if (isEmpty_) {
            faces_ = looseFaces(context, walls_);
        } else if (equality_ != walls_.end()) {
            const Plane plane = planeAcross(equality_->normal, equality_->normal * equality_->offset);
            const int sign = solution_->problem.minimisedSign();
            sheet_.emplace(minimised_, sign, walls_, plane, LevelSheet::boxOn(plane, box_));
        } else if (!walls_.empty() && !curved_) {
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

    void addSheet(Scene& scene, const SpaceContext& context) const {
        const Theme& theme = context.state.theme;
        const SurfaceMapping mapping = SurfaceMapping::onto(sheet_->plane());
        scene.shapes.push_back({Role::Surface, Area{{sheetOutline()}, withOpacity(theme.highGround, 0.75)}});
        addLines(scene, Role::Cut, {sheetOutline()}, {theme.levelLine, 1, Qt::DashLine});
        addMapped(scene, sheet_->levels(context.state, {theme.levelLine, 1.1}), mapping, box_);
        addMapped(scene, sheet_->regionScene(context.state), mapping, box_);
    }

    Scene sheetName(const SpaceContext& context) const {
        const AlongCurves place{edgesOf(sheetOutline()), Point3::UnitZ()};
        return {{}, {{Role::Wall, wallName(context.state, *equality_), context.state.theme.good, 19, place}}};
    }

    std::shared_ptr<const Solution> solution_;
    Objective minimised_;
    std::vector<WallShape> walls_;
    Tracks tracks_;
    // What the last backdrop's box holds.
    Box3 box_;
    bool isEmpty_ = false;
    std::optional<LevelNest> nest_;
    std::optional<EquationSurfaces> equations_;
    bool equationsWanted_ = false;
    std::vector<Face> faces_;
    std::optional<CurvedRegion> curved_; ///< In place of the faces.
    std::vector<WallShape>::const_iterator equality_;
    std::optional<LevelSheet> sheet_; ///< The plane of the first equality.
};

} // namespace

std::unique_ptr<SpacePicture> volumePicture(const std::shared_ptr<const Solution>& solution) {
    return std::make_unique<VolumePicture>(solution);
}

} // namespace zigzag
