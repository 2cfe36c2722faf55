#include "core/language/scanning/scanning.h"

#include <algorithm>

namespace zigzag::reading {

void refuse(InputFault fault, Text where, std::vector<std::string> arguments) {
    throw Refusal{fault, where, std::move(arguments)};
}

void refuse(InputFault fault, Text where, std::ptrdiff_t number) {
    refuse(fault, where, std::vector{std::to_string(number)});
}

void refuse(InputFault fault, Text where, std::ptrdiff_t first, std::ptrdiff_t second) {
    refuse(fault, where, std::vector{std::to_string(first), std::to_string(second)});
}

void refuseAndOffer(InputFault fault, Text where, const std::string& spelling,
                    std::vector<std::string> arguments) {
    throw Refusal{fault, where, std::move(arguments), {}, spelling, {{where, spelling}}};
}

void refuseUnexpected(Text rest) {
    const bool isWord = isLatin(at(rest, 0)) || rest.starts_with('\\');
    std::size_t length = 1;
    while (isContinuationByte(at(rest, length)) || (isWord && isLatin(at(rest, length)))) {
        ++length;
    }
    refuse(isClosing(at(rest, 0)) ? InputFault::UnopenedBracket : InputFault::UnexpectedText,
           rest.substr(0, length));
}

std::size_t letterLength(Text text) {
    if (isLatin(at(text, 0))) {
        return 1;
    }
    const Text letter = text.substr(0, 2);
    const bool isGreek = (letter >= "α" && letter <= "ω") || (letter >= "Α" && letter <= "Ω");
    return isGreek && isContinuationByte(at(text, 1)) ? 2 : 0;
}

Text trimmed(Text text) {
    skipSpaces(text);
    while (text.ends_with(' ') || text.ends_with('\n')) {
        text.remove_suffix(1);
    }
    return text;
}

Text firstLine(Text text) {
    return text.substr(0, text.find('\n'));
}

Text firstWord(Text text) {
    return text.substr(0, std::find_if_not(text.begin(), text.end(), isLatin) - text.begin());
}

Text before(Text whole, Text rest) {
    return whole.substr(0, rest.data() - whole.data());
}

std::string lowered(Text text) {
    std::string result(text);
    std::transform(text.begin(), text.end(), result.begin(), [](char c) { return lowered(c); });
    return result;
}

std::string joined(const std::vector<std::string>& parts, Text separator) {
    std::string result;
    for (const std::string& part : parts) {
        result.append(&part == parts.data() ? "" : separator).append(part);
    }
    return result;
}

void skipSpaces(Text& rest) {
    while (rest.starts_with(' ') || rest.starts_with('\n')) {
        rest.remove_prefix(1);
    }
}

Text takeDigits(Text& rest) {
    const Text digits = rest.substr(0, std::find_if_not(rest.begin(), rest.end(), isDigit) - rest.begin());
    rest.remove_prefix(digits.size());
    return digits;
}

bool take(Text& rest, Text symbol) {
    Text after = rest;
    skipSpaces(after);
    if (!after.starts_with(symbol)) {
        return false;
    }
    rest = after.substr(symbol.size());
    return true;
}

bool takePhrase(Text& rest, Text phrase) {
    Text after = rest;
    skipSpaces(after);
    for (const char wanted : phrase) {
        if (wanted == ' ' || wanted == '-') {
            after.remove_prefix(isOneOf(at(after, 0), " -_") ? 1 : 0);
        } else if (lowered(at(after, 0)) == wanted) {
            after.remove_prefix(1);
        } else {
            return false;
        }
    }
    if (isLatin(phrase.back()) && (isLatin(at(after, 0)) || isDigit(at(after, 0)))) {
        return false;
    }
    rest = after;
    return true;
}

Text takeBracketed(Text& rest) {
    int depth = 0;
    for (std::size_t i = 0; i < rest.size(); ++i) {
        depth += isOpening(rest[i]) ? 1 : 0;
        if (isClosing(rest[i]) && --depth == 0) {
            if (Text("([{").find(rest[0]) != Text(")]}").find(rest[i])) {
                break;
            }
            const Text inside = rest.substr(1, i - 1);
            rest.remove_prefix(i + 1);
            return inside;
        }
    }
    refuse(InputFault::UnclosedBracket, rest.substr(0, 1));
}

std::size_t findOutsideBrackets(Text text, Text characters) {
    int depth = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (depth == 0 && isOneOf(text[i], characters)) {
            return i;
        }
        depth += (isOpening(text[i]) ? 1 : 0) - (isClosing(text[i]) ? 1 : 0);
    }
    return nowhere;
}

std::vector<Text> splitOutsideBrackets(Text text, Text separators, std::size_t most) {
    std::vector<Text> pieces;
    while (!text.empty() && pieces.size() <= most) {
        const std::size_t end = std::min(findOutsideBrackets(text, separators), text.size());
        if (const Text piece = trimmed(text.substr(0, end)); !piece.empty()) {
            pieces.push_back(piece);
        }
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return pieces;
}

std::optional<std::pair<Text, Text>> splitPair(Text text) {
    constexpr std::size_t mostCommas = 8;
    std::vector<std::size_t> marks;
    for (std::size_t from = 0; marks.size() < mostCommas; from = marks.back() + 1) {
        const std::size_t next = findOutsideBrackets(text.substr(from), ",;");
        if (next == nowhere) {
            break;
        }
        marks.push_back(from + next);
    }
    if (marks.size() > 1) {
        std::erase_if(marks, [&](std::size_t mark) { return isDecimalComma(text, mark); });
    }
    if (marks.size() != 1) {
        return std::nullopt;
    }
    return std::pair(trimmed(text.substr(0, marks[0])), trimmed(text.substr(marks[0] + 1)));
}

Text unwrapped(Text text) {
    text = trimmed(text);
    if (!isOpening(at(text, 0))) {
        return text;
    }
    Text rest = text;
    const Text inside = takeBracketed(rest);
    return rest.empty() ? trimmed(inside) : text;
}

} // namespace zigzag::reading
