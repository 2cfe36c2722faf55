#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace zigzag {

/// Bytes [begin, end) of the UTF-8 text as it was typed.
struct TextSpan {
    std::size_t begin = 0;
    std::size_t end = 0;
};

enum class InputFault {
    Empty,
};

/// Why a text is not a problem, and where.
struct InputError {
    InputFault fault = InputFault::Empty;
    TextSpan span;
    int line = 1;                       ///< From 1, in the whole text.
    int column = 1;                     ///< From 1, in characters.
    std::vector<std::string> arguments; ///< The names and numbers behind the fault.
};

} // namespace zigzag
