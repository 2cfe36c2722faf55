#pragma once

#include "core/math/vector.h"

#include <QWidget>

#include <optional>

class QComboBox;

namespace zigzag {

class Document;

/// Chooses the plane of the slice view: that of the last two directions, or of two variables.
class SliceChooser : public QWidget {
    Q_OBJECT

public:
    explicit SliceChooser(const Document& document, QWidget* parent = nullptr);

    /// Two different variables of the current problem, or nothing for the plane of the directions.
    std::optional<std::pair<Index, Index>> variables() const;

signals:
    void chosen();

private:
    void listVariables();
    void choose();

    const Document& document_;
    std::vector<std::string> names_;
    QComboBox* across_;
    QComboBox* up_;
};

} // namespace zigzag
