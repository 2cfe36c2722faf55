#include "core/formula/algebra.h"
#include "core/methods/common/families.h"
#include "core/methods/constrained/refusals.h"
#include "core/methods/constrained/wall_lines.h"
#include "core/methods/penalty/parts.h"

namespace zigzag::penalty {
namespace {

const Quantity weightQuantity{
    .key = "weight",
    .symbol = "ρ",
    .meaning = PHRASE("Quantities", "The weight in the function that the step from this point minimises"),
    .valueAt =
        [](const Run& run, int k) {
            const auto* weights = run.detailOfStep<Weights>(k);
            return weights != nullptr ? std::optional<QuantityValue>(weights->weight) : std::nullopt;
        },
};

const Quantity multipliersQuantity{
    .key = "multipliers",
    .symbol = "μ",
    .meaning = PHRASE("Quantities", "The estimates of the multipliers, one for each constraint"),
    .of = Quantity::Of::Point,
    .valueAt =
        [](const Run& run, int k) {
            const auto* estimates = k > 0 ? run.iterates[k].details.find<Estimates>() : nullptr;
            return estimates != nullptr ? std::optional<QuantityValue>(estimates->multipliers) : std::nullopt;
        },
};

std::optional<Phrase> unlessEqualitiesAreFlat(const Problem& problem) {
    const auto isCurvedEquality = [](const Constraint& row) {
        return row.curved && row.relation == Relation::Equal;
    };
    if (std::any_of(problem.constraints.begin(), problem.constraints.end(), isCurvedEquality)) {
        return PHRASE("Refusals", "“%1” needs its equalities to be linear, and one of these is curved.");
    }
    return unlessSymmetric(problem);
}

std::optional<Message> advice(const Solution& /*solution*/, const Run& run) {
    if (run.outcome.status() != Status::Stalled) {
        return std::nullopt;
    }
    const double tolerance = std::max(run.choice.settings.stop.tolerance.toDouble(), 1e-6);
    if (estimatesOf(run, run.stepCount()).violation.toDouble() > tolerance) {
        return Message{
            PHRASE("Methods",
                   "The point still breaks a constraint. Try another start, or a larger weight or growth.")};
    }
    return std::nullopt;
}

/// What the three have in common.
template <Variant variant>
Method completed(Method method) {
    method.family = family::throughWalls;
    method.settings = {&firstWeight, &growth};
    method.worksFrom = WorksFrom::Subproblems;
    method.heedsConstraints = true;
    method.start = [](const Task& task) { return start(task, variant); };
    method.working = working;
    method.pseudocode = [](const WorkingContext& context) { return pseudocode(context, variant); };
    method.facts = facts;
    method.figure = figure;
    method.quantities = [](const Settings& /*settings*/) {
        return std::vector{&weightQuantity, &multipliersQuantity};
    };
    method.preparation = numberedConstraints;
    method.ownResidual = {
        [](std::optional<int> k) { return k ? formula::indexed("r", *k) : formula::symbol("r"); }, "r", "r₀",
        PHRASE("Quantities", "The most by which a KKT condition fails")};
    method.usualStop = StopKind::Residual;
    method.advice = advice;
    method.drawExercise = [](RandomIntegers& random, int size) {
        return drawExercise(random, size, variant);
    };
    return method;
}

} // namespace

const Setting firstWeight{
    .keyword = "weight",
    .kind = Setting::Kind::Number,
    .aliases = {"initial weight", "penalty weight", "penalty parameter", "peso", "vaha"},
    .label = PHRASE("Settings", "First weight ρ"),
    .inRunName = verbatim("ρ₀ = %1"),
    .hint = PHRASE("Settings", "Type a positive number."),
    .usual = Number(1),
};

const Setting growth{
    .keyword = "growth",
    .kind = Setting::Kind::Number,
    .aliases = {"growth factor", "crescimento", "rust"},
    .label = PHRASE("Settings", "Growth of ρ"),
    .inRunName = verbatim("ρ × %1"),
    .hint = PHRASE("Settings", "Type a number that is 1 or more."),
    .range = {.low = 1, .includesLow = true},
    .usual = Number(10),
};

} // namespace zigzag::penalty

namespace zigzag {

const Method& penaltyMethod() {
    using namespace penalty;
    static const Method own{
        .keyword = "penalty",
        .aliases = {"quadratic penalty", "exterior penalty", "penalty function", "penalidade", "penalizacao",
                    "penalizacni", "pokutova"},
        .name = PHRASE("Methods", "Penalty method"),
        .briefName = PHRASE("BriefNames", "Penalty"),
        .summary = PHRASE("Methods", "Pays for breaking a constraint, and raises the price at each step."),
        .suits = withAnyWalls,
        .textbook = "Courant (1943); Nocedal & Wright, Numerical Optimization, §17.1",
        .whyUnsuitable = unlessSymmetric,
    };
    static const Method method = completed<Variant::Penalty>(own);
    return method;
}

const Method& barrierMethod() {
    using namespace penalty;
    static const Method own{
        .keyword = "barrier",
        .aliases = {"log barrier", "logarithmic barrier", "interior point", "barreira", "barierova"},
        .name = PHRASE("Methods", "Barrier method"),
        .briefName = PHRASE("BriefNames", "Barrier"),
        .summary = PHRASE("Methods", "Keeps off the walls with a logarithm, and weakens it at each step."),
        .suits = PHRASE("Methods", "any smooth function, on a region with an inside and linear equalities"),
        .textbook = "Fiacco & McCormick (1968); Boyd & Vandenberghe, Convex Optimization, §11.3",
        .whyUnsuitable = unlessEqualitiesAreFlat,
    };
    static const Method method = completed<Variant::Barrier>(own);
    return method;
}

const Method& augmentedLagrangian() {
    using namespace penalty;
    static const Method own{
        .keyword = "augmented-lagrangian",
        .aliases = {"alm", "method of multipliers", "multipliers", "lagrangiano aumentado",
                    "rozsireny lagrangian", "rozsireneho lagrangianu"},
        .name = PHRASE("Methods", "Augmented Lagrangian"),
        .briefName = PHRASE("BriefNames", "Augm. Lagrangian"),
        .summary =
            PHRASE("Methods", "Shifts the penalty by the multipliers, so that the weight can stay small."),
        .suits = withAnyWalls,
        .textbook = "Hestenes (1969); Powell (1969); Nocedal & Wright, Numerical Optimization, §17.3",
        .whyUnsuitable = unlessSymmetric,
    };
    static const Method method = completed<Variant::AugmentedLagrangian>(own);
    return method;
}

} // namespace zigzag
