#include "core/language/reading/setting_values.h"
#include "core/language/writing/changes.h"
#include "core/language/writing/writer.h"
#include "core/methods/common/beta.h"
#include "core/methods/engine/run_loop.h"
#include "core/run/record_size.h"
#include "tests/core/made_up_method.h"
#include "tests/core/named_methods.h"

#include <set>

namespace zigzag {
namespace {

const std::string bowl = "minimize 2x^2 + xy + y^2 - x\nstart: (2, 1)\n";

/// Every method suits it.
const std::string parabola = "minimize 2(x - 3)^2\nstart: 1\n";

TEST(Catalogue, EveryNameOfAMethodIsReadAsThatMethod) {
    for (const Method* method : allMethods()) {
        std::vector<std::string_view> names = method->aliases;
        names.push_back(method->keyword);
        for (const std::string_view name : names) {
            EXPECT_EQ(problemFrom(parabola + "methods: " + std::string(name)).methods.at(0).method, method)
                << name;
        }
    }
}

TEST(Catalogue, EveryMethodHasItsWordsAndItsWorking) {
    for (const Method* method : allMethods()) {
        SCOPED_TRACE(std::string(method->keyword));
        for (const Phrase phrase :
             {method->name, method->briefName, method->family, method->summary, method->suits}) {
            EXPECT_FALSE(phrase.isEmpty());
        }
        EXPECT_FALSE(method->textbook.empty());
        const std::string squares =
            std::string("minimize (2x + y - 1)^2 + 3y^2\nstart: (1, 1)\n") +
            (method->heedsConstraints ? "subject to -2 <= x <= 2, -2 <= y <= 2\n" : "");
        const bool isForOneVariable = !suits(*method, problemFrom(squares));
        const Solution solution =
            solved((isForOneVariable ? parabola : squares) + "methods: " + std::string(method->keyword));
        const zigzag::Run& run = solution.runs.at(0);
        // A method whose steps never shrink ends up dithering about the minimum.
        EXPECT_LT(norm(run.iterates.back().x - solution.target->x),
                  run.outcome.status() == Status::Converged ? 1e-4 : 0.1);
        EXPECT_GT(pseudocode(solution, run, {}).size(), 1U);
        for (int k = 1; k <= run.stepCount(); ++k) {
            EXPECT_GT(stepWorking(solution, run, k, {}).size(), 1U);
            EXPECT_FALSE(factsAt(solution, run, k, {}).empty());
        }
    }
}

TEST(Catalogue, EverySettingHasNamesOfItsOwnAndEachChoiceReadsBack) {
    std::set<std::string_view> names;
    for (const Setting* setting : allSettings()) {
        EXPECT_TRUE(names.insert(setting->keyword).second) << setting->keyword;
        for (const std::string_view alias : setting->aliases) {
            EXPECT_TRUE(names.insert(alias).second) << alias;
        }
        for (const Setting::Choice& choice : setting->choices) {
            const Problem problem =
                problemFrom(bowl + std::string(setting->keyword) + ": " + std::string(choice.keyword));
            EXPECT_TRUE(writeSettingValue(problem, problem.settings, *setting).starts_with(choice.keyword));
        }
    }
}

TEST(Catalogue, TheNameOfAMethodsSettingMayStillNameAConstantOrLabelAConstraint) {
    for (const Setting* setting : allSettings()) {
        const std::string name(setting->keyword);
        if (setting->scope != Setting::Scope::ThoseThatListIt || !setting->steersRuns() ||
            name.find('-') != std::string::npos || setting->kind == Setting::Kind::Basis) {
            continue;
        }
        EXPECT_EQ(
            problemFrom((name + " = 3\nminimize (x - ").append(name).append(")^2")).constants.at(0).value, 3)
            << name;
        EXPECT_EQ(problemFrom(bowl + name + ": x + y <= 1").constraints.size(), 1U) << name;
    }
}

TEST(Engine, ARunKeepsOnlyTheSettingsOfItsMethod) {
    const Solution solution = solved(bowl + "step-size: 0.1");
    EXPECT_TRUE(solution.runs[0].choice.settings.number(settingNamed("step-size")));
    EXPECT_FALSE(solution.runs[1].choice.settings.number(settingNamed("step-size")));
    EXPECT_EQ(solution.runs[0].steps[0].lengthRule, LengthRule::Given);
    EXPECT_EQ(solution.runs[1].steps[0].lengthRule, LengthRule::LineMinimiser);
}

TEST(Engine, RejectedStepsAreNoStallAndACurvedStepKeepsItsWay) {
    const zigzag::Run run = made_up::solution().runs[0];
    EXPECT_EQ(run.outcome.status(), Status::Converged);
    EXPECT_EQ(run.stepCount(), 4 * 20); // 2⁻²⁰ is the first power below 1e-6.
    EXPECT_TRUE(run.steps[2].staysOnPurpose && run.steps[2].alpha.isZero());
    EXPECT_EQ(spelled(run.steps[3].waypoints.at(0)), "2 2");
    EXPECT_EQ(spelled(run.iterates[4].x), "2 1");
}

TEST(Engine, ARuleOnTheStepMeasuresASimplex) {
    const zigzag::Run run = made_up::solution("stop: relative-step < 0.15").runs[0];
    EXPECT_EQ(run.stepCount(), 6); // Its size is ‖x‖/(k + 1).
}

TEST(Engine, ADeclaredNumberIsHeldToItsRange) {
    const Problem problem = problemFrom(bowl);
    const reading::Scope scope;
    reading::SettingValueReader reader(problem, scope);
    Settings settings;
    EXPECT_EQ(writeSettingValue(problem, settings, made_up::shrink), "0.5");
    reader.read(made_up::shrink, "1/3", settings);
    EXPECT_EQ(writeSettingValue(problem, settings, made_up::shrink), "1/3");
    EXPECT_THROW(reader.read(made_up::shrink, "1", settings), reading::Refusal);
    EXPECT_THROW(reader.read(made_up::shrink, "0", settings), reading::Refusal);
}

TEST(Engine, ARecordOfScalarsDoesNotGrowWithTheUnknowns) {
    std::set<std::size_t> sizes;
    for (const Index n : {6, 60}) {
        Dice dice(1);
        const Solution solution = solve(problemOf({dice.gramMatrix(n, n, 1), dice.vector(n, -9, 9)},
                                                  methodNamed("conjugate-gradient"),
                                                  {.start = Vector(n),
                                                   .arithmetic = Arithmetic::Floating,
                                                   .values = {{&settingNamed("preconditioner"), 1}}}));
        const zigzag::Run& whole = solution.runs[0];
        const zigzag::Run scalars = runForScalars(solution, whole.choice, [] { return false; });
        ASSERT_EQ(scalars.stepCount(), whole.stepCount());
        EXPECT_EQ(scalars.iterates.back().x, whole.iterates.back().x);
        EXPECT_EQ(scalars.steps[2].alpha, whole.steps[2].alpha);
        EXPECT_EQ(betaOf(scalars, 2)->value, betaOf(whole, 2)->value);
        sizes.insert(recordSize(scalars.iterates[2], scalars.steps[2], scalars.iterates[3]));
    }
    EXPECT_EQ(sizes.size(), 1U);
}

} // namespace
} // namespace zigzag
