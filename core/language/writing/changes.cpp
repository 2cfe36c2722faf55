#include "core/language/writing/changes.h"

#include "core/language/formulas/variables.h"
#include "core/language/writing/formulas.h"
#include "core/language/writing/statements.h"
#include "core/language/writing/writer.h"
#include "core/methods/catalogue.h"
#include "core/methods/engine/step_rule.h"
#include "core/methods/engine/suitability.h"
#include "core/problem/constraint_variables.h"
#include "core/problem/diagnosis.h"
#include "core/problem/input_limits.h"
#include "core/problem/standard_form.h"

#include <algorithm>

namespace zigzag {
namespace {

using reading::numberedVariables;

Vector resized(Vector vector, Index size) {
    vector.conservativeResize(size);
    return vector;
}

void dropWhatDoesNotFit(const Problem& problem, Settings& settings) {
    settings.start = resized(settings.start, problem.size());
    if (settings.stop.kind == StopKind::Error && !hasUniqueSolution(problem)) {
        settings.stop = {defaultSettings(problem).stop.kind, settings.stop.tolerance};
    }
    if (settings.stop.isTooLoose()) {
        settings.stop.tolerance = StopRule().tolerance;
    }
    settings.maxIterations = std::clamp(settings.maxIterations, 0, limits::steps);
    for (auto& [setting, value] : settings.values) {
        if (auto* basis = std::get_if<std::vector<Index>>(&value)) {
            std::sort(basis->begin(), basis->end());
        }
    }
    std::erase_if(settings.values, [&](const auto& entry) {
        if (const auto* vectors = std::get_if<std::vector<Vector>>(&entry.second)) {
            return !fits(*entry.first, *vectors, problem.size());
        }
        const auto* basis = std::get_if<std::vector<Index>>(&entry.second);
        return basis != nullptr && (basis->empty() || !standardForm(problem).isBasis(*basis));
    });
}

void passOnSettings(Problem& problem) {
    for (MethodChoice& choice : problem.methods) {
        for (const Setting* setting : allSettings()) {
            if (setting->steersRuns() && !choice.owns(*setting)) {
                choice.settings.copy(*setting, problem.settings);
            }
        }
        // A tolerance of its own goes with the problem's rule.
        if (StopRule& own = choice.settings.stop; !own.isKindTyped) {
            own = {problem.settings.stop.kind, own.tolerance, problem.settings.stop.isKindTyped};
        }
    }
}

void forgetBases(Problem& problem) {
    const auto isBasis = [](const Setting* setting) { return setting->kind == Setting::Kind::Basis; };
    const auto holdsBasis = [&](const auto& entry) { return isBasis(entry.first); };
    std::erase_if(problem.settings.values, holdsBasis);
    for (MethodChoice& choice : problem.methods) {
        std::erase_if(choice.settings.values, holdsBasis);
        std::erase_if(choice.ownSettings, isBasis);
    }
}

void chooseDefaultMethods(Problem& problem) {
    problem.methods.clear();
    for (const Method* method : defaultMethods(problem)) {
        problem.methods.push_back({method, problem.settings});
    }
}

/// Drops the settings and methods that no longer suit the problem. False if f is undefined at a start.
bool repair(Problem& problem) {
    dropWhatDoesNotFit(problem, problem.settings);
    std::erase_if(problem.methods, [&](const MethodChoice& choice) {
        const auto unsuitable = whyUnsuitable(problem, *choice.method, problem.settings);
        return unsuitable && unsuitable->setting == &setting::methods;
    });
    if (problem.methods.empty()) {
        chooseDefaultMethods(problem);
    }
    passOnSettings(problem);
    for (MethodChoice& choice : problem.methods) {
        if (!choice.ownSettings.empty()) {
            dropWhatDoesNotFit(problem, choice.settings);
        }
        auto unsuitable = whyUnsuitable(problem, *choice.method, choice.settings);
        while (unsuitable && choice.settings.values.contains(unsuitable->setting)) {
            const Setting& setting = *unsuitable->setting;
            (choice.owns(setting) ? choice.settings : problem.settings).set(setting, std::nullopt);
            passOnSettings(problem);
            unsuitable = whyUnsuitable(problem, *choice.method, choice.settings);
        }
        if (unsuitable) {
            return false;
        }
    }
    return true;
}

void adopt(Problem& problem, Problem changed) {
    if (repair(changed)) {
        problem = std::move(changed);
    }
}

std::vector<const Setting*> differences(const Problem& problem, const Method& method, const Settings& a,
                                        const Settings& b) {
    std::vector<const Setting*> differing;
    for (const Setting* setting : allSettings()) {
        if (matters(*setting, method, problem, a) &&
            writeSettingValue(problem, a, *setting) != writeSettingValue(problem, b, *setting)) {
            differing.push_back(setting);
        }
    }
    return differing;
}

/// Only a system can keep an A that is not symmetric, and equations have no place for c.
void putQuadratic(Problem& problem, Quadratic f) {
    if (problem.goal != Goal::SolveSystem) {
        f = f.symmetrised();
    } else if (problem.form == EntryForm::Equations) {
        f = Quadratic(f.a(), f.b());
    }
    problem.objective = Objective(std::move(f));
    problem.equations.clear();
    problem.formula = {};
}

std::vector<std::string> resizedNames(const Problem& problem, Index count) {
    std::vector<std::string> names = problem.variables;
    const std::string letter = reading::letterOf(names.front());
    if (names == numberedVariables(problem.size(), letter)) {
        return numberedVariables(count, letter);
    }
    const std::vector<std::string> xyz = {"x", "y", "z"};
    if (count <= std::ssize(xyz) && std::ssize(names) < count &&
        std::equal(names.begin(), names.end(), xyz.begin())) {
        return {xyz.begin(), xyz.begin() + count};
    }
    names.resize(count);
    const bool canKeep =
        count <= problem.size() && (problem.form != EntryForm::Equations || writing::areOrdinaryNames(names));
    return canKeep ? names : numberedVariables(count);
}

} // namespace

void setSettings(Problem& problem, Settings settings) {
    const auto isInRange = [](const auto& entry) {
        const auto* number = std::get_if<Number>(&entry.second);
        return number == nullptr || entry.first->range.contains(*number);
    };
    if (isFinite(settings.start) && NumberRange().contains(settings.stop.tolerance) &&
        std::all_of(settings.values.begin(), settings.values.end(), isInRange)) {
        Problem changed = problem;
        changed.settings = std::move(settings);
        adopt(problem, std::move(changed));
    }
}

bool suits(const Method& method, const Problem& problem) {
    const auto unsuitable = whyUnsuitable(problem, method, problem.settings);
    return !unsuitable || problem.settings.values.contains(unsuitable->setting);
}

void addMethod(Problem& problem, const Method& method) {
    if (problem.methods.size() < limits::methods) {
        Problem changed = problem;
        changed.methods.push_back({&method, problem.settings});
        adopt(problem, std::move(changed));
    }
}

bool matters(const Setting& setting, const Method& method, const Problem& problem, const Settings& settings) {
    return method.uses(setting, problem, settings) &&
           (setting.matters == nullptr || setting.matters(problem, settings));
}

bool hasRun(const Problem& problem, const Method& method, const Settings& settings) {
    return std::any_of(problem.methods.begin(), problem.methods.end(), [&](const MethodChoice& choice) {
        return choice.method == &method && differences(problem, method, choice.settings, settings).empty();
    });
}

void addRun(Problem& problem, const Method& method, const Settings& settings) {
    if (problem.methods.size() < limits::methods && !whyUnsuitable(problem, method, settings)) {
        Problem changed = problem;
        changed.methods.push_back(
            {&method, settings, differences(problem, method, settings, problem.settings)});
        adopt(problem, std::move(changed));
    }
}

void removeRun(Problem& problem, std::size_t run) {
    if (problem.methods.size() > 1 && run < problem.methods.size()) {
        problem.methods.erase(problem.methods.begin() + static_cast<std::ptrdiff_t>(run));
    }
}

void setNumber(Problem& problem, std::size_t run, const Setting& setting,
               const std::optional<Number>& value) {
    if (run >= problem.methods.size() || (value && !setting.range.contains(*value))) {
        return;
    }
    MethodChoice& choice = problem.methods[run];
    const auto shares = [&](const MethodChoice& other) {
        return &other != &choice && other.method->has(setting) && !other.owns(setting);
    };
    const bool isOverruled = &setting == &setting::stepSize && choice.owns(setting::lineSearch);
    const bool wouldChangeOthers = !problem.settings.values.contains(&setting) &&
                                   std::any_of(problem.methods.begin(), problem.methods.end(), shares);
    if (!choice.owns(setting) && (isOverruled || wouldChangeOthers)) {
        choice.ownSettings.push_back(&setting);
    }
    (choice.owns(setting) ? choice.settings : problem.settings).set(setting, value);
    passOnSettings(problem);
}

void setQuadratic(Problem& problem, Quadratic quadratic) {
    if (!problem.sparse && quadratic.aAsDoubles().allFinite() && isFinite(quadratic.b()) &&
        quadratic.c().isFinite()) {
        putQuadratic(problem, std::move(quadratic));
        repair(problem);
    }
}

void setConstraints(Problem& problem, std::vector<Constraint> constraints, std::vector<bool> nonNegative) {
    const auto isUsable = [&](const Constraint& row) {
        return row.coefficients.size() == problem.size() && isFinite(row.coefficients) &&
               row.bound.isFinite();
    };
    if (problem.sparse || problem.isNonlinearSystem() || constraints.size() > limits::constraints ||
        !std::all_of(constraints.begin(), constraints.end(), isUsable)) {
        return;
    }
    Problem changed = problem;
    changed.constraints = std::move(constraints);
    changed.nonNegative = std::move(nonNegative);
    changed.nonNegative.resize(problem.variables.size());
    if (changed.isConstrained() && changed.goal == Goal::SolveSystem) {
        changed.goal = Goal::Minimize;
        changed.form = changed.form == EntryForm::Equations ? EntryForm::Formula : changed.form;
        putQuadratic(changed, *problem.objective.quadratic());
    }
    // The default rule depends on whether a constraint is curved.
    if (StopRule& stop = changed.settings.stop;
        !stop.isKindTyped && stop.kind == defaultSettings(problem).stop.kind) {
        stop.kind = defaultSettings(changed).stop.kind;
    }
    if (writing::isAtDefault(problem, setting::methods)) {
        chooseDefaultMethods(changed);
    }
    adopt(problem, std::move(changed));
}

Index fewestVariables(const Problem& problem) {
    Index count = 1;
    for (const Constraint& row : problem.constraints) {
        if (row.curved) {
            count = std::max(count, variablesIn(row).back() + 1);
        }
    }
    return count;
}

void setVariableCount(Problem& problem, Index count) {
    const auto& f = problem.objective.quadratic();
    if (!f || problem.sparse || count < fewestVariables(problem) || count > limits::variables ||
        count == problem.size()) {
        return;
    }
    const bool hadDefaultMethods = writing::isAtDefault(problem, setting::methods);
    const Index kept = std::min(count, problem.size());
    Matrix a = Matrix::Identity(count, count);
    a.topLeftCorner(kept, kept) = f->a().topLeftCorner(kept, kept);
    problem.objective = Objective(Quadratic(std::move(a), resized(f->b(), count), f->c()));
    problem.variables = resizedNames(problem, count);
    problem.nonNegative.resize(count);
    for (Constraint& constraint : problem.constraints) {
        constraint.coefficients = resized(constraint.coefficients, count);
    }
    std::erase_if(problem.constraints, [](const Constraint& row) { return variablesIn(row).empty(); });
    // The slacks have moved, so the same numbers would mean another basis.
    forgetBases(problem);
    if (hadDefaultMethods) {
        chooseDefaultMethods(problem);
    }
    repair(problem);
}

bool canUseForm(const Problem& problem, EntryForm form) {
    if (problem.sparse) {
        return form == EntryForm::Matrices;
    }
    const auto& f = problem.objective.quadratic();
    switch (form) {
    case EntryForm::Matrices:
        return f.has_value();
    case EntryForm::Equations:
        return problem.isNonlinearSystem() ||
               (f && !problem.isConstrained() && problem.goal != Goal::Maximize);
    case EntryForm::Formula:
        return f ? f->a() == f->a().transpose() : !problem.isNonlinearSystem();
    }
    return false;
}

void setEntryForm(Problem& problem, EntryForm form) {
    if (form == problem.form || !canUseForm(problem, form)) {
        return;
    }
    problem.form = form;
    if (form == EntryForm::Equations) {
        problem.goal = Goal::SolveSystem;
    } else if (form == EntryForm::Formula && problem.goal == Goal::SolveSystem) {
        problem.goal = Goal::Minimize;
    }
    if (form == EntryForm::Matrices ||
        (form == EntryForm::Equations && !writing::areOrdinaryNames(problem.variables))) {
        problem.variables = numberedVariables(problem.size());
    }
    putQuadratic(problem, *problem.objective.quadratic());
    repair(problem);
}

} // namespace zigzag
