#pragma once

#include "core/run/solution.h"

namespace zigzag::reduced_gradient {

/// A basis of the standard form, with A_B⁻¹A_N kept up to date by pivoting.
class Basis {
public:
    /// Goes through `preferred`, which lists every variable, and takes the first m independent ones.
    Basis(const StandardForm& form, const std::vector<Index>& preferred, bool exact,
          const Cancelled& cancelled);

    const std::vector<Index>& basic() const { return basic_; }       ///< In index order.
    const std::vector<Index>& nonBasic() const { return nonBasic_; } ///< In index order.
    bool isBasic(Index variable) const { return places_[variable].isRow; }
    /// A_B⁻¹A_N, in the order of `basic` and `nonBasic`. In doubles, what should cancel to zero is zero.
    const std::shared_ptr<const Matrix>& tableau() const { return tableau_; }
    bool canExchange(BasisChange change) const;
    /// A_B⁻¹v, in the order of `basic`.
    Vector solve(const Vector& v) const;
    /// For row i of A, the y_i of yᵀ = ∇_B fᵀA_B⁻¹. The gradient is over the user's variables.
    Number price(Index row, const Vector& gradient) const;

    void exchange(BasisChange change);
    /// Becomes the basis that the constructor would choose.
    void prefer(const std::vector<Index>& preferred);
    /// For when A has changed. It goes on in doubles unless A is exact.
    void startAgain(const std::vector<Index>& preferred);
    /// Goes on in doubles.
    void dropFractions();

private:
    struct Place {
        bool isRow = false;
        Index index = 0;
    };

    void reset();
    void pivot(Index row, Index column);
    bool rebuild();
    void publish();
    /// Column i of A_B⁻¹, in the order of the table's rows.
    Vector inverseColumn(Index row) const;

    const StandardForm& form_;
    const Cancelled& cancelled_;
    bool exact_;
    /// Each row of A has a unit variable: its slack, or for an equality an artificial one, which is numbered
    /// after all others, leaves the basis at once and never returns. Their columns make up A_B⁻¹.
    std::vector<Index> unitVariables_;
    Matrix table_; ///< A_B⁻¹A_N with the artificial columns, in no particular order.
    std::vector<Index> rowVariables_;
    std::vector<Index> columnVariables_;
    std::vector<Place> places_;
    Index pivotsSinceReset_ = 0;

    std::vector<Index> basic_;
    std::vector<Index> nonBasic_;
    std::shared_ptr<const Matrix> tableau_;
};

} // namespace zigzag::reduced_gradient
