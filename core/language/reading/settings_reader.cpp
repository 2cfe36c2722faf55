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
using TypedSettings = std::map<Setting, Text>;

void addSetting(TypedSettings& typed, Setting setting, Text name, Text value) {
    if (value.empty() && !traitsOf(setting).isFreeText) {
        refuse(InputFault::MissingValue, name);
    }
    if (!typed.emplace(setting, value).second) {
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
TypedSettings splitOwnSettings(Text text, Method method) {
    TypedSettings typed;
    while (!(text = trimmed(text)).empty()) {
        const std::size_t end = endOfOwnSetting(text);
        Text value = text.substr(0, end);
        const Text name = trimmed(value.substr(0, value.find_first_of(":=")));
        const SettingTraits* traits =
            takePhrase(value, "x0") ? &traitsOf(Setting::Start) : takeSettingName(value);
        const bool nameEnds = take(value, ":") || take(value, "=") || value.empty() || value[0] == ' ';
        if (traits == nullptr || !nameEnds) {
            if (const auto spelling = likelySpelling(name, settingKeywords())) {
                refuse(InputFault::MisspeltWord, name, {*spelling});
            }
            refuse(InputFault::UnknownSetting, name, {joined(settingKeywords())});
        }
        if (!traits->belongsTo(method)) {
            refuse(InputFault::NotOfThisMethod, name, {std::string(keyword(method))});
        }
        addSetting(typed, traits->setting, name, trimmed(value));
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
                addSetting(typed_, statement.setting, statement.head, statement.value);
            }
        }
        problem_.settings = defaultSettings(problem_);
        for (const auto& [setting, value] : typed_) {
            values_.read(setting, value, problem_.settings);
        }
        readInto(problem_.title, Setting::Title, unescapedFreeText);
        readInto(problem_.caption, Setting::Caption, unescapedFreeText);
        readInto(problem_.viewSettings.view, Setting::View, readView);
        readInto(problem_.viewSettings.overlays, Setting::Show, readOverlays);
        readInto(problem_.viewSettings.frame, Setting::Frame, readFrame);
        readInto(problem_.viewSettings.turn, Setting::Turn, readTurn);
        if (typed_.contains(Setting::Methods)) {
            readMethods(typed_[Setting::Methods]);
            return;
        }
        for (const Method method : defaultMethods(problem_)) {
            addMethod(method, model_.objective, {});
        }
    }

private:
    template <typename Target, typename Reader>
    void readInto(Target& target, Setting setting, Reader read) const {
        if (const auto found = typed_.find(setting); found != typed_.end()) {
            target = read(found->second);
        }
    }

    void readMethods(Text list) {
        Text rest = unwrapped(list);
        do {
            skipSpaces(rest);
            const Text start = rest;
            const auto method = takeMethod(rest);
            if (!method) {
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
        for (const Method method : traitsOf(Setting::Start).methods) {
            names.emplace_back(keyword(method));
        }
        refuseChoice(trimmed(rest.substr(0, rest.find_first_of(",;(", 1))), names);
    }

    void addMethod(Method method, Text name, const TypedSettings& own) {
        MethodChoice choice{method, problem_.settings};
        for (const auto& [setting, value] : own) {
            values_.read(setting, value, choice.settings);
            choice.ownSettings.push_back(setting);
        }
        if (const auto unsuitable = whyUnsuitable(problem_, method, choice.settings)) {
            for (const TypedSettings* typed : {&own, &std::as_const(typed_)}) {
                if (unsuitable->setting != Setting::Methods && typed->contains(unsuitable->setting)) {
                    refuse(unsuitable->fault, typed->at(unsuitable->setting), unsuitable->arguments);
                }
            }
            if (unsuitable->setting == Setting::Start) {
                refuse(InputFault::UndefinedAtOrigin, model_.objective);
            }
            refuse(unsuitable->fault, name, unsuitable->arguments);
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
