#include "core/language/formulas/matrix_idioms.h"

#include "core/language/formulas/formula_reader.h"
#include "core/language/formulas/matrix_reader.h"
#include "core/language/scanning/vocabulary.h"
#include "core/problem/input_limits.h"

namespace zigzag::reading {
namespace {

enum class MatrixFunction { Identity, Ones, Zeros, Diagonal };

std::optional<MatrixFunction> takeMatrixFunction(Text& rest) {
    using enum MatrixFunction;
    takeAnyPhrase(rest, {"np.", "numpy."});
    for (const auto& [name, function] : {std::pair{"eye", Identity},
                                         {"identity", Identity},
                                         {"ones", Ones},
                                         {"zeros", Zeros},
                                         {"diag", Diagonal}}) {
        if (takePhrase(rest, name)) {
            return rest.starts_with('(') ? std::optional(function) : std::nullopt;
        }
    }
    return std::nullopt;
}

Index readSize(Text text) {
    const Number size = readNumber(text);
    if (!size.isInteger() || size < 1) {
        refuse(InputFault::EmptyMatrix, text);
    }
    if (size > limits::variables) {
        refuse(InputFault::TooManyVariables, text, limits::variables);
    }
    return static_cast<Index>(size.toDouble());
}

Matrix diagonalMatrix(Text entries) {
    // Nothing tells the size here, so both readings of "diag(1,5)" fit, and "diag(1, 5)" has to be written.
    const auto isVector = [](Index rows, Index columns) { return std::min(rows, columns) == 1; };
    const Matrix diagonal = readEntries(entries, isVector);
    if (!isVector(diagonal.rows(), diagonal.cols())) {
        refuse(InputFault::NotAVector, entries);
    }
    Matrix matrix(diagonal.size(), diagonal.size());
    for (Index i = 0; i < diagonal.size(); ++i) {
        matrix(i, i) = diagonal(i);
    }
    return matrix;
}

/// A number, a fraction or a power, but not a sum.
bool isPlainFactor(Text text) {
    if (text.starts_with("\\frac")) {
        text.remove_prefix(5);
    }
    for (std::size_t i = 1; i < text.size(); ++i) {
        if (isOneOf(text[i], "+-") && !isOneOf(text[i - 1], "eE^({")) {
            return false;
        }
    }
    return !text.empty() && !isOpening(lastOf(text)) &&
           text.find_first_not_of("0123456789.,/^+-eE(){}") == nowhere;
}

} // namespace

std::optional<ScaledMatrix> splitFactor(Text text) {
    text = trimmed(text);
    if (const std::size_t end = text.rfind(']'); end != nowhere && text.starts_with('[')) {
        Text rest = text.substr(end + 1);
        const std::size_t length = end + (take(rest, "'") ? text.size() - end - rest.size() : 1);
        const bool divides = take(rest, "/");
        const bool multiplies = !divides && take(rest, "*");
        rest = trimmed(rest);
        if ((multiplies || (divides && rest.find('/') == nowhere)) && isPlainFactor(rest)) {
            const Number number = readNumber(rest);
            return ScaledMatrix{divides ? 1 / number : number, text.substr(0, length)};
        }
        return std::nullopt;
    }
    const std::size_t end = text.substr(0, longestKey).find_first_of("*[");
    if (end == nowhere) {
        return std::nullopt;
    }
    const Text factor = trimmed(text.substr(0, end));
    Text entries = text.substr(text[end] == '*' ? end + 1 : end);
    const bool isPrinted = entries.starts_with('\n');
    entries = trimmed(entries);
    if (!isPrinted && !entries.starts_with('[') && !startsMatrixFunction(entries) &&
        !entries.starts_with("np.")) {
        return std::nullopt;
    }
    if (factor == "-") {
        return ScaledMatrix{-1, entries};
    }
    return isPlainFactor(factor) ? std::optional(ScaledMatrix{readNumber(factor), entries}) : std::nullopt;
}

bool startsMatrixFunction(Text text) {
    return takeMatrixFunction(text).has_value();
}

std::vector<Matrix> matrixFunctionValues(Text call) {
    Text rest = call;
    const MatrixFunction function = *takeMatrixFunction(rest);
    const Text arguments = takeBracketed(rest);
    if (!trimmed(rest).empty()) {
        refuseUnexpected(trimmed(rest));
    }
    if (function == MatrixFunction::Diagonal) {
        return {diagonalMatrix(arguments)};
    }
    const std::vector<Text> sizes = splitOutsideBrackets(unwrapped(arguments), ",", 2);
    if (sizes.empty() || sizes.size() > 2) {
        refuse(InputFault::UnexpectedText, call);
    }
    const Index rows = readSize(sizes.front());
    Matrix matrix(rows, readSize(sizes.back()));
    if (function == MatrixFunction::Identity) {
        matrix.diagonal().fill(1);
        return {matrix};
    }
    matrix.fill(function == MatrixFunction::Ones ? 1 : 0);
    return sizes.size() == 1 ? std::vector<Matrix>{matrix, matrix.col(0)} : std::vector<Matrix>{matrix};
}

} // namespace zigzag::reading
