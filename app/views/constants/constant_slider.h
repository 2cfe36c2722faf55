#pragma once

#include "core/studies/slider_scale.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QWidget>

class QLabel;
class QSlider;
class QTimer;
class QToolButton;

namespace zigzag {

struct Workspace;

/// The play button, the value and the slider of one constant. A whole drag, or a whole play, is one entry of
/// the undo stack.
class ConstantSlider : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ConstantSlider)

public:
    ConstantSlider(Workspace& workspace, const Constant& constant);

    const std::string& name() const { return constant_.name; }
    /// Follows the text. The scale stays, unless the range has changed or the value has left it.
    void showConstant(const Constant& constant);

protected:
    void changeEvent(QEvent* event) override;

private:
    void showScale();
    void showValue(const Number& value);
    void write(int position);
    void setPlaying(bool playing);
    void playOn();

    Workspace& workspace_;
    Constant constant_;
    SliderScale scale_;
    QToolButton* play_;
    QLabel* value_;
    QLabel* low_;
    QSlider* slider_;
    QLabel* high_;
    QTimer* frames_;
    QElapsedTimer clock_;
    double phase_ = 0; ///< Of the play: up from 0 to 1, and down again by 2.
    bool writing_ = false;
    bool isSize_ = false;
    bool wrote_ = false;     ///< The text is as this slider left it.
    bool showsEnds_ = false; ///< The runs were on show to their ends when it began to move.
};

} // namespace zigzag
