#include "app/paint/board_heading.h"

#include <QFontMetricsF>

namespace zigzag {

QString BoardHeading::tail() const {
    return " · " + step +
           (pageCount > 1 ? QStringLiteral(" · %1/%2").arg(page + 1).arg(pageCount) : QString());
}

QString BoardHeading::within(double width, const QFontMetricsF& metrics) const {
    const double room = width - metrics.horizontalAdvance(tail());
    const QString settings = run.section(QStringLiteral(", "), 1);
    const bool shortens = metrics.horizontalAdvance(run) > room && !settings.isEmpty();
    return metrics.elidedText(shortens ? settings : run, Qt::ElideRight, room) + tail();
}

} // namespace zigzag
