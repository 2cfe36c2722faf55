#pragma once

class QMenu;

namespace zigzag {

class Appearance;

/// Adds the submenus that choose between fractions and decimals, the digits, and the letters of the course.
void addNotationMenus(QMenu& menu, Appearance& appearance);

} // namespace zigzag
