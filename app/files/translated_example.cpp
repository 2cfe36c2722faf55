#include "app/files/translated_example.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <QStringList>

namespace zigzag {

QString translatedExample(const QString& text) {
    // resources/translations/update.cmake collects the same pieces for the translators.
    static const QRegularExpression prose(QStringLiteral("^(?:title:|caption:|[^#]*#) *(.+)$"));
    QStringList lines = text.split(u'\n');
    for (QString& line : lines) {
        if (const QRegularExpressionMatch match = prose.match(line); match.hasMatch()) {
            line = line.first(match.capturedStart(1)) +
                   QCoreApplication::translate("Examples", qUtf8Printable(match.captured(1)));
        }
    }
    return lines.join(u'\n');
}

} // namespace zigzag
