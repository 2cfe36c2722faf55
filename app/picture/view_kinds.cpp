#include "app/picture/view_kinds.h"

#include "app/picture/flat_view.h"
#include "app/picture/space_view.h"
#include "app/scene/flat/convergence_picture.h"
#include "app/scene/flat/curve_picture.h"
#include "app/scene/flat/plane_picture.h"
#include "app/scene/flat/slice_picture.h"
#include "app/scene/space/surface_picture.h"
#include "app/scene/space/volume_picture.h"
#include "app/scene/systems/grid_picture.h"
#include "app/scene/systems/matrix_picture.h"
#include "app/scene/systems/spectrum_picture.h"
#include "core/studies/systems/spectrum_study.h"

#include <QCoreApplication>

namespace zigzag {
namespace {

/// For a picture that depends on the solution alone.
FlatPictureSource fixedPicture(std::unique_ptr<FlatPicture> (*make)(const std::shared_ptr<const Solution>&)) {
    return [make](const PictureState& state, std::shared_ptr<FlatPicture> shown) {
        return shown ? std::move(shown) : std::shared_ptr(make(state.solution));
    };
}

std::vector<ViewKind> viewsOfRuns(const Problem& problem) {
    if (problem.sparse) {
        return {ViewKind::Convergence};
    }
    switch (problem.size()) {
    case 1:
        return {ViewKind::Curve, ViewKind::Convergence};
    case 2:
        return {ViewKind::LevelSets, ViewKind::Surface, ViewKind::Convergence};
    case 3:
        return {ViewKind::LevelSurfaces, ViewKind::Slice, ViewKind::Convergence};
    default:
        return problem.source ? std::vector{ViewKind::Convergence, ViewKind::Slice}
                              : std::vector{ViewKind::Slice, ViewKind::Convergence};
    }
}

} // namespace

std::vector<ViewKind> viewsFor(const Solution& solution) {
    const Problem& problem = solution.problem;
    std::vector<ViewKind> kinds = viewsOfRuns(problem);
    if (hasSpectrum(solution)) {
        kinds.push_back(ViewKind::Spectrum);
    }
    if (problem.objective.quadratic() &&
        (problem.source || (problem.form != EntryForm::Formula && problem.unknowns() > 3))) {
        kinds.push_back(ViewKind::Matrix);
    }
    if (gridOf(problem)) {
        kinds.push_back(ViewKind::Grid);
    }
    return kinds;
}

bool showsSpace(ViewKind kind) {
    return kind < ViewKind::Convergence;
}

// Each picture of a grid keeps several vectors of its own.
bool canSplit(ViewKind kind, const Solution& solution) {
    return showsSpace(kind) || (kind == ViewKind::Grid && solution.problem.unknowns() <= 250'000);
}

QString viewName(ViewKind kind) {
    switch (kind) {
    case ViewKind::Curve:
        return QCoreApplication::translate("ViewKind", "Curve");
    case ViewKind::LevelSets:
    case ViewKind::LevelSurfaces:
        return QCoreApplication::translate("ViewKind", "Level sets");
    case ViewKind::Surface:
        return QCoreApplication::translate("ViewKind", "Surface");
    case ViewKind::Convergence:
        return QCoreApplication::translate("ViewKind", "Convergence");
    case ViewKind::Spectrum:
        return QCoreApplication::translate("ViewKind", "Spectrum");
    case ViewKind::Matrix:
        return QCoreApplication::translate("ViewKind", "Matrix");
    case ViewKind::Grid:
        return QCoreApplication::translate("ViewKind", "Grid");
    case ViewKind::Slice:
        break;
    }
    return QCoreApplication::translate("ViewKind", "Slice");
}

std::unique_ptr<PictureView> makeView(ViewKind kind, Pace pace) {
    switch (kind) {
    case ViewKind::Curve:
        return flatView(fixedPicture(curvePicture));
    case ViewKind::LevelSets:
        return flatView(fixedPicture(levelSetPicture));
    case ViewKind::Surface:
        return spaceView(surfacePicture);
    case ViewKind::LevelSurfaces:
        return spaceView(volumePicture);
    case ViewKind::Convergence:
        return flatView(convergencePicture);
    case ViewKind::Spectrum:
        return flatView(spectrumPictures(), pace);
    case ViewKind::Matrix:
        return flatView(matrixPictures(), pace);
    case ViewKind::Grid:
        return flatView(gridPictures(), pace);
    case ViewKind::Slice:
        break;
    }
    return flatView(slicePicture);
}

} // namespace zigzag
