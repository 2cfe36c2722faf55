#pragma once

class QMenu;

namespace zigzag {

class Appearance;

/// Adds the choices of scheme and text size.
void fillLookMenu(QMenu& menu, Appearance& appearance);

} // namespace zigzag
