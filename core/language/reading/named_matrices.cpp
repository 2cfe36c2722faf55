#include "core/language/reading/named_matrices.h"

#include "core/language/formulas/formula_reader.h"
#include "core/language/formulas/generator_words.h"
#include "core/language/formulas/generators.h"
#include "core/language/formulas/matrix_reader.h"
#include "core/problem/input_limits.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

Text takeLetter(Text& rest) {
    skipSpaces(rest);
    const Text letter = rest.substr(0, isLatin(at(rest, 0)) ? 1 : 0);
    rest.remove_prefix(letter.size());
    return letter;
}

void skipTimes(Text& rest) {
    if (!take(rest, "*")) {
        take(rest, "@");
    }
}

bool takeTranspose(Text& rest) {
    const bool found = take(rest, "'") || take(rest, "^T") || take(rest, "^{T}") || take(rest, "^t") ||
                       take(rest, ".T") || take(rest, "T");
    skipTimes(rest);
    return found;
}

/// Takes "x'Ax", "b'x", "x'b", "c" or a number, with a factor before it.
std::optional<MatrixTerm> takeTerm(Text& rest, const Scope& scope) {
    MatrixTerm term;
    skipSpaces(rest);
    const std::size_t digits =
        rest.find_first_not_of("0123456789.,/(){} ", rest.starts_with("\\frac") ? 5 : 0);
    const Text factor = trimmed(rest.substr(0, digits));
    if (isOpening(lastOf(factor)) || factor.ends_with('/')) {
        return std::nullopt;
    }
    rest.remove_prefix(factor.size());
    skipTimes(rest);
    term.name = takeLetter(rest);
    if (!term.name.empty() && takeTranspose(rest)) {
        const Text second = takeLetter(rest);
        if (second.empty() || (term.name == "x") == (second == "x")) {
            return std::nullopt;
        }
        skipTimes(rest);
        term.degree = term.name == "x" && take(rest, "x") ? 2 : 1;
        term.name = term.name == "x" ? second : term.name;
    }
    if (!isOneOf(at(trimmed(rest), 0), Text("+-\0", 3)) || (factor.empty() && term.name.empty()) ||
        scope.has(term.name) || term.name == "x") {
        return std::nullopt;
    }
    term.factor = factor.empty() ? 1 : readNumber(factor, scope);
    return term;
}

} // namespace

bool isStandard(const std::vector<MatrixTerm>& terms) {
    const std::vector<MatrixTerm> standard = {{Number(1) / 2, 2, "A"}, {-1, 1, "b"}, {1, 0, "c"}};
    return terms == standard;
}

NamedMatrices::NamedMatrices(const Script& script) : scope_(script.scope) {
    for (const Statement& statement : script.statements) {
        if (statement.kind != StatementKind::Matrix) {
            continue;
        }
        if (statement.value.empty()) {
            refuse(InputFault::MissingValue, statement.head);
        }
        if (!definitions_.emplace(lowered(statement.head[0]), Definition{&statement}).second) {
            refuse(InputFault::GivenTwice, statement.head);
        }
    }
}

Text NamedMatrices::use(char name, Text user) {
    const auto found = definitions_.find(lowered(name));
    if (found == definitions_.end()) {
        refuse(InputFault::MissingMatrix, user, {std::string(1, name)});
    }
    found->second.used = true;
    return found->second.statement->value;
}

Text NamedMatrices::textOf(char name) const {
    const auto found = definitions_.find(lowered(name));
    return found == definitions_.end() ? Text() : found->second.statement->value;
}

bool NamedMatrices::isTimesA(Text text) const {
    return contains('A') && !scope_.has("A") && take(text, "A") && (take(text, "*") || take(text, "@"));
}

bool NamedMatrices::isBAssumed() const {
    return !contains('b') && !scope_.has("b") && isGenerated(textOf('A'), scope_);
}

bool NamedMatrices::areGenerated() const {
    return std::any_of(definitions_.begin(), definitions_.end(), [&](const auto& entry) {
        const Text text = entry.second.statement->value;
        return isTimesA(text) || isGenerated(text, scope_);
    });
}

std::optional<Text> NamedMatrices::vectorAfterA(char name) {
    if (!isTimesA(textOf(name))) {
        return std::nullopt;
    }
    const Text text = use(name, {});
    const Text vector = trimmed(text.substr(text.find_first_of("*@") + 1));
    if (vector.empty()) {
        refuse(InputFault::MissingOperand, text.substr(text.size() - 1));
    }
    return vector.size() == 1 && isLatin(vector[0]) ? use(vector[0], vector) : vector;
}

Matrix NamedMatrices::squareMatrixOf(char name, Text user) {
    const Text text = use(name, user);
    if (isGenerated(text, scope_)) {
        GeneratedMatrix a = generate(text, scope_, {WantedMatrix::Shape::Square});
        scope_.supply->source.grid = a.grid;
        scope_.supply->source.isKnownDefinite = a.isKnownDefinite;
        return std::get<Matrix>(std::move(a.matrix.entries));
    }
    Matrix a = readMatrix(text, scope_, std::equal_to<>());
    if (a.cols() > limits::variables) {
        refuse(InputFault::TooManyVariables, text, limits::variables);
    }
    if (a.rows() != a.cols()) {
        refuse(InputFault::MatrixNotSquare, text, a.rows(), a.cols());
    }
    return a;
}

Vector NamedMatrices::vectorOf(char name, Text user, Index size) {
    const bool isAssumed = name == 'b' && isBAssumed();
    const std::optional<Text> vector = vectorAfterA(name);
    if (!isAssumed && !vector) {
        return readVector(use(name, user), scope_, size);
    }
    const Text text = use('A', user);
    const Matrix a = readMatrix(text, scope_, [&](Index rows, Index /*columns*/) { return rows == size; });
    if (a.rows() != size) {
        refuse(InputFault::WrongVectorSize, isAssumed ? text : textOf(name), a.rows(), size);
    }
    scope_.supply->source.isBAssumed |= isAssumed;
    const Vector v = vector ? readVector(*vector, scope_, a.cols()) : Vector(Vector::Constant(a.cols(), 1));
    if (lowered(name) == 'b') {
        scope_.supply->source.solution = v;
    }
    Vector result = product(a, v);
    if (!isFinite(result)) {
        refuse(InputFault::NumberTooLarge, text);
    }
    return result;
}

Number NamedMatrices::constantOf(const MatrixTerm& term) {
    if (term.name == "c" && !contains('c')) { // As in a system, c is optional.
        return {};
    }
    return term.name.empty() ? term.factor
                             : term.factor * readVector(use(term.name[0], term.name), scope_, 1)[0];
}

std::optional<Matrix> NamedMatrices::valueOf(const std::string& name) {
    const auto found = definitions_.find(lowered(name[0]));
    if (found == definitions_.end() || found->second.statement->head != name) {
        return std::nullopt;
    }
    Definition& definition = found->second;
    if (!definition.value) {
        const Text text = use(name[0], {});
        const bool takesSizeOfA =
            lowered(name) != "a" && contains('A') && (isTimesA(text) || leavesSizeOpen(text));
        definition.value = takesSizeOfA
                               ? Matrix(vectorOf(name[0], text, readMatrix(textOf('A'), scope_).rows()))
                               : readMatrix(text, scope_);
    }
    return definition.value;
}

const Statement& NamedMatrices::first() const {
    return *definitions_.begin()->second.statement;
}

void NamedMatrices::refuseUnused() const {
    for (const auto& [name, definition] : definitions_) {
        if (definition.used) {
            continue;
        }
        const Statement& statement = *definition.statement;
        if (isOneOf(name, "xp") && statement.value.find(';') == statement.value.rfind(';')) {
            refuseAndOffer(InputFault::UnusedMatrix, statement.head, "x0");
        }
        refuse(InputFault::UnusedMatrix, statement.head);
    }
}

std::optional<MatrixRelation> NamedMatrices::asRelation(Text text) const {
    MatrixRelation relation{takeLetter(text)};
    skipTimes(text);
    if (relation.matrix.empty() || scope_.has(relation.matrix) ||
        (relation.matrix != "A" && !contains(relation.matrix[0])) || lowered(takeLetter(text)) != "x") {
        return std::nullopt;
    }
    if (take(text, "<=")) {
        relation.relation = Relation::LessOrEqual;
    } else if (take(text, ">=")) {
        relation.relation = Relation::GreaterOrEqual;
    } else if (!take(text, "=")) {
        return std::nullopt;
    }
    relation.vector = takeLetter(text);
    return !relation.vector.empty() && text.empty() && !scope_.has(relation.vector) ? std::optional(relation)
                                                                                    : std::nullopt;
}

std::optional<std::vector<MatrixTerm>> NamedMatrices::asTerms(Text text) const {
    constexpr std::size_t mostTerms = 6;
    std::vector<MatrixTerm> terms;
    while (!empty() && !trimmed(text).empty()) {
        const bool negative = !take(text, "+") && take(text, "-");
        auto term = takeTerm(text, scope_);
        if (!term || terms.size() == mostTerms) {
            return std::nullopt;
        }
        term->factor *= negative ? -1 : 1;
        terms.push_back(*term);
    }
    std::stable_sort(terms.begin(), terms.end(),
                     [](const auto& a, const auto& b) { return a.degree > b.degree; });
    return !terms.empty() && terms.front().degree > 0 ? std::optional(terms) : std::nullopt;
}

Quadratic NamedMatrices::quadraticOf(const std::vector<MatrixTerm>& terms) {
    const Text leading = use(terms.front().name[0], terms.front().name);
    const auto isVector = [](Index rows, Index columns) { return std::min(rows, columns) == 1; };
    // A linear f leaves the size open, so its commas part numbers if they can.
    const Index n = terms.front().degree == 2
                        ? squareMatrixOf(terms.front().name[0], leading).rows()
                        : readMatrix(leading, scope_, [&, found = false](Index r, Index c) mutable {
                              return isVector(r, c) && !std::exchange(found, true);
                          }).size();
    if (n > limits::variables) {
        refuse(InputFault::TooManyVariables, leading, limits::variables);
    }
    Matrix a(n, n);
    Vector b(n);
    Number c;
    for (const auto& [factor, degree, name] : terms) {
        if (degree == 2) {
            const Matrix matrix = squareMatrixOf(name[0], name);
            if (matrix.cols() != n) {
                refuse(InputFault::WrongColumnCount, use(name[0], name), matrix.cols(), n);
            }
            // A + Aᵀ could overflow, and halves of a tiny entry would not add up to it again.
            a += matrix.binaryExpr(
                matrix.transpose(), [weight = factor](const Number& upper, const Number& lower) {
                    return upper == lower ? upper * (2 * weight) : upper * weight + lower * weight;
                });
        } else if (degree == 1) {
            b -= vectorOf(name[0], name, n) * factor;
        } else {
            c += constantOf({factor, degree, name});
        }
    }
    if (!isFinite(a.reshaped()) || !isFinite(b) || !c.isFinite()) {
        refuse(InputFault::NumberTooLarge, leading);
    }
    return {std::move(a), std::move(b), c};
}

Quadratic NamedMatrices::standardQuadratic() {
    Matrix a = squareMatrixOf('A', first().head);
    Vector b = vectorOf('b', first().head, a.rows());
    return {std::move(a), std::move(b), constantOf({1, 0, "c"})};
}

} // namespace zigzag::reading
