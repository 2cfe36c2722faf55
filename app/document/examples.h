#pragma once

#include <QString>

#include <vector>

namespace zigzag {

struct Example {
    QString title;
    QString text;
};

/// The problems that are built into the program, in the order of a course.
std::vector<Example> examples();
/// The one that the window opens on.
QString openingExample();

} // namespace zigzag
