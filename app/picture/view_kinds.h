#pragma once

#include <QString>

#include <memory>
#include <vector>

namespace zigzag {

class PictureView;
struct Solution;

enum class ViewKind { Curve, LevelSets, Surface, LevelSurfaces, Slice, Convergence, Spectrum, Matrix, Grid };

/// Whether a view keeps its last picture while a slow one is being made, or holds up its caller.
enum class Pace { Responsive, Complete };

/// The views of a problem; the first is its ordinary one.
std::vector<ViewKind> viewsFor(const Solution& solution);
/// Whether it shows the space of the variables, which can be stretched and followed.
bool showsSpace(ViewKind kind);
/// Whether each run can have a picture of its own.
bool canSplit(ViewKind kind, const Solution& solution);
QString viewName(ViewKind kind);
std::unique_ptr<PictureView> makeView(ViewKind kind, Pace pace = Pace::Complete);

} // namespace zigzag
