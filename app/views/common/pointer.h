#pragma once

#include "core/formula/symbol_tag.h"
#include "core/geometry/plane/box.h"

#include <QObject>

#include <optional>
#include <utility>

namespace zigzag {

/// What the lecturer is pointing at, on the blackboard or with the probe, for the picture to show.
class Pointer : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// The symbol under the mouse.
    std::optional<SymbolTag> symbolTag() const { return symbolTag_; }
    void setSymbolTag(std::optional<SymbolTag> symbolTag) {
        if (std::exchange(symbolTag_, symbolTag) != symbolTag) {
            emit changed();
        }
    }

    /// While α is moved along the line search: the focused run is shown at x_k + αd_k, with k = `trialStep`.
    std::optional<double> trialAlpha() const { return trialAlpha_; }
    int trialStep() const { return trialStep_; }
    void setTrial(int step, double alpha) {
        trialStep_ = step;
        trialAlpha_ = alpha;
        emit changed();
    }
    void clearTrial() {
        if (std::exchange(trialAlpha_, std::nullopt)) {
            emit changed();
        }
    }

    /// Where the probe was put. It is shown on the wall nearest to there.
    std::optional<Point2> probe() const { return probe_; }
    void setProbe(const std::optional<Point2>& place) {
        if (std::exchange(probe_, place) != place) {
            emit changed();
        }
    }

signals:
    void changed();

private:
    std::optional<SymbolTag> symbolTag_;
    std::optional<double> trialAlpha_;
    int trialStep_ = 0;
    std::optional<Point2> probe_;
};

} // namespace zigzag
