#include "app/views/entry/entry_panel.h"

#include "app/views/basis/standard_form_view.h"
#include "app/views/entry/entry_tabs.h"
#include "app/views/entry/method_chooser.h"
#include "app/views/entry/options_form.h"
#include "app/views/entry/summary.h"
#include "app/views/workspace.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QScrollArea>
#include <QScrollBar>
#include <QTimer>
#include <QToolButton>

#include <algorithm>

namespace zigzag {
namespace {

constexpr double marginEms = 0.8;
constexpr int patienceMilliseconds = 250;

} // namespace

EntryPanel::EntryPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), tabs_(new EntryTabs(workspace, this)),
      scroller_(new QScrollArea(this)), edge_(new QWidget(this)), summary_(new FormulaList),
      verdict_(new FormulaList), computing_(new QLabel(tr("Computing…"))), patience_(new QTimer(this)) {
    setAccessibleName(tr("Problem"));
    // A click beside the fields takes the focus from them, so that the stepping keys work again.
    setFocusPolicy(Qt::ClickFocus);
    summary_->setAccessibleName(tr("How the text was understood"));
    summary_->setSmallFractions(true);
    verdict_->setAccessibleName(tr("Signs, convexity and notes"));

    scroller_->setAccessibleName(tr("Summary and methods"));
    scroller_->setFrameShape(QFrame::NoFrame);
    scroller_->setFocusPolicy(Qt::TabFocus);
    scroller_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller_->setWidgetResizable(true);
    scroller_->setWidget(makeLowerPart());
    scroller_->viewport()->installEventFilter(this);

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

QWidget* EntryPanel::makeLowerPart() {
    auto* heading = new QLabel(tr("Methods"));
    QFont bold;
    bold.setBold(true);
    heading->setFont(bold);
    setTextColour(*computing_, workspace_.appearance.theme().mutedInk);
    auto* headingRow = new QHBoxLayout;
    headingRow->addWidget(heading, 1);
    headingRow->addWidget(computing_);

    auto* part = new QWidget;
    auto* column = new QVBoxLayout(part);
    column->setSpacing(emSize(*this, 0.3));
    column->addWidget(summary_);
    column->addWidget(new StandardFormView(workspace_, part));
    column->addWidget(verdict_);
    column->addSpacing(emSize(*this, 0.7));
    column->addStretch(1);
    column->addLayout(headingRow);
    column->addWidget(new MethodChooser(workspace_));
    addOptions(*part);
    return part;
}

void EntryPanel::addOptions(QWidget& lowerPart) {
    QToolButton* toggle = flatButton("▸ " + tr("Options"), tr("Options"));
    toggle->setToolTip({});
    setTextColour(*toggle, workspace_.appearance.theme().mutedInk);
    auto* options = new OptionsForm(workspace_);
    options->hide();
    lowerPart.layout()->addWidget(toggle);
    lowerPart.layout()->addWidget(options);
    connect(toggle, &QToolButton::clicked, this, [this, toggle, options] {
        options->setVisible(options->isHidden());
        toggle->setText((options->isHidden() ? "▸ " : "▾ ") + tr("Options"));
    });
    // While the options are open they stay in sight, however the summary above them grows.
    QScrollBar* bar = scroller_->verticalScrollBar();
    connect(bar, &QScrollBar::rangeChanged, this, [bar, options](int /*least*/, int most) {
        if (options->isVisible()) {
            bar->setValue(most);
        }
    });
}

/// The tabs get room for their content first, up to about half the panel; the lower part scrolls if it must;
/// and some of what is left over goes to the editor.
void EntryPanel::shareHeight() {
    const int margin = emSize(*this, marginEms);
    if (QLayout* lower = scroller_->widget()->layout(); lower->contentsMargins().left() != margin) {
        lower->setContentsMargins(margin, 0, margin, margin);
    }
    const int top = emSize(*this, 0.4);
    const int room = std::max(0, height() - top - margin);
    const int lowerWanted = scroller_->widget()->heightForWidth(width());
    const int tabsWanted = tabs_->heightToShowAll(width() - 2 * margin);

    const int least =
        tabs_->canGrow() ? std::clamp(tabsWanted, room / 5, room / 2) : std::min(tabsWanted, room * 3 / 5);
    const int most = std::max({least, tabsWanted, tabs_->canGrow() ? room * 9 / 20 : 0});
    const int tabsHeight = std::clamp(room - lowerWanted, least, most);
    tabs_->setGeometry(margin, top, width() - 2 * margin, tabsHeight);
    // Left to itself, a scroll bar would stay for the sake of the lines that it makes wrap.
    const bool scrolls = lowerWanted > room - tabsHeight;
    scroller_->setVerticalScrollBarPolicy(scrolls ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    scroller_->setGeometry(0, top + tabsHeight + margin, width(), room - tabsHeight);
    edge_->setGeometry(0, scroller_->y() - 1, width(), 1);
    edge_->setVisible(scrolls);
}

void EntryPanel::showSummary() {
    if (const auto& solution = workspace_.document.solution()) {
        const Appearance& appearance = workspace_.appearance;
        ProblemSummary summary = summarise(*solution, appearance.theme(), appearance.numberFormat());
        verdict_->setVisible(!summary.verdict.empty());
        summary_->setEntries(std::move(summary.statement), appearance.numberFormat());
        verdict_->setEntries(std::move(summary.verdict), appearance.numberFormat());
    }
}

void EntryPanel::showState() {
    if (!workspace_.document.isSolving()) {
        patience_->stop();
        computing_->hide();
        summary_->setDimmed(workspace_.document.error().has_value());
        verdict_->setDimmed(workspace_.document.error().has_value());
    } else if (!patience_->isActive()) {
        patience_->start();
    }
}

} // namespace zigzag
