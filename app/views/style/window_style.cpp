#include "app/views/style/window_style.h"

#include "app/views/common/appearance.h"
#include "app/views/style/flat_style.h"

#include <QApplication>
#include <QFont>
#include <QPalette>

namespace zigzag {
namespace {

QPalette paletteOf(const Theme& theme) {
    QPalette palette(theme.paper, theme.panel);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.ink);
        palette.setColor(QPalette::Disabled, role, blend(theme.mutedInk, theme.panel, 0.35));
    }
    palette.setColor(QPalette::Base, theme.paper);
    palette.setColor(QPalette::AlternateBase, theme.panel);
    palette.setColor(QPalette::ToolTipBase, theme.board);
    palette.setColor(QPalette::Mid, theme.border);
    palette.setColor(QPalette::PlaceholderText, theme.mutedInk);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, theme.paper);
    palette.setColor(QPalette::Link, theme.accent);
    palette.setColor(QPalette::Disabled, QPalette::Button, theme.panel);
    return palette;
}

} // namespace

void applyWindowStyle(const Theme& theme) {
    useFlatStyle();
    QApplication::setPalette(paletteOf(theme));
}

void fitFontToWindow(QSize window, const Appearance& appearance) {
    const double growth = std::min(window.width() / 1280.0, window.height() / 720.0);
    const double usual =
        appearance.isPresenting() ? smallestLegibleType(window) : std::clamp(7 + 8 * growth, 12.0, 36.0);
    // Past this, the panels would no longer fit side by side.
    const double largest = std::max(usual, window.width() / (appearance.isPresenting() ? 34.0 : 70.0));
    const double least = appearance.isPresenting() ? usual : 0;
    const int pixels = qRound(std::clamp(usual * (1 + appearance.textSize() / 10.0), least, largest));
    if (QFont font = QApplication::font(); font.pixelSize() != pixels) {
        font.setPixelSize(pixels);
        QApplication::setFont(font);
    }
}

} // namespace zigzag
