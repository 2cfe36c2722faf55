#include "app/views/files/notice_bar.h"

#include "app/scene/base/theme.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QLabel>
#include <QMainWindow>
#include <QPainter>
#include <QPushButton>

namespace zigzag {

NoticeBar::NoticeBar(QMainWindow& window) : QToolBar(&window), row_(new QWidget), question_(new QLabel) {
    setObjectName(QStringLiteral("notices"));
    setMovable(false);
    toggleViewAction()->setVisible(false);
    setContextMenuPolicy(Qt::PreventContextMenu);
    question_->setTextFormat(Qt::PlainText);
    question_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    row_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    auto* layout = new QHBoxLayout(row_);
    layout->setContentsMargins(8, 0, 4, 0);
    layout->addWidget(question_, 1);
    addWidget(row_);
    window.addToolBar(this);
    hide();
}

void NoticeBar::ask(const QString& question, const std::vector<Answer>& answers) {
    if (!isHidden() && question == question_->text()) {
        return;
    }
    withdraw();
    setAccessibleName(tr("Notice"));
    setAccessibleDescription(question);
    question_->setText(question);
    for (const Answer& answer : answers) {
        auto* button = new QPushButton(answer.text);
        button->setAccessibleName(QString(answer.text).remove(u'&'));
        button->setMinimumWidth(button->sizeHint().width() + fontMetrics().height());
        button->setFocusPolicy(Qt::TabFocus);
        // Queued, since the answer takes its own button away.
        connect(button, &QPushButton::clicked, this, answer.action, Qt::QueuedConnection);
        row_->layout()->addWidget(button);
    }
    show();
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void NoticeBar::withdraw() {
    hide();
    qDeleteAll(row_->findChildren<QPushButton*>());
}

void NoticeBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), blend(palette().base().color(), palette().highlight().color(), 0.16));
    painter.fillRect(0, height() - 1, width(), 1, palette().mid());
}

} // namespace zigzag
