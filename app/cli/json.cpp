#include "app/cli/json.h"

#include "app/words/iterate_columns.h"

#include <QTextStream>

#include <cmath>

namespace zigzag {

QString json(const QString& text) {
    QString result(u'"');
    for (const QChar character : text) {
        if (character.unicode() < 0x20) {
            result += QString::asprintf("\\u%04x", character.unicode());
            continue;
        }
        if (character == u'"' || character == u'\\') {
            result += u'\\';
        }
        result += character;
    }
    return result + u'"';
}

QString json(std::string_view text) {
    return json(QString::fromUtf8(text));
}

QString json(const Number& value) {
    return value.isFinite() ? plainDecimal(value.toDouble()) : QStringLiteral("null");
}

QString json(const Vector& vector) {
    return jsonArray(vector, [](const Number& entry) { return json(entry); });
}

void writeJson(QTextStream& out, const Eigen::VectorXd& vector) {
    constexpr std::size_t pieceLength = 16'000;
    std::string piece = "[";
    for (Index i = 0; i < vector.size(); ++i) {
        piece += i > 0 ? ", " : "";
        piece += std::isfinite(vector[i]) ? "" : "null";
        appendPlainDecimal(piece, vector[i]);
        if (piece.size() > pieceLength) {
            out << QLatin1String(piece.data(), std::ssize(piece));
            piece.clear();
        }
    }
    out << QLatin1String(piece.data(), std::ssize(piece)) << ']';
}

JsonMembers& JsonMembers::add(std::string_view key, const QString& value) {
    text_ += QLatin1String(text_.isEmpty() ? "\"" : ", \"");
    text_ += QString::fromUtf8(key);
    text_ += u"\": ";
    text_ += value;
    return *this;
}

void JsonMembers::addIfExact(std::string_view key, const Number& value) {
    if (value.isExact()) {
        add(key, json(value.toString()));
    }
}

void JsonMembers::addIfExact(std::string_view key, const Vector& vector) {
    if (isExact(vector)) {
        add(key, jsonArray(vector, [](const Number& entry) { return json(entry.toString()); }));
    }
}

} // namespace zigzag
