#include "app/document/translated_example.h"

#include <QCoreApplication>
#include <QDirIterator>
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

QString translatedIfExample(const QString& text) {
    QDirIterator examples(QStringLiteral(":/examples"), QDir::Files, QDirIterator::Subdirectories);
    while (examples.hasNext()) {
        QFile file(examples.next());
        if (file.open(QIODevice::ReadOnly | QIODevice::Text) && text == QString::fromUtf8(file.readAll())) {
            return translatedExample(text);
        }
    }
    return text;
}

} // namespace zigzag
