#pragma once

#include "core/language/formulas/surroundings.h"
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
Reading readProblem(std::string_view text, std::size_t part = 0, const Surroundings& surroundings = {});

/// For reading at once, as the window's thread must: no file is opened and nothing large is built. Whatever
/// the earlier problem, if any, cannot supply interrupts the reading. It must outlive the result.
Surroundings quickSurroundings(const Problem* earlier);
/// Whether the reader only gave up, and has found no mistake.
bool isInterruption(const InputError& error);
/// The title of one problem, without reading its mathematics.
std::string readTitle(std::string_view text);

/// The text as the error's likely reading has it.
std::string withFix(std::string_view text, const InputError& error);

/// Reads one number as a formula would have it, such as "−1,5", "1/3" or "sqrt(2)".
std::optional<Number> readConstant(std::string_view text);

/// Reads the value of one setting into `settings`. False if it is refused.
bool readSettingValue(std::string_view text, const Problem& problem, const Setting& setting,
                      Settings& settings);

/// Sets the start from a text such as "random", "origin" or "(1, 2)". False if it is refused.
bool setTypedStart(Problem& problem, std::string_view text);

/// Where a line's opening "minimize" or "subject to" ends, in any spelling that the reader takes.
std::optional<std::size_t> endOfOpeningKeyword(std::string_view line);

} // namespace zigzag
