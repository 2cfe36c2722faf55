#include "core/working/fact_checker.h"
#include "core/working/partition.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace zigzag {
namespace {

using namespace formula;

class Facts : public FactChecker {
public:
    using FactChecker::FactChecker;

    Working check() const {
        Working facts;
        if (k_ == 0 || !context_.runsOnSymmetricMatrix()) {
            facts.push_back(gradientIsNormal());
        }
        if (k_ > 0) {
            facts.push_back(tangency());
        }
        if (k_ > 0 && (method_ == Method::SteepestDescent || isLinearCg())) {
            facts.push_back(perpendicularResiduals());
        }
        if (isLinearCg() || method_ == Method::ConjugateDirections) {
            addConjugateFacts(facts, context_, k_);
        }
        const bool hasBound =
            isLinearCg() || (method_ == Method::SteepestDescent && diagnosis_ && !isFixed());
        if (hasBound && !context_.isPreconditioned()) {
            facts.push_back(errorBound());
        }
        if (context_.isReduced()) {
            facts.push_back(feasibility());
        }
        if (k_ > 0) {
            facts.push_back(descent());
        }
        facts.push_back(cost());
        return facts;
    }

private:
    /// −∇f, which for a system that is not symmetric differs from r: b − Sx = r + (A − Aᵀ)x/2.
    Vector downhill() const {
        if (point_.basis) {
            return -point_.basis->gradient;
        }
        if (context_.runsOnSymmetricMatrix()) {
            return point_.residual;
        }
        const Quadratic& f = *context_.solution.problem.objective.quadratic();
        if (context_.size() <= context_.style.mostEntries) {
            return f.symmetrised().residual(point_.x);
        }
        const Eigen::VectorXd x = toDoubles(point_.x);
        return inexactVector(toDoubles(f.b()) - (f.aAsDoubles() * x + f.aAsDoubles().transpose() * x) / 2);
    }

    Passage gradientIsNormal() const {
        Passage lines = fact(Phrase::GradientIsNormal, Overlay::Gradient);
        const Vector normal = downhill();
        const Formula name = -applied(context_.gradient(), context_.x(k_));
        if (context_.isReduced()) {
            lines.add(equation({name, context_.tuple(normal)}));
        } else if (normal == point_.residual) {
            lines.add(equation({context_.r(k_), name, context_.tuple(normal)}), Verdict::Holds);
        } else {
            lines.add(related(equation({name, context_.tuple(normal)}), "≠", context_.r(k_)), Verdict::Fails);
        }
        return explained(std::move(lines));
    }

    Passage tangency() const {
        Passage lines = fact(Phrase::StepEndsTangent, Overlay::Gradient);
        const InnerProduct slope(-downhill(), lastStep().direction, noise());
        const bool blocked =
            lastStep().reduced() != nullptr && lastStep().reduced()->blocking && !slope.vanishes;
        lines.add(slope.statement(inner(applied(context_.gradient(), context_.x(k_)), context_.d(k_ - 1))),
                  blocked ? Verdict::None : verdictOn(slope.vanishes));
        if (blocked) {
            lines.say(Phrase::WallCameFirst);
        }
        return explained(std::move(lines));
    }

    Passage perpendicularResiduals() const {
        Passage lines = fact(Phrase::PerpendicularResiduals, Overlay::Residuals);
        addProductsWithResidual(
            lines, isLinearCg() ? firstChecked() : k_ - 1, [&](int j) { return context_.z(j); },
            [&](int j) -> const Vector& { return preconditioned(j); });
        return explained(std::move(lines));
    }

    /// ‖e‖_A = √(eᵀAe), where Ae = −r.
    double energyError(const Iterate& at) const {
        const ScaledNumber square = quickDot(*diagnosis_->centre - at.x, at.residual);
        return std::sqrt(std::abs(square.mantissa.toDouble())) * std::exp2(square.exponent / 2.0);
    }

    Passage errorBound() const {
        Passage lines = fact(Phrase::ErrorBound, Overlay::PrincipalAxes);
        const auto error = [](int k) { return sub(normOf(indexed("e", k)), symbol("A")); };
        if (!context_.runsOnSymmetricMatrix() || !isPositive() || !diagnosis_->centre ||
            !diagnosis_->conditionNumber) {
            lines.say(Phrase::NoEnergyNorm, {error(k_)}, Verdict::Fails);
            return explained(std::move(lines));
        }
        const double kappa = diagnosis_->conditionNumber->toDouble();
        const double stretch = isLinearCg() ? std::sqrt(kappa) : kappa;
        const double first = energyError(run_.iterates.front());
        const double bound = (isLinearCg() ? 2 : 1) * std::pow((stretch - 1) / (stretch + 1), k_) * first;
        const double now = energyError(point_);
        const Formula letter = isLinearCg() ? root(symbol("κ")) : symbol("κ");
        const Formula rate = sup(fenced((letter - value(1)) / (letter + value(1))), numeral(k_));
        const bool holds = now <= bound * (1 + 1e-9) + 1e-12 * first;
        lines.add(
            equation({error(k_), sub(normOf(context_.x(k_) - sup(symbol("x"), upright("*"))), symbol("A")),
                      value(Number(now))}));
        lines.add(related(error(k_), holds ? "≤" : ">",
                          equation({(isLinearCg() ? value(2) : Formula()) * rate * error(0),
                                    value(Number(bound))})),
                  verdictOn(holds));
        return explained(std::move(lines));
    }

    Passage feasibility() const {
        const StandardForm& form = *context_.solution.standardForm;
        const Vector x = allVariables(point_);
        Passage lines = fact(Phrase::Feasibility, Overlay::RatioTest);
        bool signsHold = true;
        for (Index j = 0; j < x.size(); ++j) {
            signsHold = signsHold && (!form.nonNegative[j] || x[j].sign() >= 0);
        }
        lines.add(equation({context_.x(k_), context_.tuple(x)}), verdictOn(signsHold));
        if (form.rows() > 0) {
            // In doubles once the problem is large, since fractions would take too long.
            const Vector sides = product(form.a, form.rows() <= context_.style.mostEntries ? x : inexact(x));
            const bool met = norm(sides - form.b) <= 1e-9 * std::max({norm(form.b), norm(x), 1.0});
            lines.add(related(equation({symbol("A") * context_.x(k_), context_.tuple(met ? form.b : sides)}),
                              met ? "=" : "≠", symbol("b")),
                      verdictOn(met));
        }
        return explained(std::move(lines));
    }

    Passage descent() const {
        const Iterate& before = run_.iterates[k_ - 1];
        const Number gain = context_.isMaximised() ? point_.f - before.f : before.f - point_.f;
        const bool holds = gain.isExact() ? gain.sign() >= 0 : gain >= Number(-1e-12) * abs(before.f);
        const auto height = [&](int k) { return applied(context_.f(), context_.x(k)); };
        Passage lines{Message{context_.isMaximised() ? Phrase::Ascent : Phrase::Descent, {context_.f()}}};
        const Number change = point_.f - before.f;
        const Formula line = equation({height(k_) - height(k_ - 1), value(change)});
        lines.add(change.isZero() ? line : compared(line, change, 0, value(0)), verdictOn(holds));
        if (holds && !context_.isReduced() && point_.residualNorm > before.residualNorm) {
            const auto size = [&](int k) {
                return equation({normOf(context_.r(k)), value(Number(run_.iterates[k].residualNorm))});
            };
            lines.say(Phrase::ResidualMayGrow, {size(k_ - 1), size(k_)});
        }
        return explained(std::move(lines));
    }

    Passage cost() const {
        // As on the scoreboard, the first residual is not counted.
        const Index products =
            std::accumulate(run_.steps.begin(), run_.steps.begin() + k_, Index{0},
                            [](Index sum, const Step& step) { return sum + step.products; });
        Passage lines = fact(Phrase::Cost);
        if (!diagnosis_) {
            lines.say(Phrase::GradientsSoFar, {numeral(products)});
            return lines;
        }
        const Formula each = value(2) * sup(symbol("n"), numeral(2));
        lines.say(Phrase::ProductsSoFar, {context_.hessian(), numeral(products),
                                          equation({each, numeral(2 * context_.size() * context_.size())})});
        if (isLinearCg() && !context_.isPreconditioned()) {
            lines.say(Phrase::FourVectors, {list({symbol("x"), symbol("r"), symbol("d"), symbol("h")})});
        }
        return lines;
    }
};

} // namespace

Working factsAt(const Solution& solution, const Run& run, int k, const WorkingStyle& style) {
    const WorkingContext context{solution, run, style};
    return context.hasFirstPoint() ? Facts(context, k).check() : Working();
}

} // namespace zigzag
