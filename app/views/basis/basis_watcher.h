#pragma once

#include "app/scene/base/basis_in_force.h"

#include <QColor>

#include <functional>

class QObject;

namespace zigzag {

struct StandardForm;
struct Workspace;

/// What the views of the basis describe. The state keeps the solution alive.
struct ShownBasis {
    PictureState state;
    std::optional<BasisInForce> basis;
};

/// Calls `changed` now, and whenever the solution, the appearance or the point whose basis is shown changes.
void watchBasis(const Workspace& workspace, const QObject& observer,
                const std::function<void(const ShownBasis&)>& changed);

/// "(3, 4) → (1, 4)": the last dozen bases.
QString basisHistory(const StandardForm& form, const BasisInForce& basis);

/// Basic and non-basic variables have one colour each, everywhere.
QColor sideColour(const Theme& theme, bool basic);

} // namespace zigzag
