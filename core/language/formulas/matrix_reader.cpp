#include "core/language/formulas/matrix_reader.h"

#include "core/language/formulas/formula_reader.h"
#include "core/language/formulas/generators.h"
#include "core/language/formulas/matrix_idioms.h"
#include "core/language/scanning/vocabulary.h"
#include "core/problem/input_limits.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

struct Punctuation {
    bool decimalCommas = false;
    bool semicolonsPartCells = false; ///< As in "1,5; 2" on each line. Otherwise they part rows.
};

struct Body {
    Text text;
    bool transposed = false;
    bool isFromOffice = false;
};

bool takeSuffix(Text& text, std::initializer_list<Text> suffixes) {
    for (const Text suffix : suffixes) {
        if (text.ends_with(suffix)) {
            text = trimmed(text.substr(0, text.size() - suffix.size()));
            return true;
        }
    }
    return false;
}

/// What is left without the outer brackets, "np.array(…)" and the marks of transposition.
Body bodyOf(Text text) {
    Body body{trimmed(text)};
    for (int layer = 0; layer < 4; ++layer) {
        if (takeSuffix(body.text, {"'", "^T", "^{T}", "^t", "^{t}", "^(T)", ".T"}) ||
            (body.text.size() > 1 && isClosing(body.text.end()[-2]) && takeSuffix(body.text, {"T", "t"}))) {
            body.transposed = !body.transposed;
        }
        takeSuffix(body.text, {".reshape(-1, 1)", ".reshape(-1,1)"});
        if (take(body.text, "■")) { // Word and PowerPoint copy a matrix as ■8(1&2@3&4).
            takeDigits(body.text);
            body.isFromOffice = true;
        }
        if (body.text.starts_with("c(") && body.text.find(',') != nowhere) { // R's vector.
            body.text.remove_prefix(1);
        }
        Text rest = body.text;
        takeAnyPhrase(rest, {"np.", "numpy."});
        if (takeAnyPhrase(rest, {"array", "asarray", "matrix"})) {
            rest = unwrapped(rest);
            body.text = trimmed(rest.substr(0, findOutsideBrackets(rest, ",")));
            Text option = rest.substr(body.text.size());
            if (take(option, ",") && !takeAnyPhrase(option, {"dtype", "float"})) {
                refuseUnexpected(trimmed(option));
            }
        }
        const Text inside = unwrapped(body.text);
        if (inside.size() == body.text.size()) {
            break;
        }
        body.text = inside;
    }
    return body;
}

/// MATLAB's rule: "1 -2" is two cells, but "1 - 2" and "2 * 3" are one each.
bool spaceEndsCell(Text row, std::size_t i) {
    const char next = at(row, i + 1);
    if (isOneOf(at(row, i - 1), "+-*/^") || isOneOf(next, "*/^,;") || row.substr(0, i).ends_with("sqrt")) {
        return false;
    }
    return !isOneOf(next, "+-") || at(row, i + 2) != ' ';
}

std::vector<Text> splitCells(Text row, Punctuation punctuation, std::size_t most = limits::constraints) {
    const bool hasAmpersands = row.find('&') != nowhere;
    std::vector<Text> cells;
    std::size_t start = 0;
    int depth = 0;
    for (std::size_t i = 0; i <= row.size(); ++i) {
        const char c = at(row, i);
        depth += (isOpening(c) ? 1 : 0) - (isClosing(c) ? 1 : 0);
        const bool isDecimal = punctuation.decimalCommas && isDecimalComma(row, i);
        const bool isMark = hasAmpersands ? c == '&' : (isOneOf(c, ",;") && !isDecimal);
        const bool isGap = !hasAmpersands && isOneOf(c, " \n") && spaceEndsCell(row, i);
        if (i < row.size() && (depth != 0 || (!isMark && !isGap))) {
            continue;
        }
        const Text cell = trimmed(row.substr(start, i - start));
        if (!cell.empty()) {
            cells.push_back(cell);
        } else if (isMark) {
            refuse(InputFault::MissingOperand, row.substr(i, 1));
        }
        if (cells.size() > most) {
            refuse(InputFault::TooManyVariables, cell, limits::variables);
        }
        start = i + 1;
    }
    return cells;
}

/// The rows of "[1, 2], [3, 4]". Nothing if the text is not such a list.
std::vector<Text> bracketedRows(Text body) {
    std::vector<Text> rows;
    while (isOpening(at(body, 0)) && rows.size() <= limits::constraints) {
        const bool isRound = body[0] == '(';
        rows.push_back(trimmed(takeBracketed(body)));
        if (isRound && findOutsideBrackets(rows.back(), ",; ") == nowhere) { // (1/2) is a cell.
            return {};
        }
        body.remove_prefix(std::min(body.find_first_not_of(" \n,;"), body.size()));
    }
    return body.empty() || rows.size() > limits::constraints ? rows : std::vector<Text>();
}

Matrix readWith(const Body& body, Punctuation punctuation, const Scope& scope) {
    std::vector<Text> rows = bracketedRows(body.text);
    if (rows.empty()) {
        const Text rowEnds = punctuation.semicolonsPartCells ? "\n" : ";\n";
        rows = splitOutsideBrackets(body.text, body.isFromOffice ? "@" : rowEnds, limits::constraints);
    }
    if (rows.size() > limits::constraints) {
        refuse(InputFault::TooManyConstraints, rows.back(), limits::constraints);
    }
    Matrix matrix;
    for (Index i = 0; i < std::ssize(rows); ++i) {
        const std::vector<Text> cells = splitCells(rows[i], punctuation);
        if (i == 0) {
            matrix.resize(std::ssize(rows), std::ssize(cells));
        } else if (std::ssize(cells) != matrix.cols()) {
            refuse(InputFault::RaggedRows, rows[i], std::ssize(cells), matrix.cols());
        }
        for (Index j = 0; j < matrix.cols(); ++j) {
            // Nobody writes 05, so the comma of "1,05" is a decimal one.
            const bool followsComma = j > 0 && isDecimalComma(rows[i], cells[j].data() - rows[i].data() - 1);
            if (followsComma && cells[j].starts_with('0') && isDigit(at(cells[j], 1))) {
                refuse(InputFault::AmbiguousCommas, rows[i]);
            }
            matrix(i, j) = readNumber(cells[j], scope);
        }
    }
    return body.transposed ? Matrix(matrix.transpose()) : matrix;
}

std::vector<Punctuation> possiblePunctuation(Text body) {
    bool hasDecimalComma = false;
    for (std::size_t i = 0; i < body.size() && !hasDecimalComma; ++i) {
        hasDecimalComma = isDecimalComma(body, i);
    }
    std::vector<Punctuation> possible{{}};
    if (hasDecimalComma) {
        possible.push_back({.decimalCommas = true});
    }
    const Text firstRow = body.substr(0, body.find('\n'));
    if (firstRow.size() < body.size() && firstRow.find(';') < firstRow.size() - 1) {
        possible.push_back({.decimalCommas = true, .semicolonsPartCells = true});
    }
    return possible;
}

} // namespace

Matrix readEntries(Text text, const Scope& scope, const SizeTest& fits) {
    // A comma between cells looks just like one of thousands.
    const Scope inCells{scope.constants, scope.comma == Comma::Decimal ? Comma::Decimal : Comma::Unsettled};
    const Body body = bodyOf(text);
    std::optional<Matrix> fitting;
    std::optional<Matrix> unsuitable;
    std::optional<Refusal> refusal;
    for (const Punctuation punctuation : possiblePunctuation(body.text)) {
        Matrix matrix;
        try {
            matrix = readWith(body, punctuation, inCells);
        } catch (const Refusal& reason) {
            // The first refusal stands, unless a later one can say which comma is at fault.
            if (!refusal || (refusal->fault == InputFault::AmbiguousCommas &&
                             reason.fault == InputFault::AmbiguousThousands)) {
                refusal = reason;
            }
            continue;
        }
        if (matrix.size() == 0) {
            refuse(InputFault::EmptyMatrix, text);
        }
        if (!fits(matrix.rows(), matrix.cols())) {
            unsuitable = unsuitable.value_or(matrix);
        } else if (fitting && !isSame(*fitting, matrix)) {
            refuse(InputFault::AmbiguousCommas, text);
        } else {
            fitting = std::move(matrix);
        }
    }
    // In "[3,2; 2]", a short row is likelier than a column of decimals that does not fit either.
    if (!fitting && refusal &&
        (!unsuitable || refusal->fault == InputFault::RaggedRows ||
         refusal->fault == InputFault::AmbiguousThousands)) {
        throw Refusal(*refusal);
    }
    return fitting ? *fitting : *unsuitable;
}

std::vector<Text> cellsOf(Text list) {
    return splitCells(list, {}, list.size());
}

Matrix readMatrix(Text text, const Scope& scope, const SizeTest& fits) {
    if (isGenerated(text, scope)) {
        const Matrix matrix = std::get<Matrix>(generate(text, scope, {}).matrix.entries);
        return !fits(matrix.rows(), matrix.cols()) && matrix.cols() == 1 ? Matrix(matrix.transpose())
                                                                         : matrix;
    }
    const auto [factor, entries] = splitFactor(text, scope).value_or(ScaledMatrix{1, text});
    Matrix matrix;
    if (startsMatrixFunction(entries)) {
        const std::vector<Matrix> values = matrixFunctionValues(entries, scope);
        matrix = fits(values.front().rows(), values.front().cols()) ? values.front() : values.back();
    } else {
        matrix = readEntries(entries, scope, fits);
    }
    for (Index i = 0; i < matrix.size() && factor != 1; ++i) {
        if (matrix(i) *= factor; !matrix(i).isFinite()) {
            refuse(InputFault::NumberTooLarge, text);
        }
    }
    return matrix;
}

Matrix readMatrix(Text text, const Scope& scope) {
    bool found = false;
    return readMatrix(text, scope, [&](Index, Index) { return !std::exchange(found, true); });
}

Vector readVector(Text text, const Scope& scope, Index size) {
    if (isGenerated(text, scope)) {
        return std::get<Matrix>(generate(text, scope, {WantedMatrix::Shape::Vector, size}).matrix.entries);
    }
    const Matrix matrix = readMatrix(text, scope, [&](Index rows, Index columns) {
        return std::min(rows, columns) == 1 && rows * columns == size;
    });
    if (std::min(matrix.rows(), matrix.cols()) != 1) {
        refuse(InputFault::NotAVector, text);
    }
    if (matrix.size() != size) {
        refuse(InputFault::WrongVectorSize, text, matrix.size(), size);
    }
    return matrix.reshaped();
}

} // namespace zigzag::reading
