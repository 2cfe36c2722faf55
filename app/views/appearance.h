#pragma once

#include "app/scene/overlay.h"
#include "app/scene/theme.h"
#include "app/words/number_format.h"
#include "core/working/notation.h"

#include <QObject>

namespace zigzag {

/// How things are shown, whatever the problem. Views read it when they draw, and draw again when it changes.
class Appearance : public QObject {
    Q_OBJECT

public:
    static constexpr int fewestDigits = 2;
    static constexpr int mostDigits = 12;

    /// The number format and the notation are kept from one launch to the next.
    explicit Appearance(QObject* parent = nullptr);

    const Theme& theme() const { return theme_; }
    const NumberFormat& numberFormat() const { return numberFormat_; }
    void setNumberFormat(const NumberFormat& format);
    const Notation& notation() const { return notation_; }
    void setNotation(const Notation& notation);
    Overlays overlays() const { return overlays_; }
    void setOverlay(Overlay overlay, bool shown) {
        overlays_.setFlag(overlay, shown);
        emit changed();
    }

signals:
    void changed();

private:
    Theme theme_;
    NumberFormat numberFormat_;
    Notation notation_;
    Overlays overlays_ = defaultOverlays;
};

} // namespace zigzag
