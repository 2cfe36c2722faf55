#include "core/geometry/space/mesh.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

namespace zigzag {
namespace {

/// Where the value is zero between a positive vertex and another; or, with both the same, that vertex.
using Place = std::pair<int, int>;

struct Link {
    Place from;
    Place to;
};

/// Joins the links end to end.
std::vector<Curve> chained(std::vector<Link> links, const Mesh& mesh, const Eigen::ArrayXd& values) {
    std::sort(links.begin(), links.end(), [](const Link& a, const Link& b) { return a.from < b.from; });
    const std::size_t none = links.size();
    std::vector<std::size_t> next(links.size(), none);
    std::vector<bool> follows(links.size());
    for (std::size_t i = 0; i < links.size(); ++i) {
        std::size_t j = std::partition_point(links.begin(), links.end(),
                                             [&](const Link& link) { return link.from < links[i].to; }) -
                        links.begin();
        while (j < none && links[j].from == links[i].to && follows[j]) {
            ++j;
        }
        if (j < none && links[j].from == links[i].to) {
            next[i] = j;
            follows[j] = true;
        }
    }
    const auto pointAt = [&](const Place& place) -> Point3 {
        const auto [i, j] = place;
        const Point3& from = mesh.vertices[i].point;
        return i == j ? from : from + (mesh.vertices[j].point - from) * (values[i] / (values[i] - values[j]));
    };
    std::vector<Curve> curves;
    std::vector<bool> used(links.size());
    for (const bool closed : {false, true}) {
        for (std::size_t first = 0; first < links.size(); ++first) {
            if (used[first] || follows[first] != closed) {
                continue;
            }
            Curve& curve = curves.emplace_back(Curve{pointAt(links[first].from)});
            for (std::size_t i = first; i != none && !used[i]; i = next[i]) {
                used[i] = true;
                curve.push_back(pointAt(links[i].to));
            }
        }
    }
    return curves;
}

std::vector<Link> zeroLinks(const Mesh& mesh, const Eigen::ArrayXd& values) {
    std::vector<Link> links;
    const Eigen::Array<unsigned char, Eigen::Dynamic, 1> positive = (values > 0).cast<unsigned char>();
    for (const auto& corners : mesh.triangles) {
        const int count = positive[corners[0]] + positive[corners[1]] + positive[corners[2]];
        if (count == 0 || count == 3) {
            continue;
        }
        Link& link = links.emplace_back();
        for (int side = 0; side < 3; ++side) {
            const int a = corners[side];
            const int b = corners[(side + 1) % 3];
            if (positive[a] > positive[b]) {
                link.from = {a, b};
            } else if (positive[a] < positive[b]) {
                link.to = {b, a};
            }
        }
    }
    return links;
}

} // namespace

void Mesh::cut(const std::function<bool(const Vertex&)>& isKept,
               const std::function<Vertex(const Vertex&, const Vertex&)>& between) {
    if (std::all_of(vertices.begin(), vertices.end(), isKept)) {
        return;
    }
    const Mesh whole = std::exchange(*this, {});
    const auto add = [this](const Vertex& vertex) {
        vertices.push_back(vertex);
        return static_cast<int>(vertices.size()) - 1;
    };
    std::vector<int> renumbered;
    renumbered.reserve(whole.vertices.size());
    for (const Vertex& vertex : whole.vertices) {
        renumbered.push_back(isKept(vertex) ? add(vertex) : -1);
    }
    std::map<Place, int> ends;
    const auto endOf = [&](int kept, int lost) {
        const auto [entry, isNew] = ends.try_emplace({kept, lost});
        return isNew ? entry->second = add(between(whole.vertices[kept], whole.vertices[lost]))
                     : entry->second;
    };
    for (const auto& corners : whole.triangles) {
        std::array<int, 4> polygon{};
        int count = 0;
        for (int side = 0; side < 3; ++side) {
            const int a = corners[side];
            const int b = corners[(side + 1) % 3];
            if (renumbered[a] >= 0) {
                polygon[count++] = renumbered[a];
            }
            if ((renumbered[a] >= 0) != (renumbered[b] >= 0)) {
                polygon[count++] = renumbered[a] >= 0 ? endOf(a, b) : endOf(b, a);
            }
        }
        for (int last = 2; last < count; ++last) {
            triangles.push_back({polygon[0], polygon[last - 1], polygon[last]});
        }
    }
}

void Mesh::cut(const HalfSpace& side) {
    cut([&](const Vertex& vertex) { return side.excess(vertex.point) <= 0; },
        [&](const Vertex& kept, const Vertex& lost) {
            const double part = side.excess(kept.point) / (side.excess(kept.point) - side.excess(lost.point));
            return Vertex{side.crossing(kept.point, lost.point),
                          (kept.normal + (lost.normal - kept.normal) * part).normalized()};
        });
}

void Mesh::findRim() {
    // The edges that leave vertex v end at targets[starts[v]] … targets[starts[v + 1] − 1].
    std::vector<int> starts(vertices.size() + 1);
    for (const auto& corners : triangles) {
        for (const int corner : corners) {
            ++starts[corner];
        }
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<int> targets(3 * triangles.size());
    for (const auto& corners : triangles) {
        for (int side = 0; side < 3; ++side) {
            targets[--starts[corners[side]]] = corners[(side + 1) % 3];
        }
    }
    rim.clear();
    for (int from = 0; from < std::ssize(vertices); ++from) {
        for (int edge = starts[from]; edge < starts[from + 1]; ++edge) {
            const int to = targets[edge];
            if (std::count(targets.begin() + starts[to], targets.begin() + starts[to + 1], from) == 0) {
                rim.push_back({from, to});
            }
        }
    }
}

std::vector<Curve> Mesh::rimCurves() const {
    return ringsAround(Eigen::ArrayXd::Ones(std::ssize(vertices)));
}

std::vector<Curve> Mesh::contour(const Eigen::ArrayXd& values) const {
    return chained(zeroLinks(*this, values), *this, values);
}

std::vector<Curve> Mesh::ringsAround(const Eigen::ArrayXd& values) const {
    std::vector<Link> links = zeroLinks(*this, values);
    for (const auto [a, b] : rim) {
        if (values[a] > 0 || values[b] > 0) {
            links.push_back({{values[a] > 0 ? a : b, a}, {values[b] > 0 ? b : a, b}});
        }
    }
    return chained(std::move(links), *this, values);
}

} // namespace zigzag
