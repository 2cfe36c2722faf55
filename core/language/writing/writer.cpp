#include "core/language/writing/writer.h"

#include "core/language/scanning/normalised_text.h"
#include "core/language/writing/formulas.h"
#include "core/language/writing/statements.h"
#include "core/methods/catalogue.h"
#include "core/methods/engine/method.h"
#include "core/problem/standard_form.h"
#include "core/problem/system_source.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace zigzag {
namespace {

using namespace writing;
using reading::joined;

/// The shortest decimal that gives the double; with an exponent only if it is very large or small.
std::string writeDecimal(double value) {
    const bool isModerate = value == 0 || (std::abs(value) >= 1e-4 && std::abs(value) < 1e9);
    std::array<char, 40> buffer{};
    std::string text(buffer.data(),
                     std::to_chars(buffer.data(), buffer.data() + buffer.size(), value + 0.0,
                                   isModerate ? std::chars_format::fixed : std::chars_format::scientific)
                         .ptr);
    const std::size_t mark = text.find('e');
    return mark == std::string::npos
               ? text
               : text.substr(0, mark + 1) + std::to_string(std::stoi(text.substr(mark + 1)));
}

std::string writePoint(const Vector& point) {
    return '(' + writeEntries(point, ", ") + ')';
}

std::string writeStart(const Problem& problem, const Settings& settings) {
    if (problem.source) {
        for (const auto& [text, start, longStart] : problem.source->starts) {
            if (longStart == settings.longStart && isSame(start, settings.start)) {
                return text;
            }
        }
    }
    return problem.sparse ? "origin" : writePoint(settings.start);
}

std::string writeVectors(Setting::Kind kind, const std::vector<Vector>& vectors) {
    if (kind == Setting::Kind::Interval) {
        return writePoint(matrixOfRows(vectors).col(0));
    }
    if (kind == Setting::Kind::Matrix) {
        return writeMatrix(matrixOfRows(vectors), std::nullopt);
    }
    std::vector<std::string> points(vectors.size());
    std::transform(vectors.begin(), vectors.end(), points.begin(), writePoint);
    return joined(points);
}

std::string writeBasis(const Problem& problem, const std::vector<Index>& basis) {
    const std::vector<std::string> names = standardForm(problem).names;
    std::vector<std::string> chosen;
    chosen.reserve(basis.size());
    for (const Index variable : basis) {
        chosen.push_back(variable < std::ssize(names) ? names[variable] : std::to_string(variable + 1));
    }
    return joined(chosen);
}

std::string writeOverlays(const std::set<Overlay>& overlays) {
    std::vector<std::string> words(overlays.size());
    std::transform(overlays.begin(), overlays.end(), words.begin(),
                   [](Overlay overlay) { return keyword(overlay); });
    return overlays.empty() ? "nothing" : joined(words);
}

/// A bare tolerance leaves each method its usual rule, which to name one would take from it.
bool leavesRuleToMethods(const Problem& problem, const StopRule& stop) {
    return !stop.isKindTyped && stop.kind == StopRule().kind &&
           stop.kind == defaultSettings(problem).stop.kind &&
           std::any_of(problem.methods.begin(), problem.methods.end(),
                       [](const MethodChoice& choice) { return choice.method->usualStop.has_value(); });
}

std::string writeMethods(const Problem& problem) {
    std::vector<std::string> methods;
    for (const MethodChoice& choice : problem.methods) {
        std::vector<std::string> own;
        for (const Setting* setting : allSettings()) {
            if (choice.owns(*setting)) {
                own.push_back(std::string(setting->keyword) + ": " +
                              writeSettingValue(problem, choice.settings, *setting));
            }
        }
        methods.push_back(std::string(choice.method->keyword) +
                          (own.empty() ? "" : '(' + joined(own, "; ") + ')'));
    }
    return joined(methods);
}

} // namespace

std::string writeNumber(const Number& value) {
    if (value.isInteger() && std::abs(value.toDouble()) < 1e9) {
        return std::to_string(static_cast<int>(value.toDouble()));
    }
    std::string decimal = writeDecimal(value.toDouble());
    if (!value.isExact()) { // It is read back as a fraction, and must then be written the same.
        const std::optional<Number> read = Number::fromDecimal(decimal);
        return read && read->isExact() ? writeNumber(*read) : decimal;
    }
    // 0.125 is plainer than 1/8, but 1/1024 is plainer than its decimal, and 1/3 has none.
    std::string fraction = value.toString();
    const bool isPlainer = decimal.size() <= fraction.size() + (value.isInteger() ? 0 : 2);
    return isPlainer && Number::fromDecimal(decimal) == value ? decimal : fraction;
}

std::string writeSettingValue(const Problem& problem, const Settings& settings, const Setting& setting) {
    const ViewSettings& viewSettings = problem.viewSettings;
    const std::string unset(setting.unset.keyword);
    const auto chosen = [&] { return std::string(setting.choices[settings.choiceIndex(setting)].keyword); };
    switch (setting.kind) {
    case Setting::Kind::Title:
        return reading::escapedFreeText(problem.title);
    case Setting::Kind::Caption:
        return reading::escapedFreeText(problem.caption);
    case Setting::Kind::Start:
        return writeStart(problem, settings);
    case Setting::Kind::Methods:
        return writeMethods(problem);
    case Setting::Kind::Stop:
        return (leavesRuleToMethods(problem, settings.stop) ? "" : chosen() + " < ") +
               writeNumber(settings.stop.tolerance);
    case Setting::Kind::StepLimit:
        return std::to_string(settings.maxIterations);
    case Setting::Kind::Arithmetic:
    case Setting::Kind::Choice:
        return chosen();
    case Setting::Kind::Number:
        if (const Schedule* schedule = settings.schedule(setting)) {
            return schedule->text;
        }
        return settings.number(setting) ? writeNumber(*settings.number(setting)) : unset;
    case Setting::Kind::Directions:
    case Setting::Kind::Interval:
    case Setting::Kind::Simplex:
    case Setting::Kind::Matrix:
        return settings.vectors(setting) ? writeVectors(setting.kind, *settings.vectors(setting)) : unset;
    case Setting::Kind::Basis: {
        const auto basis = settings.basis(setting);
        return basis && !basis->empty() ? writeBasis(problem, *basis) : unset;
    }
    case Setting::Kind::View:
        return viewSettings.view ? std::string(keyword(*viewSettings.view)) : "";
    case Setting::Kind::Show:
        return viewSettings.overlays ? writeOverlays(*viewSettings.overlays) : "";
    case Setting::Kind::Frame:
        return viewSettings.frame
                   ? writePoint(viewSettings.frame->low) + ", " + writePoint(viewSettings.frame->high)
                   : "";
    case Setting::Kind::Turn:
        return viewSettings.turn ? '(' + writeNumber(viewSettings.turn->azimuth) + ", " +
                                       writeNumber(viewSettings.turn->elevation) + ')'
                                 : "";
    }
    return {};
}

std::string writeProblem(const Problem& problem) {
    if (problem.source && !problem.sparse) {
        return writeProblem(asTyped(problem));
    }
    std::string heading;
    std::string settings;
    for (const Setting* setting : allSettings()) {
        if (!isAtDefault(problem, *setting)) {
            (setting->isFreeText() ? heading : settings) += writeSetting(problem, *setting) + '\n';
        }
    }
    return heading + writeObjective(problem) + '\n' +
           (problem.isConstrained() ? writeConstraints(problem) + '\n' : "") + settings;
}

} // namespace zigzag
