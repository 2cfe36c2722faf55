#include "app/views/runs/run_list.h"

#include "app/scene/base/marker_painter.h"
#include "app/views/common/controls.h"
#include "app/views/common/workspace.h"
#include "app/views/runs/method_menu.h"
#include "app/views/runs/run_button.h"
#include "app/views/runs/run_popup.h"
#include "app/words/run_words.h"
#include "core/language/writing/changes.h"
#include "core/problem/input_limits.h"

#include <QBoxLayout>
#include <QPainter>
#include <QToolButton>

#include <algorithm>

namespace zigzag {

/// A piece of the run's path as the picture draws it, and its name. A click puts the run on the blackboard.
class RunList::Row : public RunButton {
public:
    Row(Workspace& workspace, int run) : RunButton(workspace, run) {
        removeButton().setToolTip(RunList::tr("Remove this run"));
    }

    void describe(const Solution& solution, int index) {
        const Run& run = solution.runs[index];
        const QString name = runName(solution, run);
        style_ = theme().runStyle(solution, index);
        method_ = methodName(run.method(), Naming::Brief);
        const QStringList own = ownSettingTexts(solution, run);
        if (std::exchange(settings_, own.join(u", ")).isEmpty() != own.isEmpty()) {
            updateGeometry();
        }
        setAccessibleName(RunList::tr("Run: %1").arg(name));
        setToolTip("<p>" + name.toHtmlEscaped());
        removeButton().setAccessibleName(RunList::tr("Remove the run “%1”").arg(name));
        removeButton().setVisible(solution.runs.size() > 1);
        update();
    }

    QSize sizeHint() const override {
        return {emSize(*this, 8), emSize(*this, settings_.isEmpty() ? 1.75 : 2.8)};
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override {
        const int side = emSize(*this, 1.6);
        removeButton().setGeometry(width() - side, emSize(*this, 0.08), side, side);
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        const double em = emSize(*this, 1);
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setOpacity(isEnabled() ? 1 : 0.4);
        painter.setPen(hasFocus() ? QPen(theme().accent) : QPen(Qt::NoPen));
        painter.setBrush(blend(theme().panel, style_.colour, isChecked() || underMouse() ? 0.1 : 0));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);

        QRectF line(2.4 * em, 0, width() - 4 * em, 1.75 * em);
        const auto write = [&](const QString& text, const QColor& colour) {
            painter.setPen(colour);
            painter.drawText(line, Qt::AlignVCenter,
                             fontMetrics().elidedText(text, Qt::ElideRight, qRound(line.width())));
        };
        write(method_, theme().ink);
        const QPointF centre(1.15 * em, std::round(line.center().y()));
        line.adjust(0, 1.1 * em, 1.4 * em, 1.1 * em);
        write(settings_, theme().mutedInk);

        painter.setPen(Qt::NoPen);
        painter.setBrush(isEnabled() ? style_.colour : blend(theme().panel, style_.colour, 0.4));
        painter.setOpacity(1); // The line would show through the marker.
        painter.drawRect(QRectF(-0.85 * em, -0.08 * em, 1.7 * em, 0.16 * em).translated(centre));
        painter.drawPolygon(markerOutline(style_.marker, 0.3 * em).translated(centre));
    }

private:
    RunStyle style_;
    QString method_;
    QString settings_; ///< Those that are the run's own.
};

RunList::RunList(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), column_(new QVBoxLayout(this)),
      add_(flatButton("+ " + tr("Add a method"), tr("Add a method"))) {
    column_->setContentsMargins({});
    column_->setSpacing(0);
    column_->addWidget(add_, 0, Qt::AlignLeft);
    add_->setToolTip({});
    setTextColour(*add_, workspace.appearance.theme().accent);
    connect(add_, &QToolButton::clicked, this, &RunList::offerMethods);
    connect(&workspace.document, &Document::stateChanged, this, &RunList::refresh);
    connect(&workspace.cursor, &Cursor::focusChanged, this, &RunList::refresh);
    refresh();
}

void RunList::refresh() {
    const Document& document = workspace_.document;
    setEnabled(document.solution() && !document.error());
    if (!document.solution()) {
        return;
    }
    const Solution& solution = *document.solution();
    const auto count = static_cast<int>(solution.runs.size());
    // Rows are hidden, never deleted, as the click on one of them may be what has brought us here.
    while (std::ssize(rows_) < count) {
        const auto run = static_cast<int>(rows_.size());
        column_->insertWidget(run, rows_.emplace_back(new Row(workspace_, run)));
        setTabOrder(add_->previousInFocusChain(), rows_.back());
    }
    for (int run = 0; run < std::ssize(rows_); ++run) {
        rows_[run]->setVisible(run < count);
        rows_[run]->setChecked(count > 1 && run == workspace_.cursor.focusedRun());
        if (run < count) {
            rows_[run]->describe(solution, run);
        }
    }
    add_->setEnabled(count < limits::methods);
}

void RunList::offerMethods() {
    const Problem& problem = workspace_.document.solution()->problem;
    auto* menu = new MethodMenu(
        problem, workspace_.appearance.theme(), [this](const Method& method) { add(method); }, this);
    menu->openAt(*add_);
}

/// A method that runs already needs other settings to be worth a second run.
void RunList::add(const Method& method) {
    const Problem& problem = workspace_.document.solution()->problem;
    if (!hasRun(problem, method, problem.settings)) {
        workspace_.document.changeProblem([&](Problem& changed) { addMethod(changed, method); });
        return;
    }
    if (popup_ == nullptr) {
        popup_ = new RunPopup(workspace_, this);
    }
    const auto isOfMethod = [&](const MethodChoice& choice) { return choice.method == &method; };
    popup_->openAt(*add_, std::find_if(problem.methods.begin(), problem.methods.end(), isOfMethod) -
                              problem.methods.begin());
}

} // namespace zigzag
