#include "app/views/entry/typed_numbers.h"

#include "core/problem/reader.h"

#include <QStringList>

namespace zigzag {

std::optional<Number> readTypedNumber(const QString& text) {
    return readConstant(text.toStdString());
}

std::optional<Vector> readTypedPoint(QString text) {
    text = std::move(text).simplified();
    if ((text.startsWith(u'(') && text.endsWith(u')')) || (text.startsWith(u'[') && text.endsWith(u']'))) {
        text = text.mid(1, text.size() - 2).trimmed();
    }
    // With semicolons between the numbers, commas are decimal.
    const QStringList entries = text.split(text.contains(u';') ? u';' : text.contains(u',') ? u',' : u' ');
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
