#include "core/methods/common/families.h"
#include "core/methods/golden_section/parts.h"

namespace zigzag::golden_section {
namespace {

std::vector<Vector> endsAt(const Run& run, int k) {
    return {sectionAt(run, k).a.x, sectionAt(run, k).b.x};
}

const Quantity intervalQuantity{
    .key = "interval",
    .symbol = "[a, b]",
    .meaning = PHRASE("Quantities", "The ends of the interval"),
    .of = Quantity::Of::Point,
    .valueAt =
        [](const Run& run, int k) {
            return std::optional<QuantityValue>(Vector(matrixOfRows(endsAt(run, k)).col(0)));
        },
};

std::optional<Phrase> whyUnsuitable(const Problem& problem) {
    if (problem.size() == 1) {
        return std::nullopt;
    }
    return PHRASE("Refusals", "“%1” is for a function of one variable.");
}

Formula lengthOfInterval(std::optional<int> k) {
    using namespace formula;
    return k ? fenced(indexed("b", *k) - indexed("a", *k), Formula::Fence::Bars)
             : fenced(symbol("b") - symbol("a"), Formula::Fence::Bars);
}

} // namespace

const Setting firstInterval{
    .keyword = "interval",
    .kind = Setting::Kind::Interval,
    .aliases = {"bracket", "intervalo"},
    .label = PHRASE("Settings", "Interval"),
    .inRunName = PHRASE("Settings", "on %1"),
    .hint = PHRASE("Settings", "Type the two ends of the interval, the lower one first, such as (0, 2)."),
    .unset = {"automatic", PHRASE("Settings", "automatic, or (a, b)"),
              PHRASE("Settings", "automatic interval")},
};

} // namespace zigzag::golden_section

namespace zigzag {

const Method& goldenSection() {
    using namespace golden_section;
    static const Method method{
        .keyword = "golden-section",
        .aliases = {"golden", "golden-section search", "golden ratio", "secao aurea", "razao aurea",
                    "zlaty rez", "zlateho rezu"},
        .name = PHRASE("Methods", "Golden section"),
        .briefName = PHRASE("BriefNames", "Golden section"),
        .family = family::noDerivatives,
        .summary = PHRASE("Methods", "Shrinks an interval, with one new value of f a step."),
        .suits = PHRASE("Methods", "a function of one variable; it ignores constraints"),
        .textbook = "Kiefer (1953); Luenberger & Ye, Linear and Nonlinear Programming, §8.1",
        .settings = {&firstInterval},
        .whyUnsuitable = golden_section::whyUnsuitable,
        .worksFrom = WorksFrom::Values,
        .start = start,
        .working = working,
        .pseudocode = pseudocode,
        .facts = facts,
        .figure = figure,
        .landmarks = [](const Run& run) { return endsAt(run, 0); },
        .quantities = [](const Settings& /*settings*/) { return std::vector{&intervalQuantity}; },
        .preparation = preparation,
        .ownResidual = OwnResidual{lengthOfInterval, "|b − a|", "|b₀ − a₀|",
                                   PHRASE("Quantities", "The length of the interval")},
    };
    return method;
}

} // namespace zigzag
