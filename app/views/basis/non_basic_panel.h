#pragma once

#include <QWidget>

#include <memory>

class QAction;
class QLabel;

namespace zigzag {

class PictureView;
struct Workspace;

/// The problem as the two non-basic variables see it, beside the ordinary picture. It shows itself when its
/// action is checked and there are two.
class NonBasicPanel : public QWidget {
    Q_OBJECT

public:
    explicit NonBasicPanel(Workspace& workspace, QWidget* parent = nullptr);
    ~NonBasicPanel() override;

    QAction& toggle() const { return *toggle_; }
    PictureView& view() const { return *view_; }

private:
    void showMoment();

    Workspace& workspace_;
    QAction* toggle_;
    QLabel* heading_;
    std::unique_ptr<PictureView> view_;
};

} // namespace zigzag
