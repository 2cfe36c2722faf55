#include "core/language/reading/stop_values.h"

#include "core/language/formulas/formula_reader.h"
#include "core/language/formulas/numerals.h"
#include "core/language/scanning/vocabulary.h"
#include "core/language/statements/setting_hints.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

void eraseAll(std::string& text, std::initializer_list<Text> pieces) {
    for (const Text piece : pieces) {
        for (std::size_t i = text.find(piece); i != nowhere; i = text.find(piece)) {
            text.erase(i, piece.size());
        }
    }
}

/// "x-x" for "||x_{k+1} - x_k||": without bars, brackets, indices and spaces.
std::string skeletonOf(Text measure) {
    std::string letters = lowered(measure.substr(0, 4 * longestKey));
    std::erase(letters, ' ');
    eraseAll(letters, {"np.linalg.", "norm", "abs", "new", "old", "prev", "_inf", "_{inf}", ",inf", "k+1",
                       "k-1", "i+1", "i-1", "n+1", "n-1", "_n", "(n)", "{n}"});
    std::erase_if(letters, [](char c) { return isDigit(c) || isOneOf(c, "|(){}[]^_,ki"); });
    return letters;
}

std::optional<StopKind> absoluteKindOf(Text measure) {
    const std::string skeleton = skeletonOf(measure);
    const auto isAmong = [&](std::initializer_list<Text> forms) {
        return std::find(forms.begin(), forms.end(), skeleton) != forms.end();
    };
    if (isAmong({"r", "g", "grad", "gradent", "gradf", "gradfx", "∇f", "∇fx", "f'x", "b-ax", "ax-b", "b-a*x",
                 "a*x-b", "resdual"})) {
        return StopKind::Residual;
    }
    if (isAmong({"x-x", "Δx", "dx", "step"})) {
        return StopKind::Step;
    }
    if (isAmong({"f-f", "fx-fx", "Δf", "df"})) {
        return StopKind::ValueChange;
    }
    return isAmong({"x-x*", "x*-x", "e"}) ? std::optional(StopKind::Error) : std::nullopt;
}

/// `scale` is what the measure is divided by, or what the tolerance is multiplied by.
std::optional<StopKind> kindOf(Text measure, Text scale) {
    const auto kind = absoluteKindOf(measure);
    if (scale.empty() || !kind) {
        return kind;
    }
    if (kind == StopKind::Residual && absoluteKindOf(scale) == kind && scale.find('0') != nowhere) {
        return StopKind::RelativeResidual;
    }
    return kind == StopKind::Step && skeletonOf(scale) == "x" ? std::optional(StopKind::RelativeStep)
                                                              : std::nullopt;
}

void readMeasure(Text measure, Text scale, Settings& settings) {
    settings.stop.isKindTyped = true;
    if (const auto choice = choiceNamed(setting::stop, measure); choice && scale.empty()) {
        settings.choose(setting::stop, *choice);
        return;
    }
    const std::size_t slash = scale.empty() ? findOutsideBrackets(measure, "/") : nowhere;
    const Text above = trimmed(measure.substr(0, slash));
    const auto kind = kindOf(above, slash == nowhere ? scale : measure.substr(slash + 1));
    // A square would need another tolerance.
    if (!kind || above.find("|^") != nowhere) {
        refuseChoice(measure, choiceKeywords(setting::stop));
    }
    settings.stop.kind = *kind;
    const std::size_t mark = above.starts_with("norm(") ? above.rfind(',') : above.rfind("|_");
    if (mark != nowhere) {
        Text name = above.substr(mark + (above[mark] == ',' ? 1 : 2));
        name.remove_suffix(above[mark] == ',' && !name.empty() ? 1 : 0);
        const auto norm = choiceNamed(setting::norm, unwrapped(name));
        if (!norm) {
            refuse(InputFault::UnknownChoice, name, {"2, inf, 1"});
        }
        settings.choose(setting::norm, *norm);
    }
}

Number readTolerance(Text text, const Scope& scope) {
    refuseLostPowerOfTen(text);
    Number tolerance = readNumber(text, scope);
    if (tolerance.sign() <= 0) {
        refuse(InputFault::NotPositive, text);
    }
    return tolerance;
}

} // namespace

bool lacksTolerance(Text value) {
    return value.find_first_of("<=") == nowhere &&
           (choiceNamed(setting::stop, value) || value.starts_with('|'));
}

void readStopRule(Text value, const Scope& scope, Settings& settings) {
    if (lacksTolerance(value)) {
        return readMeasure(value, {}, settings);
    }
    std::size_t end = findOutsideBrackets(value, "<>=:");
    if (end == nowhere) { // "residual 0.01", or just a number.
        const bool isNamed = isLatin(value[0]) && scope.wordAt(value).empty() && firstWord(value).size() > 1;
        end = isNamed ? std::min(value.find_first_of("0123456789."), value.size()) : 0;
    }
    const Text measure = trimmed(value.substr(0, end));
    Text rest = value.substr(end);
    const Text symbol = rest;
    if ((take(rest, "<=") || take(rest, "<") || take(rest, "=")) && rest.empty()) {
        refuse(InputFault::MissingOperand, symbol);
    }
    const std::size_t bar = measure.empty() ? nowhere : std::min(rest.find('|'), rest.find("norm("));
    if (!measure.empty()) {
        readMeasure(measure, rest.substr(std::min(bar, rest.size())), settings);
    }
    Text number = trimmed(rest.substr(0, bar));
    number.remove_suffix(bar != nowhere && number.ends_with('*') ? 1 : 0);
    settings.stop.tolerance = readTolerance(trimmed(number), scope);
}

} // namespace zigzag::reading
