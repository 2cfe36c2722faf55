#pragma once

#include "core/math/number.h"
#include "core/problem/input_error.h"
#include "core/problem/phrase.h"

#include <optional>
#include <string_view>
#include <utility>
#include <vector>

namespace zigzag {

struct Problem;
struct Setting;
struct Settings;

/// Why a method cannot run on a problem.
struct Unsuitability {
    const Setting* setting; ///< The one to change; `methods` if it is the method itself.
    Phrase reason;          ///< %1 is what was typed, and the arguments follow.
    std::vector<std::string> arguments;
};

/// The numbers above `low` and below `high`.
struct NumberRange {
    Number low;
    bool includesLow = false;
    std::optional<Number> high;
    bool onlyWhole = false;

    bool contains(const Number& value) const;
    /// Such as "[0, 1)" or "{0, …, 15}".
    std::string toString() const;
};

/// The declaration of a line such as `beta: fletcher-reeves`. The reader, the writer, the forms, the hints
/// and `zigzag methods` all work from it. There is one of each, so its address tells it from the others.
struct Setting {
    enum class Kind {
        // The problem's own.
        Title,
        Caption,
        Methods,
        View,
        Show,
        Frame,
        Turn,
        // Those of every method.
        Start,
        Stop,
        StepLimit,
        Arithmetic,
        // The kinds of value that a method can declare.
        Choice,
        Number,
        Directions, ///< One for each variable, independent of each other.
        Basis,      ///< Variables of the standard form.
        Interval,   ///< Two numbers in rising order, kept as two points.
        Simplex,    ///< n + 1 points that span the space.
        Matrix,     ///< Symmetric and invertible, kept by its rows.
    };

    /// Which methods have it.
    enum class Scope { ThoseThatListIt, ThoseIgnoringConstraints, All };

    struct Choice {
        std::string_view keyword;
        Phrase label;     ///< In a form.
        Phrase inRunName; ///< After the method's name.
        std::vector<std::string_view> aliases;
    };

    /// What it means to give no value.
    struct Unset {
        std::string_view keyword;
        Phrase placeholder;
        Phrase inRunName;
    };

    std::string_view keyword;
    Kind kind = Kind::Choice;
    std::vector<std::string_view> aliases; ///< Without accents.
    Scope scope = Scope::ThoseThatListIt;
    Phrase label;                ///< In a form.
    Phrase inRunName;            ///< %1 is the value.
    Phrase hint;                 ///< What to type, for a field that was filled in wrongly.
    std::vector<Choice> choices; ///< In the order of their enumeration. The first is the default.
    NumberRange range;
    std::optional<Number> usual; ///< The default of a number, if it is the same for every problem.
    Unset unset;
    /// In a method that has that other setting, this one counts only under that choice of it.
    std::optional<std::pair<const Setting*, int>> refines;
    bool mayVary = false;                                       ///< A formula in k may stand for the number.
    bool (*matters)(const Problem&, const Settings&) = nullptr; ///< Null if it always makes a difference.
    std::optional<Unsuitability> (*whyUnsuitable)(const Problem&, const Settings&) = nullptr;

    /// Its value is the rest of the line, just as typed.
    bool isFreeText() const { return kind == Kind::Title || kind == Kind::Caption; }
    /// Its value takes the place of `start:`.
    bool replacesStart() const { return kind == Kind::Interval || kind == Kind::Simplex; }
    bool steersRuns() const { return kind >= Kind::Start; }
};

/// The settings that belong to no method in particular.
namespace setting {
extern const Setting title, caption, start, methods, stop, norm, round, maxIterations, arithmetic, view, show,
    frame, turn;
} // namespace setting

} // namespace zigzag
