#pragma once

#include "core/methods/engine/method.h"

#include <QCoreApplication>
#include <QWidget>

class QLabel;

namespace zigzag {

class ProblemSlider;
struct Workspace;

/// The slider that a method asks for, such as ω with a mark at its best value.
class DialControl : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(DialControl)

public:
    explicit DialControl(Workspace& workspace);

    /// It is that of the focused run, or else of the first run that has one. Without any it hides itself.
    void describe(const Solution& solution);

private:
    Workspace& workspace_;
    QLabel* name_;
    QLabel* value_;
    ProblemSlider* slider_;
    std::size_t run_ = 0;
    Dial dial_;
};

} // namespace zigzag
