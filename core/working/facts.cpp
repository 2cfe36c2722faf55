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
        if (k_ == 0 || !scribe_.runsOnSymmetricMatrix()) {
            facts.push_back(gradientIsNormal());
        }
        if (k_ > 0) {
            facts.push_back(tangency());
        }
        if (k_ > 0 && (method_ == Method::SteepestDescent || isLinearCg())) {
            facts.push_back(perpendicularResiduals());
        }
        if (isLinearCg() || method_ == Method::ConjugateDirections) {
            addConjugateFacts(facts, scribe_, k_);
        }
        const bool hasBound =
            isLinearCg() || (method_ == Method::SteepestDescent && diagnosis_ && !isFixed());
        if (hasBound && !scribe_.isPreconditioned()) {
            facts.push_back(errorBound());
        }
        if (scribe_.isReduced()) {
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
        if (scribe_.runsOnSymmetricMatrix()) {
            return point_.residual;
        }
        const Quadratic& f = *scribe_.solution.problem.objective.quadratic();
        if (scribe_.size() <= scribe_.style.mostEntries) {
            return f.symmetrised().residual(point_.x);
        }
        const Eigen::VectorXd x = toDoubles(point_.x);
        return inexactVector(toDoubles(f.b()) - (f.aAsDoubles() * x + f.aAsDoubles().transpose() * x) / 2);
    }

    Passage gradientIsNormal() const {
        Passage lines = fact(Phrase::GradientIsNormal, Figure::Gradient);
        const Vector normal = downhill();
        const Formula name = -applied(scribe_.gradient(), scribe_.x(k_));
        if (scribe_.isReduced()) {
            lines.add(equation({name, scribe_.tuple(normal)}));
        } else if (normal == point_.residual) {
            lines.add(equation({scribe_.r(k_), name, scribe_.tuple(normal)}), Verdict::Holds);
        } else {
            lines.add(related(equation({name, scribe_.tuple(normal)}), "≠", scribe_.r(k_)), Verdict::Fails);
        }
        return explained(std::move(lines));
    }

    Passage tangency() const {
        Passage lines = fact(Phrase::StepEndsTangent, Figure::Gradient);
        const InnerProduct slope(-downhill(), lastStep().direction, noise());
        const bool blocked =
            lastStep().reduced() != nullptr && lastStep().reduced()->blocking && !slope.vanishes;
        lines.add(slope.statement(inner(applied(scribe_.gradient(), scribe_.x(k_)), scribe_.d(k_ - 1))),
                  blocked ? Verdict::None : verdictOn(slope.vanishes));
        if (blocked) {
            lines.say(Phrase::WallCameFirst);
        }
        return explained(std::move(lines));
    }

    Passage perpendicularResiduals() const {
        Passage lines = fact(Phrase::PerpendicularResiduals, Figure::Residuals);
        addProductsWithResidual(
            lines, isLinearCg() ? firstChecked() : k_ - 1, [&](int j) { return scribe_.z(j); },
            [&](int j) -> const Vector& { return preconditioned(j); });
        return explained(std::move(lines));
    }

    /// ‖e‖_A = √(eᵀAe), where Ae = −r.
    double energyError(const Iterate& at) const {
        const Wide square = quickDot(*diagnosis_->centre - at.x, at.residual);
        return std::sqrt(std::abs(square.mantissa.toDouble())) * std::exp2(square.exponent / 2.0);
    }

    Passage errorBound() const {
        Passage lines = fact(Phrase::ErrorBound, Figure::PrincipalAxes);
        const auto error = [](int k) { return sub(normOf(indexed("e", k)), symbol("A")); };
        if (!scribe_.runsOnSymmetricMatrix() || !isPositive() || !diagnosis_->centre ||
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
            equation({error(k_), sub(normOf(scribe_.x(k_) - sup(symbol("x"), upright("*"))), symbol("A")),
                      value(Number(now))}));
        lines.add(related(error(k_), holds ? "≤" : ">",
                          equation({(isLinearCg() ? value(2) : Formula()) * rate * error(0),
                                    value(Number(bound))})),
                  verdictOn(holds));
        return explained(std::move(lines));
    }

    Passage feasibility() const {
        const StandardForm& form = *scribe_.solution.standardForm;
        const Vector x = allVariables(point_);
        Passage lines = fact(Phrase::Feasibility, Figure::RatioTest);
        bool signsHold = true;
        for (Index j = 0; j < x.size(); ++j) {
            signsHold = signsHold && (!form.nonNegative[j] || x[j].sign() >= 0);
        }
        lines.add(equation({scribe_.x(k_), scribe_.tuple(x)}), verdictOn(signsHold));
        if (form.rows() > 0) {
            // In doubles once the problem is large, since fractions would take too long.
            const Vector sides = product(form.a, form.rows() <= scribe_.style.mostEntries ? x : inexact(x));
            const bool met = norm(sides - form.b) <= 1e-9 * std::max({norm(form.b), norm(x), 1.0});
            lines.add(related(equation({symbol("A") * scribe_.x(k_), scribe_.tuple(met ? form.b : sides)}),
                              met ? "=" : "≠", symbol("b")),
                      verdictOn(met));
        }
        return explained(std::move(lines));
    }

    Passage descent() const {
        const Iterate& before = run_.iterates[k_ - 1];
        const Number gain = scribe_.isMaximised() ? point_.f - before.f : before.f - point_.f;
        const bool holds = gain.isExact() ? gain.sign() >= 0 : gain >= Number(-1e-12) * abs(before.f);
        const auto height = [&](int k) { return applied(scribe_.f(), scribe_.x(k)); };
        Passage lines{Saying{scribe_.isMaximised() ? Phrase::Ascent : Phrase::Descent, {scribe_.f()}}};
        const Number change = point_.f - before.f;
        const Formula line = equation({height(k_) - height(k_ - 1), value(change)});
        lines.add(change.isZero() ? line : compared(line, change, 0, value(0)), verdictOn(holds));
        if (holds && !scribe_.isReduced() && point_.residualNorm > before.residualNorm) {
            const auto size = [&](int k) {
                return equation({normOf(scribe_.r(k)), value(Number(run_.iterates[k].residualNorm))});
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
        lines.say(Phrase::ProductsSoFar, {scribe_.hessian(), numeral(products),
                                          equation({each, numeral(2 * scribe_.size() * scribe_.size())})});
        if (isLinearCg() && !scribe_.isPreconditioned()) {
            lines.say(Phrase::FourVectors, {list({symbol("x"), symbol("r"), symbol("d"), symbol("h")})});
        }
        return lines;
    }
};

} // namespace

Working factsAt(const Solution& solution, const Run& run, int k, const WorkingStyle& style) {
    const Scribe scribe{solution, run, style};
    return scribe.hasFirstPoint() ? Facts(scribe, k).check() : Working();
}

} // namespace zigzag
