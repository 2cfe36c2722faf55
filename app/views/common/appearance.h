#pragma once

#include "app/scene/base/overlays.h"
#include "app/scene/base/theme.h"
#include "app/words/number_format.h"
#include "core/formula/notation.h"

#include <QObject>

namespace zigzag {

enum class Scheme { Light, Dark };

/// How things are shown, whatever the problem. Views read it when they draw, and draw again when it changes.
class Appearance : public QObject {
    Q_OBJECT

public:
    static constexpr int fewestDigits = 2;
    static constexpr int mostDigits = 12;

    static constexpr int smallestText = -2;
    static constexpr int largestText = 6;

    /// The scheme, the text size, the number format and the notation are kept from one launch to the next.
    explicit Appearance(QObject* parent = nullptr);

    const Theme& theme() const { return theme_; }
    Scheme scheme() const { return scheme_; }
    void setScheme(Scheme scheme);
    /// In steps of a tenth, from 0 for the usual size.
    int textSize() const { return textSize_; }
    void setTextSize(int steps);
    /// Whether the window is on show to a room, with larger type and thicker lines.
    bool isPresenting() const { return presenting_; }
    void setPresenting(bool presenting);
    /// Tells how large the window is, which sets the smallest type of a presentation.
    void setScreenSize(QSize size);
    const NumberFormat& numberFormat() const { return numberFormat_; }
    void setNumberFormat(const NumberFormat& format);
    const Notation& notation() const { return notation_; }
    void setNotation(const Notation& notation);
    Overlays overlays() const { return overlays_; }
    void setOverlays(Overlays overlays);
    void setOverlay(Overlay overlay, bool shown) { setOverlays(Overlays(overlays_).setFlag(overlay, shown)); }

signals:
    void changed();
    /// Comes just before `changed`.
    void themeChanged();

private:
    void updateTheme();

    Scheme scheme_ = Scheme::Light;
    int textSize_ = 0;
    bool presenting_ = false;
    QSize screenSize_{0, 0};
    Theme theme_;
    NumberFormat numberFormat_;
    Notation notation_;
    Overlays overlays_ = defaultOverlays;
};

} // namespace zigzag
