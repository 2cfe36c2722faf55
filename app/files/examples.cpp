#include "app/files/examples.h"

#include "app/files/translated_example.h"
#include "core/language/reading/reader.h"

#include <QDir>
#include <QRegularExpression>

namespace zigzag {
namespace {

QString untranslatedTextOf(const QString& name) {
    QFile file(":/examples/" + name);
    return file.open(QIODevice::ReadOnly | QIODevice::Text) ? QString::fromUtf8(file.readAll()) : QString();
}

QString textOf(const QString& name) {
    return translatedExample(untranslatedTextOf(name));
}

QStringList namesIn(const QString& folder) {
    return QDir(":/examples/" + folder).entryList(QDir::Files, QDir::Name);
}

} // namespace

std::vector<Example> examples() {
    std::vector<Example> found;
    for (const QString& name : namesIn({})) {
        const QString text = textOf(name);
        const Reading reading = readProblem(text.toStdString());
        if (const auto* problem = std::get_if<Problem>(&reading)) {
            found.push_back(
                {QString::fromStdString(problem->title), QString::fromStdString(problem->caption), text});
        } else {
            found.push_back({name, {}, text});
        }
    }
    return found;
}

std::vector<Example> readyLectures() {
    std::vector<Example> found;
    for (const QString& name : namesIn("lectures")) {
        const QString text = textOf("lectures/" + name);
        const auto comment = [&](int line) { return text.section('\n', line, line).mid(1).trimmed(); };
        found.push_back({comment(0), comment(1), text});
    }
    return found;
}

QString translatedIfExample(const QString& text) {
    for (const QString& folder : {QString(), QStringLiteral("lectures/")}) {
        for (const QString& name : namesIn(folder)) {
            if (text == untranslatedTextOf(folder + name)) {
                return translatedExample(text);
            }
        }
    }
    return text;
}

// Without its caption, so that the first screen is the picture's and the text is seen to be short.
QString openingExample() {
    return textOf("03-conjugate-gradients-2x2.zigzag").remove(QRegularExpression("caption:.*\n"));
}

} // namespace zigzag
