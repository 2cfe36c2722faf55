#include "app/export/picture_file.h"

#include "app/document/whole_file.h"
#include "app/paint/legend_painter.h"
#include "app/views/picture/picture_view.h"

#include <QPdfWriter>
#include <QSvgGenerator>
#include <qcustomplot.h>

namespace zigzag {
namespace {

bool paintPage(const Page& page, QPaintDevice& device) {
    QCPPainter painter;
    if (!painter.begin(&device)) {
        return false;
    }
    painter.setMode(QCPPainter::pmVectorized, device.devType() != QInternal::Image);
    // A thumbnail is the whole picture made small, not a few ticks and no room for more.
    const double scale = std::min({1.0, page.size.width() / 480.0, page.size.height() / 360.0});
    QSize size = (page.size / scale).boundedTo({16384, 16384});
    painter.scale(scale, scale);
    painter.fillRect(QRect(QPoint(), size), page.theme.paper);
    if (!page.title.isEmpty()) {
        const double unit = Projection::unitFor(size, page.theme.magnification);
        const int height = qRound(30 * unit);
        QFont font = pictureFont(17, unit);
        font.setBold(true);
        painter.setFont(font);
        painter.setPen(page.theme.ink);
        painter.drawText(QRect(0, 0, size.width(), height), Qt::AlignHCenter | Qt::AlignBottom,
                         painter.fontMetrics().elidedText(page.title, Qt::ElideRight, size.width() - height));
        painter.translate(0, height);
        size.rheight() -= height;
    }
    page.view.paintTo(painter, size);
    return painter.end();
}

bool writePng(const Page& page, QIODevice& file) {
    // Three bytes a pixel keep the largest picture under a gigabyte.
    const bool huge = qint64{page.size.width()} * page.size.height() > 50'000'000;
    QImage image(page.size, huge ? QImage::Format_RGB888 : QImage::Format_RGB32);
    return !image.isNull() && paintPage(page, image) && image.save(&file, "png");
}

bool writeSvg(const Page& page, QIODevice& file) {
    QSvgGenerator svg;
    svg.setOutputDevice(&file);
    svg.setResolution(96);
    svg.setSize(page.size);
    svg.setViewBox(QRect(QPoint(), page.size));
    svg.setTitle(page.title.toHtmlEscaped());
    svg.setDescription({});
    return paintPage(page, svg);
}

bool writePdf(const Page& page, QIODevice& file) {
    QPdfWriter pdf(&file);
    pdf.setTitle(page.title);
    pdf.setCreator(QStringLiteral("Zigzag"));
    pdf.setResolution(72);
    pdf.setPageLayout({QPageSize(page.size, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
    return paintPage(page, pdf);
}

} // namespace

std::optional<QString> writePicture(const Page& page, const QString& path) {
    const QHash<QString, bool (*)(const Page&, QIODevice&)> writers{
        {"png", writePng}, {"svg", writeSvg}, {"pdf", writePdf}};
    const auto writer = writers.value(QFileInfo(path).suffix().toLower());
    if (!writer) {
        return QCoreApplication::translate("PictureFile",
                                           "The name of a picture must end in .png, .svg or .pdf.");
    }
    return writeWholeFile(path, [&](QIODevice& file) { return writer(page, file); });
}

} // namespace zigzag
