#pragma once

#include <QToolBar>

#include <functional>
#include <vector>

class QLabel;
class QMainWindow;

namespace zigzag {

/// A question in one line across the top of the window. It never takes the focus, so the lecture can go on
/// without an answer.
class NoticeBar : public QToolBar {
    Q_OBJECT

public:
    struct Answer {
        QString text;
        std::function<void()> action;
    };

    explicit NoticeBar(QMainWindow& window);

    void ask(const QString& question, const std::vector<Answer>& answers);
    void withdraw();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QWidget* row_;
    QLabel* question_;
};

} // namespace zigzag
