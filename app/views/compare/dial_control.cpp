#include "app/views/compare/dial_control.h"

#include "app/views/common/controls.h"
#include "app/views/common/page_parts.h"
#include "app/views/common/workspace.h"
#include "app/views/compare/problem_slider.h"
#include "app/words/number_format.h"
#include "app/words/phrase_words.h"
#include "core/language/writing/changes.h"

#include <QBoxLayout>
#include <QLabel>

namespace zigzag {
namespace {

/// Position p stands for p + 1 of these parts of the scale.
constexpr int partsOfDial = 200;

} // namespace

DialControl::DialControl(Workspace& workspace)
    : workspace_(workspace), name_(new QLabel), value_(figureLabel()),
      slider_(new ProblemSlider(workspace, tr("The method’s own setting"), partsOfDial - 2,
                                [this](Problem& problem, int position) {
                                    setNumber(problem, run_, *dial_.setting,
                                              rounded(Number(dial_.high * (position + 1) / partsOfDial), 3));
                                })) {
    auto* heading = new QHBoxLayout;
    heading->addWidget(name_);
    heading->addWidget(value_, 1);
    QVBoxLayout* column = tightColumn(*this);
    column->addLayout(heading);
    column->addWidget(slider_);
}

void DialControl::describe(const Solution& solution) {
    const auto hasDial = [](const Run& run) { return run.method().dial != nullptr; };
    auto run = solution.runs.begin() + workspace_.cursor.focusedRun();
    run = hasDial(*run) ? run : std::find_if(solution.runs.begin(), solution.runs.end(), hasDial);
    setVisible(run != solution.runs.end());
    if (run == solution.runs.end()) {
        return;
    }
    if (const auto index = static_cast<std::size_t>(run - solution.runs.begin());
        std::exchange(run_, index) != index) {
        slider_->forgetWriting();
    }
    dial_ = run->method().dial(*run);
    const auto positionOf = [&](double value) { return value / dial_.high * partsOfDial - 1; };
    name_->setText(phraseText(dial_.setting->label));
    value_->setText(formatDecimal(dial_.value, 4));
    setTextColour(*value_, workspace_.appearance.theme().runStyle(solution, run_).colour);
    slider_->showPosition(positionOf(dial_.value));
    std::vector<ProblemSlider::Mark> marks;
    marks.reserve(dial_.marks.size());
    for (const auto& [value, text] : dial_.marks) {
        marks.push_back({positionOf(value), phraseText(text).arg(formatDecimal(value, 3))});
    }
    // The ends are numbered where a mark leaves room.
    for (const double end : {0.0, dial_.high}) {
        const auto isNear = [&](const Dial::Mark& mark) {
            return std::abs(mark.value - end) < 0.25 * dial_.high;
        };
        if (std::none_of(dial_.marks.begin(), dial_.marks.end(), isNear)) {
            marks.push_back({std::clamp(positionOf(end), 0.0, partsOfDial - 2.0), formatDecimal(end, 1)});
        }
    }
    slider_->setMarks(std::move(marks));
}

} // namespace zigzag
