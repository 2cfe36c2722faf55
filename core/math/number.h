#pragma once

#include <compare>
#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace zigzag {

/// An exact fraction while it can be, and a double after that: once its numerator or denominator passes
/// `maxDigits` digits, or once a double takes part. So a fraction on the screen is always true.
/// Nothing throws: a division by zero gives an inexact infinity or NaN. Values may be shared between threads.
class Number {
public:
    static constexpr int maxDigits = 100;

    /// An exact zero.
    Number() = default;
    template <std::integral Integer>
    Number(Integer whole) : Number(fromWhole(static_cast<std::int64_t>(whole))) {}
    /// An inexact number.
    explicit Number(double value) : value_(value), fraction_(nullptr) {}

    Number(const Number& other) : value_(other.value_), fraction_(other.fraction_) {
        if (ownsFraction()) {
            retain();
        }
    }
    Number(Number&& other) noexcept
        : value_(other.value_), fraction_(std::exchange(other.fraction_, nullptr)) {}
    Number& operator=(Number other) noexcept {
        value_ = other.value_;
        std::swap(fraction_, other.fraction_);
        return *this;
    }
    ~Number() {
        if (ownsFraction()) {
            release();
        }
    }

    /// Reads "12", "-0.1", ".5", "3." or "2.5e-3", exactly if it fits. Nothing if the text is anything else,
    /// or too large for a double.
    static std::optional<Number> fromDecimal(std::string_view text);

    bool isExact() const { return fraction_ != nullptr; }
    bool isInteger() const; ///< Exact and whole.
    bool isZero() const { return value_ == 0; }
    bool isFinite() const { return value_ - value_ == 0; }
    int sign() const { return (value_ > 0 ? 1 : 0) - (value_ < 0 ? 1 : 0); }

    /// The nearest double.
    double toDouble() const { return value_; }
    Number inexact() const { return Number(value_); }
    /// "-46/75" or "2" if exact, else the shortest decimal that reads back as the same double.
    std::string toString() const;
    /// The digits of an exact number in lowest terms. The sign is on the numerator.
    std::string numerator() const;
    std::string denominator() const;

    friend Number operator+(const Number& a, const Number& b) {
        return bothExact(a, b) ? exactSum(a, b) : Number(a.value_ + b.value_);
    }
    friend Number operator-(const Number& a, const Number& b) {
        return bothExact(a, b) ? exactDifference(a, b) : Number(a.value_ - b.value_);
    }
    friend Number operator*(const Number& a, const Number& b) {
        return bothExact(a, b) ? exactProduct(a, b) : Number(a.value_ * b.value_);
    }
    friend Number operator/(const Number& a, const Number& b) {
        return bothExact(a, b) && !b.isZero() ? exactQuotient(a, b) : Number(a.value_ / b.value_);
    }
    friend Number operator-(const Number& a) { return Number() - a; }
    Number& operator+=(const Number& other) { return *this = *this + other; }
    Number& operator-=(const Number& other) { return *this = *this - other; }
    Number& operator*=(const Number& other) { return *this = *this * other; }
    Number& operator/=(const Number& other) { return *this = *this / other; }

    friend std::partial_ordering operator<=>(const Number& a, const Number& b) {
        // Rounding keeps order, so only equal doubles need the fractions.
        return a.value_ == b.value_ && bothExact(a, b) ? exactOrder(a, b) : a.value_ <=> b.value_;
    }
    friend bool operator==(const Number& a, const Number& b) { return std::is_eq(a <=> b); }

private:
    /// The base of a reference-counted GMP fraction, which stays out of this header.
    struct Storage {};
    struct Fraction;
    /// Marks a whole number that `value_` holds exactly, so that the commonest numbers need no allocation.
    static constexpr Storage smallWhole{};

    static bool bothExact(const Number& a, const Number& b) { return a.isExact() && b.isExact(); }
    static Number fromWhole(std::int64_t whole);
    static Number exactSum(const Number& a, const Number& b);
    static Number exactDifference(const Number& a, const Number& b);
    static Number exactProduct(const Number& a, const Number& b);
    static Number exactQuotient(const Number& a, const Number& b);
    static std::partial_ordering exactOrder(const Number& a, const Number& b);

    bool ownsFraction() const { return fraction_ != nullptr && fraction_ != &smallWhole; }
    void retain() const;
    void release() const;

    double value_ = 0;
    const Storage* fraction_ = &smallWhole;
};

Number abs(const Number& value);
/// Exact where the root is a fraction.
Number sqrt(const Number& value);
/// Exact where the result is a fraction that is short enough. An odd root of a negative number is real.
Number pow(const Number& base, const Number& exponent);
/// To so many decimals, with halves away from zero. The result is exact, even that of a double.
Number rounded(const Number& value, int decimals);

} // namespace zigzag
