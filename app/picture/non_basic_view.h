#pragma once

#include <QCoreApplication>

#include <memory>

namespace zigzag {

class PictureView;
struct PictureState;

/// The problem as the two non-basic variables see it, framed anew whenever they change.
class NonBasicView {
    Q_DECLARE_TR_FUNCTIONS(NonBasicView)

public:
    NonBasicView();
    ~NonBasicView();

    /// The state must have two non-basic variables.
    void setState(PictureState state);
    PictureView& view() const { return *view_; }
    /// It names the two.
    const QString& heading() const { return heading_; }

private:
    std::unique_ptr<PictureView> view_;
    QString heading_;
};

} // namespace zigzag
