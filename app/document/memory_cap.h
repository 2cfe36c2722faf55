#pragma once

namespace zigzag {

/// Linux grants more memory than there is, and kills the program that uses it. While a cap is engaged, asking
/// for more than is free throws std::bad_alloc instead, as it does on other systems.
class MemoryCap {
public:
    MemoryCap() = default;
    MemoryCap(const MemoryCap&) = delete;
    MemoryCap& operator=(const MemoryCap&) = delete;
    ~MemoryCap();

    /// Call it before large work. Later calls do nothing.
    void engage();

private:
    bool engaged_ = false;
};

/// Hands the memory that has been freed back to the system.
void releaseFreedMemory();

} // namespace zigzag
