#include "app/views/entry/entry_panel.h"

#include "app/views/basis/standard_form_view.h"
#include "app/views/common/page_parts.h"
#include "app/views/common/typed_numbers.h"
#include "app/views/common/workspace.h"
#include "app/views/entry/entry_tabs.h"
#include "app/views/entry/summary.h"
#include "app/views/runs/options_form.h"
#include "app/views/runs/run_list.h"
#include "core/run/solution.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QScrollArea>
#include <QTimer>
#include <QToolButton>

#include <algorithm>

namespace zigzag {
namespace {

constexpr double marginEms = 0.8;
constexpr int patienceMilliseconds = 250;

int heightWanted(const QScrollArea& area, int width) {
    const QWidget& content = *area.widget();
    return content.hasHeightForWidth() ? content.heightForWidth(width) : content.sizeHint().height();
}

/// Left to itself, a scroll bar would stay for the sake of the lines that it makes wrap.
void place(QScrollArea& area, const QRect& where, int wanted) {
    area.setVerticalScrollBarPolicy(wanted > where.height() ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    area.setGeometry(where);
}

} // namespace

EntryPanel::EntryPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), tabs_(new EntryTabs(workspace, this)),
      scroller_(new QScrollArea(this)), footer_(new QScrollArea(this)), edge_(new QWidget(this)),
      summary_(new FormulaList), verdict_(new FormulaList), computing_(new QLabel(tr("Computing…"))),
      patience_(new QTimer(this)) {
    setAccessibleName(tr("Problem"));
    // A click beside the fields takes the focus from them, so that the stepping keys work again.
    setFocusPolicy(Qt::ClickFocus);
    summary_->setAccessibleName(tr("How the text was understood"));
    summary_->setSmallFractions(true);
    verdict_->setAccessibleName(tr("Signs, convexity and notes"));

    setUpScroller(*scroller_, tr("Summary"), makeSummary());
    setUpScroller(*footer_, tr("Methods and options"), makeMethods());

    edge_->setBackgroundRole(QPalette::Mid);
    edge_->setAutoFillBackground(true);

    patience_->setSingleShot(true);
    patience_->setInterval(patienceMilliseconds);
    connect(patience_, &QTimer::timeout, this, [this] {
        computing_->show();
        summary_->setDimmed(true);
        verdict_->setDimmed(true);
    });
    connect(&workspace.document, &Document::solutionChanged, this, &EntryPanel::showSummary);
    connect(&workspace.appearance, &Appearance::changed, this, &EntryPanel::showSummary);
    connect(&workspace.document, &Document::stateChanged, this, &EntryPanel::showState);
    computing_->hide();
    showSummary();
    showState();
}

void EntryPanel::focusEditor() {
    tabs_->focusEditor();
}

void EntryPanel::offerToTypeOver() {
    tabs_->offerToTypeOver();
}

QSize EntryPanel::sizeHint() const {
    return {emSize(*this, 20.7), emSize(*this, 40)};
}

QSize EntryPanel::minimumSizeHint() const {
    return {tabs_->minimumSizeHint().width() + 2 * emSize(*this, marginEms), emSize(*this, 22)};
}

bool EntryPanel::event(QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest ||
        event->type() == QEvent::Show) {
        shareHeight();
    }
    return QWidget::event(event);
}

bool EntryPanel::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::LayoutRequest) {
        shareHeight();
    }
    return false;
}

void EntryPanel::setUpScroller(QScrollArea& scroller, const QString& name, QWidget* content) {
    scroller.setAccessibleName(name);
    scroller.setFrameShape(QFrame::NoFrame);
    scroller.setFocusPolicy(Qt::TabFocus);
    scroller.setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller.setWidgetResizable(true);
    scroller.setWidget(content);
    scroller.viewport()->installEventFilter(this);
}

QWidget* EntryPanel::makeSummary() {
    auto* part = new QWidget;
    QVBoxLayout* column = tightColumn(*part);
    column->addWidget(summary_);
    column->addWidget(new StandardFormView(workspace_, part));
    column->addWidget(verdict_);
    column->addStretch(1);
    return part;
}

QWidget* EntryPanel::makeMethods() {
    setTextColour(*computing_, workspace_.appearance.theme().mutedInk);
    auto* headingRow = new QHBoxLayout;
    headingRow->addWidget(headingLabel(tr("Methods")), 1);
    headingRow->addWidget(computing_);

    auto* part = new QWidget;
    QVBoxLayout* column = tightColumn(*part);
    column->addLayout(headingRow);
    column->addWidget(new RunList(workspace_));
    addOptions(*part);
    return part;
}

void EntryPanel::addOptions(QWidget& part) {
    QToolButton* toggle = flatButton("▸ " + tr("Options"), tr("Options"));
    toggle->setToolTip({});
    setTextColour(*toggle, workspace_.appearance.theme().mutedInk);
    options_ = new OptionsForm(workspace_);
    options_->hide();
    part.layout()->addWidget(toggle);
    part.layout()->addWidget(options_);
    connect(toggle, &QToolButton::clicked, this, [this, toggle] {
        options_->setVisible(options_->isHidden());
        toggle->setText((options_->isHidden() ? "▸ " : "▾ ") + tr("Options"));
    });
}

/// The methods get their room first; then the tabs, up to most of the rest; the summary scrolls if it
/// must, or gives way to the open options; and some of what is left over goes to the editor.
void EntryPanel::shareHeight() {
    const int margin = emSize(*this, marginEms);
    const int top = emSize(*this, 0.4);
    for (const QScrollArea* area : {scroller_, footer_}) {
        if (QLayout* content = area->widget()->layout(); content->contentsMargins().left() != margin) {
            content->setContentsMargins(margin, area == footer_ ? top : 0, margin, top);
        }
    }
    const int footerWanted = heightWanted(*footer_, width());
    const int footerHeight = std::min(footerWanted, height() * 2 / 3);
    place(*footer_, QRect(0, height() - footerHeight, width(), footerHeight), footerWanted);

    const int room = std::max(0, height() - footerHeight - top - margin);
    const int summaryWanted = heightWanted(*scroller_, width());
    const int tabsWanted = tabs_->heightToShowAll(width() - 2 * margin);

    const int least = tabs_->canGrow() ? std::clamp(tabsWanted, room / 4, room * 3 / 5)
                                       : std::min(tabsWanted, room * 4 / 5);
    const int most = std::max({least, tabsWanted, tabs_->canGrow() ? room * 3 / 5 : 0});
    const bool givesWay = !options_->isHidden() && room - summaryWanted < least;
    const int tabsHeight = givesWay ? room : std::clamp(room - summaryWanted, least, most);
    scroller_->setVisible(!givesWay);
    tabs_->setGeometry(margin, top, width() - 2 * margin, tabsHeight);
    place(*scroller_, QRect(0, top + tabsHeight + margin, width(), room - tabsHeight), summaryWanted);
    edge_->setGeometry(0, footer_->y(), width(), 1);
    edge_->setVisible(!givesWay && summaryWanted > scroller_->height());
}

void EntryPanel::showSummary() {
    if (const auto& solution = workspace_.document.solution()) {
        const Appearance& appearance = workspace_.appearance;
        const NumberFormat format = formatAsTyped(solution->problem, appearance.numberFormat());
        ProblemSummary summary = summarise(*solution, appearance.theme(), format);
        verdict_->setVisible(!summary.verdict.empty());
        summary_->setEntries(std::move(summary.statement), format);
        verdict_->setEntries(std::move(summary.verdict), format);
    }
}

void EntryPanel::showState() {
    if (!workspace_.document.isSolving() || workspace_.document.isCurrent()) {
        patience_->stop();
        computing_->hide();
        summary_->setDimmed(workspace_.document.error().has_value());
        verdict_->setDimmed(workspace_.document.error().has_value());
    } else if (!patience_->isActive()) {
        patience_->start();
    }
}

} // namespace zigzag
