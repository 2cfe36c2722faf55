#include "core/methods/engine/step_rule.h"

#include "core/methods/engine/method.h"

namespace zigzag {
namespace {

template <Search first, Search last>
bool searchIsBetween(const Problem& /*problem*/, const Settings& settings) {
    const auto search = settings.choice<Search>(setting::lineSearch);
    return search >= first && search <= last;
}

constexpr Phrase fractionHint = PHRASE("Settings", "Type a number between 0 and 1.");

} // namespace

const Setting setting::stepSize{
    .keyword = "step-size",
    .kind = Setting::Kind::Number,
    .aliases = {"step length", "α", "alpha", "learning rate", "lr", "fixed step", "passo", "delka kroku"},
    .label = PHRASE("Settings", "Step size"),
    .inRunName = PHRASE("Settings", "fixed step %1"),
    .hint = PHRASE("Settings", "The step size must be positive: a number such as 0.1, or a formula such as "
                               "1/(k+1), in which k counts from 0."),
    .unset = {"exact", PHRASE("Settings", "not fixed"), PHRASE("Settings", "step not fixed")},
    .mayVary = true,
};

const Setting setting::lineSearch{
    .keyword = "line-search",
    .aliases = {"step rule", "busca linear", "volba kroku"},
    .label = PHRASE("Settings", "Line search"),
    .choices =
        {{"usual", PHRASE("Settings", "As usual"), PHRASE("Settings", "usual search")},
         {"exact", PHRASE("Settings", "Exact"), PHRASE("Settings", "exact steps"), {"exata", "presna"}},
         {"none", PHRASE("Settings", "Full step"), PHRASE("Settings", "full steps"), {"full step", "no"}},
         {"armijo", verbatim("Armijo"), verbatim("Armijo"), {"backtracking", "armijo backtracking"}},
         {"wolfe", verbatim("Wolfe"), verbatim("Wolfe"), {"weak wolfe"}},
         {"strong-wolfe", PHRASE("Settings", "Strong Wolfe"), PHRASE("Settings", "strong Wolfe")}},
};

const Setting setting::firstStep{
    .keyword = "first-step",
    .kind = Setting::Kind::Number,
    .aliases = {"initial step", "passo inicial", "prvni krok"},
    .label = PHRASE("Settings", "First trial"),
    .inRunName = verbatim("s = %1"),
    .hint = PHRASE("Settings", "Type a positive number."),
    .usual = Number(1),
    .matters = searchIsBetween<Search::Armijo, Search::StrongWolfe>,
};

const Setting setting::shrink{
    .keyword = "shrink",
    .kind = Setting::Kind::Number,
    .aliases = {"shrink factor", "contraction"},
    .label = PHRASE("Settings", "Shrink ρ"),
    .inRunName = verbatim("ρ = %1"),
    .hint = fractionHint,
    .range = {.high = 1},
    .usual = Number(1) / 2,
    .matters = searchIsBetween<Search::Armijo, Search::Armijo>,
};

const Setting setting::sufficientDecrease{
    .keyword = "sufficient-decrease",
    .kind = Setting::Kind::Number,
    .label = PHRASE("Settings", "Decrease c₁"),
    .inRunName = verbatim("c₁ = %1"),
    .hint = fractionHint,
    .range = {.includesLow = true, .high = 1},
    .usual = Number(1) / 10000,
    .matters = searchIsBetween<Search::Armijo, Search::StrongWolfe>,
};

const Setting setting::curvature{
    .keyword = "curvature",
    .kind = Setting::Kind::Number,
    .label = PHRASE("Settings", "Curvature c₂"),
    .inRunName = verbatim("c₂ = %1"),
    .hint = fractionHint,
    .range = {.high = 1},
    .usual = Number(9) / 10,
    .matters = searchIsBetween<Search::Wolfe, Search::StrongWolfe>,
};

std::vector<const Setting*> withLineSearch(std::vector<const Setting*> own) {
    using namespace setting;
    own.insert(own.end(), {&lineSearch, &firstStep, &shrink, &sufficientDecrease, &curvature});
    return own;
}

std::pair<const Setting*, SettingValue> usualSearch(Search search) {
    return {&setting::lineSearch, static_cast<int>(search)};
}

void keepOneStepRule(MethodChoice& choice) {
    using setting::lineSearch;
    using setting::stepSize;
    Settings& settings = choice.settings;
    if (choice.owns(lineSearch) && !choice.owns(stepSize)) {
        settings.values.erase(&stepSize);
    }
    const bool saysExact = choice.owns(stepSize) && !settings.values.contains(&stepSize);
    if (saysExact && !choice.owns(lineSearch) && choice.method->has(lineSearch)) {
        settings.choose(lineSearch, static_cast<int>(Search::Exact));
    }
    if (settings.values.contains(&stepSize)) {
        std::erase(choice.ownSettings, &lineSearch);
    }
    if (settings.choice<Search>(lineSearch) == Search::Usual) {
        settings.values.erase(&lineSearch);
    }
}

Search searchOf(const Settings& settings) {
    if (settings.values.contains(&setting::stepSize)) {
        return Search::None;
    }
    return std::max(settings.choice<Search>(setting::lineSearch), Search::Exact);
}

std::optional<Number> givenLength(const Settings& settings, int k) {
    if (searchOf(settings) != Search::None) {
        return std::nullopt;
    }
    const Schedule* schedule = settings.schedule(setting::stepSize);
    return schedule != nullptr ? schedule->at(k) : settings.number(setting::stepSize).value_or(1);
}

Number stepSizeOr(const Settings& settings, int k, const Number& usual) {
    return settings.values.contains(&setting::stepSize) ? *givenLength(settings, k) : usual;
}

} // namespace zigzag
