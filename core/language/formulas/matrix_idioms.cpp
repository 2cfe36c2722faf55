#include "core/language/formulas/matrix_idioms.h"

#include "core/language/formulas/formula_reader.h"
#include "core/language/formulas/matrix_reader.h"
#include "core/language/formulas/words.h"
#include "core/language/scanning/vocabulary.h"
#include "core/problem/input_limits.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

enum class MatrixFunction { Identity, Ones, Zeros, Diagonal, Reshaped, FromRows, FromColumns };

std::optional<MatrixFunction> takeMatrixFunction(Text& rest) {
    using enum MatrixFunction;
    if (rest.starts_with("matrix(c(")) {
        take(rest, "matrix");
        return Reshaped;
    }
    takeAnyPhrase(rest, {"np.", "numpy."});
    for (const auto& [name, function] : {std::pair{"eye", Identity},
                                         {"identity", Identity},
                                         {"ones", Ones},
                                         {"zeros", Zeros},
                                         {"diag", Diagonal},
                                         {"rbind", FromRows},
                                         {"cbind", FromColumns}}) {
        if (takePhrase(rest, name)) {
            return rest.starts_with('(') ? std::optional(function) : std::nullopt;
        }
    }
    return std::nullopt;
}

Index readSize(Text text, const Scope& scope) {
    const Number size = readNumber(text, scope);
    if (!size.isInteger() || size < 1) {
        refuse(InputFault::EmptyMatrix, text);
    }
    if (size > limits::variables) {
        refuse(InputFault::TooManyVariables, text, limits::variables);
    }
    return static_cast<Index>(size.toDouble());
}

Matrix diagonalMatrix(Text entries, const Scope& scope) {
    // Nothing tells the size here, so both readings of "diag(1,5)" fit, and "diag(1, 5)" has to be written.
    const auto isVector = [](Index rows, Index columns) { return std::min(rows, columns) == 1; };
    const Matrix diagonal = readEntries(entries, scope, isVector);
    if (!isVector(diagonal.rows(), diagonal.cols())) {
        refuse(InputFault::NotAVector, entries);
    }
    Matrix matrix(diagonal.size(), diagonal.size());
    for (Index i = 0; i < diagonal.size(); ++i) {
        matrix(i, i) = diagonal(i);
    }
    return matrix;
}

/// The entries of R's "c(1,2,3)", where no comma is a decimal one.
Matrix concatenated(Text text, const Scope& scope) {
    if (!text.starts_with("c(")) {
        refuseUnexpected(text);
    }
    constexpr std::size_t most = std::size_t{limits::constraints} * limits::variables;
    const std::vector<Text> cells = splitOutsideBrackets(unwrapped(text.substr(1)), ",", most);
    if (cells.empty()) {
        refuse(InputFault::EmptyMatrix, text);
    }
    Matrix row(1, std::ssize(cells));
    for (Index j = 0; j < row.cols(); ++j) {
        row(0, j) = readNumber(cells[j], scope);
    }
    return row;
}

/// R's "matrix(c(…), nrow = 2, byrow = TRUE)", which is filled by columns unless it says otherwise.
Matrix reshapedMatrix(Text arguments, const Scope& scope) {
    const std::vector<Text> pieces = splitOutsideBrackets(arguments, ",", 4);
    const Matrix entries = concatenated(pieces.front(), scope);
    Index rows = 0;
    Index columns = 0;
    bool byRow = false;
    for (std::size_t i = 1; i < pieces.size(); ++i) {
        Text value = pieces[i];
        if (takePhrase(value, "byrow") && take(value, "=")) {
            byRow = isAnyOf(value, {"true", "t"});
            continue;
        }
        const bool isRows = takePhrase(value, "nrow") || (!takePhrase(value, "ncol") && rows == 0);
        take(value, "=");
        (isRows ? rows : columns) = readSize(trimmed(value), scope);
    }
    const auto neededBeside = [&](Index other) { return (entries.size() + other - 1) / other; };
    rows = rows > 0 ? rows : neededBeside(std::max<Index>(columns, 1));
    columns = columns > 0 ? columns : neededBeside(rows);
    if (rows * columns != entries.size()) {
        refuse(InputFault::WrongVectorSize, pieces.front(), entries.size(), rows * columns);
    }
    Matrix matrix(rows, columns);
    for (Index i = 0; i < entries.size(); ++i) {
        (byRow ? matrix(i / columns, i % columns) : matrix(i)) = entries(i);
    }
    return matrix;
}

Matrix boundRows(Text arguments, const Scope& scope) {
    const std::vector<Text> rows = splitOutsideBrackets(arguments, ",", limits::constraints);
    Matrix matrix;
    for (Index i = 0; i < std::ssize(rows); ++i) {
        const Matrix row = concatenated(rows[i], scope);
        if (row.cols() > limits::constraints) {
            refuse(InputFault::TooManyVariables, rows[i], limits::variables);
        }
        if (i == 0) {
            matrix.resize(std::ssize(rows), row.cols());
        } else if (row.cols() != matrix.cols()) {
            refuse(InputFault::RaggedRows, rows[i], row.cols(), matrix.cols());
        }
        matrix.row(i) = row;
    }
    if (rows.empty()) {
        refuse(InputFault::EmptyMatrix, arguments);
    }
    return matrix;
}

/// A number, a constant, a fraction or a power, but not a sum.
bool isPlainFactor(Text text, const Scope& scope) {
    if (text.starts_with("\\frac")) {
        text.remove_prefix(5);
    }
    for (std::size_t i = 1; i < text.size(); ++i) {
        if (isOneOf(text[i], "+-") && !isOneOf(text[i - 1], "eE^({")) {
            return false;
        }
    }
    const NameSet names = namesIn(text, scope);
    const bool isConstant =
        !names.empty() && text.find_first_of(" ()") == nowhere &&
        std::all_of(names.begin(), names.end(), [&](const std::string& name) { return scope.has(name); });
    return !text.empty() && !isOpening(lastOf(text)) &&
           (isConstant || text.find_first_not_of("0123456789.,/^+-eE(){}") == nowhere);
}

} // namespace

std::optional<ScaledMatrix> splitFactor(Text text, const Scope& scope) {
    text = trimmed(text);
    if (const std::size_t end = text.rfind(']'); end != nowhere && text.starts_with('[')) {
        Text rest = text.substr(end + 1);
        const std::size_t length = end + (take(rest, "'") ? text.size() - end - rest.size() : 1);
        const bool divides = take(rest, "/");
        const bool multiplies = !divides && take(rest, "*");
        rest = trimmed(rest);
        if ((multiplies || (divides && rest.find('/') == nowhere)) && isPlainFactor(rest, scope)) {
            const Number number = readNumber(rest, scope);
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
    return isPlainFactor(factor, scope) ? std::optional(ScaledMatrix{readNumber(factor, scope), entries})
                                        : std::nullopt;
}

bool startsMatrixFunction(Text text) {
    return takeMatrixFunction(text).has_value();
}

std::vector<Matrix> matrixFunctionValues(Text call, const Scope& scope) {
    Text rest = call;
    const MatrixFunction function = *takeMatrixFunction(rest);
    const Text arguments = takeBracketed(rest);
    if (!trimmed(rest).empty()) {
        refuseUnexpected(trimmed(rest));
    }
    if (function == MatrixFunction::Diagonal) {
        return {diagonalMatrix(arguments, scope)};
    }
    if (function == MatrixFunction::Reshaped) {
        return {reshapedMatrix(arguments, scope)};
    }
    if (function == MatrixFunction::FromRows || function == MatrixFunction::FromColumns) {
        const Matrix rows = boundRows(arguments, scope);
        return {function == MatrixFunction::FromRows ? rows : Matrix(rows.transpose())};
    }
    const std::vector<Text> sizes = splitOutsideBrackets(unwrapped(arguments), ",", 2);
    if (sizes.empty() || sizes.size() > 2) {
        refuse(InputFault::UnexpectedText, call);
    }
    const Index rows = readSize(sizes.front(), scope);
    Matrix matrix(rows, readSize(sizes.back(), scope));
    if (function == MatrixFunction::Identity) {
        matrix.diagonal().fill(1);
        return {matrix};
    }
    matrix.fill(function == MatrixFunction::Ones ? 1 : 0);
    return sizes.size() == 1 ? std::vector<Matrix>{matrix, matrix.col(0)} : std::vector<Matrix>{matrix};
}

} // namespace zigzag::reading
