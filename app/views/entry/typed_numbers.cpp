#include "app/views/entry/typed_numbers.h"

#include <QRegularExpression>
#include <QStringList>

namespace zigzag {
namespace {

std::optional<Number> readDecimal(const QString& text) {
    const QString digits = text.trimmed();
    return Number::fromDecimal((digits.startsWith(u'+') ? digits.mid(1) : digits).toStdString());
}

} // namespace

std::optional<Number> readTypedNumber(QString text) {
    text.replace(u'−', u'-');
    const qsizetype slash = text.indexOf(u'/');
    if (slash < 0) {
        return readDecimal(text);
    }
    const auto numerator = readDecimal(text.left(slash));
    const auto denominator = readDecimal(text.mid(slash + 1));
    if (!numerator || !denominator) {
        return std::nullopt;
    }
    const Number quotient = *numerator / *denominator;
    return quotient.isFinite() ? std::optional(quotient) : std::nullopt;
}

std::optional<Vector> readTypedPoint(QString text) {
    static const QRegularExpression brackets(R"(^[(\[] ?| ?[)\]]$)");
    static const QRegularExpression separator(" ?[,;] ?|(?<!/) (?!/)");
    const QStringList entries = std::move(text).simplified().remove(brackets).split(separator);
    Vector point(entries.size());
    for (Index i = 0; i < point.size(); ++i) {
        const std::optional<Number> entry = readTypedNumber(entries[i]);
        if (!entry) {
            return std::nullopt;
        }
        point[i] = *entry;
    }
    return point;
}

} // namespace zigzag
