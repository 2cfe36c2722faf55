#pragma once

#include "core/math/vector.h"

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

struct Spectrum {
    Vector values;           ///< Ascending; exact where they are short fractions.
    Eigen::MatrixXd vectors; ///< Unit columns, in the same order.
};

/// `zeros` is the number of eigenvalues that are known to be zero.
Spectrum spectrumOf(const Matrix& symmetric, Index zeros);

} // namespace zigzag
