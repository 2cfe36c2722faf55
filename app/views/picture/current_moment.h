#pragma once

#include "app/scene/moment.h"

#include <functional>

class QObject;

namespace zigzag {

struct Workspace;

Moment currentMoment(const Workspace& workspace);
/// The same with the comparisons of the main picture: the stretch, the ghosts and the map of starts.
Moment picturedMoment(const Workspace& workspace);
/// Calls `changed`, for as long as `observer` lives, whenever the moment of the same solution changes.
void watchMoment(const Workspace& workspace, const QObject& observer, const std::function<void()>& changed);

} // namespace zigzag
