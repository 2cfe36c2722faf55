#pragma once

#include <QString>

#include <vector>

namespace zigzag {

struct Example {
    QString title;
    QString caption;
    QString text;
};

/// The problems that are built into the program, in the order of a course.
std::vector<Example> examples();
/// Built-in texts of several problems. The two comments that open each are its title and its caption.
std::vector<Example> readyLectures();
/// What the gallery lists under one heading.
struct ExampleFamily {
    QString name;
    std::vector<Example> lectures;
    std::vector<Example> examples;
};

/// All of both, by the family of the method that the file is named after, or else of its first problem's last
/// run.
std::vector<ExampleFamily> examplesByFamily();

/// The text in the current language if it is exactly that of an example or a ready lecture. Anyone else's
/// words are left alone.
QString translatedIfExample(const QString& text);
/// The one that the window opens on.
QString openingExample();

} // namespace zigzag
