#pragma once

#include "core/math/vector.h"

#include <QWidget>

#include <optional>

class QActionGroup;
class QSpinBox;
class QToolButton;

namespace zigzag {

struct Workspace;

/// Chooses what the grid view shows, and which layer of a cube.
class GridChooser : public QWidget {
    Q_OBJECT

public:
    explicit GridChooser(Workspace& workspace);

    std::optional<Index> layer() const;
    /// For the View menu, so that their keys work in a presentation too.
    QList<QAction*> commands() const { return {nextField_, layerUp_, layerDown_}; }
    void setOffered(bool offered);

signals:
    void layerChosen();

private:
    void choose(int field);
    void refresh();

    Workspace& workspace_;
    QToolButton* button_;
    QActionGroup* fields_; ///< In the order of GridField.
    QSpinBox* layer_;
    QAction* nextField_;
    QAction* layerUp_;
    QAction* layerDown_;
};

} // namespace zigzag
