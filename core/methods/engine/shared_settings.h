#pragma once

#include "core/problem/settings.h"
#include "core/sparse/factors.h"

namespace zigzag {

namespace setting {
/// The engine obeys it, for any method that lists it.
extern const Setting preconditioner;
/// Of a relaxed sweep, or of the preconditioner that is made of two.
extern const Setting omega;
} // namespace setting

inline Preconditioner preconditionerOf(const Settings& settings) {
    return settings.choice<Preconditioner>(setting::preconditioner);
}

/// M for this dense or sparse A, as the settings ask. Nothing if it does not exist, or is cancelled.
template <typename AnyMatrix>
auto factorsFor(const AnyMatrix& a, const Settings& settings, const Cancelled& cancelled) {
    return factorise(a, preconditionerOf(settings), settings.number(setting::omega).value_or(1), cancelled);
}

/// The detail of a run whose preconditioner is that of A + σD.
struct DiagonalShift {
    Number sigma;
};

} // namespace zigzag
