#include "app/scene/space/level_nest.h"

#include "app/scene/space/space_paths.h"
#include "core/run/solution.h"

#include <algorithm>

namespace zigzag {
namespace {

/// How much larger than the box an ellipsoid may be and still be drawn whole.
constexpr double overhang = 1.6;

/// The plane through the centre that holds the start and the widest swing of the focused run.
HalfSpace cutPlane(const SpaceContext& context) {
    const auto& diagnosis = context.state.solution->diagnosis;
    const Curve& track = context.tracks.of(context.state.focusedRun);
    const Point3 centre =
        diagnosis && diagnosis->centre ? Point3(toDoubles(*diagnosis->centre)) : track.back();
    const Point3 along = (track.front() - centre).stableNormalized();
    Point3 normal = 1e-9 * perpendicularTo(along.isZero(0) ? Point3::UnitX() : along);
    for (std::size_t k = 1; k < std::min<std::size_t>(track.size(), 20); ++k) {
        const Point3 swing = cross(along, (track[k] - centre) / context.tracks.extent().size().sum());
        normal = swing.norm() > normal.norm() ? swing : normal;
    }
    normal.stableNormalize();
    return {normal, normal.dot(centre)};
}

/// By how much the ellipsoid could grow before it is too large to be drawn whole.
double headroom(const Ellipsoid& ellipsoid, const Box3& box) {
    const Point3 room = box.size() * (overhang / 2) - (ellipsoid.centre - box.centre()).cwiseAbs();
    return room.cwiseQuotient(ellipsoid.bounds().size() / 2).minCoeff();
}

QColor tintOf(const Theme& theme) {
    return blend(theme.accent, theme.lowGround, 0.3);
}

} // namespace

LevelNest::LevelNest(const Objective& minimised, const SpaceContext& context)
    : box_(context.box), surfaces_(minimised, context.state.solution->diagnosis, context.box),
      cut_(cutPlane(context)) {}

LevelNest::Shell LevelNest::shellAt(double height, const Point3& near) const {
    if (const auto ellipsoid = surfaces_.ellipsoid(height); ellipsoid && headroom(*ellipsoid, box_) >= 0.65) {
        return {height, ellipsoid};
    }
    return {height, std::nullopt, surfaces_.mesh(height, near)};
}

std::vector<double> LevelNest::nestHeights(const SpaceContext& context) const {
    const double start = surfaces_.heightAt(context.tracks.of(0).front());
    const double corner = surfaces_.heightAt(box_.high);
    if (const auto ellipsoid = surfaces_.ellipsoid(corner); ellipsoid && box_.contains(ellipsoid->centre)) {
        // Evenly spaced, from the start's if that fits.
        const double largest = corner * std::pow(0.999 * headroom(*ellipsoid, box_), 2);
        const double outer = start / largest > 0.2 && start / largest < 1 ? start : 0.8 * largest;
        return {outer, outer * 4 / 9, outer / 9};
    }
    const auto& diagnosis = context.state.solution->diagnosis;
    if (diagnosis && diagnosis->definiteness == Definiteness::Indefinite && !diagnosis->singular) {
        return {0}; // The cone that parts the two kinds of hyperboloid.
    }
    return surfaces_.quantiles({0.03, 0.2});
}

std::optional<Point3> LevelNest::cutSide(const SpaceContext& context) const {
    if (!context.cutAway) {
        return std::nullopt;
    }
    return cut_.normal * (context.projection.turn().row(2).dot(cut_.normal) < 0 ? -1 : 1);
}

void LevelNest::addShell(Scene& scene, const SpaceContext& context, Shell& shell,
                         const TranslucentStyle& style) const {
    const std::optional<Point3> side = cutSide(context);
    if (shell.whole) {
        addEllipsoid(scene, context, *shell.whole, style, side);
        return;
    }
    if (side && (!shell.opened || shell.opened->first != *side)) {
        shell.opened = {*side, shell.mesh};
        shell.opened->second.cut(HalfSpace{*side, cut_.offset * side->dot(cut_.normal)});
        shell.opened->second.findRim();
    }
    addMesh(scene, context, side ? shell.opened->second : shell.mesh, style);
}

void LevelNest::addCutFace(Scene& scene, const SpaceContext& context, const Point3& normal) const {
    const Theme& theme = context.state.theme;
    for (std::size_t rank = 0; rank < nest_.size() && nest_[rank].whole; ++rank) {
        const Curve ring = nest_[rank].whole->section(normal, context.towardsViewer()).whole();
        const QColor tint = blend(theme.highGround, theme.lowGround, 0.4 * static_cast<double>(rank));
        scene.shapes.push_back({Role::Surface, Area{{ring}, tint}});
        addLines(scene, Role::Level, {ring}, {theme.levelLine, 1.4});
    }
}

void LevelNest::addRibs(Scene& scene, const Mesh& mesh, const TranslucentStyle& style) const {
    for (const HalfSpace& mirror : surfaces_.mirrors()) {
        Eigen::ArrayXd sides(mesh.vertices.size());
        std::transform(mesh.vertices.begin(), mesh.vertices.end(), sides.begin(),
                       [&](const Mesh::Vertex& vertex) { return mirror.excess(vertex.point); });
        addLines(scene, Role::Level, mesh.contour(sides), {withOpacity(style.outline.colour, 0.45), 1.1});
    }
}

void LevelNest::addNest(Scene& scene, const SpaceContext& context) {
    if (nest_.empty()) {
        for (const double height : nestHeights(context)) {
            nest_.push_back(shellAt(height, box_.centre()));
        }
    }
    const Theme& theme = context.state.theme;
    const TranslucentStyle style{
        Role::Level, tintOf(theme), 0.02, context.cutAway ? 0.55 : 0.18, {theme.levelLine, 1.3}, 4};
    for (Shell& shell : nest_) {
        addShell(scene, context, shell, style);
        if (shell.whole && context.cutAway) { // The rest are inside it.
            addCutFace(scene, context, *cutSide(context));
            break;
        }
    }
}

void LevelNest::addCurrent(Scene& scene, const SpaceContext& context) {
    const std::size_t run = context.state.focusedRun;
    const Point3 point = context.pointOf(run);
    const double height = surfaces_.heightAt(point);
    if (!current_ || current_->height != height) {
        current_ = shellAt(height, point);
    }
    const QColor colour = context.colourOf(run);
    // Among constraints it steps back, for the region is what matters.
    const bool quiet = context.state.solution->problem.isConstrained();
    const Theme& theme = context.state.theme;
    // Only its lines have the run's colour: a warm tint over the cool nest would make mud.
    const TranslucentStyle style{Role::CurrentLevel, tintOf(theme), quiet ? 0.01 : 0.04, quiet ? 0.14 : 0.34,
                                 quiet ? Stroke{theme.levelLine, 1.3} : Stroke{colour, 2}};
    Scene surface;
    if (current_->whole && context.cutAway && !quiet) {
        const Curve ring = current_->whole->section(cut_.normal, context.towardsViewer()).whole();
        addLines(surface, Role::CurrentLevel, {ring}, style.outline);
    } else {
        addShell(surface, context, *current_, style);
        if (current_->whole && !context.cutAway) {
            addEquators(surface, context, *current_->whole, style);
        } else if (!context.cutAway && !quiet) {
            addRibs(surface, current_->mesh, style);
        }
    }
    std::vector<Curve> outlines;
    for (const Shape& shape : surface.shapes) {
        if (shape.role == Role::CurrentLevel) {
            outlines.push_back(std::get<Line>(shape.form).points);
        }
    }
    append(scene, surface);
    if (!quiet) { // Beside so faint a line, a value would seem to belong to the nearest point.
        addCurrentValue(scene, context, std::move(outlines));
    }
}

bool LevelNest::hides(const SpaceContext& context, const Point3& point) const {
    return current_ && current_->whole && !context.cutAway &&
           current_->whole->scaled(1.001).hides(point, context.towardsViewer());
}

} // namespace zigzag
