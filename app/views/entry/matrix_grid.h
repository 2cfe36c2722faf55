#pragma once

#include "app/views/common/controls.h"

#include <QCoreApplication>
#include <QWidget>

class QSpinBox;

namespace zigzag {

class ConstraintModel;
class GridView;
class QuadraticModel;
struct Workspace;

/// The problem as tables: A and b with their size, and the constraints.
class MatrixGrid : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(MatrixGrid)

public:
    explicit MatrixGrid(Workspace& workspace, QWidget* parent = nullptr);

private:
    void layOut();
    void connectControls();
    void refresh();
    void showComplaint();

    Workspace& workspace_;
    QuadraticModel* quadratic_;
    ConstraintModel* constraints_;
    QLabel* caption_;
    QLabel* sizeLabel_;
    QSpinBox* size_;
    GridView* quadraticView_;
    GridView* constraintView_;
    QLabel* constraintsLabel_;
    QToolButton* add_;
    QToolButton* remove_;
    QLabel* complaint_;
    LazyRefresh refresh_{*this, [this] { refresh(); }};
};

} // namespace zigzag
