#include "core/methods/nelder_mead/parts.h"

#include <span>

namespace zigzag::nelder_mead {
namespace {

/// Nelder and Mead (1965), as Lagarias, Reeds, Wright and Wright (1998) state it.
class Rule final : public DirectSearchStepper {
public:
    explicit Rule(const Task& task) : DirectSearchStepper(task) {
        const Index n = x().size();
        const auto given = settings().vectors(firstSimplex);
        for (Index j = 0; j <= n; ++j) {
            const Vector corner = given ? (*given)[j] : j == 0 ? x() : Vector(x() + Vector::Unit(n, j - 1));
            simplex.push_back(j == 0 ? at(corner) : tried(corner));
        }
        sort();
        beginAt(simplex.front().x);
    }

    Attempt step() override {
        const std::vector<Vertex> old = simplex;
        const Probing probing = probed();
        if (probing.move == Move::Shrink) {
            for (Vertex& vertex : std::span(simplex).subspan(1)) {
                vertex = tried((simplex.front().x + vertex.x) / Number(2));
            }
        } else {
            simplex.back() =
                probing.move == Move::Reflect ? probing.reflected.vertex : probing.second->vertex;
        }
        sort();
        record(probing);
        const auto isSame = [](const Vertex& a, const Vertex& b) { return a.x == b.x; };
        return settleAt(simplex.front().x, !std::equal(old.begin(), old.end(), simplex.begin(), isSame));
    }

    Iterate iterate() const override {
        Iterate here = DirectSearchStepper::iterate();
        here.details.add(Simplex{simplex});
        return here;
    }

private:
    Probing probed() {
        const Vertex& best = simplex.front();
        const Vertex& secondWorst = simplex.end()[-2];
        const Vertex& worst = simplex.back();
        const Vector c = centreOfTheOthers();
        const auto probe = [&](const Number& t) { return Probe{t, tried(c + (c - worst.x) * t)}; };

        const Probe reflected = probe(1);
        const Number& f = reflected.vertex.f;
        if (f < best.f) {
            const Probe expanded = probe(2);
            return {c, reflected, expanded, expanded.vertex.f < f ? Move::Expand : Move::Reflect};
        }
        if (f < secondWorst.f) {
            return {c, reflected};
        }
        if (f < worst.f) {
            const Probe outside = probe(Number(1) / 2);
            return {c, reflected, outside, outside.vertex.f <= f ? Move::ContractOutside : Move::Shrink};
        }
        const Probe inside = probe(Number(-1) / 2);
        return {c, reflected, inside, inside.vertex.f < worst.f ? Move::ContractInside : Move::Shrink};
    }

    Vector centreOfTheOthers() const {
        Vector sum(x().size());
        for (const Vertex& vertex : std::span(simplex).first(simplex.size() - 1)) {
            sum += vertex.x;
        }
        return sum / Number(sum.size());
    }

    /// A new vertex stands last, so that in a tie the older comes first.
    void sort() {
        std::stable_sort(simplex.begin(), simplex.end(),
                         [](const Vertex& a, const Vertex& b) { return a.f < b.f; });
    }

    std::vector<Vertex> vertices() const override { return simplex; }

    Number size() const override {
        const Eigen::VectorXd best = toDoubles(simplex.front().x);
        double farthest = 0;
        for (const Vertex& vertex : simplex) {
            farthest = std::max(farthest, norm(inexactVector(toDoubles(vertex.x) - best), settings().norm()));
        }
        return Number(farthest);
    }

    std::vector<Vertex> simplex;
};

} // namespace

std::unique_ptr<Stepper> start(const Task& task) {
    return std::make_unique<Rule>(task);
}

} // namespace zigzag::nelder_mead
