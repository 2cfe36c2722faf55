#include "core/language/formulas/vector_names.h"

#include "core/language/formulas/matrix_reader.h"
#include "core/language/formulas/words.h"
#include "core/problem/input_limits.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

bool hasVectorMark(Text formula) {
    const std::initializer_list<Text> marks{"||",  "orm(", "orm[", "dot(", "sum(", "'",
                                            "^T ", "^T(",  "^Tx",  "^TX",  "^{T}", "@"};
    return std::any_of(marks.begin(), marks.end(), [&](Text mark) { return formula.find(mark) != nowhere; });
}

/// The columns of a matrix, or else the length of the longest vector.
Index widthOf(const std::vector<Matrix>& matrices) {
    Index longest = 0;
    for (const Matrix& matrix : matrices) {
        if (std::min(matrix.rows(), matrix.cols()) > 1) {
            return matrix.cols();
        }
        longest = std::max(longest, matrix.size());
    }
    return longest;
}

Index widthOf(const VectorNames& names, Text formula, const Scope& scope) {
    constexpr std::size_t mostLists = 8;
    std::vector<Matrix> matrices;
    matrices.reserve(names.matrices.size());
    for (const auto& [name, matrix] : names.matrices) {
        matrices.push_back(matrix);
    }
    for (std::size_t i = formula.find_first_of("(["); i != nowhere && matrices.size() < mostLists;
         i = formula.find_first_of("([", i + 1)) {
        if (const auto list = listAt(formula.substr(i))) {
            matrices.push_back(readMatrix(*list, scope));
        }
    }
    return widthOf(matrices);
}

} // namespace

std::optional<Text> listAt(Text text) {
    const std::size_t opening = text.starts_with("c(") ? 1 : 0;
    if (!isOneOf(at(text, opening), "([")) {
        return std::nullopt;
    }
    const std::size_t closing = text.find_first_not_of("0123456789.,;-/ \n", opening + 1);
    const Text inside = trimmed(text.substr(opening + 1, closing - opening - 1));
    const bool isList = isOneOf(at(text, closing), ")]") && inside.find(" - ") == nowhere &&
                        inside.find_first_of(text[opening] == '[' ? ",; \n" : ",;") != nowhere;
    return isList ? std::optional(text.substr(0, closing + 1)) : std::nullopt;
}

VectorNames vectorNamesIn(Text formula, const Scope& scope, const VectorClues& clues) {
    VectorNames names;
    std::vector<std::string> letters;
    for (const std::string& name : namesIn(formula, scope)) {
        const bool isNotation =
            name == "T" || (isOneOf(name[0], "ct") && formula.find(name + '(') != nowhere);
        if (scope.has(name) || clues.isScalar(name) || indexIn(name)) {
            continue;
        }
        // Beside x^2 + y^2, "x = (1, 2)" is meant as the start.
        if (auto matrix = name == "x" && !hasVectorMark(formula) ? std::nullopt : clues.matrixNamed(name)) {
            names.matrices[name] = std::move(*matrix);
        } else if (!isNotation && (name != "t" || formula.find("^t") == nowhere)) {
            letters.push_back(name);
        }
    }
    names.areUsed = !names.matrices.empty() || hasVectorMark(formula);
    if (!names.areUsed || letters.size() != 1) {
        return names;
    }
    const std::string letter = letters.front() == "X" && clues.knownSize("X") == 0 ? "x" : letters.front();
    Index size = clues.knownSize(letter);
    size = size > 0 ? size : widthOf(names, formula, scope);
    if (size <= 1 && names.matrices.empty()) {
        size = clues.likelySize(letter);
    }
    if (size > limits::variables) {
        refuse(InputFault::TooManyVariables, formula, limits::variables);
    }
    if (size > 1 || !names.matrices.empty()) {
        names.letter = letters.front();
        names.components = numberedVariables(size, letter);
    }
    return names;
}

} // namespace zigzag::reading
