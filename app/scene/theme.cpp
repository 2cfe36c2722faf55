#include "app/scene/theme.h"

#include "core/methods/solution.h"

#include <algorithm>
#include <array>

namespace zigzag {

RunStyle Theme::methodStyle(Method method) const {
    switch (method) {
    case Method::SteepestDescent:
        return {QColor(0xd5, 0x5e, 0x00), MarkerShape::Circle};
    case Method::ConjugateGradient:
        return {accent, MarkerShape::Square};
    case Method::ConjugateDirections:
        return {QColor(0xcc, 0x79, 0xa7), MarkerShape::TriangleDown};
    case Method::ReducedGradient:
        break;
    }
    return {QColor(0x00, 0x9e, 0x73), MarkerShape::Diamond};
}

RunStyle Theme::runStyle(const Solution& solution, std::size_t run) const {
    const auto& runs = solution.runs;
    const auto repeatsMethod = [&](std::size_t index) {
        return std::any_of(
            runs.begin(), runs.begin() + static_cast<std::ptrdiff_t>(index),
            [&](const Run& earlier) { return earlier.choice.method == runs[index].choice.method; });
    };
    if (!repeatsMethod(run)) {
        return methodStyle(runs[run].choice.method);
    }
    std::size_t repeats = 0;
    for (std::size_t index = 0; index < run; ++index) {
        repeats += repeatsMethod(index) ? 1 : 0;
    }
    // Five colours and four shapes give twenty different pairs.
    const std::array colours{QColor(0x6a, 0x3d, 0x9a), QColor(0xe6, 0x9f, 0x00), QColor(0x56, 0xb4, 0xe9),
                             ink, QColor(0x8c, 0x51, 0x0a)};
    constexpr std::array shapes{MarkerShape::Triangle, MarkerShape::Cross, MarkerShape::TriangleDown,
                                MarkerShape::Plus};
    return {colours[repeats % colours.size()], shapes[repeats % shapes.size()]};
}

QColor blend(const QColor& from, const QColor& to, double amount) {
    const auto mix = [amount](int a, int b) { return qRound(a + (b - a) * std::clamp(amount, 0.0, 1.0)); };
    return {mix(from.red(), to.red()), mix(from.green(), to.green()), mix(from.blue(), to.blue()),
            mix(from.alpha(), to.alpha())};
}

} // namespace zigzag
