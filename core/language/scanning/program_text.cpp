#include "core/language/scanning/program_text.h"

#include "core/language/scanning/vocabulary.h"

#include <algorithm>
#include <array>

namespace zigzag::reading {
namespace {

constexpr std::size_t longestStatement = 200;

bool isHousekeeping(Text statement) {
    if (takeAnyPhrase(statement, {"import", "syms"}) ||
        (takePhrase(statement, "from") && statement.find(" import ") != nowhere)) {
        return statement.starts_with(' ') && statement.find_first_of("=<>:") == nowhere;
    }
    std::string words(statement);
    std::erase(words, ' ');
    Text rest = words;
    return takeAnyPhrase(rest, {"clear all", "clear", "close all", "clc", "format long", "format short",
                                "format rat", "format compact", "x=a\\b", "x=np.linalg.solve(a,b)"}) &&
           rest.empty();
}

/// "x, y" in "def f(x, y):".
bool isParameterList(Text text) {
    return !text.empty() && std::all_of(text.begin(), text.end(),
                                        [](char c) { return isLatin(c) || isDigit(c) || isOneOf(c, "_, "); });
}

std::optional<Respelling> functionHead(Text source) {
    const std::size_t opening = source.find('(');
    const std::size_t closing = source.find("):");
    if (closing == nowhere || opening > closing) {
        return std::nullopt;
    }
    const Text parameters = source.substr(opening + 1, closing - opening - 1);
    const std::size_t body = std::min(source.find_first_not_of(" \t\r\n", closing + 2), source.size());
    constexpr Text keyword = "return ";
    if (!isParameterList(source.substr(0, opening)) || !isParameterList(parameters) ||
        !source.substr(body).starts_with(keyword)) {
        return std::nullopt;
    }
    return Respelling{"f(" + std::string(parameters) + ") = ", body + keyword.size()};
}

} // namespace

std::optional<Respelling> programStatement(Text source) {
    // Most statements are ruled out at a glance, which counts in a text of ten megabytes.
    if (!isOneOf(at(source, 0), "`Icdfisx") || !(isLatin(at(source, 1)) || isOneOf(at(source, 1), "` ="))) {
        return std::nullopt;
    }
    const Text ahead = source.substr(0, longestStatement);
    if (ahead.starts_with("```")) { // With the name of a language, perhaps.
        const std::size_t end = std::find_if_not(ahead.begin() + 3, ahead.end(), isLatin) - ahead.begin();
        return Respelling{"", isOneOf(at(ahead, end), "\r\n") ? end : 3};
    }
    if (Text prompt = ahead; take(prompt, "In [") && !takeDigits(prompt).empty() && take(prompt, "]:")) {
        return Respelling{"", ahead.size() - prompt.size()};
    }
    if (ahead.starts_with("def ")) {
        return functionHead(ahead);
    }
    constexpr std::array<Text, 10> openings{"clc",    "clear", "close", "format", "from",
                                            "import", "syms",  "x = A", "x=A",    "x = np"};
    if (std::none_of(openings.begin(), openings.end(),
                     [&](Text start) { return ahead.starts_with(start); })) {
        return std::nullopt;
    }
    const Text statement = ahead.substr(0, ahead.find_first_of(ahead[0] == 'c' ? ",;#%\r\n" : ";#%\r\n"));
    if (statement.size() < longestStatement && isHousekeeping(statement)) {
        return Respelling{"", statement.size()};
    }
    return std::nullopt;
}

std::optional<Respelling> lambdaHead(Text source) {
    constexpr Text keyword = "lambda ";
    const std::size_t colon =
        source.starts_with(keyword) ? source.substr(0, longestStatement).find(':') : nowhere;
    if (colon == nowhere) {
        return std::nullopt;
    }
    const Text parameters = source.substr(keyword.size(), colon - keyword.size());
    return isParameterList(parameters)
               ? std::optional(Respelling{"@(" + std::string(parameters) + ')', colon + 1})
               : std::nullopt;
}

} // namespace zigzag::reading
