#include "app/views/common/setting_choices.h"

#include "core/problem/settings.h"

#include <QCoreApplication>

namespace zigzag {
namespace {

struct Choices {
    Q_DECLARE_TR_FUNCTIONS(Choices)
};

/// `names` are in the order of the enumeration.
template <typename Enum>
SettingChoice choiceOf(Setting setting, Enum Settings::* member, const QString& label,
                       const QStringList& names) {
    return {setting, label, names,
            [member](const Settings& settings) { return static_cast<int>(settings.*member); },
            [member](Settings& settings, int index) { settings.*member = static_cast<Enum>(index); }};
}

} // namespace

SettingChoice stopChoice() {
    return {Setting::Stop,
            Choices::tr("Stop on"),
            {Choices::tr("Relative residual"), Choices::tr("Residual"), Choices::tr("Relative step")},
            [](const Settings& settings) { return static_cast<int>(settings.stop.kind); },
            [](Settings& settings, int index) { settings.stop.kind = static_cast<StopKind>(index); }};
}

SettingChoice arithmeticChoice() {
    return choiceOf(Setting::Arithmetic, &Settings::arithmetic, Choices::tr("Arithmetic"),
                    {Choices::tr("Exact fractions"), Choices::tr("Floating point")});
}

std::vector<SettingChoice> methodSettingChoices() {
    return {
        choiceOf(Setting::Preconditioner, &Settings::preconditioner, Choices::tr("Preconditioner"),
                 {Choices::tr("None"), Choices::tr("Jacobi")}),
        choiceOf(Setting::Beta, &Settings::beta, Choices::tr("β rule"),
                 {Choices::tr("Polak–Ribière"), Choices::tr("Fletcher–Reeves")}),
        choiceOf(Setting::Direction, &Settings::direction, Choices::tr("Direction"),
                 {Choices::tr("Wolfe"), Choices::tr("McCormick"), Choices::tr("Convex simplex"),
                  Choices::tr("Conjugate")}),
        choiceOf(Setting::BasisRule, &Settings::basisRule, Choices::tr("Basis rule"),
                 {Choices::tr("When blocked"), Choices::tr("Largest variables")}),
    };
}

} // namespace zigzag
