#include "core/problem/settings.h"

#include <algorithm>

namespace zigzag {
namespace {

template <typename Value>
std::optional<Value> givenValue(const Settings& settings, const Setting& setting) {
    const auto found = settings.values.find(&setting);
    const Value* value = found == settings.values.end() ? nullptr : std::get_if<Value>(&found->second);
    return value == nullptr ? std::nullopt : std::optional(*value);
}

} // namespace

std::optional<int> Settings::decimals() const {
    const auto count = number(setting::round);
    return count ? std::optional(static_cast<int>(count->toDouble())) : std::nullopt;
}

bool Settings::isStartReplaced() const {
    return std::any_of(values.begin(), values.end(),
                       [](const auto& entry) { return entry.first->replacesStart(); });
}

int Settings::choiceIndex(const Setting& setting) const {
    switch (setting.kind) {
    case Setting::Kind::Stop:
        return static_cast<int>(stop.kind);
    case Setting::Kind::Arithmetic:
        return static_cast<int>(arithmetic);
    default:
        return givenValue<int>(*this, setting).value_or(0);
    }
}

std::optional<Number> Settings::number(const Setting& setting) const {
    const auto given = givenValue<Number>(*this, setting);
    return given ? given : setting.usual;
}

const Schedule* Settings::schedule(const Setting& setting) const {
    const auto found = values.find(&setting);
    return found == values.end() ? nullptr : std::get_if<Schedule>(&found->second);
}

std::optional<std::vector<Vector>> Settings::vectors(const Setting& setting) const {
    return givenValue<std::vector<Vector>>(*this, setting);
}

std::optional<std::vector<Index>> Settings::basis(const Setting& setting) const {
    return givenValue<std::vector<Index>>(*this, setting);
}

void Settings::choose(const Setting& setting, int index) {
    switch (setting.kind) {
    case Setting::Kind::Stop:
        stop.kind = static_cast<StopKind>(index);
        stop.isKindTyped = true;
        break;
    case Setting::Kind::Arithmetic:
        arithmetic = static_cast<Arithmetic>(index);
        break;
    default:
        values[&setting] = index;
    }
}

void Settings::set(const Setting& setting, std::optional<SettingValue> value) {
    if (value) {
        values[&setting] = std::move(*value);
    } else {
        values.erase(&setting);
    }
}

void Settings::copy(const Setting& setting, const Settings& from) {
    switch (setting.kind) {
    case Setting::Kind::Start:
        start = from.start;
        longStart = from.longStart;
        break;
    case Setting::Kind::Stop:
        stop = from.stop;
        break;
    case Setting::Kind::StepLimit:
        maxIterations = from.maxIterations;
        break;
    case Setting::Kind::Arithmetic:
        arithmetic = from.arithmetic;
        break;
    default:
        const auto found = from.values.find(&setting);
        set(setting, found == from.values.end() ? std::nullopt : std::optional(found->second));
    }
}

bool MethodChoice::owns(const Setting& setting) const {
    return std::find(ownSettings.begin(), ownSettings.end(), &setting) != ownSettings.end();
}

} // namespace zigzag
