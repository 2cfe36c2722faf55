#include "core/language/formulas/numerals.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

/// The "1,500,000" with which the text starts. Empty if it starts otherwise.
Text groupedDigits(Text text) {
    Text rest = text;
    const Text first = takeDigits(rest);
    if (first.empty() || first.size() > 3 || first[0] == '0') {
        return {};
    }
    for (Text after = rest; after.starts_with(',');) {
        after.remove_prefix(1);
        if (takeDigits(after).size() != 3) {
            break;
        }
        rest = after;
    }
    return before(text, rest).size() > first.size() ? before(text, rest) : Text();
}

std::string respelt(Text numeral, Comma comma) {
    std::string digits(numeral);
    if (comma == Comma::Thousands) {
        std::erase(digits, ',');
    }
    std::replace(digits.begin(), digits.end(), ',', '.');
    return digits;
}

} // namespace

bool startsNumber(Text text) {
    return isDigit(at(text, 0)) || (text.starts_with('.') && isDigit(at(text, 1)));
}

void skipExponent(Text& rest) {
    if (lowered(at(rest, 0)) == 'e') {
        Text exponent = rest.substr(isOneOf(at(rest, 1), "+-") ? 2 : 1);
        rest = takeDigits(exponent).empty() ? rest : exponent;
    }
}

Number takeNumeral(Text& rest, Comma comma) {
    const Text start = rest;
    const Text whole = takeDigits(rest);
    const Text grouped = rest.starts_with(',') && comma != Comma::Decimal ? groupedDigits(start) : Text();
    if (!grouped.empty() && comma == Comma::Unsettled) {
        const std::vector readings{respelt(grouped, Comma::Thousands), respelt(grouped, Comma::Decimal)};
        // Decimals seldom end in a zero.
        const bool isCount = grouped.ends_with('0') || grouped.size() > whole.size() + 4;
        refuseAndOffer(InputFault::AmbiguousThousands, grouped, readings[isCount ? 0 : 1], readings);
    }
    rest = grouped.empty() ? rest : start.substr(grouped.size());
    if (rest.starts_with('.') || (grouped.empty() && isDecimalComma(start, whole.size()))) {
        rest.remove_prefix(1);
        takeDigits(rest);
    }
    skipExponent(rest);
    const Text numeral = before(start, rest);
    if (numeral.size() == whole.size() && whole.size() < 10) {
        return std::stoi(std::string(numeral));
    }
    const auto value =
        Number::fromDecimal(respelt(numeral, grouped.empty() ? Comma::Decimal : Comma::Thousands));
    if (!value) {
        refuse(InputFault::NumberTooLarge, numeral);
    }
    return *value;
}

void refuseLostPowerOfTen(Text number) {
    constexpr std::size_t longest = 24;
    if (number.size() > longest) {
        return;
    }
    const std::size_t times = std::min(number.find_last_of("*x"), number.find(".10-"));
    const Text power = trimmed(number.substr(times + 1));
    const Text factor = number.substr(0, times == nowhere ? 0 : times);
    Text rest = power;
    if (factor.find_first_not_of("0123456789.,- ") != nowhere || (times != nowhere && factor.empty()) ||
        takeDigits(rest) != "10" || !take(rest, "-")) {
        return;
    }
    rest = trimmed(rest);
    if (const Text digits = takeDigits(rest); !digits.empty() && rest.empty()) {
        const bool hasDot = at(number, times) == '.';
        refuseAndOffer(InputFault::LostExponent, hasDot ? number.substr(times) : power,
                       (hasDot ? "*10^-" : "10^-") + std::string(digits));
    }
}

std::vector<Text> punctuatedNumerals(Text text) {
    std::vector<Text> numerals;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const std::size_t begin = i;
        bool isPunctuated = false;
        for (; isDigit(at(text, i)) || (i > begin && isOneOf(at(text, i), ".,") && isDigit(at(text, i + 1)));
             ++i) {
            isPunctuated = isPunctuated || !isDigit(text[i]);
        }
        if (isPunctuated && !isLatin(at(text, begin - 1)) && at(text, begin - 1) != '_') {
            numerals.push_back(text.substr(begin, i - begin));
        }
    }
    return numerals;
}

bool mayBeGrouped(Text numeral) {
    const std::size_t length = groupedDigits(numeral).size();
    return length > 0 && at(numeral, length) != ',';
}

std::string withPlainNumerals(Text text, Comma comma) {
    std::string plain;
    for (const Text numeral : punctuatedNumerals(text)) {
        if (mayBeGrouped(numeral) && comma != Comma::Unsettled) {
            plain.append(before(text, numeral)).append(respelt(numeral, comma));
            text.remove_prefix(before(text, numeral).size() + numeral.size());
        }
    }
    return plain.append(text);
}

} // namespace zigzag::reading
