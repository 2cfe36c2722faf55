#include "app/views/compare/scoreboard.h"

#include "app/scene/base/marker_painter.h"
#include "app/views/common/controls.h"
#include "app/views/common/page_parts.h"
#include "app/views/common/workspace.h"
#include "app/views/runs/run_button.h"
#include "app/words/run_words.h"
#include "app/words/score_words.h"

#include <QBoxLayout>
#include <QPainter>
#include <QToolButton>

#include <algorithm>

namespace zigzag {
namespace {

// In ems.
constexpr double paddingEms = 0.4;
constexpr double indentEms = 1.6;
constexpr double barEms = 0.75;
constexpr double buttonEms = 1.4;

/// The bars have this scale until a run outgrows it, so that they can be seen to grow.
constexpr int shortestScale = 50;

} // namespace

class Scoreboard::Card : public RunButton {
public:
    Card(Workspace& workspace, int run) : RunButton(workspace, run) {}

    void describe(const Solution& solution, int index) {
        const Run& run = solution.runs[index];
        const qsizetype linesBefore = lines_.size();
        style_ = theme().runStyle(solution, index);
        method_ = methodName(run.method(), Naming::Brief);
        steps_ = stepCountText(run.stepCount());
        share_ = static_cast<double>(run.stepCount()) / std::max(solution.stepCount(), shortestScale);
        lines_ = runRemarks(solution, run) << costLines(solution, run) << stopText(solution.problem, run);
        endColour_ = run.outcome.reason == StopReason::UnderWay                     ? theme().ink
                     : successOf(solution.problem, run.outcome) == Success::Reached ? theme().good
                                                                                    : theme().warning;

        const QString name = runName(solution, run);
        setAccessibleName(name);
        setAccessibleDescription(steps_ + u'\n' + lines_.join(u'\n'));
        setToolTip("<p>" + name.toHtmlEscaped() + "<p>" + outcomeSentence(solution, run).toHtmlEscaped() +
                   "<p>" + Scoreboard::tr("Computed in %1").arg(secondsText(run.seconds)));
        removeButton().setAccessibleName(Scoreboard::tr("Remove “%1”").arg(name));
        removeButton().setToolTip(Scoreboard::tr("Remove this run"));
        removeButton().setVisible(solution.runs.size() > 1);
        if (lines_.size() != linesBefore) {
            updateGeometry();
        }
        update();
    }

    QSize sizeHint() const override {
        const int small = QFontMetrics(smallFont()).height();
        return {0, emSize(*this, 2 * paddingEms + barEms) + fontMetrics().height() +
                       static_cast<int>(lines_.size()) * small};
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override {
        const int side = emSize(*this, buttonEms);
        removeButton().setGeometry(width() - side - 2, height() - side - 2, side, side);
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        const double em = emSize(*this, 1);
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setOpacity(isEnabled() ? 1 : 0.45);
        painter.setPen(hasFocus() ? QPen(theme().ink, 2)
                                  : QPen(isChecked() ? style_.colour : theme().border));
        painter.setBrush(blend(theme().paper, style_.colour, isChecked() || underMouse() ? 0.06 : 0));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 0.3 * em, 0.3 * em);

        QRectF line(indentEms * em, paddingEms * em, width() - (indentEms + 0.5) * em,
                    fontMetrics().height());
        const QRectF bar(line.left(), line.bottom() + 0.2 * em, std::max(share_ * line.width(), 2.0),
                         0.35 * em);
        painter.setPen(Qt::NoPen);
        painter.setBrush(style_.colour);
        painter.drawPolygon(markerOutline(style_.marker, 0.3 * em).translated(0.85 * em, line.center().y()));
        painter.drawRoundedRect(bar, 1.5, 1.5);
        paintTitle(painter, line);

        painter.setFont(smallFont());
        line.translate(0, line.height() + barEms * em);
        line.setHeight(painter.fontMetrics().height());
        for (qsizetype i = 0; i < lines_.size(); ++i) {
            const bool last = i + 1 == lines_.size();
            painter.setPen(last ? endColour_ : theme().mutedInk);
            paintFitted(painter, line.adjusted(0, 0, last ? -em : 0, 0), lines_[i]);
            line.translate(0, line.height());
        }
    }

private:
    QFont smallFont() const { return smallPrint(font(), theme()); }

    void paintTitle(QPainter& painter, const QRectF& line) const {
        QFont bold = font();
        bold.setBold(true);
        painter.setFont(bold);
        painter.setPen(theme().ink);
        QRectF used;
        painter.drawText(line, Qt::AlignRight, steps_, &used);
        painter.setFont(font());
        paintFitted(painter, line.adjusted(0, 0, -used.width() - line.height() / 3, 0), method_);
    }

    /// A text that is a little too long is squeezed, and only then cut short.
    static void paintFitted(QPainter& painter, const QRectF& line, const QString& text) {
        const QFontMetricsF metrics(painter.font());
        const double squeeze = std::clamp(line.width() / (metrics.horizontalAdvance(text) + 1), 0.8, 1.0);
        painter.save();
        painter.translate(line.left(), line.top() + metrics.ascent());
        painter.scale(squeeze, 1);
        painter.drawText(QPointF(), metrics.elidedText(text, Qt::ElideRight, line.width() / squeeze));
        painter.restore();
    }

    RunStyle style_;
    QString method_;
    QString steps_;
    double share_ = 0;  ///< Of the bar's full length.
    QStringList lines_; ///< The last says why the run stopped.
    QColor endColour_;
};

Scoreboard::Scoreboard(Workspace& workspace) : workspace_(workspace) {
    setAccessibleName(tr("Scoreboard"));
    tightColumn(*this);
}

void Scoreboard::describe(const Solution& solution) {
    const int runs = static_cast<int>(solution.runs.size());
    while (std::ssize(cards_) < runs) {
        cards_.push_back(new Card(workspace_, static_cast<int>(cards_.size())));
        layout()->addWidget(cards_.back());
    }
    for (int run = 0; run < std::ssize(cards_); ++run) {
        if (run < runs) {
            cards_[run]->describe(solution, run);
        }
        cards_[run]->setChecked(runs > 1 && run == workspace_.cursor.focusedRun());
        cards_[run]->setVisible(run < runs);
    }
}

} // namespace zigzag
