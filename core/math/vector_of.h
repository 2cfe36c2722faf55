#pragma once

#include "core/math/vector.h"

#include <new>

namespace zigzag {

/// The vector whose entry i is `entry(i)`. Eigen would assign each entry, which for a Number costs several
/// times as much as making it in place.
template <typename Entry>
Vector vectorOf(Index size, Entry entry) {
    Vector result(size);
    Number* entries = result.data();
    for (Index i = 0; i < size; ++i) {
        // The zero that this replaces owns nothing.
        ::new (entries + i) Number(entry(i));
    }
    return result;
}

/// For the vectors that every step records.
inline Vector copyOf(const Vector& v) {
    return vectorOf(v.size(), [entries = v.data()](Index i) { return entries[i]; });
}

} // namespace zigzag
