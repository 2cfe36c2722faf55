#pragma once

#include "core/math/number.h"

#include <QString>

#include <functional>
#include <vector>

namespace zigzag {

class Document;
class SliderScale;

/// The value that a constant's slider sets. The size of a matrix takes only whole numbers.
Number constantAt(const SliderScale& scale, int position, bool isSize);
/// A value as that slider shows it.
QString sliderValueText(const Number& value);
/// "a = 10".
QString constantReadout(std::string_view name, const Number& value);

/// The way of a slider from one end to the other, worked out beside the document and without changing it.
struct Sweep {
    struct Stop {
        std::string text; ///< Of the one problem.
        QString readout;  ///< Such as "a = 10".
    };

    QString name;
    int lastPosition = 1;
    std::function<Stop(int position)> stopAt;
};

/// One for each slider that the window has for the problem on show.
std::vector<Sweep> sweepsOf(const Document& document, std::size_t focusedRun);

} // namespace zigzag
