#pragma once

#include "core/math/vector.h"

#include <optional>
#include <string_view>
#include <vector>

namespace zigzag {

enum class Method { SteepestDescent, ConjugateGradient, ConjugateDirections, ReducedGradient };
enum class StopKind { RelativeResidual, Residual, RelativeStep };
enum class Arithmetic { Exact, Floating };
enum class Preconditioner { None, Jacobi };
enum class BetaRule { PolakRibiere, FletcherReeves };
enum class DirectionRule { Wolfe, McCormick, ConvexSimplex, Conjugate };
enum class BasisRule { WhenBlocked, Largest };

enum class Setting {
    Title,
    Caption,
    Start,
    Methods,
    Stop,
    MaxIterations,
    Arithmetic,
    StepSize,
    Preconditioner,
    Directions,
    Beta,
    Direction,
    BasisRule,
    Basis,
    View,
    Show,
    Frame,
    Turn,
};

struct StopRule {
    StopKind kind = StopKind::RelativeResidual;
    Number tolerance = Number(1) / 1000000;
    bool operator==(const StopRule&) const = default;
};

/// Everything that steers one run. Each method reads the settings that it has.
struct Settings {
    Vector start;
    StopRule stop;
    int maxIterations = 1000;
    Arithmetic arithmetic = Arithmetic::Exact;
    std::optional<Number> stepSize; ///< Nothing for an exact line search.
    Preconditioner preconditioner = Preconditioner::None;
    std::vector<Vector> directions; ///< Empty for the axes.
    BetaRule beta = BetaRule::PolakRibiere;
    DirectionRule direction = DirectionRule::Wolfe;
    BasisRule basisRule = BasisRule::WhenBlocked;
    std::optional<std::vector<Index>> basis; ///< Variables of the standard form, in index order.
};

/// One entry of `methods:`.
struct MethodChoice {
    Method method = Method::SteepestDescent;
    Settings settings;                ///< The problem's settings, with the method's own on top.
    std::vector<Setting> ownSettings; ///< Those given in brackets after its name.
};

// The words of the problem language and of the JSON, such as "steepest-descent" and "max-iterations".
std::string_view keyword(Method method);
std::string_view keyword(StopKind kind);
std::string_view keyword(Arithmetic arithmetic);
std::string_view keyword(Preconditioner preconditioner);
std::string_view keyword(BetaRule rule);
std::string_view keyword(DirectionRule rule);
std::string_view keyword(BasisRule rule);
std::string_view keyword(Setting setting);

} // namespace zigzag
