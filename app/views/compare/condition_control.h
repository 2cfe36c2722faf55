#pragma once

#include "core/studies/condition_number_editor.h"

#include <QCoreApplication>
#include <QWidget>

class QCheckBox;
class QLabel;

namespace zigzag {

class ProblemSlider;
struct Solution;
struct Workspace;

/// The κ slider, for a symmetric positive definite A.
class ConditionControl : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ConditionControl)

public:
    explicit ConditionControl(Workspace& workspace);

    /// Hides itself where it does not apply.
    void describe(const Solution& solution);

private:
    void setKappa(Problem& problem, int position);
    void moveStart();
    void followStart(const Solution& solution);

    Workspace& workspace_;
    QLabel* value_;
    ProblemSlider* slider_;
    QCheckBox* worstStart_;
    bool released_ = false; ///< The user has unticked it, so that the start stays where it is.
    Matrix lastMatrix_;
    Vector lastStart_;
    /// Made from the problem as it was before the slider began to change it, and kept from drag to drag.
    std::optional<ConditionNumberEditor> editor_;
};

} // namespace zigzag
