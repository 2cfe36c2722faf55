#include "app/picture/view_kinds.h"

#include "app/picture/flat_view.h"
#include "app/picture/space_view.h"
#include "app/scene/flat/convergence_picture.h"
#include "app/scene/flat/curve_picture.h"
#include "app/scene/flat/plane_picture.h"
#include "app/scene/flat/slice_picture.h"
#include "app/scene/space/surface_picture.h"
#include "app/scene/space/volume_picture.h"

#include <QCoreApplication>

namespace zigzag {
namespace {

/// For a picture that depends on the solution alone.
FlatPictureSource fixedPicture(std::unique_ptr<FlatPicture> (*make)(const std::shared_ptr<const Solution>&)) {
    return [make](const PictureState& state, std::shared_ptr<FlatPicture> shown) {
        return shown ? std::move(shown) : std::shared_ptr(make(state.solution));
    };
}

} // namespace

std::vector<ViewKind> viewsFor(Index variableCount) {
    switch (variableCount) {
    case 1:
        return {ViewKind::Curve, ViewKind::Convergence};
    case 2:
        return {ViewKind::LevelSets, ViewKind::Surface, ViewKind::Convergence};
    case 3:
        return {ViewKind::LevelSurfaces, ViewKind::Slice, ViewKind::Convergence};
    default:
        return {ViewKind::Slice, ViewKind::Convergence};
    }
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
    case ViewKind::Slice:
        break;
    }
    return QCoreApplication::translate("ViewKind", "Slice");
}

std::unique_ptr<PictureView> makeView(ViewKind kind) {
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
    case ViewKind::Slice:
        break;
    }
    return flatView(slicePicture);
}

} // namespace zigzag
