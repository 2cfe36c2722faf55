#include "app/scene/guess_scene.h"

#include <QCoreApplication>

namespace zigzag {

void addGuess(Scene& scene, const Stage& stage) {
    const Moment& moment = stage.moment;
    if (!moment.guess || !moment.guess->point) {
        return;
    }
    const Theme& theme = moment.theme;
    const Curve& track = stage.tracks.of(moment.focusedRun);
    const int from = moment.guess->fromStep;
    const Point3 at = stage.tracks.place(*moment.guess->point);
    if (!at.allFinite()) {
        return;
    }
    const bool answered = moment.step() > from;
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
