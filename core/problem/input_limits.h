#pragma once

#include <cstddef>

/// The most that a problem may hold. They keep reading and solving quick, whatever is typed.
namespace zigzag::limits {

constexpr std::size_t textMegabytes = 10;
constexpr std::size_t textBytes = textMegabytes * 1024 * 1024;
constexpr int formulaParts = 1'000'000; ///< Numbers, variables and operations, in all formulas together.
constexpr int nesting = 200;            ///< Of brackets, of signs and of powers.
constexpr int variables = 200;          ///< With more unknowns, a system is large and A is sparse.
constexpr int unknownsMadeDense = 2000; ///< Up to here, all of A's eigenvalues are found.
constexpr int unknowns = 10'000'000;
constexpr int nonZeros = 100'000'000;
constexpr int constraints = 500;
constexpr int constants = 50;
constexpr int methods = 24;
constexpr int power = 1000;
constexpr int steps = 100'000;

} // namespace zigzag::limits
