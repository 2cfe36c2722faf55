#include "core/numerics/first_minimiser.h"

#include <algorithm>
#include <cmath>
#include <optional>

namespace zigzag {
namespace {

constexpr double epsilon = std::numeric_limits<double>::epsilon();
constexpr double infinity = std::numeric_limits<double>::infinity();
/// Enough to double a stride through the whole range of a double, and to halve it back.
constexpr int maxSamples = 6000;

using Sample = PathSample;

struct Found {
    LineEnd end;
    double t = 0;
};

/// Whether φ may turn upwards between two samples at which it falls: the slope of the cubic through them
/// does.
bool mayHideMinimiser(const Sample& a, const Sample& b) {
    const double width = b.t - a.t;
    const double change = std::max(b.f - a.f, -a.slope * width);
    if (change <= 1e-9 * std::abs(a.f)) {
        return false; // The values are too close to say anything.
    }
    // The cubic's slope at a.t + τ·width is a.slope + τ(b.slope − a.slope) + τ(1 − τ)·bulge.
    const double bulge = 6 * ((b.f - a.f) / width - (a.slope + b.slope) / 2);
    const double top = 0.5 + (b.slope - a.slope) / (2 * bulge);
    return bulge > 0 && top > 0 && top < 1 && a.slope + top * (b.slope - a.slope + (1 - top) * bulge) > 0;
}

class March {
public:
    March(const SearchPath& path, const Cancelled& cancelled) : path_(path), cancelled_(cancelled) {}

    int samples() const { return samples_; }

    /// Walks out from `start` with a stride that doubles, and that halves where it may have passed something.
    Found march(const Sample& start, double stride, double limit) {
        Sample low = start;
        bool trustValues = true;
        while (!exhausted()) {
            const Sample next = sample(std::min(low.t + stride, limit));
            const double width = next.t - low.t;
            if (next.f == -infinity) {
                return {LineEnd::FallsForever};
            }
            if (next.defined() && next.slope > 0) {
                return closeIn(start, low, next);
            }
            bool suspect = !next.defined() || (trustValues && mayHideMinimiser(low, next));
            if (suspect && next.defined() && width < 1e-3 * reach(low) &&
                std::abs(next.slope - low.slope) < 1e-2 * -low.slope) {
                // The slopes agree on a short stretch, so it is the values that are noise.
                trustValues = suspect = false;
            }
            if (suspect && width > resolution(low.t)) {
                stride = width / 2;
                continue;
            }
            if (suspect && fallsWithoutLimit(start, low)) {
                return {LineEnd::FallsForever};
            }
            if (!next.defined()) {
                return {LineEnd::Edge, low.t};
            }
            trustValues = trustValues && !suspect;
            if (next.t == limit) {
                return {LineEnd::Limit, next.t};
            }
            if (const auto end = endAtInfinity(start, low, next); end && limit == infinity) {
                return {*end};
            }
            low = next;
            stride = std::max(2 * width, resolution(low.t));
        }
        return {LineEnd::Minimiser, low.t};
    }

private:
    bool exhausted() const { return samples_ >= maxSamples || cancelled_(); }
    /// A change in t below this changes nothing.
    double resolution(double t) const {
        return std::max({2 * epsilon * t, path_.grain, std::numeric_limits<double>::min()});
    }
    double reach(const Sample& at) const { return std::max({path_.size, at.t, 1.0}); }

    Sample sample(double t) {
        ++samples_;
        return path_.sample(t);
    }

    /// The verdict once the walk has gone so far that no minimiser can follow.
    std::optional<LineEnd> endAtInfinity(const Sample& start, const Sample& low, const Sample& next) const {
        const bool strideDoubles = next.t > 1.5 * low.t;
        const bool levelledOff =
            low.f - next.f <= 1e-13 * (start.f - next.f) && next.slope >= 1e-13 * start.slope;
        if (strideDoubles && levelledOff && next.t > 1e6 * reach(start)) {
            return LineEnd::LevelsOff;
        }
        if (next.t > 1e300) {
            return low.f - next.f > 1e-9 * (start.f - next.f) ? LineEnd::FallsForever : LineEnd::LevelsOff;
        }
        return std::nullopt;
    }

    /// At the edge of its domain, φ is unbounded if each thousandfold approach gains as much as the one
    /// before, as a logarithm does, or if the edge is only where its terms overflow.
    bool fallsWithoutLimit(const Sample& start, const Sample& edge) {
        if (edge.f < start.f - 1e100 * std::min(std::abs(start.f) + 1, 1e200)) {
            return true;
        }
        const double gap = 1e3 * resolution(edge.t);
        if (1e6 * gap > edge.t || edge.slope > 1e3 * start.slope) {
            return false;
        }
        const double close = sample(edge.t - gap).f;
        const double middle = sample(edge.t - 1e3 * gap).f;
        const double distant = sample(edge.t - 1e6 * gap).f;
        return middle - close > 0.9 * (distant - middle) && middle - close > 1e-6 * (start.f - close);
    }

    /// The zero of φ′ between a falling and a rising sample, by the Illinois method. Bisection takes over
    /// whenever three tries fail to halve the bracket.
    Found closeIn(const Sample& start, Sample low, Sample high) {
        double lowWeight = low.slope;
        double highWeight = high.slope;
        double earlierWidth = high.t - low.t;
        int lastSide = 0;
        for (int tries = 1; low.slope < 0 && high.t - low.t > 2 * resolution(high.t) && !exhausted();
             ++tries) {
            const double width = high.t - low.t;
            double share = lowWeight / (lowWeight - highWeight);
            if (tries % 4 == 0) {
                share = width > earlierWidth / 2 ? 0.5 : share;
                earlierWidth = width;
            }
            const double margin = resolution(high.t);
            const double offset = (std::isfinite(share) ? share : 0.5) * width;
            const Sample next = sample(low.t + std::clamp(offset, margin, width - margin));
            if (next.defined() && std::abs(next.slope) <= next.slopeNoise) {
                return {LineEnd::Minimiser, next.t};
            }
            if (next.defined() && next.slope < 0) {
                low = next;
                lowWeight = next.slope;
                highWeight /= lastSide < 0 ? 2 : 1;
                lastSide = -1;
            } else {
                high = next;
                highWeight = next.defined() ? next.slope : std::nan("");
                lowWeight /= lastSide > 0 ? 2 : 1;
                lastSide = 1;
            }
        }
        if (low.slope < 1e3 * start.slope && fallsWithoutLimit(start, low)) {
            return {LineEnd::FallsForever}; // The slope changes sign at a pole.
        }
        return {LineEnd::Minimiser, high.defined() && high.slope < -low.slope ? high.t : low.t};
    }

    const SearchPath& path_;
    const Cancelled& cancelled_;
    int samples_ = 0;
};

} // namespace

double grainOf(const Eigen::VectorXd& x, const Eigen::VectorXd& u) {
    double grain = infinity;
    for (Index i = 0; i < x.size(); ++i) {
        if (u[i] != 0) {
            grain = std::min(grain, epsilon * std::abs(x[i] / u[i]));
        }
    }
    return grain;
}

LineResult firstMinimiser(const SearchPath& path, const PathSample& start, double stride, double limit,
                          const Cancelled& cancelled) {
    March march(path, cancelled);
    const Found found = march.march(start, stride, limit);
    return {found.end, found.t, march.samples()};
}

} // namespace zigzag
