#pragma once

#include "core/problem/settings.h"

namespace zigzag {

enum class Preconditioner { None, Jacobi };

/// The engine obeys it, for any method that lists it.
namespace setting {
extern const Setting preconditioner;
} // namespace setting

inline Preconditioner preconditionerOf(const Settings& settings) {
    return settings.choice<Preconditioner>(setting::preconditioner);
}

} // namespace zigzag
