#include "app/views/basis/basis_watcher.h"

#include "app/views/common/current_state.h"
#include "app/views/common/workspace.h"
#include "app/words/run_words.h"

namespace zigzag {

void watchBasis(const Workspace& workspace, const QObject& observer,
                const std::function<void(const ShownBasis&)>& changed) {
    const auto shown = std::make_shared<std::optional<ShownBasis>>();
    const auto look = [&workspace, changed, shown] {
        const PictureState state = currentState(workspace);
        const std::optional<BasisInForce> basis = basisInForce(state);
        if (!*shown || basis != (*shown)->basis || !state.sharesBackdrop((*shown)->state)) {
            changed(shown->emplace(ShownBasis{state, basis}));
        }
    };
    watchState(workspace, observer, look);
    QObject::connect(&workspace.document, &Document::solutionChanged, &observer, look);
    look();
}

QString basisHistory(const StandardForm& form, const BasisInForce& basis) {
    QStringList bases;
    const BasisState* later = nullptr;
    for (int k = basis.step; k >= 0; --k) {
        const BasisState& basisState = *basis.run->iterates[k].basis;
        if (later && (basisState.tableau == later->tableau || basisState.basic == later->basic)) {
            continue;
        }
        if (bases.size() == 12) {
            bases.prepend(QStringLiteral("…"));
            break;
        }
        later = &basisState;
        bases.prepend(basisText(form, basisState.basic));
    }
    return bases.join(QStringLiteral(" → "));
}

QColor sideColour(const Theme& theme, bool basic) {
    return basic ? theme.region : theme.blockingWall;
}

} // namespace zigzag
