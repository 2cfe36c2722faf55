#pragma once

#include "core/problem/problem.h"

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace zigzag {

/// "2", "0.25" or "1/3": the plainest text that reads back as the same number.
std::string writeNumber(const Number& value);
/// What follows the colon of a setting, such as "(1, 2)" or "x3, x4". Those that no method has come from
/// the problem.
std::string writeSettingValue(const Problem& problem, const Settings& settings, const Setting& setting);
/// A text that reads back as the same problem, in its entry form, without the settings that are at their
/// default.
std::string writeProblem(const Problem& problem);

/// The text of one problem, changed as little as possible so that it reads as `wanted`. Only the statements
/// that differ are rewritten, added or removed; comments, order and every other line stay. If the text cannot
/// be read, it is kept as comments above the new problem. If no text would read as `wanted`, it stays as it
/// is.
std::string rewriteProblem(std::string_view text, const Problem& wanted);
/// The text with another value for a constant. It need not be readable with the value that it has.
std::string rewriteConstant(std::string_view text, const std::string& name, const Number& value);
/// The text of a problem or a lecture, with another name for each file that it loads.
std::string rewriteFileNames(std::string_view text,
                             const std::function<std::string(const std::string&)>& rename);

} // namespace zigzag
