#pragma once

#include "app/scene/base/overlays.h"
#include "app/scene/base/theme.h"
#include "app/words/number_format.h"
#include "core/formula/notation.h"
#include "core/formula/symbol_tag.h"
#include "core/geometry/plane/box.h"
#include "core/studies/ghost.h"
#include "core/studies/guess.h"

#include <cmath>
#include <memory>
#include <vector>

namespace zigzag {

enum class Measure;
struct StartMap;

/// The focused run, tried at x_k + αd_k.
struct Trial {
    int step = 0;
    double alpha = 0;
};

/// Everything that a picture shows: a solution at one position of the cursor.
struct PictureState {
    std::shared_ptr<const Solution> solution;
    double position = 0; ///< k, or between two steps during a glide.
    std::size_t focusedRun = 0;
    Overlays overlays = defaultOverlays;
    Theme theme;
    NumberFormat numbers;
    /// The two variables of a slice along a coordinate plane.
    std::optional<std::pair<Index, Index>> sliceVariables;
    Notation notation;
    bool byLine = false;        ///< Whether the steps are revealed a line at a time.
    std::optional<Phase> phase; ///< The last line revealed.
    std::optional<SymbolTag> pointedAt;
    std::optional<Trial> trial;
    std::optional<Point2> probe; ///< Where the probe was put, if it has been moved.
    bool dragging = false;       ///< The problem is being dragged, so the camera must hold still.
    bool focusedOnly = false;    ///< One of several pictures side by side.
    std::vector<Ghost> ghosts;
    std::shared_ptr<const StartMap> startMap;
    bool asking = false; ///< The class is to guess each step, so nothing may give it away.
    std::optional<Guess> guess;
    std::optional<Measure> measure; ///< Of the convergence view, if the user has chosen one.
    bool thumbnail = false;         ///< Too small for callouts and for the names of the older points.
    std::optional<Index> gridLayer; ///< Of a cube in the grid view, from 1.

    bool shows(std::size_t run) const { return !focusedOnly || run == focusedRun; }
    /// The last step that has been reached.
    int step() const { return static_cast<int>(std::floor(position)); }
    /// Whether the direction of the next step has been given away.
    bool showsNextDirection() const {
        return (!byLine && !asking) || phase == Phase::Direction || phase == Phase::StepLength;
    }
    /// Whether the class is still to guess where the focused run goes from here.
    bool hidesNextStep() const { return asking && !showsNextDirection(); }
    /// Whether the last move has been made, and its basis change not yet told.
    bool awaitsBasisChange() const { return phase == Phase::Move; }
    /// Whether the two differ in no more than the cursor, so that they can share a backdrop.
    bool sharesBackdrop(const PictureState& other) const {
        return solution == other.solution && overlays == other.overlays && theme == other.theme &&
               asking == other.asking && numbers == other.numbers && notation == other.notation &&
               ghosts == other.ghosts && probe.has_value() == other.probe.has_value() &&
               startMap == other.startMap && (!(startMap || focusedOnly) || focusedRun == other.focusedRun);
    }
};

} // namespace zigzag
