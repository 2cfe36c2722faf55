#pragma once

#include "core/problem/settings.h"
#include "core/problem/staging.h"

#include <QObject>

#include <map>

class QAction;

namespace zigzag {

class PicturePanel;
struct Workspace;

/// Sets the picture up as `view:`, `show:`, `frame:` and `turn:` say: when a problem opens, and when one of
/// them is edited. In between, the picture is the user's.
class StageManager : public QObject {
public:
    StageManager(Workspace& workspace, PicturePanel& picture, QAction& nonBasicView);

    /// The picture as it is now.
    Staging staging() const;
    void stage(const Staging& staging);
    /// Writes `staging` into the text.
    void keepView();

private:
    void followText();
    void showView(std::optional<StagedView> view);
    void showAids(const std::optional<std::set<Aid>>& aids);
    std::optional<StagedFrame> frame() const;

    Workspace& workspace_;
    PicturePanel& picture_;
    QAction& nonBasicView_;
    std::map<Setting, std::string> obeyed_; ///< The value that each setting had in the last solution.
    bool problemIsNew_ = false;
};

} // namespace zigzag
