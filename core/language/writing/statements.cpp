#include "core/language/writing/statements.h"

#include "core/language/scanning/scanning.h"
#include "core/language/statements/definitions.h"
#include "core/language/writing/formulas.h"
#include "core/language/writing/writer.h"
#include "core/methods/catalogue.h"
#include "core/problem/system_source.h"

#include <algorithm>

namespace zigzag::writing {

namespace {

/// The text of every formula that is kept as it was typed.
std::string typedFormulas(const Problem& problem) {
    std::string text = isWrittenAsTyped(problem) ? problem.formula.text : "";
    if (problem.sparse) {
        text += problem.source->definitions;
        for (const GeneratedStart& start : problem.source->starts) {
            text += start.text;
        }
    }
    const auto addSchedules = [&](const Settings& settings) {
        for (const auto& [setting, value] : settings.values) {
            text += settings.schedule(*setting) != nullptr ? ' ' + settings.schedule(*setting)->text : "";
        }
    };
    addSchedules(problem.settings);
    for (const MethodChoice& choice : problem.methods) {
        addSchedules(choice.settings);
    }
    return text;
}

/// The lines without which those could not be read.
std::string writeNamesInFormula(const Problem& problem) {
    const std::string typed = typedFormulas(problem);
    std::string lines;
    for (const Constant& constant : problem.constants) {
        const std::vector<std::string> spellings = reading::spellingsOf(constant.name);
        if (std::any_of(spellings.begin(), spellings.end(), [&](const std::string& name) {
                return typed.find(name.substr(0, name.find_first_of("0123456789"))) != std::string::npos;
            })) {
            lines += "\nwhere " + constant.name + " = " + writeNumber(constant.value);
            lines += constant.range ? " in [" + writeNumber(constant.range->low) + ", " +
                                          writeNumber(constant.range->high) + ']'
                                    : "";
        }
    }
    for (const auto& [name, matrix] : problem.formula.matrices) {
        lines += isWrittenAsTyped(problem) ? '\n' + name + " = " + writeMatrix(matrix, std::nullopt) : "";
    }
    return lines;
}

} // namespace

Problem asTyped(Problem problem) {
    problem.source.reset();
    return problem;
}

std::string writeGoal(const Problem& problem) {
    const std::string goal = problem.goal == Goal::Maximize ? "maximize " : "minimize ";
    if (problem.form == EntryForm::Matrices) {
        return goal + "1/2 x'Ax - b'x + c";
    }
    return goal + (needsHeader(problem) ? writeHeader(problem.variables) + " = " : "") +
           writeFormula(problem);
}

std::string writeObjective(const Problem& problem) {
    if (problem.sparse) {
        return problem.source->definitions + writeNamesInFormula(problem);
    }
    if (problem.form == EntryForm::Formula) {
        return writeGoal(problem) + writeNamesInFormula(problem);
    }
    if (problem.isNonlinearSystem()) {
        return problem.formula.text + writeNamesInFormula(problem);
    }
    std::vector<std::string> lines;
    if (problem.form == EntryForm::Equations) {
        for (const Constraint& equation : equationsOf(problem)) {
            lines.push_back(writeRow(equation, problem.variables,
                                     lines.empty() ? absentVariables(problem) : std::vector<bool>()));
        }
        return reading::joined(lines, "\n") + writeNamesInFormula(problem);
    }
    if (problem.goal != Goal::SolveSystem) {
        lines.push_back(writeGoal(problem));
    }
    const Quadratic& f = *problem.objective.quadratic();
    const std::string head = "A = ";
    lines.push_back(
        head + writeMatrix(f.a(), f.size() > mostRowsOnOneLine ? std::optional(head.size()) : std::nullopt));
    lines.push_back("b = " + writeMatrix(f.b(), std::nullopt));
    if (!f.c().isZero()) {
        lines.push_back("c = " + writeNumber(f.c()));
    }
    return reading::joined(lines, "\n") + writeNamesInFormula(problem);
}

std::string writeConstraints(const Problem& problem) {
    std::string text = "subject to";
    for (const Constraint& constraint : problem.constraints) {
        text += "\n  " + writeRow(constraint, problem.variables);
    }
    if (const std::vector<Index> signs = signedVariables(problem); !signs.empty()) {
        text += "\n  " + writeSigns(signs, problem.variables);
    }
    return text;
}

std::string writeSetting(const Problem& problem, const Setting& setting) {
    return std::string(setting.keyword) + ": " + writeSettingValue(problem, problem.settings, setting);
}

bool isAtDefault(const Problem& problem, const Setting& setting) {
    if (setting.kind == Setting::Kind::Methods) {
        const std::vector<const Method*> defaults = defaultMethods(problem);
        return std::equal(defaults.begin(), defaults.end(), problem.methods.begin(), problem.methods.end(),
                          [](const Method* method, const MethodChoice& choice) {
                              return method == choice.method && choice.ownSettings.empty();
                          });
    }
    const std::string value = writeSettingValue(problem, problem.settings, setting);
    return !setting.steersRuns() ? value.empty()
                                 : value == writeSettingValue(problem, defaultSettings(problem), setting);
}

std::vector<Constraint> equationsOf(const Problem& problem) {
    const Quadratic& f = *problem.objective.quadratic();
    std::vector<Constraint> equations;
    equations.reserve(f.size());
    for (Index i = 0; i < f.size(); ++i) {
        equations.push_back({f.a().row(i).transpose(), Relation::Equal, f.b()[i]});
    }
    return equations;
}

std::vector<bool> absentVariables(const Problem& problem) {
    std::vector<bool> absent;
    for (const auto& column : problem.objective.quadratic()->aAsDoubles().colwise()) {
        absent.push_back(column.isZero(0));
    }
    return absent;
}

std::vector<Index> signedVariables(const Problem& problem) {
    std::vector<Index> signs;
    for (Index j = 0; j < std::ssize(problem.nonNegative); ++j) {
        if (problem.nonNegative[j]) {
            signs.push_back(j);
        }
    }
    return signs;
}

} // namespace zigzag::writing
