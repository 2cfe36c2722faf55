#include "app/export/picture_export.h"

#include "app/picture/picture_view.h"
#include "app/words/headline.h"

#include <QCoreApplication>

namespace zigzag {
namespace {

struct PictureExport {
    Q_DECLARE_TR_FUNCTIONS(PictureExport)
};

QString refusal(NamedView view) {
    switch (view) {
    case NamedView::Levels:
        return PictureExport::tr("Level sets are drawn only for a problem in two or three variables.");
    case NamedView::Surface:
        return PictureExport::tr("A surface is drawn only for a problem in two variables.");
    case NamedView::Spectrum:
        return PictureExport::tr("A spectrum is drawn only for a symmetric matrix, without constraints.");
    case NamedView::Matrix:
        return PictureExport::tr(
            "A pattern is drawn only for a loaded or generated matrix, or one with more than three rows.");
    case NamedView::Grid:
        return PictureExport::tr("A grid is drawn only for poisson1d, poisson2d and poisson3d.");
    case NamedView::Slice:
    case NamedView::Convergence:
        break;
    }
    return PictureExport::tr("A slice is drawn only for a problem in three or more variables, up to 200.");
}

StepRange rangeOf(const StepChoice& choice, int last) {
    if (const auto* range = std::get_if<StepRange>(&choice)) {
        return *range;
    }
    if (const int* k = std::get_if<int>(&choice)) {
        return {*k, *k};
    }
    return {std::holds_alternative<AllSteps>(choice) ? 0 : last, last};
}

} // namespace

std::optional<QString> unmetRequest(const Solution& solution, const PictureRequest& request) {
    if (const int step = rangeOf(request.steps, solution.stepCount()).last; step > solution.stepCount()) {
        return PictureExport::tr("There is no step %1: the last is step %2.")
            .arg(step)
            .arg(solution.stepCount());
    }
    if (request.run >= solution.runs.size()) {
        return PictureExport::tr("There is no run %1: the last is run %2.")
            .arg(request.run + 1)
            .arg(solution.runs.size());
    }
    if (request.view && !viewKindOf(*request.view, solution)) {
        return refusal(*request.view);
    }
    return std::nullopt;
}

bool givePages(const std::shared_ptr<const Solution>& solution, const PictureRequest& request,
               const PageSink& sink, const Cancelled& cancelled) {
    const Problem& problem = solution->problem;
    const int last = solution->stepCount();
    const StepRange wanted = rangeOf(request.steps, last);
    const StepRange steps{std::min(wanted.first, last), std::min(wanted.last, last)};
    const std::set<Overlay> overlays = problem.viewSettings.overlays.value_or(std::set<Overlay>());

    PreparedPicture picture =
        preparePicture({.solution = solution,
                        .position = static_cast<double>(steps.first),
                        .focusedRun = std::min(request.run, solution->runs.size() - 1),
                        .theme = request.theme,
                        .numbers = request.numbers,
                        .notation = request.notation},
                       request.view ? viewKindOf(*request.view, *solution) : std::nullopt, request.pace);
    picture.view->setFollowing(overlays.contains(Overlay::Follow));
    const bool showsStarts = picture.kind == ViewKind::LevelSets && !overlays.contains(Overlay::SideBySide) &&
                             picture.state.solution == solution;
    Handout handout(solution, std::move(picture),
                    {.size = request.size,
                     .blackboard = request.blackboard,
                     .nonBasicView = overlays.contains(Overlay::NonBasic),
                     .startMap = overlays.contains(Overlay::Map) && showsStarts,
                     .caption = !misquotesConditionNumber(*solution)});
    if (std::holds_alternative<LastStep>(request.steps) || std::holds_alternative<int>(request.steps)) {
        return handout.givePagesAt(steps.last, {}, sink, {});
    }
    return handout.giveSlides(steps, sink, cancelled);
}

bool giveLecture(std::vector<Problem> problems,
                 const std::function<std::optional<Solution>(Problem)>& solving,
                 const PictureRequest& request, const PageSink& sink, const Cancelled& cancelled) {
    const auto count = static_cast<int>(problems.size());
    for (int number = 1; number <= count; ++number) {
        std::optional<Solution> solution = solving(std::move(problems[number - 1]));
        const auto numbered = [&](const Page& page, const QString& tag) {
            return sink(page, pageTag(number, count) + tag);
        };
        if (!solution || !givePages(std::make_shared<const Solution>(std::move(*solution)), request, numbered,
                                    cancelled)) {
            return false;
        }
    }
    return true;
}

} // namespace zigzag
