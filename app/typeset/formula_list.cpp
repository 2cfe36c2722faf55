#include "app/typeset/formula_list.h"

#include "app/words/plain_text.h"

#include <QPaintEvent>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

/// With STIX this much larger, words come out at the size of the widget's font.
constexpr double mathScale = 1.18;
constexpr std::size_t pagesKept = 4;

} // namespace

FormulaList::FormulaList(QWidget* parent) : QWidget(parent) {
    QSizePolicy policy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

void FormulaList::setEntries(std::vector<Entry> entries, const NumberFormat& numbers) {
    if (entries == entries_ && numbers == numbers_) {
        return;
    }
    entries_ = std::move(entries);
    numbers_ = numbers;
    QStringList lines;
    for (const Entry& entry : entries_) {
        lines << plainText(entry.formula, numbers);
    }
    setAccessibleDescription(lines.join(u'\n'));
    forgetPages();
}

void FormulaList::setSmallFractions(bool small) {
    smallFractions_ = small;
    forgetPages();
}

void FormulaList::setDimmed(bool dimmed) {
    if (std::exchange(dimmed_, dimmed) != dimmed) {
        update();
    }
}

int FormulaList::heightForWidth(int width) const {
    return static_cast<int>(std::ceil(pageFor(width).height));
}

QSize FormulaList::sizeHint() const {
    return {width(), heightForWidth(width())};
}

void FormulaList::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    painter.setOpacity(dimmed_ ? 0.4 : 1);
    const Page& page = pageFor(width());
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        const TypesetFormula& formula = page.formulas[i];
        const double baseline = page.baselines[i];
        if (baseline + formula.descent() + 1 >= event->rect().top() &&
            baseline - formula.ascent() - 2 <= event->rect().bottom()) {
            formula.paint(painter, {0, baseline}, entries_[i].colour);
        }
    }
}

void FormulaList::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange) {
        forgetPages();
    }
    QWidget::changeEvent(event);
}

const FormulaList::Page& FormulaList::pageFor(int width) const {
    const auto known =
        std::find_if(pages_.begin(), pages_.end(), [&](const Page& page) { return page.width == width; });
    if (known != pages_.end()) {
        return *known;
    }
    const double em = mathScale * fontInfo().pixelSize();
    Page page{width};
    for (const Entry& entry : entries_) {
        const TypesetFormula formula(entry.formula, {em, numbers_, smallFractions_}, width);
        const double space = page.formulas.empty() ? 0.1 : entry.startsGroup ? 0.8 : 0.3;
        // Lines of plain text keep an even pitch, whatever letters they hold.
        const double baseline = std::round(page.height + space * em + std::max(formula.ascent(), 0.8 * em));
        page.height = baseline + std::max(formula.descent() + 1, 0.3 * em);
        page.formulas.push_back(formula);
        page.baselines.push_back(baseline);
    }
    if (pages_.size() == pagesKept) {
        pages_.erase(pages_.begin());
    }
    return pages_.emplace_back(std::move(page));
}

void FormulaList::forgetPages() {
    pages_.clear();
    updateGeometry();
    update();
}

} // namespace zigzag
