#pragma once

#include "app/views/board/sheet_view.h"

class QCheckBox;

namespace zigzag {

struct BoardState;

/// The theorems about the method, checked at the present point. A check box draws each one in the picture.
class FactsPage : public SheetView {
    Q_OBJECT

public:
    explicit FactsPage(Workspace& workspace, QWidget* parent = nullptr);

private:
    void refresh(const BoardState& state);
    QCheckBox& checkBox(std::size_t index);

    Workspace& workspace_;
    std::vector<QCheckBox*> boxes_;
    std::vector<Overlay> overlays_; ///< Of the boxes that are on show.
};

} // namespace zigzag
