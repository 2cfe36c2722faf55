#include "core/methods/engine/unconstrained_stepper.h"
#include "core/methods/splitting/parts.h"
#include "core/working/step_lines.h"

namespace zigzag::splitting {
namespace {

using namespace formula;

/// (b_i − Σ a_ij x_j)/a_ii, in which `known(j)` stands for x_j.
Formula solvedRow(const Quadratic& system, Index i, const std::function<Formula(Index)>& known) {
    Formula rest = value(system.b()[i]);
    for (Index j = 0; j < system.size(); ++j) {
        const Number& entry = system.a()(i, j);
        if (j == i || entry.isZero()) {
            continue;
        }
        rest = abs(entry) == 1 ? row({rest, op(entry.sign() > 0 ? "−" : "+"), factor(known(j))})
                               : plusMultiple(rest, -entry, known(j));
    }
    return rest / value(system.a()(i, i));
}

/// The system as it was typed. Its sweeps are the same whichever sign it has.
const Quadratic& systemOf(const WorkingContext& context) {
    return *context.solution.problem.objective.quadratic();
}

/// Goes ω times as far from `old` as to `solved`.
Formula relaxed(const Formula& omega, const Formula& rest, Formula old, Formula solved) {
    return rest * std::move(old) + omega * std::move(solved);
}

Formula newEntry(const WorkingContext& context, int k, Index i) {
    const Sweep& sweep = iterationOf(context.run).sweep;
    const auto* unrounded = context.run.steps[k].details.find<Unrounded>();
    const Vector& old = context.run.iterates[k].x;
    const Vector& next = unrounded != nullptr ? unrounded->x : context.run.iterates[k + 1].x;
    Formula numbers;
    if (context.putsIn(context.size(), context.size())) {
        numbers = solvedRow(systemOf(context), i, [&](Index j) {
            return value(sweep.kind != Kind::Jacobi && j < i ? next[j] : old[j]);
        });
        if (sweep.omega != 1) {
            numbers = relaxed(row({value(sweep.omega), op("·")}), value(1 - sweep.omega),
                              factor(value(old[i])), numbers);
        }
    }
    return evaluation({context.userVariable(i), numbers}, next[i]);
}

Passage sweepInLetters(const WorkingContext& context) {
    const Kind kind = iterationOf(context.run).sweep.kind;
    const auto entry = [](std::string_view letter, std::string_view index) {
        return sub(symbol(letter), symbol(index));
    };
    const Formula others =
        sub(upright("Σ"), row({symbol("j"), upright("≠"), symbol("i")})) * entry("a", "ij") * entry("x", "j");
    const Formula solved = (entry("b", "i") - others) / entry("a", "ii");
    const Formula omega = symbol("ω");
    Passage sweep{.phase = Phase::Direction};
    sweep.say(kind == Kind::Jacobi ? PHRASE("Working", "for every %1 at once:")
                                   : PHRASE("Working", "for %2 in turn:"),
              {symbol("i"), equation({symbol("i"), list({value(1), op("…"), symbol("n")})})});
    sweep.add(assignment(entry("x", "i"),
                         kind == Kind::Sor ? relaxed(omega, fenced(value(1) - omega), entry("x", "i"), solved)
                                           : solved));
    return sweep;
}

} // namespace

Passage solvedEquations(const WorkingContext& context) {
    Passage lines = passage(PHRASE("Working", "Each equation, solved for its variable"));
    for (Index i = 0; i < context.size(); ++i) {
        lines.add(equation({context.userVariable(i), solvedRow(systemOf(context), i, [&](Index j) {
                                return context.userVariable(j);
                            })}));
    }
    return lines;
}

Working working(const WorkingContext& context, int k) {
    if (context.isLarge()) {
        Passage sweep = sweepInLetters(context);
        sweep.caption = Message{PHRASE("Working", "One sweep")};
        return {sweep, moveLines(context, k, {}), newResidual(context, k)};
    }
    const bool usesNewest = iterationOf(context.run).sweep.kind != Kind::Jacobi;
    Working passages{{Message{PHRASE("Working", "The first equation gives %1"), {context.userVariable(0)}},
                      Phase::Direction},
                     passage(usesNewest ? PHRASE("Working", "The others, from the newest values")
                                        : PHRASE("Working", "The others, from the old values too"),
                             Phase::StepLength)};
    for (const Index i : elidedIndices(context.size(), context.style.mostEntries)) {
        passages[i == 0 ? 0 : 1].add(i == omitted ? upright("⋮") : newEntry(context, k, i));
    }
    if (context.size() == 1) {
        passages.pop_back();
    }
    passages.insert(passages.end(), {moveLines(context, k, {}), newResidual(context, k)});
    return passages;
}

Working pseudocode(const WorkingContext& context) {
    return {sweepInLetters(context),
            codeLine(Phase::Move, assignment(symbol("r"), symbol("b") - symbol("A") * symbol("x")))};
}

} // namespace zigzag::splitting
