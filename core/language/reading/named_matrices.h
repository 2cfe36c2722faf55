#pragma once

#include "core/language/statements/script.h"

#include <map>

namespace zigzag::reading {

/// "A x <= b"
struct MatrixRelation {
    Text matrix;
    Relation relation = Relation::Equal;
    Text vector;
};

/// One term of a formula such as "1/2 x'Ax - b'x + c".
struct MatrixTerm {
    Number factor = 1;
    int degree = 0;
    Text name; ///< Empty for a plain number.
    bool operator==(const MatrixTerm&) const = default;
};

/// Whether the terms are ½xᵀAx − bᵀx + c, with just these names.
bool isStandard(const std::vector<MatrixTerm>& terms);

/// The statements "A = …", "b = …" and so on, by their letter in either case.
class NamedMatrices {
public:
    explicit NamedMatrices(const Script& script);

    bool empty() const { return definitions_.empty(); }
    bool contains(char name) const { return definitions_.contains(lowered(name)); }
    /// The text of a matrix, which thereby counts as used. `user` is blamed if there is none.
    Text use(char name, Text user);
    /// The same without using it. Empty if there is none.
    Text textOf(char name) const;
    /// The v of "b = A*v", which thereby count as used. Nothing if it is given in another way.
    std::optional<Text> vectorAfterA(char name);
    /// Whether any is loaded or generated, or is A times a vector.
    bool areGenerated() const;
    /// That of this very name, which thereby counts as used. Nothing tells its size.
    std::optional<Matrix> valueOf(const std::string& name);
    const Statement& first() const;
    void refuseUnused() const;

    /// Nothing if the text has another shape.
    std::optional<MatrixRelation> asRelation(Text text) const;
    std::optional<std::vector<MatrixTerm>> asTerms(Text text) const;

    /// The sum of the terms, with a symmetric A. It takes its size from the first matrix.
    Quadratic quadraticOf(const std::vector<MatrixTerm>& terms);
    /// ½xᵀAx − bᵀx + c from the matrices of those names, with A as typed.
    Quadratic standardQuadratic();
    /// The value of a term of degree 0.
    Number constantOf(const MatrixTerm& term);
    /// It may be A times a vector. Beside a loaded or generated A, a missing b is A·ones.
    Vector vectorOf(char name, Text user, Index size);

private:
    struct Definition {
        const Statement* statement = nullptr;
        bool used = false;
        std::optional<Matrix> value; ///< Once a formula has named it.
    };
    bool isTimesA(Text text) const;
    bool isBAssumed() const;
    Matrix squareMatrixOf(char name, Text user);

    const Scope& scope_;
    std::map<char, Definition> definitions_;
};

} // namespace zigzag::reading
