#include "core/language/reading/view_values.h"

#include "core/language/formulas/matrix_reader.h"
#include "core/language/reading/setting_values.h"

#include <algorithm>

namespace zigzag::reading {

NamedView readView(Text value) {
    return isAnyOf(value, {"level sets"}) ? NamedView::Levels : readChoice(value, allViews);
}

std::set<Overlay> readOverlays(Text value) {
    std::set<Overlay> overlays;
    if (!isAnyOf(value, {"nothing", "none"})) {
        for (const Text piece : splitOutsideBrackets(value, ",;\n", 4 * allOverlays.size())) {
            overlays.insert(readChoice(trimmed(piece), allOverlays));
        }
    }
    return overlays;
}

ViewFrame readFrame(Text value, const Scope& scope) {
    const std::vector<Text> corners = splitOutsideBrackets(value, ",; \n", 2);
    if (corners.size() != 2 || !isOpening(at(corners[0], 0))) {
        refuse(InputFault::BadFrame, value);
    }
    const auto isCorner = [](Index rows, Index columns) {
        return rows * columns == 2 || rows * columns == 3;
    };
    const Matrix first = readMatrix(corners[0], scope, isCorner);
    if (!isCorner(first.rows(), first.cols())) {
        refuse(InputFault::BadFrame, value);
    }
    ViewFrame frame{first.reshaped(), readVector(corners[1], scope, first.size())};
    for (Index axis = 0; axis < first.size(); ++axis) {
        if (frame.low[axis] == frame.high[axis]) {
            refuse(InputFault::BadFrame, value);
        }
        if (frame.high[axis] < frame.low[axis]) {
            std::swap(frame.low[axis], frame.high[axis]);
        }
    }
    return frame;
}

ViewAngles readTurn(Text value, const Scope& scope) {
    const Vector angles = readVector(value, scope, 2);
    return {angles[0], angles[1]};
}

} // namespace zigzag::reading
