#include "core/problem/reading/staging_values.h"

#include "core/problem/reading/matrix_reader.h"
#include "core/problem/reading/setting_values.h"

#include <algorithm>

namespace zigzag::reading {

StagedView readView(Text value) {
    return isAnyOf(value, {"level sets"})
               ? StagedView::Levels
               : readChoice(value, std::array{StagedView::Levels, StagedView::Surface, StagedView::Slice});
}

std::set<Aid> readAids(Text value) {
    std::set<Aid> aids;
    if (!isAnyOf(value, {"nothing", "none"})) {
        for (const Text piece : splitOutsideBrackets(value, ",;\n", 4 * allAids.size())) {
            aids.insert(readChoice(trimmed(piece), allAids));
        }
    }
    return aids;
}

StagedFrame readFrame(Text value) {
    const std::vector<Text> corners = splitOutsideBrackets(value, ",; \n", 2);
    if (corners.size() != 2 || !isOpening(at(corners[0], 0))) {
        refuse(InputFault::BadFrame, value);
    }
    const auto isCorner = [](Index rows, Index columns) {
        return rows * columns == 2 || rows * columns == 3;
    };
    const Matrix first = readMatrix(corners[0], isCorner);
    if (!isCorner(first.rows(), first.cols())) {
        refuse(InputFault::BadFrame, value);
    }
    StagedFrame frame{first.reshaped(), readVector(corners[1], first.size())};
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

StagedTurn readTurn(Text value) {
    const Vector angles = readVector(value, 2);
    return {angles[0], angles[1]};
}

} // namespace zigzag::reading
