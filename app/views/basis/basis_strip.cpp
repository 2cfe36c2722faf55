#include "app/views/basis/basis_strip.h"

#include "app/views/basis/basis_watcher.h"
#include "app/views/common/workspace.h"
#include "core/formula/sentence.h"
#include "core/run/solution.h"

#include <QPainter>

namespace zigzag {
namespace {

constexpr int margin = 14;
constexpr Index shownOnEachSide = 6;

void addVariables(std::vector<BasisStrip::Item>& items, const StandardForm& form,
                  const std::vector<Index>& now, const std::vector<Index>& before, bool basic) {
    using Move = BasisStrip::Move;
    if (now.empty()) {
        items.push_back({formula::upright("∅")});
    }
    for (Index i = 0; i < std::ssize(now); ++i) {
        const bool moved = !std::binary_search(before.begin(), before.end(), now[i]);
        if (i < shownOnEachSide - 1 || std::ssize(now) <= shownOnEachSide || (moved && items.size() < 18)) {
            const Move move = basic ? Move::Entered : Move::Left;
            items.push_back({formula::variable(form.names[now[i]]), basic, moved ? move : Move::None});
        } else if (items.back().basic) {
            items.push_back({formula::upright("…")});
        }
    }
}

/// As many of the latest bases as fit, each of them whole.
QString latestBases(const QString& history, const QFontMetrics& metrics, int width) {
    QString shown = history;
    for (int first = 1; metrics.horizontalAdvance(shown) > std::max(width, 0); ++first) {
        const QString rest = history.section(u'→', first);
        shown = rest.isEmpty() ? QString() : "… →" + rest;
    }
    return shown;
}

} // namespace

BasisStrip::BasisStrip(Workspace& workspace, QWidget* parent) : QWidget(parent), workspace_(workspace) {
    setAccessibleName(tr("Basis"));
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    watchBasis(workspace, *this, [this](const ShownBasis& shown) { describe(shown); });
}

QSize BasisStrip::sizeHint() const {
    return {0, qRound(2.15 * fontMetrics().height())};
}

void BasisStrip::describe(const ShownBasis& shown) {
    items_.clear();
    setVisible(shown.basis.has_value());
    if (shown.basis) {
        const StandardForm& form = *shown.state.solution->standardForm;
        const BasisState& now = shown.basis->now();
        const BasisState& before = shown.basis->before();
        items_.push_back({formula::words(tr("basic").toStdString())});
        addVariables(items_, form, now.basic, before.basic, true);
        items_.push_back({formula::words(tr("non-basic").toStdString())});
        addVariables(items_, form, now.nonBasic, before.nonBasic, false);
        history_ = basisHistory(form, *shown.basis);
        setAccessibleDescription(history_);
    }
    update();
}

double BasisStrip::layOutItems(double pixelSize, QPainter* painter) const {
    const Theme& theme = workspace_.appearance.theme();
    const double baseline = height() / 2.0 + 0.22 * pixelSize;
    double left = margin - 0.6 * pixelSize;
    for (const Item& item : items_) {
        const QString move = item.move == Move::Entered ? tr("%1 entered") : tr("%1 left");
        const TypesetFormula type(
            item.move == Move::None ? item.text : formula::sentence(move.toStdString(), {item.text}),
            {.pixelSize = item.basic ? pixelSize : std::round(0.9 * pixelSize)});
        const double width =
            item.basic ? std::max(type.width() + 0.5 * pixelSize, 2.2 * pixelSize) : type.width();
        left += (item.basic ? 0.25 : 0.6) * pixelSize;
        if (painter && item.basic) {
            const QColor side = sideColour(theme, *item.basic);
            painter->setPen(item.move == Move::None ? QPen(blend(side, theme.paper, 0.45), 1)
                                                    : QPen(side, 2.5));
            painter->setBrush(blend(side, theme.paper, item.move == Move::None ? 0.9 : 0.78));
            painter->drawRoundedRect(QRectF(left, 4.5, width, height() - 9), 4, 4);
        }
        if (painter) {
            type.paint(*painter, {left + (width - type.width()) / 2, baseline},
                       item.basic ? theme.ink : theme.mutedInk);
        }
        left += width;
    }
    return left;
}

void BasisStrip::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double wanted = std::round(1.15 * fontMetrics().height());
    const double pixelSize =
        std::floor(wanted * std::min(1.0, (width() - margin) / layOutItems(wanted, nullptr)));
    const QRect rest(QPoint(qRound(layOutItems(pixelSize, &painter)) + margin, 0),
                     QPoint(width() - margin, height()));
    painter.setPen(workspace_.appearance.theme().ink);
    painter.drawText(rest, Qt::AlignRight | Qt::AlignVCenter,
                     latestBases(history_, fontMetrics(), rest.width()));
}

} // namespace zigzag
