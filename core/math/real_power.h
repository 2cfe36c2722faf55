#pragma once

#include <optional>

namespace zigzag {

enum class Parity { Even, Odd };

/// That of p, if the exponent is p/q in lowest terms with a small odd q. Then a negative number has this
/// power.
std::optional<Parity> parityOfPower(double exponent);

/// As std::pow, but an odd root of a negative number is real: (−8)^(4/3) is 16.
double realPower(double base, double exponent);

} // namespace zigzag
