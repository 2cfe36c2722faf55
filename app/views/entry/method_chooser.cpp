#include "app/views/entry/method_chooser.h"

#include "app/scene/base/marker_painter.h"
#include "app/views/common/controls.h"
#include "app/views/common/workspace.h"
#include "app/words/run_words.h"
#include "core/language/writing/changes.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QPainter>
#include <QPainterPath>

#include <algorithm>

namespace zigzag {
namespace {

/// The box has the method's colour, and at the end of the row is a piece of its path as the picture draws it.
class MethodBox : public QCheckBox {
public:
    MethodBox(Method method, const Theme& theme)
        : QCheckBox(methodName(method, Naming::Brief)), method_(method), theme_(theme) {
        setAccessibleName(text());
        setAttribute(Qt::WA_Hover);
        shareKeysWithWindow(this);
    }

    QSize sizeHint() const override {
        return {fontMetrics().horizontalAdvance(text()) + emSize(*this, 4), emSize(*this, 1.75)};
    }
    QSize minimumSizeHint() const override { return {emSize(*this, 8), sizeHint().height()}; }

protected:
    bool hitButton(const QPoint& point) const override { return rect().contains(point); }

    void paintEvent(QPaintEvent* /*event*/) override {
        const RunStyle style = theme_.methodStyle(method_);
        const double em = emSize(*this, 1);
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setOpacity(isEnabled() ? 1 : 0.4);
        if (hasFocus()) {
            painter.setPen(theme_.accent);
            painter.drawRoundedRect(QRectF(rect()).adjusted(1.35 * em, 1.5, -0.5, -1.5), 3, 3);
        }
        const QRectF label = QRectF(rect()).adjusted(1.65 * em, 0, -2.2 * em, 0);
        painter.setPen(isChecked() || underMouse() ? theme_.ink : theme_.mutedInk);
        painter.drawText(label, Qt::AlignVCenter,
                         fontMetrics().elidedText(text(), Qt::ElideRight, qRound(label.width())));

        painter.translate(0, std::round(height() / 2.0));
        painter.setPen(QPen(style.colour, 1.5));
        painter.setBrush(isChecked() ? style.colour : theme_.paper);
        painter.drawRoundedRect(QRectF(0.75, 0.75 - std::round(em / 2), em - 0.5, em - 0.5), 0.16 * em,
                                0.16 * em);
        if (!isChecked()) {
            painter.setOpacity(0.35 * painter.opacity());
        } else {
            painter.setPen(QPen(theme_.paper, 0.14 * em, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
            painter.drawPolyline(
                QPolygonF({{0.26 * em, 0.02 * em}, {0.45 * em, 0.22 * em}, {0.8 * em, -0.22 * em}}));
        }
        paintSample(painter, style, em);
    }

private:
    void paintSample(QPainter& painter, const RunStyle& style, double em) const {
        QPainterPath line;
        line.addRect(-0.85 * em, -0.08 * em, 1.7 * em, 0.16 * em);
        QPainterPath marker;
        marker.addPolygon(markerOutline(style.marker, 0.3 * em));
        painter.translate(width() - 1.1 * em, 0);
        painter.fillPath(line.united(marker), style.colour);
    }

    Method method_;
    const Theme& theme_;
};

} // namespace

MethodChooser::MethodChooser(Workspace& workspace, QWidget* parent) : QWidget(parent), workspace_(workspace) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    for (const Method method : {Method::SteepestDescent, Method::ConjugateGradient,
                                Method::ConjugateDirections, Method::ReducedGradient}) {
        auto* box = new MethodBox(method, workspace.appearance.theme());
        column->addWidget(box);
        box->setVisible(method != Method::ConjugateDirections);
        boxes_.emplace_back(method, box);
        connect(box, &QCheckBox::clicked, this, [this, method](bool chosen) {
            workspace_.document.changeProblem(
                [&](Problem& problem) { setMethodChosen(problem, method, chosen); });
            refresh(); // The change may have been refused.
        });
    }
    connect(&workspace.document, &Document::stateChanged, this, &MethodChooser::refresh);
    refresh();
}

void MethodChooser::refresh() {
    const Document& document = workspace_.document;
    setEnabled(document.solution() && !document.error());
    if (!document.solution() || document.isSolving()) {
        return;
    }
    const Problem& problem = document.solution()->problem;
    const std::vector<MethodChoice>& choices = problem.methods;
    const bool offersDirections = problem.objective.quadratic() && !problem.isConstrained();
    for (const auto& entry : boxes_) {
        const auto runs = std::count_if(choices.begin(), choices.end(), [&](const MethodChoice& choice) {
            return choice.method == entry.first;
        });
        QCheckBox* box = entry.second;
        box->setChecked(runs > 0);
        box->setVisible(runs > 0 || offersDirections || entry.first != Method::ConjugateDirections);
        box->setToolTip(runs == std::ssize(choices) ? tr("At least one method must run.") : QString());
    }
}

} // namespace zigzag
