#pragma once

#include <QCoreApplication>
#include <QListWidget>

#include <functional>

namespace zigzag {

struct Method;
struct Problem;
struct Theme;

/// The methods that suit a problem, by family and with a line on each. It deletes itself when it closes.
class MethodMenu : public QFrame {
    Q_DECLARE_TR_FUNCTIONS(MethodMenu)

public:
    MethodMenu(const Problem& problem, const Theme& theme, std::function<void(const Method&)> choose,
               QWidget* parent);

    void openAt(const QWidget& button);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void addFamily(const std::vector<const Method*>& family, const Problem& problem);
    void choose(const QListWidgetItem* item);

    QListWidget* list_;
    std::function<void(const Method&)> choose_;
};

} // namespace zigzag
