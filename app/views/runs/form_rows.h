#pragma once

#include <QGridLayout>
#include <QHash>

class QLabel;

namespace zigzag {

/// Labels and fields in two columns, whose rows can be hidden. QFormLayout cannot do that in Qt 6.4, where it
/// writes past the end of its list of rows.
class FormRows : public QGridLayout {
public:
    explicit FormRows(QWidget* parent) : QGridLayout(parent) { setColumnStretch(1, 1); }

    /// Returns the label.
    QLabel& addRow(const QString& label, QWidget* field);
    /// Across both columns.
    void addRow(QWidget* widget) { addWidget(widget, rows_++, 0, 1, 2); }
    void setRowVisible(QWidget* field, bool visible);

private:
    int rows_ = 0;
    QHash<QWidget*, QLabel*> labels_;
};

} // namespace zigzag
