#include "app/views/window/step_bar.h"

#include "app/views/common/controls.h"
#include "app/views/common/workspace.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QEvent>
#include <QLabel>
#include <QPushButton>
#include <QSlider>
#include <QToolButton>

namespace zigzag {

StepBar::StepBar(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), speeds_(new QComboBox), slider_(new QSlider(Qt::Horizontal)),
      counter_(new QLabel) {
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Window);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 5, 12, 5);
    reset_ = addButton(tr("Reset"), tr("Reset"), tr("Back to the start (Home)"));
    back_ = addButton(tr("◀ Back"), tr("Back"), tr("One step back (Left or PageUp)"));
    step_ = addButton(tr("Step ▶"), tr("Step"), tr("One step on (Right, Space or PageDown)"));
    play_ = addButton(tr("Play"), tr("Play"), tr("Step on by itself, or pause (P)"));
    addSpeeds();
    slider_->setAccessibleName(tr("Step number"));
    row->addSpacing(6);
    row->addWidget(slider_, 1);
    counter_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    row->addWidget(counter_);

    Cursor* cursor = &workspace.cursor;
    connect(reset_, &QPushButton::clicked, cursor, &Cursor::reset);
    connect(back_, &QPushButton::clicked, cursor, &Cursor::back);
    connect(step_, &QPushButton::clicked, cursor, &Cursor::forward);
    connect(play_, &QPushButton::clicked, cursor, [cursor] { cursor->setPlaying(!cursor->isPlaying()); });
    connect(slider_, &QSlider::valueChanged, cursor, &Cursor::goTo);
    connect(cursor, &Cursor::playingChanged, this,
            [this, cursor] { play_->setText(cursor->isPlaying() ? tr("Pause") : tr("Play")); });
    connect(cursor, &Cursor::stepChanged, this, &StepBar::showStep);
    connect(cursor, &Cursor::phaseChanged, this, &StepBar::showStep);
    connect(&workspace.document, &Document::solutionChanged, this, &StepBar::showRange);
    connect(&workspace.appearance, &Appearance::changed, this, &StepBar::restyle);
    restyle();
}

void StepBar::addToggle(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    button->setAccessibleName(action->iconText());
    shareKeysWithWindow(button);
    layout()->addWidget(button);
}

void StepBar::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange) {
        restyle();
    }
    QWidget::changeEvent(event);
}

// In a narrow bar the speeds give way to the slider.
void StepBar::resizeEvent(QResizeEvent* /*event*/) {
    speeds_->setVisible(width() > 36 * fontMetrics().height());
}

QPushButton* StepBar::addButton(const QString& text, const QString& name, const QString& tip) {
    auto* button = new QPushButton(text);
    button->setAccessibleName(name);
    button->setToolTip(tip);
    layout()->addWidget(button);
    return button;
}

void StepBar::addSpeeds() {
    speeds_->setAccessibleName(tr("Speed"));
    speeds_->setToolTip(tr("Steps a second"));
    for (const double speed : {0.5, 1.0, 2.0, 5.0, 20.0, 60.0}) {
        speeds_->addItem(tr("%1/s").arg(formatDecimal(speed, 2)), speed);
    }
    speeds_->setCurrentIndex(speeds_->findData(workspace_.cursor.stepsPerSecond()));
    connect(speeds_, &QComboBox::currentIndexChanged, this,
            [this] { workspace_.cursor.setStepsPerSecond(speeds_->currentData().toDouble()); });
    layout()->addWidget(speeds_);
}

// Widths are fixed, so that no button moves from under the pointer as the texts change.
void StepBar::restyle() {
    const QFontMetrics metrics = fontMetrics();
    const int em = metrics.height();
    const auto size = [&](const QString& text, double padding) {
        return QSize(metrics.horizontalAdvance(text) + qRound(padding * em), qRound(1.85 * em));
    };
    reset_->setFixedSize(size(reset_->text(), 1));
    back_->setFixedSize(size(back_->text(), 1));
    step_->setFixedSize(size(step_->text(), 3));
    play_->setFixedSize(size(tr("Pause"), 1).expandedTo(size(tr("Play"), 1)));

    const Theme& theme = workspace_.appearance.theme();
    QPalette strong = step_->palette();
    for (const auto group : {QPalette::Active, QPalette::Inactive}) {
        strong.setColor(group, QPalette::Button, theme.accent);
        strong.setColor(group, QPalette::ButtonText, theme.paper);
    }
    step_->setPalette(strong);
    showRange();
}

void StepBar::showRange() {
    const int last = workspace_.cursor.lastStep();
    const QSignalBlocker quiet(slider_);
    slider_->setRange(0, last);
    slider_->setPageStep(std::max(1, last / 10));
    counter_->setFixedWidth(fontMetrics().horizontalAdvance(tr("k = %1").arg(std::max(last, 10))) + 8);
    showStep();
}

void StepBar::showStep() {
    const Cursor& cursor = workspace_.cursor;
    const QSignalBlocker quiet(slider_);
    slider_->setValue(cursor.step());
    counter_->setText(tr("k = %1").arg(cursor.step()));
    // A button that is disabled would pass its focus on, perhaps to a field that takes the stepping keys.
    if ((back_->hasFocus() && !cursor.canGoBack()) || (step_->hasFocus() && !cursor.canGoForward())) {
        setFocus();
    }
    back_->setEnabled(cursor.canGoBack());
    step_->setEnabled(cursor.canGoForward());
}

} // namespace zigzag
