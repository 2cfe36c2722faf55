#include "app/views/common/typed_numbers.h"

#include "app/words/language.h"
#include "core/language/reading/reader.h"
#include "core/language/writing/writer.h"

#include <QStringList>

#include <algorithm>

namespace zigzag {
namespace {

std::optional<Vector> readEntries(const QStringList& entries) {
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

} // namespace

std::optional<Number> readTypedNumber(const QString& text) {
    return readConstant(text.toStdString());
}

std::optional<Vector> readTypedPoint(QString text, Index size) {
    text = std::move(text).simplified();
    if ((text.startsWith(u'(') && text.endsWith(u')')) || (text.startsWith(u'[') && text.endsWith(u']'))) {
        text = text.mid(1, text.size() - 2).trimmed();
    }
    // With semicolons between the numbers, commas are decimal.
    if (text.contains(u';')) {
        return readEntries(text.split(u';'));
    }
    for (const char* separator : {", ", " "}) {
        if (auto point = readEntries(text.split(separator)); point && point->size() == size) {
            return point;
        }
    }
    return readEntries(text.split(text.contains(u',') ? u',' : u' '));
}

QString fieldText(const std::string& written) {
    return QString::fromStdString(written).replace(u',', listMark()).replace(u'.', decimalMark());
}

NumberFormat formatAsTyped(const Problem& problem, const NumberFormat& format) {
    constexpr Index sampled = 6;
    const auto& f = problem.objective.quadratic();
    std::string text;
    for (Index i = 0; f && i < std::min(f->size(), sampled); ++i) {
        for (Index j = 0; j < std::min(f->size(), sampled); ++j) {
            text += writeNumber(f->a()(i, j));
        }
    }
    for (const Constant& constant : problem.constants) {
        text += writeNumber(constant.value);
    }
    const bool isDecimal = text.find('.') != std::string::npos && text.find('/') == std::string::npos;
    return isDecimal ? NumberFormat{.fractions = false, .digits = std::max(format.digits, 6)} : format;
}

} // namespace zigzag
