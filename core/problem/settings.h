#pragma once

#include "core/math/expression.h"
#include "core/math/vector.h"
#include "core/problem/setting.h"

#include <map>
#include <memory>
#include <optional>
#include <variant>
#include <vector>

namespace zigzag {

struct Method;

enum class StopKind { RelativeResidual, Residual, RelativeStep, Step, ValueChange, Error };
enum class Arithmetic { Exact, Floating };

struct StopRule {
    StopKind kind = StopKind::RelativeResidual;
    Number tolerance = Number(1) / 1000000;
    bool isKindTyped = false; ///< So that no method puts a default of its own in its place.

    bool operator==(const StopRule& other) const {
        return kind == other.kind && tolerance == other.tolerance;
    }

    bool isOnResidual() const { return kind == StopKind::RelativeResidual || kind == StopKind::Residual; }
    /// Whether it compares a point with an earlier one.
    bool isOnProgress() const { return !isOnResidual() && kind != StopKind::Error; }
    /// A relative tolerance of 1 or more would pass the start, or the first step.
    bool isTooLoose() const {
        return (kind == StopKind::RelativeResidual || kind == StopKind::RelativeStep) && tolerance >= 1;
    }
};

/// A number that depends on the step, such as 1/(k + 1).
struct Schedule {
    Expression formula; ///< Its one variable is k.
    std::string text;

    Number at(int k) const { return formula.value(Vector(Vector::Constant(1, k))); }
};

/// The place of a choice in its list, a number, vectors, a basis in index order, or a formula in k.
using SettingValue = std::variant<int, Number, std::vector<Vector>, std::vector<Index>, Schedule>;

/// Everything that steers one run.
struct Settings {
    Vector start;
    std::shared_ptr<const Eigen::VectorXd> longStart; ///< Of a large system. Null for the origin.
    StopRule stop;
    int maxIterations = 1000;
    Arithmetic arithmetic = Arithmetic::Exact;
    std::map<const Setting*, SettingValue> values; ///< Of the settings that methods declare, where given.

    /// The one in which the stopping rule measures.
    Norm norm() const { return choice<Norm>(setting::norm); }
    /// To how many decimals each iterate is rounded, if it is.
    std::optional<int> decimals() const;

    /// Whether one of them, such as a first simplex, takes the place of the start.
    bool isStartReplaced() const;

    /// For any setting with choices.
    int choiceIndex(const Setting& setting) const;
    template <typename Enum>
    Enum choice(const Setting& setting) const {
        return static_cast<Enum>(choiceIndex(setting));
    }
    /// The value given, or else the usual one.
    std::optional<Number> number(const Setting& setting) const;
    /// Null unless a formula in k stands for the number.
    const Schedule* schedule(const Setting& setting) const;
    /// Directions, points, or the rows of a matrix.
    std::optional<std::vector<Vector>> vectors(const Setting& setting) const;
    std::optional<std::vector<Index>> basis(const Setting& setting) const;

    void choose(const Setting& setting, int index);
    /// Without a value, the setting goes back to its default.
    void set(const Setting& setting, std::optional<SettingValue> value);
    void copy(const Setting& setting, const Settings& from);
};

/// One entry of `methods:`.
struct MethodChoice {
    const Method* method = nullptr;
    Settings settings;                       ///< The problem's settings, with the method's own on top.
    std::vector<const Setting*> ownSettings; ///< Those given in brackets after its name.

    bool owns(const Setting& setting) const;
};

} // namespace zigzag
