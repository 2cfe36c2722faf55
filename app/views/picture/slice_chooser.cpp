#include "app/views/picture/slice_chooser.h"

#include "app/document/document.h"
#include "app/words/number_format.h"
#include "core/run/solution.h"

#include <QBoxLayout>
#include <QComboBox>

namespace zigzag {

SliceChooser::SliceChooser(const Document& document, QWidget* parent)
    : QWidget(parent), document_(document), across_(new QComboBox), up_(new QComboBox) {
    across_->setAccessibleName(tr("Plane of the slice"));
    up_->setAccessibleName(tr("Second variable of the slice"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    for (QComboBox* box : {across_, up_}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        layout->addWidget(box);
        connect(box, &QComboBox::activated, this, &SliceChooser::choose);
    }
    connect(&document, &Document::solutionChanged, this, &SliceChooser::listVariables);
    listVariables();
}

std::optional<std::pair<Index, Index>> SliceChooser::variables() const {
    if (across_->currentIndex() <= 0 || document_.solution()->problem.variables != names_) {
        return std::nullopt;
    }
    return std::pair<Index, Index>(across_->currentIndex() - 1, up_->currentIndex());
}

void SliceChooser::listVariables() {
    if (!document_.solution() || document_.solution()->problem.variables == names_) {
        return;
    }
    names_ = document_.solution()->problem.variables;
    across_->clear();
    up_->clear();
    across_->addItem(tr("Last two directions"));
    for (const std::string& name : names_) {
        across_->addItem(tr("%1 across").arg(formatVariable(name)));
        up_->addItem(tr("%1 up").arg(formatVariable(name)));
    }
    up_->setCurrentIndex(1);
    up_->hide();
}

void SliceChooser::choose() {
    if (up_->currentIndex() == across_->currentIndex() - 1) {
        up_->setCurrentIndex((up_->currentIndex() + 1) % up_->count());
    }
    up_->setVisible(across_->currentIndex() > 0);
    emit chosen();
}

} // namespace zigzag
