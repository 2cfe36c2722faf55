#include "core/problem/settings.h"

namespace zigzag {

std::string_view keyword(Method method) {
    switch (method) {
    case Method::SteepestDescent:
        return "steepest-descent";
    case Method::ConjugateGradient:
        return "conjugate-gradient";
    case Method::ConjugateDirections:
        return "conjugate-directions";
    case Method::ReducedGradient:
        return "reduced-gradient";
    }
    return {};
}

std::string_view keyword(StopKind kind) {
    switch (kind) {
    case StopKind::RelativeResidual:
        return "relative-residual";
    case StopKind::Residual:
        return "residual";
    case StopKind::RelativeStep:
        return "relative-step";
    }
    return {};
}

std::string_view keyword(Arithmetic arithmetic) {
    switch (arithmetic) {
    case Arithmetic::Exact:
        return "exact";
    case Arithmetic::Floating:
        return "floating";
    }
    return {};
}

std::string_view keyword(Preconditioner preconditioner) {
    switch (preconditioner) {
    case Preconditioner::None:
        return "none";
    case Preconditioner::Jacobi:
        return "jacobi";
    }
    return {};
}

std::string_view keyword(BetaRule rule) {
    switch (rule) {
    case BetaRule::PolakRibiere:
        return "polak-ribiere";
    case BetaRule::FletcherReeves:
        return "fletcher-reeves";
    }
    return {};
}

std::string_view keyword(DirectionRule rule) {
    switch (rule) {
    case DirectionRule::Wolfe:
        return "wolfe";
    case DirectionRule::McCormick:
        return "mccormick";
    case DirectionRule::ConvexSimplex:
        return "convex-simplex";
    case DirectionRule::Conjugate:
        return "conjugate";
    }
    return {};
}

std::string_view keyword(BasisRule rule) {
    switch (rule) {
    case BasisRule::WhenBlocked:
        return "when-blocked";
    case BasisRule::Largest:
        return "largest";
    }
    return {};
}

std::string_view keyword(Setting setting) {
    switch (setting) {
    case Setting::Title:
        return "title";
    case Setting::Caption:
        return "caption";
    case Setting::Start:
        return "start";
    case Setting::Methods:
        return "methods";
    case Setting::Stop:
        return "stop";
    case Setting::MaxIterations:
        return "max-iterations";
    case Setting::Arithmetic:
        return "arithmetic";
    case Setting::StepSize:
        return "step-size";
    case Setting::Preconditioner:
        return "preconditioner";
    case Setting::Directions:
        return "directions";
    case Setting::Beta:
        return "beta";
    case Setting::Direction:
        return "direction";
    case Setting::BasisRule:
        return "basis-rule";
    case Setting::Basis:
        return "basis";
    case Setting::View:
        return "view";
    case Setting::Show:
        return "show";
    case Setting::Frame:
        return "frame";
    case Setting::Turn:
        return "turn";
    }
    return {};
}

} // namespace zigzag
