#pragma once

#include "core/problem/settings.h"

namespace zigzag {

enum class Preconditioner { None, Jacobi };

/// The settings that the engine obeys, for any method that lists them.
namespace setting {
extern const Setting stepSize, preconditioner;
} // namespace setting

inline Preconditioner preconditionerOf(const Settings& settings) {
    return settings.choice<Preconditioner>(setting::preconditioner);
}

} // namespace zigzag
