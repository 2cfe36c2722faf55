#include "core/working/working.h"

#include "core/working/ending.h"

namespace zigzag {

Working stepWorking(const Solution& solution, const Run& run, int k, const WorkingStyle& style) {
    const WorkingContext context{solution, run, style};
    Working working = run.method().working(context, k - 1);
    working.push_back(stoppingTest(context, k));
    if (k == run.stepCount()) {
        for (Passage& lines : ending(context, Phase::Test)) {
            working.push_back(std::move(lines));
        }
    }
    return working;
}

Working pseudocode(const Solution& solution, const Run& run, const WorkingStyle& style) {
    const WorkingContext context{solution, run, style};
    Working working = run.method().pseudocode(context);
    working.push_back(stoppingCode(context));
    return working;
}

Working factsAt(const Solution& solution, const Run& run, int k, const WorkingStyle& style) {
    const WorkingContext context{solution, run, style};
    Working facts = context.hasFirstPoint() ? run.method().facts(context, k) : Working();
    for (Passage& fact : facts) { // A large system has no picture of its space to draw them in.
        fact.overlay = context.isLarge() ? std::nullopt : fact.overlay;
    }
    return facts;
}

} // namespace zigzag
