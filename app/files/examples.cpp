#include "app/files/examples.h"

#include "app/files/translated_example.h"
#include "app/words/phrase_words.h"
#include "core/language/reading/reader.h"
#include "core/methods/catalogue.h"

#include <QDir>
#include <QRegularExpression>

namespace zigzag {
namespace {

constexpr QLatin1String lectureFolder("lectures/");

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

Example exampleOf(const QString& name) {
    const QString text = textOf(name);
    if (name.startsWith(lectureFolder)) {
        const auto comment = [&](int line) { return text.section('\n', line, line).mid(1).trimmed(); };
        return {comment(0), comment(1), text};
    }
    const Reading reading = readProblem(text.toStdString());
    const auto* problem = std::get_if<Problem>(&reading);
    return problem != nullptr ? Example{QString::fromStdString(problem->title),
                                        QString::fromStdString(problem->caption), text}
                              : Example{name, {}, text};
}

std::vector<Example> examplesIn(const QString& folder) {
    std::vector<Example> found;
    for (const QString& name : namesIn(folder)) {
        found.push_back(exampleOf(folder + name));
    }
    return found;
}

const Method& subjectOf(const QString& name) {
    for (const Method* method : allMethods()) {
        if (name.contains(u'-' + QString::fromUtf8(method->keyword))) {
            return *method;
        }
    }
    const Reading reading = readProblem(untranslatedTextOf(name).toStdString());
    const auto* problem = std::get_if<Problem>(&reading);
    return problem != nullptr ? *problem->methods.back().method : *allMethods().front();
}

} // namespace

std::vector<Example> examples() {
    return examplesIn({});
}

std::vector<Example> readyLectures() {
    return examplesIn(lectureFolder);
}

std::vector<ExampleFamily> examplesByFamily() {
    std::vector<ExampleFamily> families;
    for (const std::vector<const Method*>& family : methodsByFamily()) {
        families.push_back({phraseText(family.front()->family)});
    }
    for (const QString& folder : {QString(), QString(lectureFolder)}) {
        for (const QString& name : namesIn(folder)) {
            const QString heading = phraseText(subjectOf(folder + name).family);
            const auto family = std::find_if(families.begin(), families.end(),
                                             [&](const ExampleFamily& each) { return each.name == heading; });
            (folder.isEmpty() ? family->examples : family->lectures).push_back(exampleOf(folder + name));
        }
    }
    std::erase_if(families, [](const ExampleFamily& family) {
        return family.examples.empty() && family.lectures.empty();
    });
    return families;
}

QString translatedIfExample(const QString& text) {
    for (const QString& folder : {QString(), QString(lectureFolder)}) {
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
