#include "app/views/basis/basis_watcher.h"

#include "app/views/picture/current_moment.h"
#include "app/views/workspace.h"
#include "app/words/run_words.h"

namespace zigzag {

void watchBasis(const Workspace& workspace, const QObject& observer,
                const std::function<void(const ShownBasis&)>& changed) {
    const auto shown = std::make_shared<std::optional<ShownBasis>>();
    const auto look = [&workspace, changed, shown] {
        const Moment moment = currentMoment(workspace);
        const std::optional<BasisInForce> basis = basisInForce(moment);
        if (!*shown || basis != (*shown)->basis || !moment.sharesBackdrop((*shown)->moment)) {
            changed(shown->emplace(ShownBasis{moment, basis}));
        }
    };
    watchMoment(workspace, observer, look);
    QObject::connect(&workspace.document, &Document::solutionChanged, &observer, look);
    look();
}

QString basisHistory(const StandardForm& form, const BasisInForce& basis) {
    QStringList bases;
    const BasisState* later = nullptr;
    for (int k = basis.step; k >= 0; --k) {
        const BasisState& state = *basis.run->iterates[k].basis;
        if (later && (state.tableau == later->tableau || state.basic == later->basic)) {
            continue;
        }
        if (bases.size() == 12) {
            bases.prepend(QStringLiteral("…"));
            break;
        }
        later = &state;
        bases.prepend(basisText(form, state.basic));
    }
    return bases.join(QStringLiteral(" → "));
}

QColor sideColour(const Theme& theme, bool basic) {
    return basic ? theme.region : theme.blockingWall;
}

} // namespace zigzag
