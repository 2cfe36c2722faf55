#pragma once

#include "app/export/handout.h"
#include "app/picture/view_kinds.h"

#include <variant>

namespace zigzag {

struct LastStep {};
struct AllSteps {};
/// The first two ask for one picture, and the others for slides.
using StepChoice = std::variant<LastStep, int, AllSteps, StepRange>;

/// What the command line adds to the settings of a problem.
struct PictureRequest {
    StepChoice steps;
    QSize size = defaultPageSize;
    std::optional<NamedView> view; ///< In place of the problem's own.
    std::size_t run = 0;           ///< The one in focus, whose working the blackboard shows.
    bool blackboard = false;
    Theme theme;
    NumberFormat numbers;
    Notation notation;
    Pace pace = Pace::Complete; ///< If it is responsive, `cancelled` must keep the events going.
};

/// Says what the request asks for that the solution does not have.
std::optional<QString> unmetRequest(const Solution& solution, const PictureRequest& request);

/// Gives the sink the pages that the window would show of the solution, meeting the request as nearly as it
/// can. False if it was cancelled or the sink refused one.
bool givePages(const std::shared_ptr<const Solution>& solution, const PictureRequest& request,
               const PageSink& sink, const Cancelled& cancelled = {});
/// Likewise for each problem in turn, with one solution at a time in memory.
/// `solving` gives nothing if it is cancelled.
bool giveLecture(std::vector<Problem> problems,
                 const std::function<std::optional<Solution>(Problem)>& solving,
                 const PictureRequest& request, const PageSink& sink, const Cancelled& cancelled = {});

} // namespace zigzag
