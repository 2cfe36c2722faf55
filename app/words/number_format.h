#pragma once

#include "core/math/vector.h"

#include <QString>

#include <optional>
#include <string_view>

namespace zigzag {

/// How numbers are shown to people. Files and JSON never use it.
struct NumberFormat {
    bool fractions = true; ///< Show an exact number as a fraction where that is short.
    int digits = 4;        ///< Significant digits of a decimal.
    bool operator==(const NumberFormat&) const = default;
};

struct FractionText {
    QString numerator; ///< Without the sign.
    QString denominator;
};

/// The two parts of a number that is to be shown as a fraction: exact, not whole, short, and wanted by the
/// format.
std::optional<FractionText> shortFraction(const Number& value, const NumberFormat& format);
/// Whether `formatNumber` shows the value in full, so that "=" and not "≈" belongs before it.
bool isShownExactly(const Number& value, const NumberFormat& format);

/// "−46/75", "2", "0.4121" or "3.2×10⁻⁷", with a true minus sign.
QString formatNumber(const Number& value, const NumberFormat& format = {});
QString formatDecimal(double value, int digits);
/// "4 996 000", with narrow spaces, which read the same in every language.
QString formatCount(long long count);
/// "10⁻⁷".
QString formatPowerOfTen(int exponent);
/// "(2, −2)"; a long vector is elided.
QString formatPoint(const Vector& x, const NumberFormat& format = {});
/// "x3" becomes "x₃".
QString formatVariable(std::string_view name);

} // namespace zigzag
