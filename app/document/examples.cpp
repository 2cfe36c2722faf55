#include "app/document/examples.h"

#include "core/problem/reader.h"

#include <QDir>

namespace zigzag {
namespace {

QString textOf(const QString& name) {
    QFile file(":/examples/" + name);
    return file.open(QIODevice::ReadOnly | QIODevice::Text) ? QString::fromUtf8(file.readAll()) : QString();
}

} // namespace

std::vector<Example> examples() {
    std::vector<Example> found;
    for (const QString& name : QDir(":/examples").entryList(QDir::Files, QDir::Name)) {
        const QString text = textOf(name);
        const Reading reading = readProblem(text.toStdString());
        const auto* problem = std::get_if<Problem>(&reading);
        found.push_back({problem ? QString::fromStdString(problem->title) : name, text});
    }
    return found;
}

QString openingExample() {
    return textOf("03-conjugate-gradients-2x2.zigzag");
}

} // namespace zigzag
