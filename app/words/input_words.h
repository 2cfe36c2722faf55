#pragma once

#include "core/problem/input_error.h"

#include <QString>

namespace zigzag {

/// What is wrong and, where it can be told, how to mend it; without the place.
QString inputMessage(const InputError& error);
/// The same, but also without the name and the line of a file that is loaded.
QString messageWithoutFile(InputError error);

} // namespace zigzag
