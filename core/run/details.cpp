#include "core/run/details.h"

namespace zigzag {

std::size_t Details::bytes() const {
    constexpr std::size_t bytesPerEntry = 64; // Its pointer, its counts and two allocations.
    std::size_t sum = 0;
    for (const auto& entry : entries_) {
        sum += bytesPerEntry + entry->ownBytes() + entry->vectorBytes();
    }
    return sum;
}

void Details::keepScalars() {
    std::erase_if(entries_, [](const auto& entry) { return entry->vectorBytes() > 0; });
}

} // namespace zigzag
