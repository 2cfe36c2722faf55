#include "core/methods/common/beta.h"
#include "core/methods/constrained/wall_lines.h"
#include "core/methods/reduced_gradient/curve_lines.h"
#include "core/methods/reduced_gradient/partition.h"
#include "core/methods/reduced_gradient/parts.h"
#include "core/working/step_lines.h"

#include <algorithm>
#include <numeric>

namespace zigzag::reduced_gradient {
namespace {

using namespace formula;

constexpr Index mostRatios = 8;

Formula infinity() {
    return upright("∞");
}

Formula reducedGradientFormula(const WorkingContext& context) {
    return context.gradient(symbol("N")) - context.gradient(symbol("B")) * tableauSymbol();
}

Formula mcCormickFormula() {
    const auto entry = [](Formula whole) { return sub(std::move(whole), symbol("j")); };
    return equation({entry(changeSymbol()), -entry(symbol("x")) * entry(symbol("r"))});
}

/// Writes the step that leaves x_k.
class ReducedStep {
public:
    ReducedStep(const WorkingContext& context, int k)
        : context_(context), k_(k),
          tangent_(context.solution.standardForm->isCurved()
                       ? std::optional(context.solution.standardForm->linearisedAt(context.run.iterates[k].x))
                       : std::nullopt),
          form_(tangent_ ? *tangent_ : *context.solution.standardForm), step_(context.run.steps[k]),
          change_(*step_.details.find<Change>()), test_(*step_.ratioTest),
          state_(*context.run.iterates[k].basis), x_(allVariables(context.run.iterates[k])),
          alphaStar_(context.style.notation.alphaStar(k)), alphaMax_(context.style.notation.alphaMax(k)) {}

    Working write() const {
        Working passages{reducedGradient()};
        if (isConjugate()) {
            const Formula now = nonBasicPart(symbol("r"));
            const Formula before = sup(now, upright("old"));
            const Formula z = symbol("z");
            passages.push_back(weight(
                context_, k_,
                change_.isRescaled ? inner(z, fenced(before - now)) / (-inner(sup(z, upright("old")), before))
                                   : inner(now, fenced(now - before)) / sup(normOf(before), numeral(2)),
                true));
        }
        const bool isCurved = step_.details.find<CurvedStep>() != nullptr;
        const bool isCut = !test_.blocking && !test_.alphaStar;
        passages.insert(passages.end(),
                        {direction(), isCurved ? curvedRatioTest(context_, k_) : ratioTest()});
        if (isCurved || !tangent_) {
            passages.push_back(bends(step_) || isCut ? curvedSearch(context_, k_) : lineSearch());
        }
        for (Passage& lines : bends(step_) ? tangentAndWayBack(context_, k_) : Working{move()}) {
            passages.push_back(std::move(lines));
        }
        if (changesBasis(context_.run, k_ + 1)) {
            passages.push_back(basisChange());
        }
        return passages;
    }

private:
    bool isConjugate() const { return step_.details.find<Beta>() != nullptr; }
    bool putsInTableau() const {
        return !context_.style.brief && context_.putsIn(form_.rows(), std::ssize(state_.nonBasic));
    }
    Formula change(Formula part) const {
        return tagged(ofStep(std::move(part), k_), {SymbolTag::Kind::Direction, k_});
    }

    Passage reducedGradient() const {
        const Formula reduced = nonBasicPart(symbol("r"));
        const Formula atPoint = applied(context_.gradient(), context_.x(k_));
        if (state_.basic.empty()) {
            Passage lines = passage(PHRASE("Working", "Reduced gradient"), Phase::Direction);
            lines.add(equation({reduced, atPoint, context_.tuple(state_.reducedGradient)}));
            return lines;
        }
        Passage lines{
            Message{PHRASE("Working", "Reduced gradient, basis %1"), {context_.variables(state_.basic)}},
            Phase::Direction};
        Vector gradient = Vector::Zero(form_.columns());
        gradient.head(state_.gradient.size()) = state_.gradient;
        const Formula tableau = context_.grid(*state_.tableau);
        Formula columns;
        Formula numbers;
        lines.add(equation({atPoint, context_.tuple(gradient)}));
        if (tangent_) {
            lines.add(jacobianLine(context_, form_, k_));
        }
        if (putsInTableau()) {
            columns = inverse(context_.grid(columnsAt(form_.a, state_.basic))) *
                      context_.grid(columnsAt(form_.a, state_.nonBasic));
            numbers = context_.tuple(entriesAt(gradient, state_.nonBasic)) -
                      context_.tuple(entriesAt(gradient, state_.basic)) * tableau;
        }
        lines.add(equation({tableauSymbol(), columns, tableau}));
        lines.add(equation(
            {reduced, reducedGradientFormula(context_), numbers, context_.tuple(state_.reducedGradient)}));
        return lines;
    }

    /// Says why Δx_N is not simply −r_N.
    void explainRule(Passage& lines) const {
        const auto moves = [&](Index j) { return !change_.ofAll[j].isZero(); };
        const auto rule = context_.settings().choice<DirectionRule>(directionRule);
        if (change_.pivotRule == PivotRule::Bland || rule == DirectionRule::ConvexSimplex) {
            lines.say(
                change_.pivotRule == PivotRule::Bland
                    ? PHRASE("Working", "Bland’s rule: only %1 moves.")
                    : PHRASE("Working", "Only %1 moves, as its change is the largest."),
                {context_.variable(*std::find_if(state_.nonBasic.begin(), state_.nonBasic.end(), moves))});
        } else if (rule == DirectionRule::McCormick) {
            lines.say(PHRASE("Working", "McCormick’s rule: %1 for a variable that falls towards zero."),
                      {mcCormickFormula()});
        } else {
            std::vector<Index> held;
            for (std::size_t i = 0; i < state_.nonBasic.size(); ++i) {
                const Index j = state_.nonBasic[i];
                if (!moves(j) && x_[j].isZero() && state_.reducedGradient[i].sign() > 0) {
                    held.push_back(j);
                }
            }
            if (!held.empty()) {
                lines.say(PHRASE("Working", "The bound holds %1 at zero."), {context_.variables(held)});
            }
        }
    }

    Passage direction() const {
        const Vector free = entriesAt(change_.ofAll, state_.nonBasic);
        const Formula freeSymbol = change(nonBasicPart(changeSymbol()));
        const Formula downhill = -nonBasicPart(symbol("r"));
        Passage lines = passage(PHRASE("Working", "Direction"), Phase::Direction);
        if (change_.isRescaled) {
            lines.say(PHRASE("Working",
                             "The run is crawling, so %1 gives way to %2, the projection of the gradient."),
                      {downhill, symbol("z")});
        }
        if (free == -state_.reducedGradient) {
            lines.add(equation({freeSymbol, downhill, context_.tuple(free)}));
        } else {
            const bool weighs = isConjugate() && !step_.details.find<Beta>()->value.isZero();
            const Formula before = ofStep(nonBasicPart(changeSymbol()), k_ - 1);
            lines.add(equation(
                {freeSymbol,
                 weighs ? (change_.isRescaled ? symbol("z") : downhill) + indexed("β", k_ - 1) * before
                        : Formula(),
                 context_.tuple(free)}));
            explainRule(lines);
        }
        if (!state_.basic.empty()) {
            lines.add(
                equation({change(basicPart(changeSymbol())), -tableauSymbol() * freeSymbol,
                          putsInTableau() ? -context_.grid(*state_.tableau) * factor(context_.column(free))
                                          : Formula(),
                          context_.tuple(entriesAt(change_.ofAll, state_.basic))}));
        }
        return lines;
    }

    Passage ratioTest() const {
        Passage lines = passage(PHRASE("Working", "Ratio test"), Phase::StepLength);
        if (!test_.alphaMax) {
            lines.say(PHRASE("Working", "No variable with a sign condition falls, so %1."),
                      {equation({alphaMax_, infinity()})});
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
            const Index j = test_.ratios[i].variable;
            letters.push_back(context_.variable(j) / (-upright("Δ") * context_.variable(j)));
            numbers.push_back(
                tagged(value(x_[j]) / value(-change_.ofAll[j]), *context_.variable(j).symbolTag));
        }
        lines.add(equation({alphaMax_, context_.style.brief ? Formula() : minimum(letters), minimum(numbers),
                            value(*test_.alphaMax)}));
        return lines;
    }

    /// Of many ratios, the least is always among those shown.
    std::vector<Index> shownRatios() const {
        const auto least =
            std::min_element(test_.ratios.begin(), test_.ratios.end(),
                             [](const Ratio& a, const Ratio& b) { return a.value < b.value; }) -
            test_.ratios.begin();
        std::vector<Index> shown = elidedIndices(std::ssize(test_.ratios), mostRatios);
        if (std::find(shown.begin(), shown.end(), least) == shown.end()) {
            shown = {shown.front(), omitted, least, omitted, shown.back()};
        }
        return shown;
    }

    Passage lineSearch() const {
        Passage lines = passage(PHRASE("Working", "Line search"), Phase::StepLength);
        if (!test_.alphaStar) {
            lines.say(PHRASE("Working", "%1 falls all the way to the wall."), {context_.minimised()});
            return lines;
        }
        std::vector<Formula> sides{alphaStar_,
                                   lineMinimiser(context_, context_.x(k_), change(changeSymbol()))};
        if (const auto& length = step_.exactLength) {
            // H belongs to the user's variables, and d is their part of Δx.
            const Formula d = equation({context_.d(k_), context_.tuple(step_.direction)});
            const Formula product =
                equation({context_.hessian() * context_.d(k_), context_.tuple(context_.productOfStep(k_))});
            lines.add(context_.style.brief ? d : beside(d, product));
            const Formula slope = -inner(nonBasicPart(symbol("r")), change(nonBasicPart(changeSymbol())));
            sides = {alphaStar_, slope / inner(context_.d(k_), context_.hessian() * context_.d(k_)),
                     value(length->slope) / value(length->curvature)};
        }
        sides.push_back(value(*test_.alphaStar));
        const Formula line = equation(std::move(sides));
        lines.add(test_.alphaMax ? compared(line, *test_.alphaStar, *test_.alphaMax, alphaMax_) : line);
        return lines;
    }

    Passage move() const {
        const Vector next = allVariables(context_.run.iterates[k_ + 1]);
        const bool brief = context_.style.brief;
        const auto decimals = brief ? std::nullopt : decimalsOf(next);
        const Formula length = test_.blocking ? alphaMax_ : alphaStar_;
        Passage lines = passage(PHRASE("Working", "Move"), Phase::Move);
        if (!brief && (test_.blocking || test_.alphaStar)) {
            lines.add(evaluation({context_.alpha(k_), minimum({alphaStar_, alphaMax_})}, step_.alpha));
        }
        // A curved constraint's slack does not change at the rate of Δx.
        const Index shown = tangent_ ? form_.userVariables : next.size();
        const auto shape = [&](const Vector& v) { return brief ? context_.tuple(v) : context_.column(v); };
        lines.add(equation({context_.x(k_ + 1),
                            context_.x(k_) + (brief && !tangent_ ? length : context_.alpha(k_)) *
                                                 (tangent_ ? context_.d(k_) : change(changeSymbol())),
                            brief && !tangent_ ? Formula()
                                               : plusMultiple(shape(x_.head(shown)), step_.alpha,
                                                              shape(change_.ofAll.head(shown))),
                            shape(next.head(shown)), decimals ? shape(decimals->head(shown)) : Formula()}));
        if (shown < next.size()) {
            std::vector<Index> slacks(next.size() - shown);
            std::iota(slacks.begin(), slacks.end(), shown);
            const Vector values = next.tail(next.size() - shown);
            lines.say(PHRASE("Working", "The constraints give %1."),
                      {equation({context_.variables(slacks), context_.entries(values)})});
        }
        if (test_.blocking && step_.alpha.isZero()) {
            lines.say(PHRASE("Working", "%1 is zero already, so the step has length zero."),
                      {context_.variable(*test_.blocking)});
        } else if (test_.blocking && !changesBasis(context_.run, k_ + 1)) {
            lines.say(PHRASE("Working", "%1 reaches zero but is not basic, so the basis stays."),
                      {context_.variable(*test_.blocking)});
        }
        return lines;
    }

    Passage basisChange() const {
        Passage lines = passage(PHRASE("Working", "Basis change"), Phase::BasisChange);
        if (context_.settings().choice<BasisRule>(basisRule) == BasisRule::Largest && !step_.alpha.isZero()) {
            lines.say(PHRASE("Working", "The variables with most room become basic."));
        } else if (const auto& exchange = step_.basisChange; exchange && exchange->leaves == test_.blocking) {
            lines.say(PHRASE("Working", "%1 is zero and leaves; %2 enters."),
                      {context_.variable(exchange->leaves), context_.variable(exchange->enters)});
        }
        if (const auto* exchange = step_.details.find<NearSingular>()) {
            explainExchange(lines, context_, *exchange);
        }
        lines.add(partitionLine(context_, *context_.run.iterates[k_ + 1].basis));
        return lines;
    }

    const WorkingContext& context_;
    int k_;
    std::optional<StandardForm> tangent_;
    const StandardForm& form_;
    const Step& step_;
    const Change& change_;
    const RatioTest& test_;
    const BasisState& state_;
    Vector x_;
    Formula alphaStar_;
    Formula alphaMax_;
};

} // namespace

Working working(const WorkingContext& context, int k) {
    return ReducedStep(context, k).write();
}

Working pseudocode(const WorkingContext& context) {
    const Formula x = symbol("x");
    const Formula reduced = nonBasicPart(symbol("r"));
    const Formula free = nonBasicPart(changeSymbol());
    Passage direction = codeLine(Phase::Direction, assignment(reduced, reducedGradientFormula(context)));
    direction.say(PHRASE("Working", "%1 from %2, within the bounds"), {free, -reduced});
    direction.add(assignment(basicPart(changeSymbol()), -tableauSymbol() * free));
    const Formula length =
        minimum({sup(context.alpha(), upright("*")), sub(context.alpha(), upright("max"))});
    Passage exchange{.phase = Phase::BasisChange};
    exchange.say(context.settings().choice<BasisRule>(basisRule) == BasisRule::Largest
                     ? PHRASE("Working", "The variables with most room become basic.")
                     : PHRASE("Working", "exchange a basic variable that blocked"));
    Passage move = codeLine(Phase::Move, assignment(x, x + context.alpha() * changeSymbol()));
    if (context.solution.problem.hasCurvedConstraints()) {
        move.say(PHRASE("Working", "move %1 back to %2"),
                 {basicPart(x), equation({applied(symbol("h"), x), value(0)})});
        exchange.say(PHRASE("Working", "exchange if %1 is close to singular"), {basicPart(symbol("A"))});
    }
    return {direction, codeLine(Phase::StepLength, assignment(context.alpha(), length)), move, exchange};
}

} // namespace zigzag::reduced_gradient
