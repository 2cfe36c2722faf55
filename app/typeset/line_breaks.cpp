#include "app/typeset/line_breaks.h"

#include <algorithm>
#include <optional>

namespace zigzag {
namespace {

using Role = Atom::Role;

constexpr double lineCost = 10;
constexpr double overflowCost = 1000;

/// How bad it is to begin a line with `next`; nothing where that is forbidden.
std::optional<double> breakCost(const Atom& last, const Atom& next) {
    const double nesting = 12.0 * std::min(last.depth, next.depth);
    if (next.role == Role::Gap || next.role == Role::Punctuation || next.role == Role::Close) {
        return std::nullopt;
    }
    if (last.role == Role::Gap || last.role == Role::Word) {
        return nesting;
    }
    if (next.role == Role::Relation) {
        return nesting + 3;
    }
    if (last.role == Role::Punctuation) {
        return nesting + 9;
    }
    if (next.role == Role::Binary) {
        return nesting + 20;
    }
    const bool betweenFactors =
        (last.role == Role::Group || last.role == Role::Close) &&
        (next.role == Role::Group || next.role == Role::Open || next.role == Role::Function);
    return betweenFactors ? std::optional(nesting + 40) : std::nullopt;
}

class Breaker {
public:
    Breaker(std::span<const Atom> atoms, double maxWidth, double em)
        : atoms_(atoms), maxWidth_(maxWidth), relationIndent_(em), termIndent_(em) {
        for (const Atom& atom : atoms) {
            edges_.push_back(edges_.back() + atom.spaceBefore + atom.box.width);
        }
        const auto relation = std::find_if(atoms.begin(), atoms.end(),
                                           [](const Atom& atom) { return atom.role == Role::Relation; });
        if (const std::size_t i = relation - atoms.begin(); i + 1 < atoms.size() && left(i) < maxWidth / 4) {
            relationIndent_ = left(i);
            termIndent_ = left(i + 1);
        }
    }

    /// The cheapest set of breaks, by dynamic programming over the places where a line may begin.
    std::vector<LineRange> lines() const {
        std::vector<Place> places{{}};
        for (std::size_t end = 1; end <= atoms_.size(); ++end) {
            const auto cost = end == atoms_.size() ? 0.0 : breakCost(atoms_[end - 1], atoms_[end]);
            if (cost) {
                places.push_back(bestLineTo(end, places));
                places.back().cost += *cost;
            }
        }
        std::vector<LineRange> result;
        for (const Place* place = &places.back(); place->atom > 0; place = &places[place->previous]) {
            result.push_back(line(places[place->previous].atom, place->atom));
        }
        std::reverse(result.begin(), result.end());
        return result;
    }

private:
    struct Place {
        std::size_t atom = 0;
        double cost = 0;          ///< Of the best lines before it.
        std::size_t previous = 0; ///< The place at which the last of those begins.
    };

    double left(std::size_t atom) const { return edges_[atom] + atoms_[atom].spaceBefore; }

    double indentAt(std::size_t begin) const {
        if (begin == 0 || atoms_[begin - 1].role == Role::Gap || atoms_[begin - 1].role == Role::Word) {
            return 0;
        }
        return atoms_[begin].role == Role::Relation ? relationIndent_ : termIndent_;
    }

    /// A line gives up its indent before it is shrunk.
    LineRange line(std::size_t begin, std::size_t end) const {
        return {begin, end, std::clamp(maxWidth_ - (edges_[end] - left(begin)), 0.0, indentAt(begin))};
    }

    Place bestLineTo(std::size_t end, const std::vector<Place>& places) const {
        Place best{end, std::numeric_limits<double>::infinity(), places.size() - 1};
        for (std::size_t from = places.size(); from-- > 0;) {
            const std::size_t begin = places[from].atom;
            const double slack = 1 - (indentAt(begin) + edges_[end] - left(begin)) / maxWidth_;
            if (slack < 0 && from + 1 < places.size()) {
                if (edges_[end] - left(begin) > maxWidth_) {
                    break;
                }
                continue;
            }
            // The last line may be short, but a lone term on it looks lost.
            const double raggedness = (end == atoms_.size() ? 1 : 4) * slack * slack;
            const double cost = places[from].cost + lineCost + (slack < 0 ? overflowCost : raggedness);
            if (cost < best.cost) {
                best = {end, cost, from};
            }
        }
        return best;
    }

    std::span<const Atom> atoms_;
    double maxWidth_;
    std::vector<double> edges_{0}; ///< On a single line, where the first i atoms end.
    double relationIndent_;
    double termIndent_;
};

} // namespace

std::vector<LineRange> breakLines(std::span<const Atom> atoms, double maxWidth, double em) {
    return Breaker(atoms, maxWidth, em).lines();
}

} // namespace zigzag
