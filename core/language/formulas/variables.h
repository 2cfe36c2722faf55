#pragma once

#include "core/language/scanning/scanning.h"
#include "core/math/vector.h"

#include <map>
#include <optional>

namespace zigzag::reading {

/// Those that are nearly always variables, and so hardly constants or parts of words.
constexpr Text usualLetters = "uvwxyz";

/// Takes a letter with its index, if any: x, x1, x_1, x_{1}, x(1) or x[1]. It returns "x" or "x1".
std::optional<std::string> takeVariableName(Text& rest);

struct LateIndex {
    Text digits;
    Text whole; ///< With its "_" and brackets.
};
/// The 1 of "x^2_1", given the name "x" and what follows it. Empty if there is none.
LateIndex indexAfterPower(const std::string& name, Text rest);

struct NamedVariable {
    std::string name;
    Text where;
};

/// Reads "x, y" or "x1, ..., x4". Nothing if the text is not such a list.
std::optional<std::vector<NamedVariable>> readVariableList(Text text);
/// The list before the word "free", if the text is such a statement.
std::optional<Text> freeVariablesOf(Text text);

/// The order of variables without a header: by letter, then by index.
bool comesBefore(const std::string& a, const std::string& b);
/// The number in "x12", or nothing for "x".
std::optional<int> indexIn(const std::string& name);
std::string letterOf(const std::string& name);
/// x1, …, xn
std::vector<std::string> numberedVariables(Index count, const std::string& letter = "x");

/// The variables of a problem, numbered as they are met until `settleOrder`.
class Variables {
public:
    /// Fixes the variables and their order. Any other is refused from now on.
    void declare(const std::vector<NamedVariable>& variables);
    bool isDeclared(const std::string& name) const { return declared_ && contains(name); }
    bool areDeclared() const { return declared_; }
    bool contains(const std::string& name) const { return numbers_.contains(name); }
    /// Those that are this letter with an index.
    std::vector<Index> indexed(const std::string& letter) const;

    Index numberOf(const std::string& name, Text where);
    Index count() const { return static_cast<Index>(variables_.size()); }
    std::vector<std::string> names() const;
    const std::vector<NamedVariable>& all() const { return variables_; }

    /// Notes that a bare e was taken for Euler's number.
    void noteEuler(Text where) { euler_ = where; }
    /// Notes that "2e1" was taken for twenty.
    void noteScientific(Text numeral) { scientific_.push_back(numeral); }
    /// Refuses names that are likely slips, sorts the rest, and returns the new number for each old one.
    /// `isVouchedFor` tells of each variable whether an exponent in f or a constraint shows that it is meant.
    std::vector<Index> settleOrder(const std::vector<bool>& isVouchedFor);

private:
    using Readings = std::map<std::string, std::string>;

    std::optional<std::string> asPowerOfVariable(const std::string& name) const;
    Readings lostExponents(const std::vector<bool>& isVouchedFor) const;
    void refuseLostExponents(const Readings& readings) const;
    void refuseOtherSlips() const;

    std::vector<NamedVariable> variables_;
    std::vector<NamedVariable> mentions_; ///< Every place of a name that may hold an exponent.
    Readings strayPowers_;                ///< Of names that the header does not list.
    std::vector<Text> scientific_;
    std::map<std::string, Index> numbers_;
    bool declared_ = false;
    Text euler_;
};

} // namespace zigzag::reading
