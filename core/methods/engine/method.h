#pragma once

#include "core/run/solution.h"

#include <functional>
#include <memory>

namespace zigzag {

class RandomIntegers;
class Stepper;
struct Figure;
struct FigureRequest;
struct Formula;
struct Message;
struct Passage;
struct Task;
struct WorkingContext;

/// The colours and markers that a run can ask for by name. There are more, for runs that ask for none.
enum class RunLook { OrangeCircle, BlueSquare, PinkTriangle, GreenDiamond };

/// On an SPD quadratic ‖e_k‖_A ≤ factor · ((s − 1)/(s + 1))ᵏ‖e₀‖_A, where s is κ or its root.
struct RateTheorem {
    int factor = 1;
    bool takesRoot = false;

    double rate(double conditionNumber) const;
};

/// What the stopping rules measure, for a method where that is not ‖r‖.
struct OwnResidual {
    Formula (*size)(std::optional<int> k); ///< At x_k, or at any point.
    std::string_view inText;
    std::string_view firstInText; ///< At x_0.
    Phrase meaning;
};

/// A setting that is worth a slider, as one run has it.
struct Dial {
    struct Mark {
        double value = 0;
        Phrase text; ///< %1 is the value.
    };

    const Setting* setting = nullptr;
    double value = 0;
    double high = 1; ///< The scale runs from 0 to this, without its ends.
    std::vector<Mark> marks;
};

/// Where a curved step is after the length α, and its tangent there. Nothing beyond the curve's end.
struct CurvePoint {
    Eigen::VectorXd x;
    Eigen::VectorXd tangent;
};
using StepCurve = std::function<std::optional<CurvePoint>(double alpha)>;

/// What a method looks at to find its next point.
enum class WorksFrom {
    Gradient,    ///< So it has a direction, and a line that it moves along.
    Equations,   ///< The rows of Ax = b. It does not minimise f.
    Values,      ///< Of f alone.
    Subproblems, ///< Each step is a whole minimisation, so it has derivatives but no line.
};

/// A name, such as "Fletcher-Reeves", for a method with one of its choices made.
struct NamedVariant {
    std::string_view name; ///< Without accents.
    const Setting* setting = nullptr;
    std::string_view choice;
};

/// All that the rest of the program knows of a method. Its folder fills this in, and the catalogue lists it.
struct Method {
    using Passages = std::vector<Passage>;

    std::string_view keyword;
    std::vector<std::string_view> aliases; ///< Without accents.
    std::vector<NamedVariant> variants;
    Phrase name;
    Phrase briefName; ///< For a language in which the name is too long for a tab.
    Phrase family;    ///< Methods with the same words here are listed together.
    Phrase summary;   ///< One line on its idea.
    Phrase suits;     ///< The problems that it takes.
    std::string_view textbook;
    std::optional<RunLook> usualLook;

    std::vector<const Setting*> settings; ///< Beside those of every method.
    /// For settings whose default is not the same in every method.
    std::vector<std::pair<const Setting*, SettingValue>> defaults;
    /// Null if it takes all its settings on every problem.
    bool (*takes)(const Setting&, const Problem&) = nullptr;
    /// Null if it takes every problem. %1 is the method as it was typed.
    std::optional<Phrase> (*whyUnsuitable)(const Problem&) = nullptr;
    WorksFrom worksFrom = WorksFrom::Gradient;
    bool readsSquares = false; ///< It takes f apart as it was typed, so f must not be multiplied out.
    bool heedsConstraints = false;
    bool hasConjugateDirections = false; ///< On a quadratic, so that x_k is the minimiser on a subspace.
    bool stepsAlongResidual = false;     ///< So that any fixed step below 2/λ_max converges.
    bool buildsPolynomial = false;  ///< On a quadratic d = z + βd, with β = 0 unless a step has a `Beta`.
    bool takesLargeSystems = false; ///< It needs only A's entries, or products with it.
    bool needsSpectrum = false;     ///< Its usual settings come from A's extreme eigenvalues.

    std::unique_ptr<Stepper> (*start)(const Task&) = nullptr;
    Passages (*working)(const WorkingContext&, int k) = nullptr; ///< Of the step that leaves x_k.
    Passages (*pseudocode)(const WorkingContext&) = nullptr;     ///< Both without the stopping test.
    Passages (*facts)(const WorkingContext&, int k) = nullptr;   ///< Its theorems, checked at x_k.

    // A method may leave out any of the rest.
    Figure (*figure)(const FigureRequest&) = nullptr;
    /// Points off the path that a first look at the picture should hold.
    std::vector<Vector> (*landmarks)(const Run&) = nullptr;
    std::vector<const Quantity*> (*quantities)(const Settings&) = nullptr;
    Passages (*preparation)(const WorkingContext&) = nullptr; ///< What it works out before the first step.
    std::optional<OwnResidual> ownResidual;
    std::optional<StopKind> usualStop; ///< In place of the problem's default.
    /// The curve that the search from x_k follows. Empty if that is the line x + αd.
    StepCurve (*curveOfStep)(const Solution&, const Run&, int k) = nullptr;
    Formula (*ownDirectionSymbol)(std::optional<int> k) = nullptr; ///< In place of d_k, or of d.
    std::optional<RateTheorem> (*rateTheorem)(const Settings&) = nullptr;
    /// Why a run has failed or is slow, and what to try.
    std::optional<Message> (*advice)(const Solution&, const Run&) = nullptr;
    Dial (*dial)(const Run&) = nullptr;
    /// A problem that may be fit to work by hand, or nothing if this draw is not.
    std::optional<Problem> (*drawExercise)(RandomIntegers&, int variables) = nullptr;

    bool has(const Setting& setting) const;
    /// Whether it has the setting and heeds it on this problem.
    bool has(const Setting& setting, const Problem& problem) const;
    /// Whether it has the setting, and the other settings leave it a part to play.
    bool uses(const Setting& setting, const Problem& problem, const Settings& others) const;
    /// Its setting with this kind of value, if it has one.
    const Setting* settingOfKind(Setting::Kind kind) const;
    bool hasBasis() const { return settingOfKind(Setting::Kind::Basis) != nullptr; }
};

/// The choice with just the settings that steer its run, and with the method's defaults filled in.
MethodChoice inForce(MethodChoice choice, const Problem& problem);
/// Null where the stopping rules measure ‖r‖.
const OwnResidual* ownResidualOf(const Problem& problem, const Method& method);
/// Whether the problem has constraints that this run does not heed.
bool ignoresConstraints(const Solution& solution, const Run& run);

} // namespace zigzag
