#pragma once

#include "app/typeset/typeset.h"

#include <QWidget>

namespace zigzag {

struct ShownBasis;
struct Workspace;

/// Which variables are basic and which are not, at the cursor's step, with the two that have just changed
/// sides and the bases so far. It shows itself when the reduced gradient runs.
class BasisStrip : public QWidget {
    Q_OBJECT

public:
    enum class Move { None, Entered, Left };
    /// A variable in its box, or a heading.
    struct Item {
        Formula text;
        std::optional<bool> basic; ///< Nothing for a heading.
        Move move = Move::None;
    };

    explicit BasisStrip(Workspace& workspace, QWidget* parent = nullptr);

    const std::vector<Item>& items() const { return items_; }
    /// "(3, 4) → (1, 4)".
    const QString& history() const { return history_; }

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void describe(const ShownBasis& shown);
    /// Returns the right edge. Without a painter, it only measures.
    double layOutItems(double pixelSize, QPainter* painter) const;

    Workspace& workspace_;
    std::vector<Item> items_;
    QString history_;
};

} // namespace zigzag
