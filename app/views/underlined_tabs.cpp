#include "app/views/underlined_tabs.h"

#include "app/scene/theme.h"

#include <QPainter>

namespace zigzag {

UnderlinedTabs::UnderlinedTabs(const Theme& theme, QWidget* parent) : QTabBar(parent), theme_(theme) {
    setDrawBase(false);
    setExpanding(false);
    setUsesScrollButtons(false);
}

QSize UnderlinedTabs::tabSizeHint(int index) const {
    const int em = fontInfo().pixelSize();
    return {QFontMetrics(fontFor(true)).horizontalAdvance(tabText(index)) + em, 2 * em};
}

QSize UnderlinedTabs::minimumTabSizeHint(int index) const {
    return tabSizeHint(index);
}

void UnderlinedTabs::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const int em = fontInfo().pixelSize();
    for (int tab = 0; tab < count(); ++tab) {
        const bool current = tab == currentIndex();
        const QRect area = tabRect(tab).adjusted(0, 0, -em, 0);
        if (current) {
            if (hasFocus()) {
                painter.fillRect(area, blend(theme_.panel, theme_.accent, 0.15));
            }
            const int thickness = std::max(2, em / 7);
            painter.fillRect(area.adjusted(0, area.height() - thickness, 0, 0), theme_.accent);
        }
        painter.setFont(fontFor(current));
        painter.setPen(current ? theme_.ink : theme_.mutedInk);
        painter.drawText(area, Qt::AlignLeft | Qt::AlignVCenter, tabText(tab));
    }
}

QFont UnderlinedTabs::fontFor(bool current) const {
    QFont result = font();
    result.setBold(current);
    return result;
}

} // namespace zigzag
