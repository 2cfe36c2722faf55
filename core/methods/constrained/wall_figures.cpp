#include "core/methods/constrained/wall_figures.h"

#include "core/numerics/decompositions.h"

namespace zigzag {

void addNamedArrow(Figure& figure, const FigureRequest& request, const Figure::Arrow& arrow, Formula name) {
    const double length = (arrow.to - arrow.from).norm();
    if (length > 8 * request.unit) {
        figure.marks.emplace_back(arrow);
    }
    if (request.isLegible(length)) {
        figure.labels.push_back({.text = std::move(name),
                                 .at = arrow.to,
                                 .seenFrom = arrow.from,
                                 .ink = arrow.pen.ink,
                                 .size = 22,
                                 .distance = 6});
    }
}

std::vector<Figure::Position> directionsAcross(const Figure::Position& normal) {
    const Eigen::MatrixXd across = nullSpace(normal.transpose());
    return {across.colwise().begin(), across.colwise().end()};
}

} // namespace zigzag
