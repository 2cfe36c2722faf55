#include "app/export/handout.h"

#include "app/export/page_board.h"
#include "app/picture/non_basic_view.h"
#include "app/picture/picture_view.h"
#include "app/scene/flat/non_basic_picture.h"
#include "app/typeset/shaped_text.h"
#include "app/words/headline.h"
#include "core/studies/start_map.h"

#include <QThread>
#include <qcustomplot.h>

namespace zigzag {
namespace {

/// A thumbnail is the whole page made small, not a few ticks and no room for more.
double scaleFor(const PagePlan& plan) {
    const double leastWidth = 480 + (plan.blackboard ? 280 : 0) + (plan.nonBasicView ? 280 : 0);
    return std::min({1.0, plan.size.width() / leastWidth, plan.size.height() / 360.0});
}

void paintView(QCPPainter& painter, PictureView& view, const QRect& area) {
    painter.save();
    painter.translate(area.topLeft());
    view.paintTo(painter, area.size());
    painter.restore();
}

Theme legibleOn(QSize page, Theme theme) {
    theme.smallestType = smallestLegibleType(page);
    return theme;
}

/// As fine as a few seconds allow. The work is counted and not timed, so that every machine draws the same
/// map.
std::optional<StartMap> mapWithinBudget(const Solution& solution, std::size_t run, const Box2& box,
                                        const Cancelled& cancelled) {
    constexpr int finestColumns = 384;
    const double mostSteps = solution.diagnosis && !solution.standardForm ? 1.5e6 : 1e5;
    const int limit = solution.runs[run].choice.settings.maxIterations;
    for (int columns = 12;; columns *= 2) {
        auto map = mapStarts(solution, run, box, columns, [&] { return cancelled && cancelled(); });
        if (!map || columns == finestColumns) {
            return map;
        }
        const auto steps = (map->steps.array() == StartMap::fails).select(limit, map->steps.array().max(1));
        if (4 * steps.cast<double>().sum() > mostSteps) {
            return map;
        }
    }
}

} // namespace

Handout::Handout(std::shared_ptr<const Solution> solution, PreparedPicture picture, const PagePlan& plan)
    : solution_(std::move(solution)), picture_(std::move(picture)), plan_(plan), scale_(scaleFor(plan)),
      canvas_((plan.size / scale_).boundedTo({16384, 16384})),
      header_(headlineOf(solution_->problem),
              plan.caption ? QString::fromStdString(solution_->problem.caption) : QString(), canvas_,
              legibleOn(canvas_, picture_.state.theme)) {
    picture_.state.theme = legibleOn(canvas_, picture_.state.theme);
    if (plan.nonBasicView && hasNonBasicPicture(unstretched())) {
        nonBasic_ = std::make_unique<NonBasicView>();
        nonBasic_->setState(unstretched());
    }
}

Handout::~Handout() = default;

std::optional<Page> Handout::pageAt(int k, const Cancelled& cancelled) {
    picture_.state.position = k;
    picture_.view->setState(picture_.state);
    if (nonBasic_) {
        nonBasic_->setState(unstretched());
    }
    while (picture_.view->isBusy()) { // Its picture arrives with the events, which `cancelled` keeps going.
        if (cancelled()) {
            return std::nullopt;
        }
        QThread::msleep(1);
    }
    if (plan_.startMap && !mapStartsInSight(cancelled)) {
        return std::nullopt;
    }
    if (plan_.blackboard) {
        const Areas area = areas();
        const double edge = 8 * Projection::unitFor(area.picture.size(), 1);
        board_.emplace(unstretched(), QRectF(area.board).adjusted(0, edge, -edge, -edge));
    }
    return page(0);
}

Page Handout::page(int boardPage) const {
    return {header_.title(), plan_.size,
            [this, boardPage](QCPPainter& painter) { paint(painter, boardPage); }};
}

bool Handout::givePagesAt(int k, const QString& tag, const PageSink& sink, const Cancelled& cancelled) {
    const auto first = cancelled && cancelled() ? std::nullopt : pageAt(k, cancelled);
    if (!first || !sink(*first, tag)) {
        return false;
    }
    for (int next = 1; board_ && next < std::min(board_->pageCount(), 26); ++next) {
        if (!sink(page(next), (tag.isEmpty() ? QStringLiteral("-") : tag) + QChar(u'a' + next))) {
            return false;
        }
    }
    return true;
}

bool Handout::giveSlides(StepRange steps, const PageSink& sink, const Cancelled& cancelled) {
    // A slide shows a whole step, whatever the window was holding back.
    PictureState& state = picture_.state;
    state.byLine = false;
    state.phase.reset();
    state.asking = false;
    state.guess.reset();
    for (int k = steps.first; k <= steps.last; ++k) {
        if (!givePagesAt(k, pageTag(k, steps.last), sink, cancelled)) {
            return false;
        }
    }
    return true;
}

Handout::Areas Handout::areas() const {
    Areas areas{QRect(QPoint(0, header_.height()), QPoint(canvas_.width() - 1, canvas_.height() - 1))};
    const auto cutOff = [&](double share) {
        QRect right = areas.picture;
        areas.picture.setWidth(qRound((1 - share) * right.width()));
        right.setLeft(areas.picture.right() + 1);
        return right;
    };
    if (plan_.blackboard) {
        areas.board = cutOff(nonBasic_ ? 0.34 : 0.45);
    }
    if (nonBasic_) {
        areas.nonBasic = cutOff(0.5);
    }
    return areas;
}

PictureState Handout::unstretched() const {
    PictureState state = picture_.state;
    state.solution = solution_;
    state.ghosts.clear();
    state.startMap.reset();
    return state;
}

bool Handout::mapStartsInSight(const Cancelled& cancelled) {
    // Only a view that has been laid out knows what is in sight.
    QImage nowhere(1, 1, QImage::Format_RGB32);
    QCPPainter painter(&nowhere);
    picture_.view->paintTo(painter, areas().picture.size());
    const Box2 box = picture_.view->drawings().front()->projection().viewport().box;
    PictureState& state = picture_.state;
    if (state.startMap && state.startMap->box.low == box.low && state.startMap->box.high == box.high) {
        return true;
    }
    auto map = mapWithinBudget(*solution_, state.focusedRun, box, cancelled);
    if (map) {
        state.startMap = std::make_shared<const StartMap>(std::move(*map));
        picture_.view->setState(state);
    }
    return map.has_value();
}

void Handout::paint(QCPPainter& painter, int boardPage) const {
    const PictureState& state = picture_.state;
    const Areas area = areas();
    painter.fillRect(QRect(QPoint(), plan_.size), state.theme.paper);
    painter.scale(scale_, scale_);
    header_.paint(painter, state.step(), state.theme);
    paintView(painter, *picture_.view, area.picture);
    if (nonBasic_) {
        paintNonBasicView(painter, area.nonBasic);
    }
    if (board_) {
        board_->paint(painter, boardPage);
    }
}

void Handout::paintNonBasicView(QCPPainter& painter, const QRect& area) const {
    const Theme& theme = picture_.state.theme;
    const double size =
        std::max(15 * Projection::unitFor(area.size(), theme.magnification), theme.smallestType);
    const auto heading = shapeText(nonBasic_->heading(), Typeface::Interface, size);
    painter.setPen(theme.ink);
    heading->paint(painter, {area.center().x() - heading->advance / 2, area.top() + 1.4 * size});
    paintView(painter, nonBasic_->view(), area.adjusted(0, qRound(1.6 * size), 0, 0));
}

} // namespace zigzag
