#include "app/words/number_format.h"

#include "app/words/language.h"

#include <QStringList>

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

constexpr QChar minusSign(0x2212);
constexpr std::size_t longestFractionPart = 5;
/// Whole numbers below this are written out.
constexpr double longestWhole = 1e9;

QString withSign(bool negative, const QString& size) {
    return negative ? minusSign + size : size;
}

QString mappedDigits(QStringView digits, QStringView alphabet) {
    QString result;
    for (const QChar digit : digits) {
        result += alphabet[digit.digitValue()];
    }
    return result;
}

QString withoutTrailingZeros(QString text) {
    if (text.contains(u'.')) {
        while (text.endsWith(u'0')) {
            text.chop(1);
        }
        if (text.endsWith(u'.')) {
            text.chop(1);
        }
    }
    return text;
}

/// A finite, non-negative number rounded for display, as digits × 10^exponent.
struct Rounded {
    QString digits;
    int exponent = 0;
};

Rounded rounded(double size, int digits) {
    digits = std::clamp(digits, 1, 17);
    const QString scientific = QString::number(size, 'e', digits - 1);
    const qsizetype mark = scientific.indexOf(u'e');
    const int exponent = QStringView(scientific).mid(mark + 1).toInt();
    if (exponent < -4 || exponent >= std::max(digits, 6)) {
        return {withoutTrailingZeros(scientific.left(mark)), exponent};
    }
    return {withoutTrailingZeros(QString::number(size, 'f', std::max(0, digits - 1 - exponent)))};
}

bool isShortWhole(const Number& value) {
    return value.isInteger() && std::abs(value.toDouble()) < longestWhole;
}

} // namespace

std::optional<FractionText> shortFraction(const Number& value, const NumberFormat& format) {
    if (!format.fractions || !value.isExact() || value.isInteger()) {
        return std::nullopt;
    }
    const std::string denominator = value.denominator();
    if (denominator.size() > longestFractionPart) {
        return std::nullopt;
    }
    const std::string numerator = abs(value).numerator();
    if (numerator.size() > longestFractionPart + 1) {
        return std::nullopt;
    }
    return FractionText{QString::fromStdString(numerator), QString::fromStdString(denominator)};
}

bool isShownExactly(const Number& value, const NumberFormat& format) {
    if (!value.isExact()) {
        return false;
    }
    if (isShortWhole(value) || shortFraction(value, format)) {
        return true;
    }
    const Rounded shown = rounded(std::abs(value.toDouble()), format.digits);
    return Number::fromDecimal(shown.digits.toStdString() + 'e' + std::to_string(shown.exponent)) ==
           abs(value);
}

QString formatNumber(const Number& value, const NumberFormat& format) {
    if (isShortWhole(value)) {
        return withSign(value.sign() < 0, QString::number(std::abs(value.toDouble()), 'f', 0));
    }
    if (const auto fraction = shortFraction(value, format)) {
        return withSign(value.sign() < 0, fraction->numerator + u'/' + fraction->denominator);
    }
    return formatDecimal(value.toDouble(), format.digits);
}

QString formatDecimal(double value, int digits) {
    if (std::isnan(value)) {
        return QStringLiteral("—");
    }
    if (std::isinf(value)) {
        return withSign(value < 0, QStringLiteral("∞"));
    }
    Rounded shown = rounded(std::abs(value), digits);
    shown.digits.replace(u'.', decimalMark());
    if (shown.exponent == 0) {
        return withSign(value < 0, shown.digits);
    }
    const QString power = formatPowerOfTen(shown.exponent);
    return withSign(value < 0, shown.digits == u"1" ? power : shown.digits + u'×' + power);
}

QString formatCount(long long count) {
    QString text = QString::number(count);
    for (qsizetype place = count < 10'000 ? 0 : text.size() - 3; place > 0; place -= 3) {
        text.insert(place, u'\u202f');
    }
    return text;
}

QString formatPowerOfTen(int exponent) {
    return (exponent < 0 ? QStringLiteral("10⁻") : QStringLiteral("10")) +
           mappedDigits(QString::number(std::abs(exponent)), u"⁰¹²³⁴⁵⁶⁷⁸⁹");
}

QString formatPoint(const Vector& x, const NumberFormat& format) {
    constexpr Index longest = 8;
    const Index shown = x.size() <= longest ? x.size() : longest / 2;
    QStringList entries;
    for (Index i = 0; i < shown; ++i) {
        entries << formatNumber(x[i], format);
    }
    if (shown < x.size()) {
        entries << QStringLiteral("…") << formatNumber(x[x.size() - 1], format);
    }
    return u'(' + entries.join(listSeparator()) + u')';
}

QString formatVariable(std::string_view name) {
    const std::size_t stemLength = name.find_last_not_of("0123456789") + 1;
    QString stem = QString::fromUtf8(name.substr(0, stemLength));
    const QString index = QString::fromUtf8(name.substr(stemLength));
    if (!index.isEmpty() && stem.endsWith(u'_')) {
        stem.chop(1);
    }
    return stem + mappedDigits(index, u"₀₁₂₃₄₅₆₇₈₉");
}

} // namespace zigzag
