#include "app/views/runs/form_rows.h"

#include <QLabel>

namespace zigzag {

QLabel& FormRows::addRow(const QString& label, QWidget* field) {
    auto* text = new QLabel(label);
    text->setBuddy(field);
    addWidget(text, rows_, 0);
    addWidget(field, rows_++, 1);
    labels_.insert(field, text);
    return *text;
}

void FormRows::setRowVisible(QWidget* field, bool visible) {
    field->setVisible(visible);
    if (QLabel* label = labels_.value(field)) {
        label->setVisible(visible);
    }
}

} // namespace zigzag
