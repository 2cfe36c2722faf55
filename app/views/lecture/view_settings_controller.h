#pragma once

#include "core/problem/settings.h"
#include "core/problem/view_settings.h"

#include <QObject>

#include <map>

class QAction;

namespace zigzag {

class PicturePanel;
struct Workspace;

/// Sets the picture up as `view:`, `show:`, `frame:` and `turn:` say: when a problem opens, and when one of
/// them is edited. In between, the picture is the user's.
class ViewSettingsController : public QObject {
public:
    ViewSettingsController(Workspace& workspace, PicturePanel& picture, QAction& nonBasicView);

    /// The picture as it is now.
    ViewSettings current() const;
    void apply(const ViewSettings& viewSettings);
    /// Writes the current settings into the text.
    void keepView();

private:
    void followText();
    void showView(std::optional<NamedView> view);
    void showOverlays(const std::optional<std::set<Overlay>>& overlays);
    std::optional<ViewFrame> frame() const;

    Workspace& workspace_;
    PicturePanel& picture_;
    QAction& nonBasicView_;
    std::map<const Setting*, std::string> obeyed_; ///< The value that each setting had in the last solution.
    bool problemIsNew_ = false;
};

} // namespace zigzag
