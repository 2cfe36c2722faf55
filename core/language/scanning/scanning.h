#pragma once

#include "core/problem/input_error.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace zigzag::reading {

/// A stretch of the normalised text (see NormalisedText). It knows its place, so a fault can point at it.
using Text = std::string_view;
constexpr std::size_t nowhere = Text::npos;

struct Replacement {
    Text where;
    std::string spelling;
};

/// Thrown inside the reader, and turned into an InputError before it leaves.
struct Refusal {
    InputFault fault;
    Text where;
    std::vector<std::string> arguments;
    Phrase reason;
    std::string likelyReading;
    std::vector<Replacement> fix;
    std::string suitableMethods;
    std::optional<int> lineInFile;
};

[[noreturn]] void refuse(InputFault fault, Text where, std::vector<std::string> arguments = {});
[[noreturn]] void refuse(InputFault fault, Text where, std::ptrdiff_t number);
[[noreturn]] void refuse(InputFault fault, Text where, std::ptrdiff_t first, std::ptrdiff_t second);
/// Refuses a stretch, and offers what should probably stand in its place.
[[noreturn]] void refuseAndOffer(InputFault fault, Text where, const std::string& spelling,
                                 std::vector<std::string> arguments = {});
/// Refuses the word or the character with which `rest` starts.
[[noreturn]] void refuseUnexpected(Text rest);

constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}
constexpr bool isLatin(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
constexpr char lowered(char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}
constexpr bool isOpening(char c) {
    return c == '(' || c == '[' || c == '{';
}
constexpr bool isClosing(char c) {
    return c == ')' || c == ']' || c == '}';
}
constexpr bool isContinuationByte(char c) {
    return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U;
}
constexpr bool isOneOf(char c, Text set) {
    return set.find(c) != nowhere;
}
/// The byte at an index, or zero outside the text.
constexpr char at(Text text, std::size_t index) {
    return index < text.size() ? text[index] : '\0';
}
constexpr char lastOf(Text text) {
    return at(text, text.size() - 1);
}
constexpr bool isDecimalComma(Text text, std::size_t index) {
    return at(text, index) == ',' && isDigit(at(text, index - 1)) && isDigit(at(text, index + 1));
}

/// The bytes of the Latin or Greek letter with which the text starts, or 0.
std::size_t letterLength(Text text);
Text trimmed(Text text);
Text firstLine(Text text);
/// The Latin letters with which the text starts.
Text firstWord(Text text);
/// The part of `whole` that comes before its tail `rest`.
Text before(Text whole, Text rest);
std::string lowered(Text text);
std::string joined(const std::vector<std::string>& parts, Text separator = ", ");

// Each of these moves `rest` past what it takes, and leaves it alone if that is not there.
void skipSpaces(Text& rest);
Text takeDigits(Text& rest);
/// Takes a symbol, and the spaces before it.
bool take(Text& rest, Text symbol);
/// Takes whole words in any letter case. A space or a hyphen in the phrase stands for either, for "_" or for
/// nothing.
bool takePhrase(Text& rest, Text phrase);
/// Takes the brackets with which `rest` starts, and returns what is inside them.
Text takeBracketed(Text& rest);

/// The first of these characters outside all brackets.
std::size_t findOutsideBrackets(Text text, Text characters);
/// The trimmed pieces between the separators outside all brackets, without the empty ones. It stops after
/// `most` + 1 pieces.
std::vector<Text> splitOutsideBrackets(Text text, Text separators, std::size_t most);
/// The two sides of the comma or semicolon in "x - 1, 2". Of several commas, a decimal one is passed over.
std::optional<std::pair<Text, Text>> splitPair(Text text);
/// The text without the brackets that enclose all of it, if there are such.
Text unwrapped(Text text);

} // namespace zigzag::reading
