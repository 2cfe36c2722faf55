#include "core/language/reading/settings_reader.h"

#include "core/language/reading/setting_values.h"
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
            if (const auto spelling = likelySpelling(name, settingKeywords())) {
                refuse(InputFault::MisspeltWord, name, {*spelling});
            }
            refuse(InputFault::UnknownSetting, name, {joined(settingKeywords())});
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
    explicit SettingsReader(Model& model) : model_(model), problem_(model.problem), values_(model.problem) {}

    void run(const std::vector<Statement>& statements) {
        for (const Statement& statement : statements) {
            if (statement.kind == StatementKind::Setting) {
                addSetting(typed_, *statement.setting, statement.head, statement.value);
            }
        }
        problem_.settings = defaultSettings(problem_);
        readValues(typed_, problem_.settings);
        readInto(problem_.title, setting::title, unescapedFreeText);
        readInto(problem_.caption, setting::caption, unescapedFreeText);
        readInto(problem_.viewSettings.view, setting::view, readView);
        readInto(problem_.viewSettings.overlays, setting::show, readOverlays);
        readInto(problem_.viewSettings.frame, setting::frame, readFrame);
        readInto(problem_.viewSettings.turn, setting::turn, readTurn);
        if (typed_.contains(&setting::methods)) {
            readMethods(typed_[&setting::methods]);
            return;
        }
        for (const Method* method : defaultMethods(problem_)) {
            addMethod(*method, model_.objective, {});
        }
    }

private:
    /// Returns the settings that it has read, in the order in which they are written.
    std::vector<const Setting*> readValues(const TypedSettings& typed, Settings& settings) {
        std::vector<const Setting*> read;
        for (const Setting* setting : allSettings()) {
            if (const auto found = typed.find(setting); found != typed.end()) {
                values_.read(*setting, found->second, settings);
                read.push_back(setting);
            }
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
            const Method* method = takeMethod(rest);
            if (method == nullptr) {
                refuseMethod(rest.empty() ? list : rest);
            }
            const Text name = before(start, rest);
            if (problem_.methods.size() == limits::methods) {
                refuse(InputFault::TooManyMethods, name, limits::methods);
            }
            skipSpaces(rest);
            addMethod(*method, name,
                      isOpening(at(rest, 0)) ? splitOwnSettings(takeBracketed(rest), *method)
                                             : TypedSettings());
            while (take(rest, ",") || take(rest, ";") ||
                   takeAnyPhrase(rest, {"and", "e", "a", "vs.", "vs"})) {
            }
        } while (!trimmed(rest).empty());
    }

    [[noreturn]] static void refuseMethod(Text rest) {
        std::vector<std::string> names;
        for (const Method* method : allMethods()) {
            names.emplace_back(method->keyword);
        }
        refuseChoice(trimmed(rest.substr(0, rest.find_first_of(",;(", 1))), names);
    }

    void addMethod(const Method& method, Text name, const TypedSettings& own) {
        MethodChoice choice{&method, problem_.settings};
        choice.ownSettings = readValues(own, choice.settings);
        if (const auto unsuitable = whyUnsuitable(problem_, method, choice.settings)) {
            const auto refuseAt = [&](Text where) {
                throw Refusal{InputFault::Unsuitable, where, unsuitable->arguments, unsuitable->reason};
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

    const Model& model_;
    Problem& problem_;
    SettingValueReader values_;
    TypedSettings typed_;
};

} // namespace

void readSettings(const std::vector<Statement>& statements, Model& model) {
    SettingsReader(model).run(statements);
}

} // namespace zigzag::reading
