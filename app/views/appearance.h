#pragma once

#include "app/scene/overlay.h"
#include "app/scene/theme.h"
#include "app/words/number_format.h"

#include <QObject>

namespace zigzag {

/// How things are shown, whatever the problem. Views read it when they draw, and draw again when it changes.
class Appearance : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    const Theme& theme() const { return theme_; }
    const NumberFormat& numberFormat() const { return numberFormat_; }
    void setNumberFormat(const NumberFormat& format) {
        numberFormat_ = format;
        emit changed();
    }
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
    Overlays overlays_ = defaultOverlays;
};

} // namespace zigzag
