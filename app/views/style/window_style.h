#pragma once

#include <QSize>

namespace zigzag {

class Appearance;
struct Theme;

/// Gives the whole application its flat look, in the theme's colours.
void applyWindowStyle(const Theme& theme);
/// Sizes the application's font to suit a window: a projector at 1920×1080 is no closer than one at 1280×720.
void fitFontToWindow(QSize window, const Appearance& appearance);

} // namespace zigzag
