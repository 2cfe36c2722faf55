#include "core/run/record_size.h"

#include <span>

namespace zigzag {
namespace {

constexpr std::size_t bytesPerAllocation = 24;
/// A fraction at its longest, with its three allocations.
constexpr std::size_t bytesPerFraction = 192;

std::size_t bytesOf(std::span<const Number> numbers) {
    std::size_t bytes = bytesPerAllocation + numbers.size_bytes();
    for (const Number& number : numbers) {
        bytes += number.isExact() && !number.isInteger() ? bytesPerFraction : 0;
    }
    return bytes;
}

template <typename... Dense>
std::size_t bytesOfAll(const Dense&... dense) {
    return (bytesOf({dense.data(), static_cast<std::size_t>(dense.size())}) + ...);
}

std::size_t bytesOf(const SteepestDescentWork& /*work*/) {
    return 0;
}

std::size_t bytesOf(const ConjugateGradientWork& work) {
    return bytesOfAll(work.preconditioned);
}

std::size_t bytesOf(const ConjugateDirectionsWork& work) {
    return bytesOfAll(work.given, work.projections);
}

std::size_t bytesOf(const ReducedGradientWork& work) {
    return bytesOfAll(work.change) + work.ratios.capacity() * sizeof(Ratio);
}

} // namespace

std::size_t recordSize(const Iterate& from, const Step& step, const Iterate& to) {
    // A growing list holds up to twice its records.
    std::size_t bytes = 2 * (sizeof(Step) + sizeof(Iterate)) + bytesOfAll(step.direction, to.x, to.residual);
    bytes += step.exactLength ? bytesOfAll(step.exactLength->product) : 0;
    bytes += std::visit([](const auto& work) { return bytesOf(work); }, step.work);
    if (const auto& basis = to.basis) {
        bytes += sizeof(BasisState) + bytesOfAll(basis->slack, basis->gradient, basis->reducedGradient);
        bytes += (basis->basic.size() + basis->nonBasic.size()) * sizeof(Index);
        bytes += basis->tableau == from.basis->tableau ? 0 : bytesOfAll(*basis->tableau);
    }
    return bytes;
}

} // namespace zigzag
