#include "app/views/results/results_panel.h"

#include "app/views/common/page_parts.h"
#include "app/views/common/workspace.h"
#include "app/views/results/iterate_table.h"
#include "app/views/results/outcome_list.h"
#include "app/views/results/run_chooser.h"

#include <QEvent>

#include <algorithm>

namespace zigzag {

ResultsPanel::ResultsPanel(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), chooser_(new RunChooser(workspace, this)),
      table_(new IterateTable(workspace, this)), outcomes_(new OutcomeList(workspace, this)) {
    setAccessibleName(tr("Results"));
    setAutoFillBackground(true);
    connect(&workspace.appearance, &Appearance::changed, this, &ResultsPanel::applyTheme);
    // The list is written anew for each solution, and after the chooser.
    connect(outcomes_, &OutcomeList::sentencesChanged, this, &ResultsPanel::arrange);
    applyTheme();
    applyFont();
}

QSize ResultsPanel::sizeHint() const {
    return QSize(52, 13) * fontMetrics().height();
}

QSize ResultsPanel::minimumSizeHint() const {
    return QSize(22, 11) * fontMetrics().height();
}

void ResultsPanel::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void ResultsPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange) {
        applyFont();
    }
}

void ResultsPanel::applyTheme() {
    const Theme& theme = workspace_.appearance.theme();
    QPalette colours = palette();
    colours.setColor(QPalette::Window, theme.paper);
    colours.setColor(QPalette::Base, theme.paper);
    colours.setColor(QPalette::AlternateBase, theme.panel);
    setPalette(colours);
}

void ResultsPanel::applyFont() {
    table_->setFont(scaledFont(font(), 0.93));
    chooser_->setFont(scaledFont(font(), 0.93));
    outcomes_->setFont(scaledFont(font(), 0.93));

    arrange();
}

// The sentences take their room from the table, down to its header and five rows, and then they scroll.
void ResultsPanel::arrange() {
    const int em = fontMetrics().height();
    const QRect inside = rect().adjusted(em / 2, em / 6, -em / 4, -em / 4);
    const int tableWidth = inside.width();

    const int chooserHeight = chooser_->count() > 1 ? chooser_->sizeHint().height() : 0;
    chooser_->setVisible(chooserHeight > 0);
    chooser_->setGeometry(inside.left(), inside.top(), tableWidth, chooserHeight);

    const int room = std::max(inside.height() - chooserHeight - (6 * table_->rowHeight()), em);
    const int wanted = outcomes_->heightForWidth(tableWidth);
    const int outcomeHeight = std::min(wanted, room);
    outcomes_->setVerticalScrollBarPolicy(wanted > room ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    const int outcomeTop = inside.bottom() + 1 - outcomeHeight;
    outcomes_->setVisible(outcomeHeight > 0);
    outcomes_->setGeometry(inside.left(), outcomeTop, tableWidth, outcomeHeight);

    // Whole rows only, so that the header rests when a sentence appears.
    const int tableTop = inside.top() + chooserHeight;
    const int rows = (outcomeTop - tableTop) / table_->rowHeight();
    table_->setGeometry(inside.left(), tableTop, tableWidth, rows * table_->rowHeight());
}

} // namespace zigzag
