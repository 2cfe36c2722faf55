#include "core/language/formulas/variables.h"

#include "core/language/scanning/vocabulary.h"
#include "core/problem/input_limits.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

constexpr std::size_t longestIndex = 9;

Text takeIndex(Text& rest) {
    Text after = rest.substr(rest.starts_with('_') ? 1 : 0);
    const bool bracketed = isOpening(at(after, 0)) && (rest.starts_with('_') || after[0] != '{');
    after.remove_prefix(bracketed ? 1 : 0);
    const Text digits = takeDigits(after);
    if (digits.empty() || (bracketed && !isClosing(at(after, 0)))) {
        return {};
    }
    if (digits.size() > longestIndex) {
        refuse(InputFault::NumberTooLarge, digits);
    }
    rest = after.substr(bracketed ? 1 : 0);
    return digits.substr(std::min(digits.find_first_not_of('0'), digits.size() - 1));
}

/// Adds the variables that "..." stands for between the last of the list and `next`.
bool fillRange(std::vector<NamedVariable>& list, const NamedVariable& next) {
    const std::string letter = letterOf(next.name);
    if (list.empty() || letterOf(list.back().name) != letter) {
        return false;
    }
    const int last = indexIn(next.name).value_or(0);
    const int first = indexIn(list.back().name).value_or(last);
    if (last <= first) {
        return false;
    }
    for (int index = first + 1; index < last && list.size() <= limits::variables; ++index) {
        list.push_back({letter + std::to_string(index), next.where});
    }
    return true;
}

/// "x1^2" for x21.
std::optional<std::string> powerBeforeIndex(const std::string& name) {
    const int index = indexIn(name).value_or(0);
    if (index < 20 || index >= 100 || index % 10 == 0) {
        return std::nullopt;
    }
    return letterOf(name) + std::to_string(index % 10) + '^' + std::to_string(index / 10);
}

} // namespace

std::optional<std::string> takeVariableName(Text& rest) {
    const std::size_t length = letterLength(rest);
    if (length == 0) {
        return std::nullopt;
    }
    std::string name(rest.substr(0, length));
    rest.remove_prefix(length);
    return name.append(takeIndex(rest));
}

LateIndex indexAfterPower(const std::string& name, Text rest) {
    if (!rest.starts_with('^') || indexIn(name)) {
        return {};
    }
    const Text ahead = rest.substr(1, longestKey);
    const std::size_t length =
        isOpening(at(ahead, 0)) ? ahead.find_first_of(")}") + 1 : ahead.find_first_not_of("0123456789");
    if (length == 0 || at(ahead, length) != '_') {
        return {};
    }
    const Text start = rest.substr(1 + length);
    Text after = start;
    const Text digits = takeIndex(after);
    return {digits, before(start, after)};
}

std::optional<std::vector<NamedVariable>> readVariableList(Text text) {
    std::vector<NamedVariable> list;
    Text rest = unwrapped(text);
    do {
        const bool isRange = take(rest, "...");
        if (isRange) {
            take(rest, ",");
        }
        skipSpaces(rest);
        const Text start = rest;
        const auto name = takeVariableName(rest);
        if (!name) {
            return std::nullopt;
        }
        const NamedVariable variable{*name, before(start, rest)};
        if (isRange && !fillRange(list, variable)) {
            return std::nullopt;
        }
        list.push_back(variable);
        if (list.size() > limits::variables) {
            refuse(InputFault::TooManyVariables, variable.where, limits::variables);
        }
    } while (take(rest, ",") || take(rest, ";") || trimmed(rest).starts_with("..."));
    return rest.empty() ? std::optional(list) : std::nullopt;
}

std::optional<Text> freeVariablesOf(Text text) {
    const std::size_t space = std::min(text.rfind(" in R"), text.rfind(' '));
    Text word = text.substr(std::min(space, text.size()));
    const bool isFree = takeAnyPhrase(
        word, {"free", "unrestricted", "livres", "livre", "irrestrita", "volna", "volne", "in r"});
    // Rⁿ is all of space, but R₊ is not.
    const bool ends = word.empty() || (word.starts_with('^') && word.find_first_of("+_<>") == nowhere);
    return isFree && ends ? std::optional(trimmed(text.substr(0, space))) : std::nullopt;
}

bool comesBefore(const std::string& a, const std::string& b) {
    return std::tuple(lowered(letterOf(a)), letterOf(a), indexIn(a)) <
           std::tuple(lowered(letterOf(b)), letterOf(b), indexIn(b));
}

std::optional<int> indexIn(const std::string& name) {
    const std::string digits = name.substr(letterLength(name));
    return digits.empty() ? std::nullopt : std::optional(std::stoi(digits));
}

std::string letterOf(const std::string& name) {
    return name.substr(0, letterLength(name));
}

std::vector<std::string> numberedVariables(Index count, const std::string& letter) {
    std::vector<std::string> names;
    for (Index i = 1; i <= count; ++i) {
        names.push_back(letter + std::to_string(i));
    }
    return names;
}

void Variables::declare(const std::vector<NamedVariable>& variables) {
    for (const auto& [name, where] : variables) {
        if (contains(name)) {
            refuse(InputFault::RepeatedVariable, where);
        }
        numberOf(name, where);
    }
    declared_ = true;
}

std::vector<Index> Variables::indexed(const std::string& letter) const {
    std::vector<Index> found;
    for (const auto& [name, number] : numbers_) {
        if (name != letter && letterOf(name) == letter) {
            found.push_back(number);
        }
    }
    return found;
}

Index Variables::numberOf(const std::string& name, Text where) {
    if (indexIn(name) >= 2) {
        mentions_.push_back({name, where});
    }
    if (const auto found = numbers_.find(name); found != numbers_.end()) {
        return found->second;
    }
    if (declared_) {
        // It is refused later, so that one fix can mend all its kind.
        if (const auto power = asPowerOfVariable(name)) {
            strayPowers_[name] = *power;
            return 0;
        }
        refuse(InputFault::StrayVariable, where, {joined(names())});
    }
    if (count() == limits::variables) {
        refuse(InputFault::TooManyVariables, where, limits::variables);
    }
    variables_.push_back({name, where});
    return numbers_[name] = count() - 1;
}

std::vector<std::string> Variables::names() const {
    std::vector<std::string> names(variables_.size());
    std::transform(variables_.begin(), variables_.end(), names.begin(), [](const auto& v) { return v.name; });
    return names;
}

std::optional<std::string> Variables::asPowerOfVariable(const std::string& name) const {
    const std::string stem = name.substr(0, name.size() - 1);
    if (name.back() >= '2' && isDigit(name.back()) && contains(stem)) {
        return stem + '^' + name.back();
    }
    const auto other = powerBeforeIndex(name);
    return other && contains(other->substr(0, other->find('^'))) ? other : std::nullopt;
}

/// Pasting flattens x₁² to x12 or to x21.
Variables::Readings Variables::lostExponents(const std::vector<bool>& isVouchedFor) const {
    bool allEndInTwo = count() > 1;
    bool mayPrecede = true;
    for (Index i = 0; i < count(); ++i) {
        const std::string& name = variables_[i].name;
        allEndInTwo &= name.ends_with('2');
        // An x11 or an x20 is no power, and shows that the indices do have two digits.
        const bool isSurelyIndexed =
            powerBeforeIndex(name) ? isVouchedFor[i] : indexIn(name) >= 10 && indexIn(name) != 12;
        mayPrecede &= !isSurelyIndexed;
    }
    Readings readings;
    for (Index i = 0; i < count(); ++i) {
        const std::string& name = variables_[i].name;
        const std::string stem = name.substr(0, name.size() - 1);
        const char last = name.back();
        // x12 shows where there is an x1 but no x11, or where all names are like that.
        const bool follows = isDigit(last) && (last == '2' || (last > '2' && !isVouchedFor[i])) &&
                             contains(stem) && !contains(stem + static_cast<char>(last - 1));
        if (allEndInTwo || follows) {
            readings[name] = stem + '^' + last;
        } else if (const auto power = powerBeforeIndex(name); power && mayPrecede) {
            readings[name] = *power;
        }
    }
    return readings;
}

void Variables::refuseLostExponents(const Readings& readings) const {
    Refusal refusal{InputFault::LostExponent};
    for (const auto& [name, where] : mentions_) {
        if (const auto reading = readings.find(name); reading != readings.end()) {
            refusal.fix.push_back({where, reading->second});
        }
    }
    if (!refusal.fix.empty()) {
        refusal.where = refusal.fix.front().where;
        refusal.likelyReading = refusal.fix.front().spelling;
        throw Refusal(std::move(refusal));
    }
}

void Variables::refuseOtherSlips() const {
    for (const Text numeral : scientific_) {
        const std::size_t mark = numeral.find_first_of("eE");
        const std::string name(numeral.substr(mark));
        const bool couldBeOne =
            !declared_ && name.size() == 2 && name[1] < '9' && !indexed(name.substr(0, 1)).empty();
        if (contains(name) || couldBeOne) {
            refuseAndOffer(InputFault::AmbiguousExponent, numeral, std::string(numeral).insert(mark, "*"),
                           {name});
        }
    }
    if (declared_) {
        return;
    }
    if (!euler_.empty() && contains("d")) {
        refuse(InputFault::AmbiguousE, euler_);
    }
    for (const auto& [name, where] : variables_) {
        if (const std::string small = lowered(name); small != name && contains(small)) {
            refuseAndOffer(InputFault::MixedCase, where, small, {small});
        }
    }
}

std::vector<Index> Variables::settleOrder(const std::vector<bool>& isVouchedFor) {
    refuseOtherSlips();
    refuseLostExponents(declared_ ? strayPowers_ : lostExponents(isVouchedFor));
    if (!declared_) {
        std::sort(variables_.begin(), variables_.end(),
                  [](const auto& a, const auto& b) { return comesBefore(a.name, b.name); });
    }
    std::vector<Index> newNumber(variables_.size());
    for (Index i = 0; i < count(); ++i) {
        newNumber[std::exchange(numbers_[variables_[i].name], i)] = i;
    }
    return newNumber;
}

} // namespace zigzag::reading
