#include "core/language/writing/formulas.h"

#include "core/language/formulas/variables.h"
#include "core/language/writing/expressions.h"
#include "core/language/writing/writer.h"
#include "core/methods/engine/method.h"

#include <algorithm>

namespace zigzag::writing {
namespace {

using namespace reading;

/// Other letters side by side might spell a word, such as "pi" or "ln".
bool joinsSafely(const std::string& name) {
    return isOneOf(name[0], usualLetters);
}

void addTerm(std::string& sum, const Number& coefficient, const std::string& monomial) {
    if (coefficient.sign() < 0) {
        sum += sum.empty() ? "-" : " - ";
    } else if (!sum.empty()) {
        sum += " + ";
    }
    const Number size = abs(coefficient);
    if (size != 1 || monomial.empty()) {
        // The ½ of ½xᵀAx shows as it does on a blackboard.
        const bool isHalved = monomial.ends_with("^2") && size < 10 && size.denominator() == "2";
        sum += isHalved ? size.toString() : writeNumber(size);
        sum += lowered(at(monomial, 0)) == 'e' ? "*" : ""; // 2e1 would be twenty.
    }
    sum += monomial;
}

std::string writeQuadratic(const Quadratic& f, const std::vector<std::string>& names) {
    std::string sum;
    const auto add = [&](const Number& coefficient, const std::string& monomial) {
        if (!coefficient.isZero()) {
            addTerm(sum, coefficient, monomial);
        }
    };
    for (Index i = 0; i < f.size(); ++i) {
        add(f.a()(i, i) / 2, names[i] + "^2");
        for (Index j = i + 1; j < f.size(); ++j) {
            const Number& upper = f.a()(i, j);
            add(upper == f.a()(j, i) ? upper : upper / 2 + f.a()(j, i) / 2,
                names[i] + (joinsSafely(names[i]) && joinsSafely(names[j]) ? "" : "*") + names[j]);
        }
    }
    for (Index i = 0; i < f.size(); ++i) {
        add(-f.b()[i], names[i]);
    }
    add(f.c(), "");
    return sum.empty() ? "0" : sum;
}

bool isNumbered(const std::vector<std::string>& variables) {
    return variables == numberedVariables(std::ssize(variables), letterOf(variables.front()));
}

/// "x1, x2, x3", or "x1, ..., x9".
std::string writeList(const std::vector<std::string>& names) {
    return names.size() > 6 && isNumbered(names) ? names.front() + ", ..., " + names.back() : joined(names);
}

} // namespace

bool isWrittenAsTyped(const Problem& problem) {
    return !problem.objective.quadratic() ||
           std::any_of(problem.methods.begin(), problem.methods.end(),
                       [](const MethodChoice& choice) { return choice.method->readsSquares; });
}

std::string writeFormula(const Problem& problem) {
    return isWrittenAsTyped(problem) ? problem.formula.text
                                     : writeQuadratic(*problem.objective.quadratic(), problem.variables);
}

std::string writeHeader(const std::vector<std::string>& variables, const std::string& functionName) {
    return functionName + '(' + writeList(variables) + ')';
}

bool needsHeader(const Problem& problem) {
    const std::vector<bool> occurs = problem.objective.usedVariables(problem.size());
    return (problem.formula.hasVector && isWrittenAsTyped(problem)) || !areOrdinaryNames(problem.variables) ||
           std::find(occurs.begin(), occurs.end(), false) != occurs.end();
}

bool areOrdinaryNames(const std::vector<std::string>& variables) {
    const auto isPlainLetter = [](const std::string& name) {
        return !indexIn(name) && name == lowered(name) && name != "e" && name != "f";
    };
    return isNumbered(variables) || (std::is_sorted(variables.begin(), variables.end(), comesBefore) &&
                                     std::all_of(variables.begin(), variables.end(), isPlainLetter));
}

std::string writeLinear(const Vector& coefficients, const std::vector<std::string>& variables,
                        const std::vector<bool>& shown) {
    std::string sum;
    for (Index j = 0; j < coefficients.size(); ++j) {
        if (!coefficients[j].isZero() || (!shown.empty() && shown[j])) {
            addTerm(sum, coefficients[j], variables[j]);
        }
    }
    if (sum.empty()) {
        addTerm(sum, 0, variables.front());
    }
    return sum;
}

std::string writeRow(const Constraint& row, const std::vector<std::string>& variables,
                     const std::vector<bool>& shown) {
    const char* symbol = row.relation == Relation::Equal         ? " = "
                         : row.relation == Relation::LessOrEqual ? " <= "
                                                                 : " >= ";
    if (row.curved) {
        return writeExpression(row.curved->left, variables) + symbol +
               writeExpression(row.curved->right, variables);
    }
    std::string left = writeLinear(row.coefficients, variables, shown);
    // A bare "x >= 0" is a sign condition, "x0 = 1" the start, "ε = 1" the tolerance, "A = 1" a definition,
    // and x beside x1 a vector.
    const bool isBare = std::find(variables.begin(), variables.end(), left) != variables.end();
    const bool looksLikeSign = row.relation == Relation::GreaterOrEqual && row.bound.isZero();
    const bool looksLikeDefinition =
        row.relation == Relation::Equal &&
        (lowered(left) == "x0" || left == "ε" || left == "α" || isOneOf(left[0], "AfF"));
    const bool looksLikeVector =
        std::any_of(variables.begin(), variables.end(),
                    [&](const std::string& name) { return name != left && letterOf(name) == left; });
    if (isBare && (looksLikeSign || looksLikeDefinition || looksLikeVector)) {
        left.insert(0, "1*");
    }
    return left + symbol + writeNumber(row.bound);
}

std::string writeSigns(const std::vector<Index>& signs, const std::vector<std::string>& variables) {
    std::vector<std::string> names(signs.size());
    std::transform(signs.begin(), signs.end(), names.begin(), [&](Index j) { return variables[j]; });
    return writeList(names) + " >= 0";
}

std::string writeEntries(const Vector& vector, std::string_view separator) {
    std::vector<std::string> entries(vector.size());
    std::transform(vector.begin(), vector.end(), entries.begin(), writeNumber);
    return joined(entries, separator);
}

std::string writeMatrix(const Matrix& matrix, std::optional<std::size_t> column) {
    std::vector<std::string> rows(matrix.rows());
    std::vector<std::string> cells(matrix.rows());
    for (Index j = 0; j < matrix.cols(); ++j) {
        std::size_t width = 0;
        for (Index i = 0; i < matrix.rows(); ++i) {
            cells[i] = writeNumber(matrix(i, j));
            width = std::max(width, cells[i].size());
        }
        for (Index i = 0; i < matrix.rows(); ++i) {
            rows[i].append((j > 0 ? 1 : 0) + (column ? width - cells[i].size() : 0), ' ').append(cells[i]);
        }
    }
    return '[' + joined(rows, column ? '\n' + std::string(*column + 1, ' ') : "; ") + ']';
}

} // namespace zigzag::writing
