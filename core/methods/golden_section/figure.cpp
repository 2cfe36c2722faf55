#include "core/methods/golden_section/parts.h"

namespace zigzag::golden_section {
namespace {

double placeOf(const Vertex& vertex) {
    return vertex.x[0].toDouble();
}

} // namespace

/// The interval with its inner points, within those before it.
Figure figure(const FigureRequest& request) {
    using namespace formula;
    using enum Figure::Ink;
    const bool hasCut =
        !request.atRest || (request.phase == Phase::StepLength && request.k < request.run.stepCount());
    const Section& section = sectionAt(request.run, request.k);
    const Section& kept = sectionAt(request.run, request.k + (hasCut ? 1 : 0));
    Figure figure;
    const int cuts = request.k + (hasCut ? 1 : 0);
    for (int j = std::max(0, cuts - (request.spacious ? 6 : 1)); j < cuts; ++j) {
        const Section& before = sectionAt(request.run, j);
        figure.marks.emplace_back(
            Figure::Band{placeOf(before.a), placeOf(before.b), {Faint, 1.4, Figure::Dash::Dashed}});
    }
    figure.marks.emplace_back(Figure::Band{placeOf(kept.a), placeOf(kept.b), {Run, 2}});
    const bool isLegible =
        request.focused && request.isLegible((placeOf(section.b) - placeOf(section.a)) / 3);
    const auto mark = [&](const Vertex& vertex, std::string_view letter, Figure::Ink ink) {
        figure.marks.emplace_back(Figure::Point{toDoubles(vertex.x), Figure::Point::Shape::Ring, ink});
        if (isLegible) {
            figure.labels.push_back(
                {.text = indexed(letter, request.k), .at = toDoubles(vertex.x), .ink = ink});
        }
    };
    mark(section.a, "a", Plain);
    mark(section.b, "b", Plain);
    mark(section.keepsLeft ? section.right : section.left, section.keepsLeft ? "v" : "u", Run);
    return figure;
}

} // namespace zigzag::golden_section
