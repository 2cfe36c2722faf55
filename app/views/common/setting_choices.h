#pragma once

#include <QStringList>

#include <functional>
#include <vector>

namespace zigzag {

enum class Setting;
struct Settings;

/// A setting with a few named values, as a combo box offers it.
struct SettingChoice {
    Setting setting;
    QString label;
    QStringList names;
    std::function<int(const Settings&)> get; ///< An index into `names`.
    std::function<void(Settings&, int)> set;
};

SettingChoice stopChoice();
SettingChoice arithmeticChoice();
/// Those that only some methods have.
std::vector<SettingChoice> methodSettingChoices();

} // namespace zigzag
