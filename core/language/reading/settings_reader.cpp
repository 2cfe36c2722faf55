#include "core/language/reading/settings_reader.h"

#include "core/language/reading/large_system.h"
#include "core/language/reading/setting_values.h"
#include "core/language/reading/start_values.h"
#include "core/language/reading/stop_values.h"
#include "core/language/reading/view_values.h"
#include "core/language/scanning/normalised_text.h"
#include "core/language/scanning/vocabulary.h"
#include "core/methods/engine/suitability.h"
#include "core/problem/input_limits.h"

#include <algorithm>
#include <map>

namespace zigzag::reading {
namespace {

/// The value of each setting that was typed.
using TypedSettings = std::map<const Setting*, Text>;

void addSetting(TypedSettings& typed, const Setting& setting, Text name, Text value) {
    if (value.empty() && !setting.isFreeText()) {
        refuse(InputFault::MissingValue, name);
    }
    if (!typed.emplace(&setting, value).second) {
        refuse(InputFault::GivenTwice, name);
    }
}

/// Where the next of a method's own settings starts. A separator may also be part of a value.
std::size_t endOfOwnSetting(Text text) {
    for (std::size_t end = 0; end < text.size(); ++end) {
        const std::size_t separator = findOutsideBrackets(text.substr(end), ",;\n");
        if (separator == nowhere) {
            break;
        }
        end += separator;
        const Text next = text.substr(end + 1, longestKey);
        const std::size_t mark = next.find_first_of(":=,;([");
        if (trimmed(next).empty() || isOneOf(at(next, mark), ":=")) {
            return end;
        }
    }
    return text.size();
}

/// Reads the "basis: x1, x2; direction: conjugate" in a method's brackets.
TypedSettings splitOwnSettings(Text text, const Method& method) {
    TypedSettings typed;
    while (!(text = trimmed(text)).empty()) {
        const std::size_t end = endOfOwnSetting(text);
        Text value = text.substr(0, end);
        const Text name = trimmed(value.substr(0, value.find_first_of(":=")));
        const Setting* named = takePhrase(value, "x0") ? &setting::start : takeSettingName(value);
        const bool nameEnds = take(value, ":") || take(value, "=") || value.empty() || value[0] == ' ';
        if (named == nullptr || !nameEnds) {
            const Text piece = text.substr(0, end);
            refuseUnknownSetting(name, trimmed(piece.substr(piece.find_first_of(":=") + 1)));
        }
        if (!method.has(*named)) {
            refuse(InputFault::NotOfThisMethod, name, {std::string(method.keyword)});
        }
        addSetting(typed, *named, name, trimmed(value));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return typed;
}

class SettingsReader {
public:
    SettingsReader(const Script& script, Model& model)
        : script_(script), model_(model), problem_(model.problem), values_(model.problem, script.scope) {}

    void run() {
        problem_.settings = defaultSettings(problem_);
        for (const Statement& statement : script_.statements) {
            if (statement.kind == StatementKind::Setting) {
                addStatement(statement);
            }
        }
        readProblemStart();
        readValues(typed_, problem_.settings);
        if (rule_) {
            typed_[&setting::stop] = *rule_;
        }
        if (start_) {
            typed_[&setting::start] = *start_;
        }
        readInto(problem_.title, setting::title, unescapedFreeText);
        readInto(problem_.caption, setting::caption, unescapedFreeText);
        readInto(problem_.viewSettings.view, setting::view, readView);
        readInto(problem_.viewSettings.overlays, setting::show, readOverlays);
        readInto(problem_.viewSettings.frame, setting::frame,
                 [&](Text value) { return readFrame(value, script_.scope); });
        readInto(problem_.viewSettings.turn, setting::turn,
                 [&](Text value) { return readTurn(value, script_.scope); });
        if (typed_.contains(&setting::methods)) {
            readMethods(typed_[&setting::methods]);
            return;
        }
        for (const Method* method : defaultMethods(problem_)) {
            addMethod(*method, model_.objective, {});
        }
    }

private:
    void readProblemStart() {
        const auto givesIt = [](const Statement& statement) { return statement.setting == &setting::start; };
        const auto parts = std::count_if(script_.statements.begin(), script_.statements.end(), givesIt);
        if (start_ && parts > 1 && problem_.sparse) {
            refuse(InputFault::GivenTwice, *start_);
        }
        if (!start_ || parts > 1 || start_->empty() ||
            !readGeneratedStart(*start_, problem_, script_.scope, problem_.settings)) {
            problem_.settings.start = readStart(script_.statements, problem_.variables, script_.scope)
                                          .value_or(problem_.settings.start);
        }
    }

    /// The start may come in parts, and so may the stopping rule: "stop: step" and "tol = 0.01".
    void addStatement(const Statement& statement) {
        if (statement.setting == &setting::start) {
            start_ = statement.value;
        } else if (statement.setting == &setting::stop && lacksTolerance(statement.value) && !rule_) {
            rule_ = statement.value;
            values_.read(setting::stop, *rule_, problem_.settings);
        } else {
            addSetting(typed_, *statement.setting, statement.head, statement.value);
        }
        if (rule_ && typed_.contains(&setting::stop) &&
            (lacksTolerance(typed_[&setting::stop]) || typed_[&setting::stop].find('<') != nowhere)) {
            refuse(InputFault::GivenTwice, statement.head);
        }
    }

    /// Returns the settings that it has read, in the order in which they are written.
    std::vector<const Setting*> readValues(const TypedSettings& typed, Settings& settings) {
        std::vector<const Setting*> read;
        for (const Setting* setting : allSettings()) {
            if (const auto found = typed.find(setting); found != typed.end()) {
                values_.read(*setting, found->second, settings);
                read.push_back(setting);
            }
        }
        if (settings.stop.isTooLoose()) {
            refuse(InputFault::RelativeToleranceTooLarge, typed.at(&setting::stop));
        }
        // "stop: ||r||_inf < 0.1" chooses a norm too.
        if (settings.norm() != problem_.settings.norm() && !typed.contains(&setting::norm)) {
            read.push_back(&setting::norm);
        }
        return read;
    }

    template <typename Target, typename Reader>
    void readInto(Target& target, const Setting& setting, Reader read) const {
        if (const auto found = typed_.find(&setting); found != typed_.end()) {
            target = read(found->second);
        }
    }

    void readMethods(Text list) {
        Text rest = unwrapped(list);
        do {
            skipSpaces(rest);
            const Text start = rest;
            const auto named = takeMethod(rest);
            if (!named || goesOn(rest)) {
                refuseMethod(start.empty() ? list : start);
            }
            const Text name = before(start, rest);
            if (problem_.methods.size() == limits::methods) {
                refuse(InputFault::TooManyMethods, name, limits::methods);
            }
            skipSpaces(rest);
            const TypedSettings own = isOpening(at(rest, 0))
                                          ? splitOwnSettings(takeBracketed(rest), *named->method)
                                          : TypedSettings();
            addMethod(*named->method, name, own, named->variant);
            while (take(rest, ",") || take(rest, ";") ||
                   takeAnyPhrase(rest, {"and", "e", "a", "vs.", "vs"})) {
            }
        } while (!trimmed(rest).empty());
    }

    /// Whether a short name, as "steepest", has been taken from a longer one that is misspelt.
    static bool goesOn(Text rest) {
        return rest.starts_with('-') || (rest.starts_with(' ') && isLatin(at(rest, 1)) && !takeMethod(rest) &&
                                         !takeAnyPhrase(rest, {"and", "e", "a", "vs"}));
    }

    [[noreturn]] static void refuseMethod(Text rest) {
        refuseChoice(trimmed(rest.substr(0, rest.find_first_of(",;(", 1))), methodKeywords());
    }

    std::string methodsThatHeedAndSuit() const {
        std::vector<std::string> keywords;
        for (const Method* method : allMethods()) {
            if (method->heedsConstraints && !whyUnsuitable(problem_, *method, problem_.settings)) {
                keywords.emplace_back(method->keyword);
            }
        }
        return joined(keywords);
    }

    void addMethod(const Method& method, Text name, const TypedSettings& own,
                   const NamedVariant* variant = nullptr) {
        MethodChoice choice{&method, problem_.settings};
        TypedSettings chosen = own;
        if (variant != nullptr) {
            chosen.emplace(variant->setting, variant->choice);
        }
        choice.ownSettings = readValues(chosen, choice.settings);
        if (const auto unsuitable = whyUnsuitable(problem_, method, choice.settings)) {
            const auto refuseAt = [&](Text where) {
                Refusal refusal{InputFault::Unsuitable, where, unsuitable->arguments, unsuitable->reason};
                if (unsuitable->setting == &setting::methods && method.heedsConstraints) {
                    refusal.suitableMethods = methodsThatHeedAndSuit();
                }
                throw Refusal(std::move(refusal));
            };
            for (const TypedSettings* typed : {&own, &std::as_const(typed_)}) {
                if (unsuitable->setting != &setting::methods && typed->contains(unsuitable->setting)) {
                    refuseAt(typed->at(unsuitable->setting));
                }
            }
            if (unsuitable->setting == &setting::start) {
                refuse(InputFault::UndefinedAtOrigin, model_.objective);
            }
            refuseAt(name);
        }
        problem_.methods.push_back(std::move(choice));
    }

    const Script& script_;
    const Model& model_;
    Problem& problem_;
    SettingValueReader values_;
    TypedSettings typed_;
    std::optional<Text> start_; ///< Its last part.
    std::optional<Text> rule_;  ///< A stopping rule without its tolerance.
};

} // namespace

void readSettings(const Script& script, Model& model) {
    SettingsReader(script, model).run();
}

} // namespace zigzag::reading
