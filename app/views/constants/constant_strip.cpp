#include "app/views/constants/constant_strip.h"

#include "app/views/common/controls.h"
#include "app/views/common/workspace.h"
#include "app/views/constants/constant_slider.h"
#include "core/run/solution.h"

#include <QEvent>
#include <QGridLayout>

#include <algorithm>

namespace zigzag {

ConstantStrip::ConstantStrip(Workspace& workspace, QWidget* parent)
    : QScrollArea(parent), workspace_(workspace) {
    setAccessibleName(tr("Constants"));
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setWidgetResizable(true);
    auto* content = new QWidget;
    grid_ = new QGridLayout(content);
    grid_->setVerticalSpacing(0);
    setWidget(content);

    const Document* document = &workspace.document;
    connect(document, &Document::solutionChanged, this, &ConstantStrip::followProblem);
    connect(document, &Document::problemTypedOver, this, [this] { isStale_ = true; });
    connect(document, &Document::problemReplaced, this, [this] {
        // They must not write into the next problem while that is being solved, or has an error.
        clear();
        hide();
    });
    followProblem();
}

QSize ConstantStrip::sizeHint() const {
    constexpr int mostRows = 3;
    const int rows =
        sliders_.empty() ? 1 : (static_cast<int>(sliders_.size()) - 1) / std::max(columns_, 1) + 1;
    const int whole = widget()->sizeHint().height();
    return {0, rows <= mostRows ? whole : whole * (2 * mostRows + 1) / (2 * rows)};
}

void ConstantStrip::resizeEvent(QResizeEvent* event) {
    arrange();
    QScrollArea::resizeEvent(event);
}

bool ConstantStrip::eventFilter(QObject* content, QEvent* event) {
    if (event->type() == QEvent::LayoutRequest) {
        arrange();
        updateGeometry();
    }
    return QScrollArea::eventFilter(content, event);
}

void ConstantStrip::clear() {
    qDeleteAll(std::exchange(sliders_, {}));
    columns_ = 0;
}

void ConstantStrip::followProblem() {
    const auto& solution = workspace_.document.solution();
    std::vector<Constant> constants = solution ? solution->problem.constants : std::vector<Constant>();
    // A slider would put a number in place of the formula.
    std::erase_if(constants, [](const Constant& constant) { return constant.isDerived; });
    const bool areSame = std::equal(constants.begin(), constants.end(), sliders_.begin(), sliders_.end(),
                                    [](const Constant& constant, const ConstantSlider* slider) {
                                        return constant.name == slider->name();
                                    });
    if (std::exchange(isStale_, false) || !areSame) {
        clear();
        for (const Constant& constant : constants) {
            sliders_.push_back(new ConstantSlider(workspace_, constant));
        }
        arrange();
    }
    for (std::size_t i = 0; i < constants.size(); ++i) {
        sliders_[i]->showConstant(constants[i]);
    }
    setVisible(!sliders_.empty());
}

void ConstantStrip::arrange() {
    const int margin = emSize(*this, 0.6);
    if (grid_->contentsMargins().left() != margin) {
        grid_->setContentsMargins(margin, margin / 4, margin, margin / 4);
        grid_->setHorizontalSpacing(2 * margin);
    }
    const int count = static_cast<int>(sliders_.size());
    const int columns = std::clamp(width() / emSize(*this, 18), 1, std::max(count, 1));
    if (std::exchange(columns_, columns) == columns) {
        return;
    }
    for (int column = 0; column < std::max(columns, grid_->columnCount()); ++column) {
        grid_->setColumnStretch(column, column < columns ? 1 : 0);
    }
    for (int i = 0; i < count; ++i) {
        grid_->removeWidget(sliders_[i]);
        grid_->addWidget(sliders_[i], i / columns, i % columns);
    }
}

} // namespace zigzag
