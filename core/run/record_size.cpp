#include "core/run/record_size.h"

#include <span>

namespace zigzag {
namespace {

constexpr std::size_t bytesPerAllocation = 24;
/// A fraction at its longest, with its three allocations.
constexpr std::size_t bytesPerFraction = 192;

std::size_t bytesOfEntries(std::span<const Number> numbers) {
    std::size_t bytes = bytesPerAllocation + numbers.size_bytes();
    if (!numbers.empty() && !numbers.front().isExact() && !numbers.back().isExact()) {
        return bytes; // A vector is nearly always all fractions or all doubles.
    }
    for (const Number& number : numbers) {
        bytes += number.isExact() && !number.isInteger() ? bytesPerFraction : 0;
    }
    return bytes;
}

template <typename... Dense>
std::size_t bytesOfAll(const Dense&... dense) {
    return (bytesOfEntries({dense.data(), static_cast<std::size_t>(dense.size())}) + ...);
}

} // namespace

std::size_t bytesOf(const Vector& v) {
    return bytesOfAll(v);
}

std::size_t bytesOf(const Matrix& a) {
    return bytesOfAll(a);
}

std::size_t recordSize(const Iterate& from, const Step& step, const Iterate& to) {
    // A growing list holds up to twice its records.
    std::size_t bytes = 2 * (sizeof(Step) + sizeof(Iterate)) + bytesOfAll(step.direction, to.x, to.residual);
    bytes += step.exactLength ? bytesOfAll(step.exactLength->product) : 0;
    bytes += step.ratioTest ? step.ratioTest->ratios.capacity() * sizeof(Ratio) : 0;
    bytes += to.ownResidual ? bytesOf(*to.ownResidual) : 0;
    bytes += to.sizes ? sizeof(VectorSizes) + bytesPerAllocation : 0;
    bytes += step.details.bytes() + to.details.bytes();
    for (const Vector& waypoint : step.waypoints) {
        bytes += bytesOf(waypoint);
    }
    if (const auto& basis = to.basis) {
        bytes += sizeof(BasisState) + bytesOfAll(basis->slack, basis->gradient, basis->reducedGradient);
        bytes += (basis->basic.size() + basis->nonBasic.size()) * sizeof(Index);
        bytes += from.basis && basis->tableau == from.basis->tableau ? 0 : bytesOfAll(*basis->tableau);
    }
    return bytes;
}

void keepScalars(Iterate& from, Step& step) {
    from.x = from.residual = step.direction = Vector();
    from.ownResidual.reset();
    from.basis.reset();
    from.details.keepScalars();
    if (step.exactLength) {
        step.exactLength->product = Vector();
    }
    step.waypoints = {};
    step.details.keepScalars();
}

} // namespace zigzag
