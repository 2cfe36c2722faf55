#pragma once

#include "core/math/vector.h"

#include <QString>

class QTextStream;

namespace zigzag {

// Each `json` gives the JSON text of one value. Qt's own writer would sort the keys and give each number a
// line.
QString json(const QString& text);
QString json(std::string_view text);
QString json(const Number& value);
QString json(const Vector& vector);
/// Piece by piece, as it may have millions of entries.
void writeJson(QTextStream& out, const Eigen::VectorXd& vector);

template <typename Range, typename ToJson>
QString jsonArray(const Range& range, ToJson toJson) {
    QString result(u'[');
    for (const auto& entry : range) {
        if (result.size() > 1) {
            result += u", ";
        }
        result += toJson(entry);
    }
    return result + u']';
}

/// The members of an object, on one line.
class JsonMembers {
public:
    /// `value` is JSON already.
    JsonMembers& add(std::string_view key, const QString& value);
    /// As fractions in lowest terms.
    void addIfExact(std::string_view key, const Number& value);
    void addIfExact(std::string_view key, const Vector& vector);

    const QString& text() const { return text_; }
    QString object() const { return u'{' + text_ + u'}'; }

private:
    QString text_;
};

} // namespace zigzag
