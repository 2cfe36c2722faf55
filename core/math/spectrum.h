#pragma once

#include "core/math/vector.h"

#include <optional>

namespace zigzag {

/// The matrix itself if it is small enough to be worked on in fractions at once, else its doubles.
Matrix exactIfSmall(const Matrix& a);

/// Which signs the eigenvalues of a symmetric matrix have.
struct Signature {
    bool hasPositive = false;
    bool hasNegative = false;
    Index zeros = 0;
};

/// Exact for a small matrix of fractions, and otherwise independent of the scale of each variable.
Signature signatureOf(const Matrix& symmetric);

/// Whether xᵀAx > 0 for every x ≠ 0. A need not be symmetric.
bool isPositiveDefinite(const Matrix& a);
/// (A + Aᵀ)/2.
Matrix symmetricPart(const Matrix& a);

/// The largest size of an eigenvalue of any square matrix. Nothing if it cannot be found.
std::optional<double> spectralRadius(const Eigen::MatrixXd& a);

struct Spectrum {
    Vector values;           ///< Ascending; exact where they are short fractions.
    Eigen::MatrixXd vectors; ///< Unit columns, in the same order.
};

/// `zeros` is the number of eigenvalues that are known to be zero.
Spectrum spectrumOf(const Matrix& symmetric, Index zeros);

} // namespace zigzag
