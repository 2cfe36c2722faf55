#include "core/language/statements/script.h"

#include "core/language/formulas/formula_reader.h"
#include "core/language/scanning/vocabulary.h"
#include "core/language/statements/commas.h"
#include "core/language/statements/definitions.h"
#include "core/language/statements/intervals.h"
#include "core/language/statements/mentions.h"
#include "core/language/statements/setting_hints.h"
#include "core/language/statements/statement_heads.h"
#include "core/problem/input_limits.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

bool isUsualVariable(const std::string& name) {
    return indexIn(name) || isOneOf(lowered(name[0]), usualLetters);
}

class DefinitionSorter {
public:
    DefinitionSorter(std::vector<Statement> statements, const NormalisedText& text, LateLetters late)
        : script_{std::move(statements)}, text_(text), late_(late), mentions_(statements_) {}

    Script run() && {
        script_.scope.comma = commaOf(statements_);
        survey();
        std::vector<Statement> alsoSettings;
        for (Statement& statement : statements_) {
            followSection(statement);
            if (const auto definition = asDefinition(statement)) {
                sort(statement, *definition, alsoSettings);
            } else if (statement.kind == StatementKind::Relation && statement.head.empty()) {
                sortNamedPoint(statement);
            }
        }
        evaluate();
        statements_.insert(statements_.end(), alsoSettings.begin(), alsoSettings.end());
        return std::move(script_);
    }

private:
    struct Candidate {
        Statement* statement;
        Definition definition;
        bool isLate = false;
    };

    /// Finds f, its header and the matrices.
    void survey() {
        for (const Statement& statement : statements_) {
            Text value = statement.value;
            if (statement.kind == StatementKind::Matrix && !asDefinition(statement)) {
                lists_.emplace(statement.head);
                lastOfF_ = lastOfF_ != nullptr ? lastOfF_ : &statement;
            } else if ((statement.kind == StatementKind::Goal || statement.kind == StatementKind::Formula) &&
                       !value.empty()) {
                lastOfF_ = &statement;
                hasFormula_ = true;
                transposes_ |= value.find('\'') != nowhere || value.find("^T") != nowhere ||
                               value.find("^{T") != nowhere;
                const auto listed = readVariableList(takeFunctionHead(value).value_or(Text()));
                for (const auto& [name, where] : listed.value_or(std::vector<NamedVariable>())) {
                    header_.insert(name);
                }
                for (Text variable : statement.variables) {
                    header_.insert(*takeVariableName(variable));
                }
            }
        }
    }

    /// "subject to" holds until a setting, a matrix, an empty line, or the end of the indented lines under
    /// it.
    void followSection(const Statement& statement) {
        using enum NormalisedText::Placing;
        if (statement.kind == StatementKind::SubjectTo) {
            section_ = Section::Begun;
        } else if (statement.kind == StatementKind::Setting || statement.kind == StatementKind::Matrix) {
            section_ = Section::Outside;
        } else if (section_ != Section::Outside) {
            const auto placing = text_.placingOf(statement.whole);
            const bool ends =
                section_ != Section::Begun &&
                (placing == AfterEmptyLine || (placing == AtMargin && section_ == Section::Indented));
            section_ = ends                                                   ? Section::Outside
                       : placing == Indented || section_ == Section::Indented ? Section::Indented
                                                                              : Section::Flush;
        }
    }

    /// A header's lone x stands for x1, x2, … too.
    bool isListed(const std::string& name) const {
        return header_.contains(letterFor(name)) ||
               (header_.size() == 1 && !isLatin(at(name, 1)) && indexIn(name) > 0 &&
                lowered(letterOf(name)) == lowered(*header_.begin()) &&
                !mentions_.inObjective.contains(*header_.begin()));
    }

    /// "y0" or "y1" beside a variable y, or "x1^(0)".
    bool namesPartOfStart(const std::string& name, bool hasStartMark) const {
        const std::string letter = letterOf(name);
        return hasStartMark || (indexIn(name).value_or(2) <= 1 && !mentions_.inMathematics.contains(name) &&
                                !header_.contains(name) && mentions_.inObjective.contains(letter) &&
                                !mentions_.inMathematics.contains(letter + '2') && lists_.empty());
    }

    static void makeSetting(Statement& statement, const Setting& setting, Text head, Text value) {
        statement = {.kind = StatementKind::Setting,
                     .whole = statement.whole,
                     .head = head,
                     .value = value,
                     .setting = &setting,
                     .isStartPart = &setting == &setting::start};
    }

    /// "(x0, y0) = (4, 5)"
    void sortNamedPoint(Statement& statement) const {
        const std::size_t sign = findOutsideBrackets(statement.value, "<>=");
        const Text left = trimmed(statement.value.substr(0, sign));
        if (at(statement.value, sign) != '=' || !isOpening(at(left, 0)) || !isClosing(lastOf(left))) {
            return;
        }
        const std::vector<Text> parts =
            splitOutsideBrackets(left.substr(1, left.size() - 2), ",;", limits::variables);
        const auto isPart = [&](Text part) {
            const auto name = takeVariableName(part);
            return name && namesPartOfStart(*name, takeStartMark(part)) && part.empty();
        };
        if (parts.size() > 1 && std::all_of(parts.begin(), parts.end(), isPart)) {
            makeSetting(statement, setting::start, left, trimmed(statement.value.substr(sign + 1)));
        }
    }

    void sort(Statement& statement, const Definition& definition, std::vector<Statement>& alsoSettings) {
        const std::string& name = definition.name;
        const bool isUsed = mentions_.anywhere(name);
        if (statement.setting == &setting::start) {
            if (mentions_.inObjective.contains(name) && !isListed(name) &&
                (!header_.empty() || statement.followsWhere)) {
                candidates_.push_back({&statement, definition});
            }
            return;
        }
        if (!definition.isWord() && statement.kind == StatementKind::Relation &&
            namesPartOfStart(name, definition.hasStartMark) &&
            (section_ == Section::Outside || indexIn(name) != 1 || definition.hasStartMark)) {
            return makeSetting(statement, setting::start, definition.typedName, definition.value);
        }
        if (isListed(name)) {
            return;
        }
        Text keyword = name;
        if (const Setting* named = takeSettingName(keyword); named != nullptr && keyword.empty() && !isUsed) {
            // With a range it is a constant as well, and so gets a slider.
            Statement& setting = definition.range.empty() ? statement : alsoSettings.emplace_back(statement);
            makeSetting(setting, *named, definition.typedName, definition.value);
            if (!definition.range.empty()) {
                candidates_.push_back({&statement, definition});
                asSettings_.insert(name);
            }
        } else if (definition.isWord() && !isUsed && letterFor(name) == name) {
            refuseUnknownSetting(definition.typedName, definition.value);
        } else if (isConstantAnywhere(statement, definition)) {
            candidates_.push_back({&statement, definition});
        } else if (statement.kind == StatementKind::Relation && !isUsualVariable(name) &&
                   lastOfF_ != nullptr && section_ == Section::Outside) {
            sortPlainLetter(statement, definition);
        }
    }

    bool isConstantAnywhere(const Statement& statement, const Definition& definition) const {
        const std::string& name = definition.name;
        if (definition.isWord() || !definition.range.empty()) {
            return true;
        }
        if (statement.kind == StatementKind::Matrix) { // "A = 10" and "c = 2" may be matrices of one entry.
            const auto isInObjective = [&](const std::string& list) {
                return mentions_.inObjective.contains(list);
            };
            const bool isOfNumbers =
                hasFormula_ && !transposes_ && std::none_of(lists_.begin(), lists_.end(), isInObjective);
            return mentions_.inMatrices.contains(name) ||
                   (isOfNumbers && mentions_.inObjective.contains(name)) ||
                   (isOfNumbers && lists_.empty() && name != "A" && hasConstantA());
        }
        const bool isComponent = !lists_.empty() && lowered(letterOf(name)) == "x" && indexIn(name);
        return (statement.followsWhere || !header_.empty()) && !isComponent;
    }

    bool hasConstantA() const {
        return std::any_of(candidates_.begin(), candidates_.end(),
                           [](const Candidate& candidate) { return candidate.definition.name == "A"; });
    }

    void sortPlainLetter(Statement& statement, const Definition& definition) {
        const bool isLate = &statement > lastOfF_ && !mentions_.inMatrices.contains(definition.name);
        const bool hasOthers =
            !lists_.empty() || std::any_of(mentions_.inObjective.begin(), mentions_.inObjective.end(),
                                           [](const std::string& name) {
                                               return !isLatin(at(name, 1)) && isUsualVariable(name);
                                           });
        if (!isLate || (hasOthers && late_ == LateLetters::AreConstants)) {
            candidates_.push_back({&statement, definition, isLate});
        }
    }

    /// A constant may be worked out from others. One that needs a variable is a constraint after all.
    void evaluate() {
        std::map<const Statement*, Constant> found;
        std::vector<NameSet> needs;
        needs.reserve(candidates_.size());
        for (const Candidate& candidate : candidates_) {
            needs.push_back(mentions_.in(candidate.definition.value));
        }
        const auto isKnown = [&](const std::string& name) { return script_.scope.has(name); };
        for (bool grows = true; std::exchange(grows, false);) {
            for (std::size_t i = 0; i < candidates_.size(); ++i) {
                if (!found.contains(candidates_[i].statement) &&
                    std::all_of(needs[i].begin(), needs[i].end(), isKnown)) {
                    found[candidates_[i].statement] = define(candidates_[i], !needs[i].empty());
                    grows = true;
                }
            }
        }
        for (const auto& [statement, definition, isLate] : candidates_) {
            if (const auto constant = found.find(statement); constant != found.end()) {
                constant->second.range = rangeOf(definition);
                script_.constants.push_back(constant->second);
                script_.hasLateLetters |= isLate;
                *statement = {StatementKind::Constant, statement->whole, definition.typedName,
                              definition.value};
            }
        }
    }

    Constant define(const Candidate& candidate, bool isDerived) {
        const Definition& definition = candidate.definition;
        if (script_.scope.has(definition.name)) {
            refuse(InputFault::GivenTwice, definition.typedName);
        }
        if (++count_ > limits::constants) {
            refuse(InputFault::TooManyConstants, definition.typedName, limits::constants);
        }
        const Number value = readNumber(definition.value, script_.scope);
        for (const std::string& spelling : spellingsOf(definition.name)) {
            script_.scope.constants[spelling] = value;
        }
        return {.name = definition.name,
                .value = value,
                .isDerived = isDerived,
                .isUsed = mentions_.anywhere(definition.name) || asSettings_.contains(definition.name)};
    }

    std::optional<Constant::Range> rangeOf(const Definition& definition) const {
        if (definition.range.empty()) {
            return std::nullopt;
        }
        const std::vector<Interval> intervals = readIntervals(definition.range);
        const auto& [low, high] = intervals.front();
        if (intervals.size() == 1 && low && high) {
            if (Constant::Range range{readNumber(*low, script_.scope), readNumber(*high, script_.scope)};
                range.low < range.high && (range.high - range.low).isFinite()) {
                return range;
            }
        }
        refuse(InputFault::BadInterval, definition.range);
    }

    enum class Section { Outside, Begun, Flush, Indented };

    Script script_;
    std::vector<Statement>& statements_ = script_.statements;
    const NormalisedText& text_;
    LateLetters late_;
    Mentions mentions_;
    NameSet header_;
    NameSet lists_;                      ///< The matrices and vectors.
    const Statement* lastOfF_ = nullptr; ///< The formula, or else the first matrix.
    bool hasFormula_ = false;
    bool transposes_ = false;
    Section section_ = Section::Outside;
    std::vector<Candidate> candidates_;
    NameSet asSettings_;
    int count_ = 0;
};

} // namespace

Script sortDefinitions(std::vector<Statement> statements, const NormalisedText& text, LateLetters late) {
    return DefinitionSorter(std::move(statements), text, late).run();
}

} // namespace zigzag::reading
