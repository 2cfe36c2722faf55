#include "app/document/comparison.h"

#include "app/document/document.h"
#include "core/studies/stretch.h"

namespace zigzag {

Comparison::Comparison(const Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document, &Document::problemTypedOver, this, &Comparison::clearGhosts);
    connect(&document, &Document::problemReplaced, this, [this] {
        stretch_ = 0;
        clearGhosts();
    });
}

void Comparison::setSideBySide(bool sideBySide) {
    sideBySide_ = sideBySide;
    emit changed();
}

void Comparison::setStretch(double stretch) {
    stretch_ = stretch;
    picturedFrom_.reset();
    emit changed();
}

const std::shared_ptr<const Solution>& Comparison::pictured() const {
    const auto& solution = document_.solution();
    if (stretch_ == 0 || !solution || !canStretch(*solution)) {
        return solution;
    }
    if (picturedFrom_.lock() != solution) {
        picturedFrom_ = solution;
        pictured_ = std::make_shared<const Solution>(stretched(solution, stretch_));
    }
    return pictured_;
}

void Comparison::pin(Ghost ghost) {
    constexpr std::size_t most = 3;
    std::erase(ghosts_, ghost);
    ghosts_.push_back(std::move(ghost));
    if (ghosts_.size() > most) {
        ghosts_.erase(ghosts_.begin());
    }
    emit changed();
}

void Comparison::clearGhosts() {
    ghosts_.clear();
    emit changed();
}

void Comparison::setWantsStartMap(bool wanted) {
    wantsStartMap_ = wanted;
    setStartMap(nullptr);
}

void Comparison::setStartMap(std::shared_ptr<const StartMap> map) {
    startMap_ = std::move(map);
    emit changed();
}

} // namespace zigzag
