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

void skipBlanks(Text& rest, Text blanks = " \t\r\n") {
    rest.remove_prefix(std::min(rest.find_first_not_of(blanks), rest.size()));
}

/// Takes "x1 <- x[1]", which says what is understood anyway.
bool takeComponentAlias(Text& rest) {
    Text after = rest.substr(std::min<std::size_t>(1, rest.size()));
    const Text index = takeDigits(after);
    if (index.empty() || !(take(after, "<-") || take(after, "=")) ||
        !take(after, rest[0] + ('[' + std::string(index)) + ']')) {
        return false;
    }
    rest = after;
    return true;
}

/// R's "f <- function(x) {", after the name.
std::optional<Respelling> rFunctionHead(Text source, Text rest) {
    if (!(take(rest, "<-") || take(rest, "=")) || !take(rest, "function") || !take(rest, "(")) {
        return std::nullopt;
    }
    const Text parameters = rest.substr(0, rest.find(')'));
    if (parameters.size() == rest.size() || !isParameterList(parameters)) {
        return std::nullopt;
    }
    rest.remove_prefix(parameters.size() + 1);
    const bool isBraced = take(rest, "{");
    do {
        skipBlanks(rest, " \t\r\n;");
        while (rest.starts_with('#')) {
            rest.remove_prefix(firstLine(rest).size());
            skipBlanks(rest);
        }
    } while (takeComponentAlias(rest));
    take(rest, "return");
    return Respelling{"f(" + std::string(parameters) + ") = " + (isBraced ? "{" : ""),
                      before(source, rest).size()};
}

/// Wolfram's "f[x_, y_] :=", after the name.
std::optional<Respelling> wolframFunctionHead(Text source, Text rest) {
    const std::size_t end = rest.find("_]");
    if (!rest.starts_with('[') || end == nowhere || !isParameterList(rest.substr(1, end))) {
        return std::nullopt;
    }
    std::string parameters(rest.substr(1, end));
    std::erase(parameters, '_');
    return Respelling{"f(" + parameters + ')', before(source, rest).size() + end + 2};
}

/// R's `optim(c(1, 2), f)` gives the start, and perhaps a method.
std::optional<Respelling> optimCall(Text source) {
    const std::size_t end = findOutsideBrackets(source, "\r\n;#");
    const Text call = trimmed(source.substr(0, end));
    if (!call.starts_with("optim(") || !call.ends_with(')')) {
        return std::nullopt;
    }
    std::vector<Text> arguments = splitOutsideBrackets(call.substr(6, call.size() - 7), ",", 3);
    if (arguments.size() < 2 || arguments.size() > 3) {
        return std::nullopt;
    }
    if (Text named = arguments[0]; take(named, "par") && take(named, "=")) {
        arguments[0] = trimmed(named);
    }
    std::string spelling = arguments[0] == "x0" ? "" : "start: " + std::string(arguments[0]) + ' ';
    if (arguments.size() == 3) {
        spelling += arguments[2];
        std::erase_if(spelling, [](char c) { return c == '"' || c == '\''; });
    }
    return Respelling{spelling, call.size()};
}

std::optional<Respelling> namedStatement(Text ahead) {
    const Text rest = ahead.substr(std::min(ahead.find_first_of(" <=[("), ahead.size()));
    if (!isIdentifier(before(ahead, rest))) {
        return std::nullopt;
    }
    if (rest.starts_with('(')) {
        return optimCall(ahead);
    }
    return rest.starts_with('[') ? wolframFunctionHead(ahead, rest) : rFunctionHead(ahead, rest);
}

} // namespace

bool isIdentifier(Text text) {
    return isLatin(at(text, 0)) && std::all_of(text.begin(), text.end(), [](char c) {
               return isLatin(c) || isDigit(c) || isOneOf(c, "_.");
           });
}

std::optional<Respelling> programStatement(Text source) {
    if (auto named =
            isLatin(at(source, 0)) ? namedStatement(source.substr(0, longestStatement)) : std::nullopt) {
        return named;
    }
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
