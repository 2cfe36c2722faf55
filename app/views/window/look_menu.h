#pragma once

class QMenu;

namespace zigzag {

class Appearance;

/// Adds the choices of scheme, text size and language.
void fillLookMenu(QMenu& menu, Appearance& appearance);

} // namespace zigzag
