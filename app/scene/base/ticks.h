#pragma once

#include <QString>

#include <vector>

namespace zigzag {

struct Tick {
    double value = 0;
    QString text;
};

/// Round values from `low` to `high`, at least `leastStep` apart, with the digits that tell them apart.
std::vector<Tick> ticksWithin(double low, double high, double leastStep);

} // namespace zigzag
