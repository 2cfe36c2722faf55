#pragma once

#include "app/views/basis/basis_watcher.h"

#include <QScrollArea>

class QAction;
class QCheckBox;

namespace zigzag {

class FormulaList;

/// The reduced gradient's own page: the choice of the first basis, the ways of looking at a step, the bases
/// so far and, at the end, the active constraints with their multipliers.
class BasisPage : public QScrollArea {
    Q_OBJECT

public:
    /// `nonBasicView` is the action that shows the view from the non-basic variables.
    BasisPage(Workspace& workspace, QAction& nonBasicView, QWidget* parent = nullptr);

private:
    void describe(const ShownBasis& shown);

    QCheckBox* ratioTest_;
    FormulaList* story_;
};

} // namespace zigzag
