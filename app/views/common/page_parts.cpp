#include "app/views/common/page_parts.h"

#include "app/scene/base/theme.h"
#include "app/views/common/controls.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>

namespace zigzag {

QFont scaledFont(QFont font, double factor) {
    font.setPixelSize(qRound(QFontInfo(font).pixelSize() * factor));
    return font;
}

QFont smallPrint(const QFont& font, const Theme& theme) {
    return scaledFont(font, std::max(0.87, theme.smallestType / QFontInfo(font).pixelSize()));
}

QLabel* headingLabel(const QString& text) {
    auto* label = new QLabel(text);
    QFont bold;
    bold.setBold(true);
    label->setFont(bold);
    label->setTextFormat(Qt::PlainText);
    return label;
}

QLabel* figureLabel() {
    QLabel* label = headingLabel({});
    label->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return label;
}

QCheckBox* namedCheckBox(const QString& text) {
    auto* box = new QCheckBox(text);
    box->setAccessibleName(text);
    shareKeysWithWindow(box);
    return box;
}

QVBoxLayout* tightColumn(QWidget& widget) {
    auto* column = new QVBoxLayout(&widget);
    column->setContentsMargins({});
    column->setSpacing(emSize(widget, 0.35));
    return column;
}

} // namespace zigzag
