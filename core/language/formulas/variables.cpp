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
    if (const auto found = numbers_.find(name); found != numbers_.end()) {
        return found->second;
    }
    if (declared_) {
        const std::string stem = name.substr(0, name.size() - 1);
        if (name.ends_with('2') && contains(stem)) {
            refuse(InputFault::LostExponent, where, {stem + "^2"});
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

void Variables::refuseSlips() const {
    if (!euler_.empty() && contains("d")) {
        refuse(InputFault::AmbiguousE, euler_);
    }
    const bool allEndInTwo = count() > 1 && std::all_of(variables_.begin(), variables_.end(),
                                                        [](const auto& v) { return v.name.ends_with('2'); });
    for (const auto& [name, where] : variables_) {
        if (const std::string small = lowered(name); small != name && contains(small)) {
            refuse(InputFault::MixedCase, where, {small});
        }
        // Pasting flattens x₁² to x12, which shows where there is an x1 but no x11, or where all are like
        // that.
        const std::string stem = name.substr(0, name.size() - 1);
        if (allEndInTwo || (name.ends_with('2') && contains(stem) && !contains(stem + '1'))) {
            refuse(InputFault::LostExponent, where, {stem + "^2"});
        }
    }
}

std::vector<Index> Variables::settleOrder() {
    if (!declared_) {
        refuseSlips();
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
