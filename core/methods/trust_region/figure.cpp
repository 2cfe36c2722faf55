#include "core/methods/common/model_figure.h"
#include "core/methods/trust_region/parts.h"

namespace zigzag::trust_region {
namespace {

using Position = Figure::Position;
using namespace formula;

void addRegion(Figure& figure, const FigureRequest& request, int k, const Number& radius) {
    const Position x = request.x(k);
    const double size = radius.toDouble();
    const Index n = x.size();
    Figure::Label name{.text = sub(upright("Δ"), numeral(k)), .value = radius, .ink = Figure::Ink::Plain};
    if (n == 1) {
        figure.addNamed(Figure::Band{x[0] - size, x[0] + size}, std::move(name));
        return;
    }
    const std::vector<Position> axes = conjugateRadii(Eigen::MatrixXd::Identity(n, n), Position::Unit(n, 0));
    figure.addNamed(ellipseOf(x, axes, size, {Figure::Ink::Plain, 2.2}), std::move(name));
}

void addDogleg(Figure& figure, const FigureRequest& request, const Position& x, const Dogleg& way) {
    std::vector<Position> corners{x};
    const auto addCorner = [&](const Vector& p, std::string_view letter) {
        const Position at = x + toDoubles(p);
        if (request.isLegible((at - corners.back()).norm())) {
            figure.labels.push_back({.text = sub(symbol("p"), upright(letter)),
                                     .at = at,
                                     .seenFrom = corners.back(),
                                     .ink = Figure::Ink::Muted,
                                     .rank = Figure::Label::Rank::Lesser});
        }
        figure.marks.emplace_back(Figure::Point{at, Figure::Point::Shape::Ring, Figure::Ink::Muted});
        corners.push_back(at);
    };
    addCorner(way.cauchy, "C");
    if (way.newton) {
        addCorner(*way.newton, "N");
    }
    figure.addBehind(Figure::Segments{std::move(corners), {Figure::Ink::Muted, 2.2}});
}

void addRejected(Figure& figure, const FigureRequest& request, int k, Figure::Ink ink) {
    const Position end = request.x(k) + request.d(k);
    figure.marks.emplace_back(Figure::Segments{{request.x(k), end}, {ink, 2, Figure::Dash::Dotted}});
    figure.marks.emplace_back(Figure::Point{end, Figure::Point::Shape::Cross, ink, 7});
}

} // namespace

/// The region, the model and the dogleg of one step, and the steps that were rejected before it.
Figure figure(const FigureRequest& request) {
    constexpr int remembered = 30;
    const Run& run = request.run;
    const auto k = request.workedStep();
    Figure figure;
    if (!request.focused || request.size() > 3) {
        return figure;
    }
    if (!k) {
        addRegion(figure, request, 0, *run.choice.settings.number(firstRadius));
        return figure;
    }
    for (int j = std::max(0, *k - remembered); j < *k && request.spacious; ++j) {
        if (run.steps[j].alpha.isZero()) {
            addRejected(figure, request, j, Figure::Ink::Faint);
        }
    }
    const Dogleg& way = *run.steps[*k].details.find<Dogleg>();
    const Trust& trust = trustOf(run, *k);
    addModel(figure, request, {run.iterates[*k], way.hessian}, 1.5 * trust.radius.toDouble(), 0);
    addRegion(figure, request, *k, trust.radius);
    if (request.size() > 1) {
        addDogleg(figure, request, request.x(*k), way);
    }
    if (run.steps[*k].alpha.isZero() && !request.atFirstLine()) {
        addRejected(figure, request, *k, Figure::Ink::Run);
        figure.labels.push_back({.text = Message{PHRASE("Figures", "rejected")},
                                 .at = request.x(*k) + request.d(*k),
                                 .seenFrom = request.x(*k),
                                 .frame = Figure::Ink::Run,
                                 .rank = Figure::Label::Rank::Essential,
                                 .size = 18,
                                 .distance = 26});
    }
    return figure;
}

} // namespace zigzag::trust_region
