#pragma once

#include "app/scene/base/picture_state.h"

#include <functional>

class QObject;

namespace zigzag {

struct Workspace;

PictureState currentState(const Workspace& workspace);
/// The same with the comparisons of the main picture: the stretch, the ghosts and the map of starts.
PictureState picturedState(const Workspace& workspace);
/// Calls `changed`, for as long as `observer` lives, whenever the state of the same solution changes.
void watchState(const Workspace& workspace, const QObject& observer, const std::function<void()>& changed);

} // namespace zigzag
