#include "app/views/results/run_chooser.h"

#include "app/scene/base/marker_painter.h"
#include "app/views/common/workspace.h"
#include "app/words/run_words.h"

#include <QKeyEvent>
#include <QPainter>

namespace zigzag {
namespace {

/// After another run of the same method, only what tells this one apart.
QString tabName(const Solution& solution, int index) {
    const Run& run = solution.runs[index];
    const bool repeats = index > 0 && solution.runs[index - 1].choice.method == run.choice.method;
    const QString name = runName(solution, run, Naming::Brief);
    return repeats && !run.choice.ownSettings.empty() ? name.section(QStringLiteral(", "), 1) : name;
}

} // namespace

RunChooser::RunChooser(Workspace& workspace, QWidget* parent) : QTabBar(parent), workspace_(workspace) {
    setAccessibleName(tr("Run to describe"));
    setExpanding(false);
    setUsesScrollButtons(true);
    setElideMode(Qt::ElideNone);
    connect(this, &QTabBar::currentChanged, &workspace.cursor, &Cursor::setFocusedRun);
    connect(&workspace.cursor, &Cursor::focusChanged, this,
            [this] { setCurrentIndex(workspace_.cursor.focusedRun()); });
    connect(&workspace.document, &Document::solutionChanged, this, &RunChooser::listRuns);
    connect(&workspace.appearance, &Appearance::changed, this, qOverload<>(&QWidget::update));
    listRuns();
}

void RunChooser::listRuns() {
    const auto& solution = workspace_.document.solution();
    const int runs = solution ? static_cast<int>(solution->runs.size()) : 0;
    const QSignalBlocker blocker(this);
    while (count() > runs) {
        removeTab(count() - 1);
    }
    for (int run = 0; run < runs; ++run) {
        const QString name = tabName(*solution, run);
        if (run == count()) {
            addTab(name);
        } else if (name != tabText(run)) {
            setTabText(run, name);
        }
    }
    setCurrentIndex(workspace_.cursor.focusedRun());
    update();
}

QSize RunChooser::tabSizeHint(int index) const {
    const int em = fontMetrics().height();
    return {fontMetrics().horizontalAdvance(tabText(index)) + (2 * em), em * 3 / 2};
}

void RunChooser::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = workspace_.appearance.theme();
    const int em = fontMetrics().height();
    const int side = em * 4 / 5;
    QPainter painter(this);
    for (int run = 0; run < count(); ++run) {
        const RunStyle style = theme.runStyle(*workspace_.document.solution(), run);
        const QRect tab = tabRect(run).adjusted(0, 0, -em / 4, 0);
        const bool chosen = run == currentIndex();
        if (chosen && hasFocus()) {
            painter.fillRect(tab, blend(theme.paper, style.colour, 0.15));
        }
        if (chosen) {
            painter.fillRect(tab.adjusted(0, tab.height() - 2, 0, 0), style.colour);
        }
        runIcon(style).paint(&painter, tab.left() + (em / 4), tab.center().y() - (side / 2), side, side);
        painter.setPen(chosen ? theme.ink : theme.mutedInk);
        painter.drawText(tab.adjusted(em * 5 / 4, 0, 0, -1), Qt::AlignVCenter, tabText(run));
    }
}

// Left and Right belong to stepping.
void RunChooser::keyPressEvent(QKeyEvent* event) {
    if (count() > 0 && (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down)) {
        setCurrentIndex((currentIndex() + (event->key() == Qt::Key_Down ? 1 : count() - 1)) % count());
    } else {
        QTabBar::keyPressEvent(event);
    }
}

} // namespace zigzag
