#include "app/views/board/facts_page.h"

#include "app/views/board/board_state.h"
#include "app/views/common/workspace.h"
#include "app/words/plain_text.h"

#include <QCheckBox>
#include <QScrollBar>

namespace zigzag {
namespace {

/// Takes a click anywhere on the caption that it lies over.
class CaptionBox : public QCheckBox {
public:
    using QCheckBox::QCheckBox;

protected:
    bool hitButton(const QPoint& place) const override { return rect().contains(place); }
};

} // namespace

FactsPage::FactsPage(Workspace& workspace, QWidget* parent)
    : SheetView(workspace, tr("Facts"), parent), workspace_(workspace) {
    followBoard(workspace, *this, [this](const BoardState& state) { refresh(state); });
}

void FactsPage::refresh(const BoardState& state) {
    Sheet sheet = state.writer().facts(state.point);
    if (sheet.sections.empty()) {
        sheet.sections.push_back({formula::words(tr("There is no point to check.").toStdString())});
    }
    SheetMetrics sizes = metrics(1.2);
    sizes.roomForCheckBoxes = true;
    showSheet(sheet, {sheet, sizes}, {.colour = state.colour});

    overlays_.clear();
    for (std::size_t i = 0; i < sheet.sections.size(); ++i) {
        if (const auto overlay = sheet.sections[i].overlay) {
            QCheckBox& box = checkBox(overlays_.size());
            overlays_.push_back(*overlay);
            box.setAccessibleName(tr("Show in the picture: %1").arg(plainText(sheet.sections[i].caption)));
            box.setChecked(workspace_.appearance.overlays().testFlag(*overlay));
            box.setGeometry(
                sheetLayout().checkBoxOf(i).toRect().translated(0, -verticalScrollBar()->value()));
        }
    }
    for (std::size_t i = 0; i < boxes_.size(); ++i) {
        boxes_[i]->setVisible(i < overlays_.size());
    }
}

QCheckBox& FactsPage::checkBox(std::size_t index) {
    if (index == boxes_.size()) {
        auto* box = new CaptionBox(viewport());
        box->setFocusPolicy(Qt::TabFocus);
        box->setToolTip(tr("Show this in the picture"));
        setTabOrder(boxes_.empty() ? static_cast<QWidget*>(this) : boxes_.back(), box);
        connect(box, &QCheckBox::clicked, this,
                [this, index](bool shown) { workspace_.appearance.setOverlay(overlays_[index], shown); });
        boxes_.push_back(box);
    }
    return *boxes_[index];
}

} // namespace zigzag
