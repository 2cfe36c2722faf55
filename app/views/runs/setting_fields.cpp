#include "app/views/runs/setting_fields.h"

#include "app/views/common/typed_numbers.h"
#include "app/words/phrase_words.h"
#include "core/language/reading/reader.h"
#include "core/language/writing/changes.h"
#include "core/language/writing/writer.h"
#include "core/methods/catalogue.h"
#include "core/methods/engine/suitability.h"

#include <QComboBox>
#include <QLineEdit>
#include <QRegularExpression>

namespace zigzag {
namespace {

/// "(1, 0), (1, 1)". Nothing if one of them is no point.
std::optional<std::vector<Vector>> readTypedPoints(const QString& text, Index size) {
    static const QRegularExpression gap(QStringLiteral(R"((?<=[)\]])[\s,;]*(?=[(\[]))"));
    std::vector<Vector> points;
    for (const QString& part : text.trimmed().split(gap, Qt::SkipEmptyParts)) {
        const std::optional<Vector> point = readTypedPoint(part, size);
        if (!point) {
            return std::nullopt;
        }
        points.push_back(*point);
    }
    return points;
}

/// Points are read with the marks of the current language, and all else as the problem's text has it.
bool readTypedValue(const QString& text, const Problem& problem, const Setting& setting, Settings& settings) {
    if (setting.kind != Setting::Kind::Directions && setting.kind != Setting::Kind::Simplex) {
        return readSettingValue(text.toStdString(), problem, setting, settings);
    }
    const auto points = readTypedPoints(text, problem.size());
    if (!points || !fits(setting, *points, problem.size())) {
        return false;
    }
    settings.set(setting, *points);
    return true;
}

} // namespace

std::vector<const Setting*> settingsInForms() {
    std::vector<const Setting*> settings = allSettings();
    std::erase_if(settings, [](const Setting* setting) {
        return setting->scope == Setting::Scope::All || setting->label.isEmpty();
    });
    return settings;
}

bool hasField(const Setting& setting, const Method& method, const Problem& problem,
              const Settings& settings) {
    return matters(setting, method, problem, settings) && (!problem.sparse || &setting != &setting::round);
}

QComboBox* choiceBox(const Setting& setting) {
    auto* box = new QComboBox;
    for (const Setting::Choice& choice : setting.choices) {
        box->addItem(phraseText(choice.label));
    }
    return box;
}

QLineEdit* settingField(const Setting& setting) {
    auto* field = new QLineEdit;
    field->setPlaceholderText(phraseText(setting.unset.placeholder));
    return field;
}

QString settingFieldText(const Problem& problem, const Settings& settings, const Setting& setting) {
    const std::string written = writeSettingValue(problem, settings, setting);
    return written == setting.unset.keyword ? QString() : fieldText(written);
}

QString readSettingField(const QString& text, const Problem& problem, const Setting& setting,
                         Settings& settings) {
    // The placeholder begins with the language's own word for no value.
    const QString typed = text.trimmed();
    const bool isUnset = typed.isEmpty() || typed.toStdString() == setting.unset.keyword ||
                         typed == phraseText(setting.unset.placeholder).section(u',', 0, 0);
    if (isUnset) {
        settings.set(setting, std::nullopt);
    } else if (!readTypedValue(typed, problem, setting, settings)) {
        return phraseText(setting.hint);
    }
    return {};
}

} // namespace zigzag
