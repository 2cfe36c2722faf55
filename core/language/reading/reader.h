#pragma once

#include "core/problem/input_error.h"
#include "core/problem/problem.h"

#include <optional>
#include <string_view>
#include <variant>
#include <vector>

namespace zigzag {

using Reading = std::variant<Problem, InputError>;

/// The problems of a lecture: the stretches between its `---` lines. There is always at least one.
std::vector<TextSpan> lectureParts(std::string_view text);

/// Reads problem number `part` (from 0) of a UTF-8 text. A problem that comes back can be run as it is: sizes
/// agree, f is defined at the start, and each method suits it.
Reading readProblem(std::string_view text, std::size_t part = 0);

/// The text as the error's likely reading has it.
std::string withFix(std::string_view text, const InputError& error);

/// Reads one number as a formula would have it, such as "−1,5", "1/3" or "sqrt(2)".
std::optional<Number> readConstant(std::string_view text);

/// Reads the value of one setting into `settings`. False if it is refused.
bool readSettingValue(std::string_view text, const Problem& problem, const Setting& setting,
                      Settings& settings);

/// Where a line's opening "minimize" or "subject to" ends, in any spelling that the reader takes.
std::optional<std::size_t> endOfOpeningKeyword(std::string_view line);

} // namespace zigzag
