#include "core/methods/adaptive/parts.h"

namespace zigzag::adaptive {

/// The gradient with its part along each axis, and what the scaling makes of each part. A step is too short
/// to show that, so the arrows have a length of their own.
Figure figure(const FigureRequest& request) {
    using namespace formula;
    using Position = Figure::Position;
    const auto k = request.workedStep();
    if (!k || !request.focused || request.size() == 1 || request.size() > 3) {
        return {};
    }
    const Moments& moments = momentsOf(request.run, *k);
    const Position x = request.x(*k);
    const auto withLongestPart = [&](const Position& v, double units) -> Position {
        return v / v.cwiseAbs().maxCoeff() * (units * request.unit);
    };
    const Position downhill = withLongestPart(-toDoubles(moments.mean), 150);
    const Position scaled = withLongestPart(request.d(*k), 95);
    if (!downhill.allFinite() || !scaled.allFinite()) {
        return {};
    }
    using enum Figure::Ink;
    Figure figure{{Figure::Arrow{x, x + downhill, {Plain, 2.4}}}};
    const Formula name = kindOf(request.run) == Kind::Adam ? symbol("m") * upright("′") : indexed("g", *k);
    figure.labels.push_back({.text = -name, .at = x + downhill, .seenFrom = x, .ink = Plain});
    for (Index i = 0; i < x.size(); ++i) {
        const Position axis = Position::Unit(x.size(), i);
        figure.marks.emplace_back(
            Figure::Segments{{x, x + downhill[i] * axis, x + downhill}, {Muted, 1.4, Figure::Dash::Dotted}});
        figure.marks.emplace_back(
            Figure::Segments{{x + scaled[i] * axis, x + scaled}, {Run, 1.4, Figure::Dash::Dotted}});
        if (request.isLegible(std::abs(scaled[i]))) {
            figure.marks.emplace_back(Figure::Arrow{x, x + scaled[i] * axis, {Run, 2}});
            figure.labels.push_back({.text = row({op("×"), value((1 / moments.divisor(i)).inexact())}),
                                     .at = x + scaled[i] * axis,
                                     .seenFrom = x + scaled,
                                     .size = 18});
        }
    }
    figure.marks.emplace_back(Figure::Arrow{x, x + scaled, {Run, 3}});
    return figure;
}

} // namespace zigzag::adaptive
