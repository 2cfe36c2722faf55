#include "core/working/method_working.h"
#include "core/working/partition.h"

#include <algorithm>

namespace zigzag {
namespace {

using namespace formula;

constexpr Index mostRatios = 8;

Formula infinity() {
    return upright("∞");
}

Formula minimum(std::vector<Formula> items) {
    return items.size() == 1 ? items.front() : applied(upright("min"), list(std::move(items)));
}

Formula reducedGradientFormula(const Scribe& scribe) {
    return scribe.gradient(symbol("N")) - scribe.gradient(symbol("B")) * tableauSymbol();
}

Formula mcCormickFormula() {
    const auto entry = [](Formula whole) { return sub(std::move(whole), symbol("j")); };
    return equation({entry(changeSymbol()), -entry(symbol("x")) * entry(symbol("r"))});
}

/// Writes the step that leaves x_k.
class ReducedStep {
public:
    ReducedStep(const Scribe& scribe, int k)
        : scribe_(scribe), k_(k), form_(*scribe.solution.standardForm), step_(scribe.run.steps[k]),
          work_(*step_.reduced()), state_(*scribe.run.iterates[k].basis),
          x_(allVariables(scribe.run.iterates[k])), alphaStar_(scribe.style.notation.alphaStar(k)),
          alphaMax_(scribe.style.notation.alphaMax(k)) {}

    Working write() const {
        Working working{reducedGradient()};
        if (isConjugate()) {
            const Formula now = nonBasicPart(symbol("r"));
            const Formula before = sup(now, upright("old"));
            working.push_back(weight(
                scribe_, k_, inner(now, fenced(now - before)) / sup(normOf(before), numeral(2)), true));
        }
        working.insert(working.end(), {direction(), ratioTest(), lineSearch(), move()});
        if (lastPhase(scribe_.run, k_ + 1) == Phase::BasisChange) {
            working.push_back(basisChange());
        }
        return working;
    }

private:
    bool isConjugate() const { return k_ > 0 && scribe_.run.steps[k_ - 1].beta; }
    bool putsInTableau() const {
        return !scribe_.style.brief && scribe_.putsIn(form_.rows(), std::ssize(state_.nonBasic));
    }
    Formula change(Formula part) const { return tagged(std::move(part), {Quantity::Kind::Direction, k_}); }

    Passage reducedGradient() const {
        const Formula reduced = nonBasicPart(symbol("r"));
        const Formula atPoint = applied(scribe_.gradient(), scribe_.x(k_));
        if (state_.basic.empty()) {
            Passage lines = passage(Phrase::ReducedGradient, Phase::Direction);
            lines.add(equation({reduced, atPoint, scribe_.tuple(state_.reducedGradient)}));
            return lines;
        }
        Passage lines{Saying{Phrase::ReducedGradientInBasis, {scribe_.variables(state_.basic)}},
                      Phase::Direction};
        Vector gradient = Vector::Zero(form_.columns());
        gradient.head(state_.gradient.size()) = state_.gradient;
        const Formula tableau = scribe_.grid(*state_.tableau);
        Formula columns;
        Formula numbers;
        lines.add(equation({atPoint, scribe_.tuple(gradient)}));
        if (putsInTableau()) {
            columns = inverse(scribe_.grid(columnsAt(form_.a, state_.basic))) *
                      scribe_.grid(columnsAt(form_.a, state_.nonBasic));
            numbers = scribe_.tuple(entriesAt(gradient, state_.nonBasic)) -
                      scribe_.tuple(entriesAt(gradient, state_.basic)) * tableau;
        }
        lines.add(equation({tableauSymbol(), columns, tableau}));
        lines.add(equation(
            {reduced, reducedGradientFormula(scribe_), numbers, scribe_.tuple(state_.reducedGradient)}));
        return lines;
    }

    /// Says why Δx_N is not simply −r_N.
    void explainRule(Passage& lines) const {
        const auto moves = [&](Index j) { return !work_.change[j].isZero(); };
        const DirectionRule rule = scribe_.settings().direction;
        if (work_.blandsRule || rule == DirectionRule::ConvexSimplex) {
            lines.say(
                work_.blandsRule ? Phrase::BlandsRule : Phrase::ConvexSimplexRule,
                {scribe_.variable(*std::find_if(state_.nonBasic.begin(), state_.nonBasic.end(), moves))});
        } else if (rule == DirectionRule::McCormick) {
            lines.say(Phrase::McCormickRule, {mcCormickFormula()});
        } else {
            std::vector<Index> held;
            for (std::size_t i = 0; i < state_.nonBasic.size(); ++i) {
                const Index j = state_.nonBasic[i];
                if (!moves(j) && x_[j].isZero() && state_.reducedGradient[i].sign() > 0) {
                    held.push_back(j);
                }
            }
            if (!held.empty()) {
                lines.say(Phrase::HeldAtZero, {scribe_.variables(held)});
            }
        }
    }

    Passage direction() const {
        const Vector free = entriesAt(work_.change, state_.nonBasic);
        const Formula freeSymbol = change(nonBasicPart(changeSymbol()));
        const Formula downhill = -nonBasicPart(symbol("r"));
        Passage lines = passage(Phrase::Direction, Phase::Direction);
        if (free == -state_.reducedGradient) {
            lines.add(equation({freeSymbol, downhill, scribe_.tuple(free)}));
        } else {
            const bool weighs = isConjugate() && !scribe_.run.steps[k_ - 1].beta->value.isZero();
            const Formula before = sup(nonBasicPart(changeSymbol()), upright("old"));
            lines.add(equation({freeSymbol, weighs ? downhill + indexed("β", k_ - 1) * before : Formula(),
                                scribe_.tuple(free)}));
            explainRule(lines);
        }
        if (!state_.basic.empty()) {
            lines.add(equation(
                {change(basicPart(changeSymbol())), -tableauSymbol() * freeSymbol,
                 putsInTableau() ? -scribe_.grid(*state_.tableau) * factor(scribe_.column(free)) : Formula(),
                 scribe_.tuple(entriesAt(work_.change, state_.basic))}));
        }
        return lines;
    }

    Passage ratioTest() const {
        Passage lines = passage(Phrase::RatioTest, Phase::StepLength);
        if (!work_.alphaMax) {
            lines.say(Phrase::NothingBlocks, {equation({alphaMax_, infinity()})});
            return lines;
        }
        std::vector<Formula> letters;
        std::vector<Formula> numbers;
        for (const Index i : shownRatios()) {
            if (i == omitted) {
                letters.push_back(op("…"));
                numbers.push_back(op("…"));
                continue;
            }
            const Index j = work_.ratios[i].variable;
            letters.push_back(scribe_.variable(j) / (-upright("Δ") * scribe_.variable(j)));
            numbers.push_back(tagged(value(x_[j]) / value(-work_.change[j]), *scribe_.variable(j).quantity));
        }
        lines.add(equation({alphaMax_, scribe_.style.brief ? Formula() : minimum(letters), minimum(numbers),
                            value(*work_.alphaMax)}));
        return lines;
    }

    /// Of many ratios, the least is always among those shown.
    std::vector<Index> shownRatios() const {
        const auto least =
            std::min_element(work_.ratios.begin(), work_.ratios.end(),
                             [](const Ratio& a, const Ratio& b) { return a.value < b.value; }) -
            work_.ratios.begin();
        std::vector<Index> shown = elidedIndices(std::ssize(work_.ratios), mostRatios);
        if (std::find(shown.begin(), shown.end(), least) == shown.end()) {
            shown = {shown.front(), omitted, least, omitted, shown.back()};
        }
        return shown;
    }

    Passage lineSearch() const {
        Passage lines = passage(Phrase::LineSearch, Phase::StepLength);
        if (!work_.alphaStar) {
            lines.say(Phrase::FallsToTheWall, {scribe_.minimised()});
            return lines;
        }
        std::vector<Formula> sides{alphaStar_, lineMinimiser(scribe_, scribe_.x(k_), change(changeSymbol()))};
        if (const auto& length = step_.exactLength) {
            // H belongs to the user's variables, and d is their part of Δx.
            const Formula d = equation({scribe_.d(k_), scribe_.tuple(step_.direction)});
            const Formula product =
                equation({scribe_.hessian() * scribe_.d(k_), scribe_.tuple(length->product)});
            lines.add(scribe_.style.brief ? d : beside(d, product));
            const Formula slope = -inner(nonBasicPart(symbol("r")), change(nonBasicPart(changeSymbol())));
            sides = {alphaStar_, slope / inner(scribe_.d(k_), scribe_.hessian() * scribe_.d(k_)),
                     value(length->slope) / value(length->curvature)};
        }
        sides.push_back(value(*work_.alphaStar));
        const Formula line = equation(std::move(sides));
        lines.add(work_.alphaMax ? compared(line, *work_.alphaStar, *work_.alphaMax, alphaMax_) : line);
        return lines;
    }

    Passage move() const {
        const Vector next = allVariables(scribe_.run.iterates[k_ + 1]);
        const bool brief = scribe_.style.brief;
        const auto decimals = brief ? std::nullopt : decimalsOf(next);
        const Formula length = work_.blocking ? alphaMax_ : alphaStar_;
        Passage lines = passage(Phrase::Move, Phase::Move);
        if (!brief) {
            lines.add(evaluation({scribe_.alpha(k_), minimum({alphaStar_, alphaMax_})}, step_.alpha));
        }
        const auto shape = [&](const Vector& v) { return brief ? scribe_.tuple(v) : scribe_.column(v); };
        lines.add(equation({scribe_.x(k_ + 1),
                            scribe_.x(k_) + (brief ? length : scribe_.alpha(k_)) * change(changeSymbol()),
                            brief ? Formula() : plusMultiple(shape(x_), step_.alpha, shape(work_.change)),
                            shape(next), decimals ? shape(*decimals) : Formula()}));
        if (work_.blocking && step_.alpha.isZero()) {
            lines.say(Phrase::ZeroLength, {scribe_.variable(*work_.blocking)});
        } else if (work_.blocking && lastPhase(scribe_.run, k_ + 1) != Phase::BasisChange) {
            lines.say(Phrase::NonBasicBlocks, {scribe_.variable(*work_.blocking)});
        }
        return lines;
    }

    Passage basisChange() const {
        Passage lines = passage(Phrase::BasisChange, Phase::BasisChange);
        if (scribe_.settings().basisRule == BasisRule::Largest && !step_.alpha.isZero()) {
            lines.say(Phrase::RoomiestAreBasic);
        } else if (const auto& exchange = work_.basisChange) {
            lines.say(Phrase::Exchange,
                      {scribe_.variable(exchange->leaves), scribe_.variable(exchange->enters)});
        }
        lines.add(partitionLine(scribe_, *scribe_.run.iterates[k_ + 1].basis));
        return lines;
    }

    const Scribe& scribe_;
    int k_;
    const StandardForm& form_;
    const Step& step_;
    const ReducedGradientWork& work_;
    const BasisState& state_;
    Vector x_;
    Formula alphaStar_;
    Formula alphaMax_;
};

Working step(const Scribe& scribe, int k) {
    return ReducedStep(scribe, k).write();
}

Working pseudocode(const Scribe& scribe) {
    const Formula x = symbol("x");
    const Formula reduced = nonBasicPart(symbol("r"));
    const Formula free = nonBasicPart(changeSymbol());
    Passage direction = codeLine(Phase::Direction, assignment(reduced, reducedGradientFormula(scribe)));
    direction.say(Phrase::ChooseChange, {free, -reduced});
    direction.add(assignment(basicPart(changeSymbol()), -tableauSymbol() * free));
    const Formula length = minimum({sup(scribe.alpha(), upright("*")), sub(scribe.alpha(), upright("max"))});
    Passage exchange{.phase = Phase::BasisChange};
    exchange.say(scribe.settings().basisRule == BasisRule::Largest ? Phrase::RoomiestAreBasic
                                                                   : Phrase::ExchangeIfBlocked);
    return {direction, codeLine(Phase::StepLength, assignment(scribe.alpha(), length)),
            codeLine(Phase::Move, assignment(x, x + scribe.alpha() * changeSymbol())), exchange};
}

} // namespace

MethodWorking reducedGradientWorking() {
    return {step, pseudocode};
}

} // namespace zigzag
