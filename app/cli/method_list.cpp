#include "app/cli/method_list.h"

#include "app/cli/json.h"
#include "app/words/phrase_words.h"
#include "app/words/run_words.h"
#include "core/language/writing/writer.h"
#include "core/methods/catalogue.h"

#include <QCoreApplication>
#include <QTextStream>

namespace zigzag {
namespace {

struct MethodList {
    Q_DECLARE_TR_FUNCTIONS(MethodList)
};

QString defaultOf(const Setting& setting, const Method& method) {
    const Settings defaults{.values = {method.defaults.begin(), method.defaults.end()}};
    return QString::fromStdString(writeSettingValue({}, defaults, setting));
}

/// The default comes first.
QString valuesOf(const Setting& setting, const Method& method) {
    QStringList values{defaultOf(setting, method)};
    for (const Setting::Choice& choice : setting.choices) {
        values << QString::fromUtf8(choice.keyword);
    }
    if (setting.kind == Setting::Kind::Number) {
        values << MethodList::tr("a number in %1").arg(QString::fromStdString(setting.range.toString()));
    } else if (setting.kind == Setting::Kind::Directions) {
        values << QStringLiteral("(1, 0), (1, 1)");
    } else if (setting.kind == Setting::Kind::Basis) {
        values << QStringLiteral("x3, x4");
    } else if (setting.kind == Setting::Kind::Interval) {
        values << QStringLiteral("(0, 2)");
    } else if (setting.kind == Setting::Kind::Simplex) {
        values << QStringLiteral("(0, 0), (1, 0), (0, 1)");
    } else if (setting.kind == Setting::Kind::Matrix) {
        values << QStringLiteral("[2 0; 0 8]");
    }
    if (setting.mayVary) {
        values << QStringLiteral("1/(k+1)");
    }
    values.removeDuplicates();
    values.removeAll(QString());
    return values.join(u" | ");
}

/// Those that not every method has.
std::vector<const Setting*> ownSettingsOf(const Method& method) {
    std::vector<const Setting*> settings = method.settings;
    for (const Setting* setting : allSettings()) {
        if (setting->scope == Setting::Scope::ThoseIgnoringConstraints && method.has(*setting)) {
            settings.push_back(setting);
        }
    }
    return settings;
}

std::string_view kindKey(Setting::Kind kind) {
    switch (kind) {
    case Setting::Kind::Number:
        return "number";
    case Setting::Kind::Directions:
        return "directions";
    case Setting::Kind::Basis:
        return "basis";
    case Setting::Kind::Interval:
        return "interval";
    case Setting::Kind::Simplex:
        return "points";
    case Setting::Kind::Matrix:
        return "matrix";
    default:
        return "choice";
    }
}

QString settingJson(const Setting* setting, const Method& method) {
    JsonMembers members;
    members.add("keyword", json(setting->keyword)).add("kind", json(kindKey(setting->kind)));
    members.add("default", json(defaultOf(*setting, method)));
    if (setting->kind == Setting::Kind::Number) {
        members.add("range", json(setting->range.toString()));
    } else if (setting->kind == Setting::Kind::Choice) {
        members.add("choices", jsonArray(setting->choices,
                                         [](const Setting::Choice& choice) { return json(choice.keyword); }));
    }
    return members.object();
}

} // namespace

void writeMethodsText(QTextStream& out) {
    for (const std::vector<const Method*>& family : methodsByFamily()) {
        out << phraseText(family.front()->family) << "\n\n";
        for (const Method* method : family) {
            out << "  " << QString::fromUtf8(method->keyword) << ": " << methodName(*method) << "\n    "
                << phraseText(method->summary) << "\n    "
                << MethodList::tr("Suits: %1.").arg(phraseText(method->suits)) << "\n    "
                << QString::fromUtf8(method->textbook) << '\n';
            for (const Setting* setting : ownSettingsOf(*method)) {
                out << "      " << QString::fromUtf8(setting->keyword) << ": " << valuesOf(*setting, *method)
                    << '\n';
            }
            out << '\n';
        }
    }
    QStringList common;
    for (const Setting* setting : allSettings()) {
        if (setting->scope == Setting::Scope::All) {
            common << QString::fromUtf8(setting->keyword);
        }
    }
    out << MethodList::tr("The first value of a setting is its default. Every method also has: %1.")
               .arg(common.join(u", "))
        << '\n'
        << MethodList::tr(
               "“step-size: exact” fixes no step: the method then chooses the length in its own way.")
        << '\n';
}

void writeMethodsJson(QTextStream& out) {
    out << "{\n  \"methods\": [";
    for (const Method* method : allMethods()) {
        JsonMembers members;
        members.add("keyword", json(method->keyword)).add("name", json(methodName(*method)));
        members.add("aliases",
                    jsonArray(method->aliases, [](std::string_view alias) { return json(alias); }));
        members.add("family", json(phraseText(method->family)))
            .add("summary", json(phraseText(method->summary)));
        members.add("suits", json(phraseText(method->suits)));
        members.add("heeds_constraints", method->heedsConstraints ? "true" : "false");
        members.add("textbook", json(method->textbook))
            .add("settings", jsonArray(ownSettingsOf(*method), [&](const Setting* setting) {
                     return settingJson(setting, *method);
                 }));
        out << (method == allMethods().front() ? "\n    " : ",\n    ") << members.object();
    }
    out << "\n  ]\n}\n";
}

} // namespace zigzag
