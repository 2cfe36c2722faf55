#pragma once

#include <QCoreApplication>
#include <QWidget>

class QLabel;

namespace zigzag {

struct Workspace;

/// The problem's caption, if it has one. A presentation also gets its title and statement, the step and the
/// place in the lecture, and a mistake in the text takes the caption's place, since the editor is out of
/// sight.
class TitleBanner : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(TitleBanner)

public:
    explicit TitleBanner(Workspace& workspace, QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    void restyle();
    void showPlace();

    Workspace& workspace_;
    QLabel* title_;
    QLabel* place_;
    QLabel* statement_;
    QLabel* caption_;
};

} // namespace zigzag
