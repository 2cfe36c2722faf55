#include "core/working/working.h"

#include "core/working/ending.h"

#include <algorithm>

namespace zigzag {
namespace {

void insertTest(Working& working, Passage test) {
    const auto later = [](const Passage& lines) { return lines.phase > Phase::Test; };
    working.insert(std::find_if(working.begin(), working.end(), later), std::move(test));
}

} // namespace

Working stepWorking(const Solution& solution, const Run& run, int k, const WorkingStyle& style) {
    const WorkingContext context{solution, run, style};
    Working working = run.method().working(context, k - 1);
    insertTest(working, stoppingTest(context, k));
    if (k == run.stepCount()) {
        for (Passage& lines : ending(context, lastPhase(run, k))) {
            working.push_back(std::move(lines));
        }
    }
    return working;
}

Working pseudocode(const Solution& solution, const Run& run, const WorkingStyle& style) {
    const WorkingContext context{solution, run, style};
    Working working = run.method().pseudocode(context);
    insertTest(working, stoppingCode(context));
    return working;
}

Working factsAt(const Solution& solution, const Run& run, int k, const WorkingStyle& style) {
    const WorkingContext context{solution, run, style};
    return context.hasFirstPoint() ? run.method().facts(context, k) : Working();
}

} // namespace zigzag
