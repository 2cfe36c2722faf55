#include "core/language/reading/setting_values.h"

#include "core/language/formulas/formula_reader.h"
#include "core/language/formulas/matrix_reader.h"
#include "core/language/formulas/numerals.h"
#include "core/language/reading/large_system.h"
#include "core/language/reading/start_values.h"
#include "core/language/reading/stop_values.h"
#include "core/language/scanning/vocabulary.h"
#include "core/methods/engine/suitability.h"
#include "core/problem/input_limits.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

int readChoiceOf(const Setting& setting, Text value) {
    if (const auto choice = choiceNamed(setting, value)) {
        return *choice;
    }
    refuseChoice(value, choiceKeywords(setting));
}

/// Nothing unless the text is a formula whose one variable is k.
std::optional<Schedule> asSchedule(Text value, const Scope& scope) {
    try {
        Variables variables;
        Expression formula = FormulaReader(variables, scope).read(value);
        if (variables.names() != std::vector<std::string>{"k"}) {
            return std::nullopt;
        }
        return Schedule{std::move(formula), withPlainNumerals(value, scope.comma)};
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

[[noreturn]] void refuseValue(const Setting& setting, Text value) {
    throw Refusal{InputFault::Unsuitable, value, {}, setting.hint};
}

std::optional<SettingValue> readNumberOf(const Setting& setting, Text value, const Scope& scope) {
    if (!setting.unset.keyword.empty() && isAnyOf(value, {setting.unset.keyword})) {
        return std::nullopt;
    }
    // As in "round: 2 decimals".
    if (const std::size_t space = value.find(' ');
        space != nowhere && setting.range.onlyWhole &&
        isAnyOf(value.substr(space),
                {"decimals", "decimal", "decimal places", "places", "casas decimais", "casas"})) {
        value = value.substr(0, space);
    }
    const NumberRange& range = setting.range;
    if (auto schedule = setting.mayVary ? asSchedule(value, scope) : std::nullopt) {
        if (!range.contains(schedule->at(0))) {
            refuseValue(setting, value);
        }
        return std::move(*schedule);
    }
    Number number = readNumber(value, scope);
    if (range.low.isZero() && !range.includesLow && number.sign() <= 0) {
        refuse(InputFault::NotPositive, value);
    }
    if (!range.contains(number)) {
        refuse(InputFault::OutOfRange, value, {range.toString()});
    }
    return number;
}

int readStepLimit(Text value, const Scope& scope) {
    // In a whole number, "1,000" and "1.000" can only be a thousand.
    std::string digits(value.substr(0, longestKey));
    if (digits.size() > 4 && isOneOf(digits.end()[-4], ",. ")) {
        digits.erase(digits.size() - 4, 1);
    }
    const bool isGrouped = digits.size() < value.size() && std::all_of(digits.begin(), digits.end(), isDigit);
    const Number limit = isGrouped ? Number::fromDecimal(digits).value_or(-1) : readNumber(value, scope);
    if (!limit.isInteger() || limit < 0 || limit > limits::steps) {
        refuse(InputFault::BadStepLimit, value, limits::steps);
    }
    return static_cast<int>(limit.toDouble());
}

/// "(1, 0), (1, 1)".
std::vector<Vector> readPoints(Text value, Index n, const Scope& scope) {
    std::vector<Text> pieces = splitOutsideBrackets(value, ",; \n", limits::variables + 1);
    if (const Text inside = unwrapped(value); pieces.size() == 1 && isOpening(at(inside, 0))) {
        pieces = splitOutsideBrackets(inside, ",; \n", limits::variables + 1);
    }
    std::vector<Vector> points(pieces.size());
    std::transform(pieces.begin(), pieces.end(), points.begin(),
                   [&](Text piece) { return readVector(piece, scope, n); });
    return points;
}

std::optional<SettingValue> readDirections(const Setting& setting, Text value, Index n, const Scope& scope) {
    if (isAnyOf(value, {"axes", "the axes", "eixos", "osy"})) {
        return std::nullopt;
    }
    std::vector<Vector> directions = readPoints(value, n, scope);
    if (std::ssize(directions) != n) {
        refuse(InputFault::WrongDirectionCount, value, std::ssize(directions), n);
    }
    if (!fits(setting, directions, n)) {
        refuse(InputFault::DependentDirections, value);
    }
    return directions;
}

/// An interval, a simplex or a matrix.
std::optional<SettingValue> readVectorsOf(const Setting& setting, Text value, Index n, const Scope& scope) {
    if (isAnyOf(value, {setting.unset.keyword})) {
        return std::nullopt;
    }
    const Index columns = setting.kind == Setting::Kind::Interval ? 1 : n;
    const Index rows = columns + (setting.replacesStart() ? 1 : 0);
    std::vector<Vector> vectors;
    if (setting.kind == Setting::Kind::Simplex && splitOutsideBrackets(value, ",; \n", rows).size() > 1) {
        vectors = readPoints(value, n, scope);
    } else {
        const Matrix matrix = columns == 1 ? Matrix(readVector(value, scope, rows))
                                           : readMatrix(value, scope, [&](Index height, Index width) {
                                                 return height == rows && width == columns;
                                             });
        for (const auto& row : matrix.rowwise()) {
            vectors.emplace_back(row.transpose());
        }
    }
    if (!fits(setting, vectors, n)) {
        refuseValue(setting, value);
    }
    return vectors;
}

/// "x3" or "3".
Index readBasisVariable(Text piece, const std::vector<std::string>& names) {
    Text rest = piece;
    const auto name = takeVariableName(rest);
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (name ? rest.empty() && names[i] == *name : piece == std::to_string(i + 1)) {
            return static_cast<Index>(i);
        }
    }
    refuse(InputFault::UnknownBasisVariable, piece, {joined(names)});
}

} // namespace

void SettingValueReader::read(const Setting& setting, Text value, Settings& settings) {
    if (problem_.sparse && setting.kind > Setting::Kind::Number) {
        throw Refusal{InputFault::Unsuitable,
                      value,
                      {std::to_string(limits::variables), std::string(setting.keyword)},
                      PHRASE("Refusals", "“%3” can be given only up to %2 unknowns.")};
    }
    switch (setting.kind) {
    case Setting::Kind::Title:
    case Setting::Kind::Caption:
    case Setting::Kind::Methods:
    case Setting::Kind::View:
    case Setting::Kind::Show:
    case Setting::Kind::Frame:
    case Setting::Kind::Turn:
        break;
    case Setting::Kind::Start:
        if (!readGeneratedStart(value, problem_, scope_, settings)) {
            settings.start = readStart(value, problem_.variables, scope_);
        }
        break;
    case Setting::Kind::Stop:
        readStopRule(value, scope_, settings);
        break;
    case Setting::Kind::StepLimit:
        settings.maxIterations = readStepLimit(value, scope_);
        break;
    case Setting::Kind::Arithmetic:
        settings.arithmetic = isAnyOf(value, {"floating point", "float", "double"})
                                  ? Arithmetic::Floating
                                  : static_cast<Arithmetic>(readChoiceOf(setting, value));
        break;
    case Setting::Kind::Choice:
        settings.choose(setting, readChoiceOf(setting, value));
        break;
    case Setting::Kind::Number:
        settings.set(setting, readNumberOf(setting, value, scope_));
        break;
    case Setting::Kind::Directions:
        settings.set(setting, readDirections(setting, value, problem_.size(), scope_));
        break;
    case Setting::Kind::Interval:
    case Setting::Kind::Simplex:
    case Setting::Kind::Matrix:
        settings.set(setting, readVectorsOf(setting, value, problem_.size(), scope_));
        break;
    case Setting::Kind::Basis:
        settings.set(setting, readBasis(value));
        break;
    }
}

std::optional<SettingValue> SettingValueReader::readBasis(Text value) {
    if (isAnyOf(value, {"automatic", "auto"})) {
        return std::nullopt;
    }
    if (!standardForm_) {
        standardForm_ = standardForm(problem_);
    }
    std::vector<Index> basis;
    for (const Text piece : splitOutsideBrackets(unwrapped(value), ",; \n", standardForm_->names.size())) {
        const Index variable = readBasisVariable(piece, standardForm_->names);
        if (std::find(basis.begin(), basis.end(), variable) != basis.end()) {
            refuse(InputFault::RepeatedVariable, piece);
        }
        basis.push_back(variable);
    }
    std::sort(basis.begin(), basis.end());
    if (std::ssize(basis) != standardForm_->rows()) {
        refuse(InputFault::WrongBasisSize, value, std::ssize(basis), standardForm_->rows());
    }
    if (!standardForm_->isBasis(basis)) {
        refuse(InputFault::SingularBasis, value);
    }
    return basis;
}

} // namespace zigzag::reading
