#pragma once

#include <optional>

namespace zigzag {

/// How the user has arranged the window. It is kept from one launch to the next.
struct PanelLayout {
    bool showsTable = false;
    bool showsBoard = true;
    bool presentsBoard = false;
    // Shares of the window's width and height, once a divider has been dragged.
    std::optional<double> entryShare;
    std::optional<double> boardShare;
    std::optional<double> tableShare;

    static PanelLayout stored();
    void store() const;
};

} // namespace zigzag
