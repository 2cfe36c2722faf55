#include "app/scene/paths/guess_scene.h"

#include <QCoreApplication>

namespace zigzag {

void addGuess(Scene& scene, const SceneContext& context) {
    const PictureState& state = context.state;
    if (!state.guess || !state.guess->point) {
        return;
    }
    const Theme& theme = state.theme;
    const Curve& track = context.tracks.of(state.focusedRun);
    const int from = state.guess->fromStep;
    const Point3 at = context.tracks.place(*state.guess->point);
    if (!at.allFinite()) {
        return;
    }
    const bool answered = state.step() > from;
    const Point3& other = track[answered ? from + 1 : from];
    const Stroke tie =
        answered ? Stroke{theme.ink, 2, Qt::DashLine} : Stroke{theme.mutedInk, 1.6, Qt::DotLine};
    scene.shapes.push_back({Role::Guess, Line{{other, at}, tie}});
    scene.shapes.push_back({Role::Guess, Marker{at, MarkerShape::Diamond, 8, theme.glow, {theme.ink, 1.8}}});
    const QString name = QCoreApplication::translate("GuessScene", "guess");
    scene.labels.push_back({Role::Guess, formula::words(name.toStdString()), theme.ink, 21,
                            BesidePoint{at, at - other, 13}, true});
}

} // namespace zigzag
