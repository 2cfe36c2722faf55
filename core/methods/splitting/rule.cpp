#include "core/methods/large/any_size.h"
#include "core/methods/splitting/parts.h"
#include "core/sparse/rows.h"

namespace zigzag::splitting {
namespace {

// Jacobi (1845), Seidel (1874), Young (1950); Saad, Iterative Methods for Sparse Linear Systems, section 4.1.
template <typename AnyMatrix, typename Column>
Column swept(const Sweep& sweep, const AnyMatrix& a, const Column& b, const Column& old) {
    using Scalar = typename Column::Scalar;
    const auto omega = scalarOf<Scalar>(sweep.omega);
    Column x = old;
    const Column& known = sweep.kind == Kind::Jacobi ? old : x;
    forEachRow(a, [&](const auto& row) {
        const Index i = row.index;
        Scalar rest = b[i];
        Scalar diagonal = 0;
        row.forEachEntry([&](Index j, const Scalar& entry) {
            if (j == i) {
                diagonal = entry;
            } else {
                rest -= entry * known[j];
            }
        });
        x[i] = omega == 1 ? rest / diagonal : (1 - omega) * x[i] + omega * (rest / diagonal);
    });
    return x;
}

template <typename Base>
class Rule : public Base {
    using Base::a, Base::b, Base::x, Base::asDirection, Base::moveTo;

public:
    Rule(const Task& task, Kind kind) : Base(task), iteration(iterationFor(task, a(), kind)) {}

    Attempt step() override {
        if (iteration.zeroOnDiagonal) {
            return Outcome{StopReason::ZeroDenominator};
        }
        const auto next = asDirection(swept(iteration.sweep, a(), b(), x()));
        if constexpr (Base::recordsVectors) {
            return moveTo(next, staircaseTo(next));
        } else {
            return moveTo(next);
        }
    }

    void annotate(Run& run) const override { run.details.add(iteration); }

private:
    /// The corners of a sweep that moves one variable after the other, where a picture can show them.
    std::vector<Vector> staircaseTo(const Vector& next) const {
        std::vector<Vector> corners;
        for (Index i = 1; i < next.size() && next.size() <= 3 && iteration.sweep.kind != Kind::Jacobi; ++i) {
            corners.push_back(x());
            corners.back().head(i) = next.head(i);
        }
        return corners;
    }

    Iteration iteration;
};

} // namespace

Vector Sweep::operator()(const Matrix& a, const Vector& b, const Vector& old) const {
    return swept(*this, a, b, old);
}

std::unique_ptr<Stepper> start(const Task& task, Kind kind) {
    return startAtAnySize<Rule>(task, kind);
}

} // namespace zigzag::splitting
