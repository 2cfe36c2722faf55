#include "app/scene/space/surface_mapping.h"

#include "core/geometry/plane/plane.h"
#include "core/geometry/space/space_clipping.h"

#include <algorithm>

namespace zigzag {
namespace {

AlongCurves mapped(const AlongCurves& flat, const SurfaceMapping& mapping, const Box3& box) {
    AlongCurves place{{}, flat.away, flat.hand};
    for (const Curve& curve : flat.curves) {
        for (Curve& stretch : clipCurve(mapping(curve), box)) {
            place.curves.push_back(std::move(stretch));
        }
    }
    if (flat.away && !place.curves.empty()) {
        const Point3& from = flat.curves.front().front();
        place.away = mapping.place(from + *flat.away * (box.size().x() / 100)) - mapping.place(from);
    }
    return place;
}

} // namespace

SurfaceMapping SurfaceMapping::onto(const Plane& plane) {
    return {[plane](const Point3& point) { return Point3(plane.pointAt(point.head<2>())); }};
}

Curve SurfaceMapping::operator()(const Curve& curve) const {
    Curve placed;
    for (std::size_t i = 0; i < curve.size(); ++i) {
        const Point3 step = curve[i] - curve[i > 0 ? i - 1 : 0];
        const double pieces = std::ceil(step.head<2>().cwiseAbs().maxCoeff() / grain);
        const int count = pieces > 1 ? static_cast<int>(std::min(pieces, 100.0)) : 1;
        for (int left = count - 1; left > 0; --left) {
            placed.push_back(place(curve[i] - step * left / count));
        }
        placed.push_back(place(curve[i]));
    }
    return placed;
}

void addMapped(Scene& scene, const Scene& flat, const SurfaceMapping& mapping, const Box3& box) {
    for (const Shape& shape : flat.shapes) {
        if (const auto* line = std::get_if<Line>(&shape.form)) {
            for (Curve& stretch : clipCurve(mapping(line->points), box)) {
                scene.shapes.push_back({shape.role, Line{std::move(stretch), line->stroke}, shape.run});
            }
        } else if (const auto* area = std::get_if<Area>(&shape.form)) {
            Area placed = *area;
            for (Curve& ring : placed.rings) {
                ring = clipRing(mapping(ring), box);
            }
            scene.shapes.push_back({shape.role, std::move(placed), shape.run});
        } else if (const auto* marker = std::get_if<Marker>(&shape.form)) {
            Marker moved = *marker;
            moved.at = mapping.place(marker->at);
            if (box.contains(moved.at)) {
                scene.shapes.push_back({shape.role, moved, shape.run});
            }
        }
    }
    for (Label label : flat.labels) {
        if (const auto* along = std::get_if<AlongCurves>(&label.place)) {
            label.place = mapped(*along, mapping, box);
            scene.labels.push_back(std::move(label));
        }
    }
}

std::vector<Curve> edgesOf(const Curve& curve) {
    std::vector<Curve> edges;
    for (std::size_t i = 1; i < curve.size(); ++i) {
        edges.push_back({curve[i - 1], curve[i]});
    }
    return edges;
}

void append(Scene& scene, const Scene& more) {
    scene.shapes.insert(scene.shapes.end(), more.shapes.begin(), more.shapes.end());
    scene.labels.insert(scene.labels.end(), more.labels.begin(), more.labels.end());
}

} // namespace zigzag
