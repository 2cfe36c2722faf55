#pragma once

#include "core/problem/problem.h"

#include <QString>

class QComboBox;
class QLineEdit;

namespace zigzag {

// The controls of a form, made from the declarations of the settings.

/// The settings of the methods that a form offers, which are those with a label.
std::vector<const Setting*> settingsInForms();
/// Whether it makes a difference to the method, and a problem of this size can have it.
bool hasField(const Setting& setting, const Method& method, const Problem& problem, const Settings& settings);

/// For a setting with choices.
QComboBox* choiceBox(const Setting& setting);
/// For any other. It is empty while the setting has no value.
QLineEdit* settingField(const Setting& setting);
QString settingFieldText(const Problem& problem, const Settings& settings, const Setting& setting);
/// Puts the text into the settings, or returns what is wrong with it.
QString readSettingField(const QString& text, const Problem& problem, const Setting& setting,
                         Settings& settings);

} // namespace zigzag
