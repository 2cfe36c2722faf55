#include "core/methods/large/large_stepper.h"

#include "core/methods/engine/shared_settings.h"
#include "core/methods/engine/step_rule.h"

#include <cmath>

namespace zigzag {
namespace {

/// Σ |a_ij| size(j).
template <typename Size>
double weighedRow(const SparseMatrix::Row& row, Size size) {
    double sum = 0;
    row.forEachEntry([&](Index j, double entry) { sum += std::abs(entry) * size(j); });
    return sum;
}

double dotOver(RowBlock rows, const Eigen::VectorXd& u, const Eigen::VectorXd& v) {
    return dotOfRows(rows.size, u.data() + rows.first, v.data() + rows.first);
}

/// The true residual costs a product, so a long run of a big system looks at it only now and then.
bool isAudited(int k, Index unknowns) {
    return unknowns <= 5000 || k <= 20 || k % 10 == 0;
}

} // namespace

LargeStepper::LargeStepper(const Task& task) {
    const SparseSystem& system = *task.problem.sparse;
    const auto shared = std::make_shared<Shared>(Shared{
        .system = task.problem.sparse,
        .settings = task.settings,
        .minimises = task.problem.goal != Goal::SolveSystem,
        .isDefinite = task.sparseDiagnosis->definiteness == Definiteness::Positive,
        .sizeOfA = system.a.largestRowSum(),
        .sizeOfB = normOfDoubles(system.b),
    });
    shared_ = shared;
    x_ = settings().longStart ? *settings().longStart : Column::Zero(b().size());
    r_.resize(x_.size());
    evaluate();
    firstResidualNorm_ = residualNorm();
    if (preconditionerOf(settings()) != Preconditioner::None && !task.cancelled()) {
        shared->factors = factorsFor(a(), settings(), task.cancelled);
    }
    shared->firstDirection = r_;
    if (shared->factors) {
        shared->factors->solve(r_, shared->firstDirection);
    }
    shared->firstDirection /= normOfDoubles(shared->firstDirection);
}

std::optional<Outcome> LargeStepper::obstacle() const {
    return std::isfinite(firstResidualNorm_) ? std::nullopt
                                             : std::optional(Outcome{StopReason::UndefinedStart});
}

double LargeStepper::residualNorm() const {
    return isWellInRange(sums_[0]) ? std::sqrt(sums_[0]) : normOfDoubles(r_);
}

Iterate LargeStepper::iterate() const {
    const SparseSystem& system = *shared_->system;
    const Norm kind = settings().norm();
    const StopKind rule = settings().stop.kind;
    // With Ax = b − r, f = c − ½xᵀ(b + r) and eᵀAe = −eᵀr.
    Iterate point{.f = Number(system.c - sums_[1] / 2), .residualNorm = residualNorm()};
    VectorSizes sizes{.residual = kind == Norm::Euclidean ? point.residualNorm : normOfDoubles(r_, kind),
                      .x = settings().stop.isOnProgress() ? normOfDoubles(x_, kind) : 0,
                      .lastStep = lastStep_,
                      .isAtRest = isAtRest_};
    if (system.solution) {
        sizes.error = isWellInRange(sums_[2]) ? std::sqrt(sums_[2]) : normOfDoubles(x_ - *system.solution);
        sizes.energyError = std::sqrt(std::abs(sums_[3]));
        sizes.distance = rule == StopKind::Error && kind != Norm::Euclidean
                             ? normOfDoubles(x_ - *system.solution, kind)
                             : *sizes.error;
    }
    point.sizes = std::make_shared<const VectorSizes>(sizes);
    if (refreshed_ || (!residualIsTrue_ && isAudited(k_, x_.size()))) {
        point.details.add(refreshed_ ? *refreshed_ : drift());
    }
    return point;
}

Drift LargeStepper::drift() const {
    const double recurred = residualNorm();
    const double unit = recurred > 0 ? recurred : 1; // Keeps the squares in range.
    Column& product = h_.values;
    const auto [square, overlap] = sumOverBlocks(x_.size(), a().blockSize(), [&](RowBlock rows) {
        a().multiply(x_, rows, product);
        return std::array{((rows.of(b()) - rows.of(product)) * (1 / unit)).squaredNorm(),
                          dotOver(rows, r_, shared_->firstDirection)};
    });
    return {recurred, std::sqrt(square) * unit, std::abs(overlap) / unit};
}

bool LargeStepper::residualVanishes(bool atRest) const {
    const double size = residualNorm();
    if (size == 0 || size > 1e-8 * std::max(firstResidualNorm_, shared_->sizeOfB)) {
        return size == 0;
    }
    const double largest = atRest ? x_.lpNorm<Eigen::Infinity>() : 0;
    for (Index i = 0; i < x_.size(); ++i) {
        const double terms =
            weighedRow(a().row(i), [&](Index j) { return std::max(std::abs(x_[j]), largest); });
        if (!(std::abs(r_[i]) <= roundingNoise * (terms + std::abs(b()[i])))) {
            return false;
        }
    }
    return true;
}

bool LargeStepper::refreshResidual() {
    if (residualIsTrue_) {
        return false;
    }
    h_.values.resize(x_.size());
    refreshed_ = drift();
    h_.values.swap(r_);
    evaluate();
    h_.values -= r_;
    recurrenceWasLost_ = normOfDoubles(h_.values) > 0.1 * residualNorm();
    return true;
}

void LargeStepper::annotate(Run& run) const {
    if (shared_->factors && !shared_->factors->shift.isZero()) {
        run.details.add(DiagonalShift{shared_->factors->shift});
    }
}

const LargeStepper::Column& LargeStepper::preconditioned() {
    if (preconditionerOf(settings()) == Preconditioner::None) {
        return r_;
    }
    if (!shared_->factors) {
        fail(StopReason::NoFactors);
        return r_;
    }
    shared_->factors->solve(r_, z_.values);
    return z_.values;
}

ScaledNumber LargeStepper::residualDot(const Column& v) const {
    const auto ofBlock = [&](RowBlock rows) { return std::array{dotOver(rows, r_, v)}; };
    const double plain = &v == &r_ ? sums_[0] : sumOverBlocks(v.size(), RowBlock::usualSize, ofBlock)[0];
    return isWellInRange(plain) ? ScaledNumber{Number(plain)} : rescaledDot(r_, v);
}

void LargeStepper::renew(Column& d, const Column& z, const Number& beta) const {
    inBlocks(d.size(), RowBlock::usualSize, [&](RowBlock rows) {
        renewRows(rows.size, d.data() + rows.first, z.data() + rows.first, beta.toDouble());
    });
}

LargeStepper::Product LargeStepper::timesA(const Column& d) {
    Column& h = h_.values;
    h.resize(d.size());
    const auto [curvature, square] = sumOverBlocks(d.size(), a().blockSize(), [&](RowBlock rows) {
        a().multiply(d, rows, h);
        return std::array{dotOver(rows, d, h), shared_->isDefinite ? 0 : dotOver(rows, d, d)};
    });
    if (isWellInRange(square) && std::abs(curvature) <= roundingNoise * shared_->sizeOfA * square) {
        double terms = 0; // |d|ᵀ|A||d|
        a().forEachRow([&](const SparseMatrix::Row& row) {
            terms += std::abs(d[row.index]) * weighedRow(row, [&](Index j) { return std::abs(d[j]); });
        });
        if (std::abs(curvature) <= roundingNoise * terms) {
            return {{Number(0.0)}};
        }
    }
    if (isWellInRange(curvature)) {
        return {{Number(curvature)}};
    }
    const int exponent = binaryExponent(d);
    h = a().times(timesPowerOfTwo(d, -exponent));
    ScaledNumber scaled = rescaledDot(d, h);
    scaled.exponent += exponent;
    return {scaled, exponent};
}

Number LargeStepper::exactLength(const Column& /*d*/, const ScaledNumber& slope, const Product& h) {
    const int curving = h.curvature.sign();
    if (!h.curvature.mantissa.isFinite() || !slope.mantissa.isFinite()) {
        fail(StopReason::BlewUp);
    } else if (shared_->minimises && curving <= 0 && slope.sign() != 0) {
        fail(StopReason::FallsForever);
    } else if (curving == 0 || slope.sign() == 0) {
        fail(StopReason::ZeroDenominator);
    }
    ++step_.cost.gradients;
    step_.lengthRule = LengthRule::LineMinimiser;
    step_.exactLength = {Vector(), slope.value(), h.curvature.value()};
    return failure_ ? Number() : slope / h.curvature;
}

Number LargeStepper::stepLength(const Column& d) {
    return searchOf(settings()) == Search::None ? stepSize(1) : exactLength(d, residualDot(d), timesA(d));
}

Number LargeStepper::stepSize(const Number& usual) {
    Number alpha = stepSizeOr(settings(), k_, usual);
    if (!NumberRange().contains(alpha)) {
        fail(StopReason::BadStepSize);
    }
    return alpha;
}

LargeStepper::Column LargeStepper::residualAt(const Column& y) const {
    Column residual = a().times(y);
    residual = b() - residual;
    return residual;
}

PointRows LargeStepper::rowsOfPoint(RowBlock rows) {
    const auto& solution = shared_->system->solution;
    return {rows.size, x_.data() + rows.first, r_.data() + rows.first, b().data() + rows.first,
            solution ? solution->data() + rows.first : nullptr};
}

void LargeStepper::evaluate() {
    sums_ = sumOverBlocks(x_.size(), a().blockSize(), [&](RowBlock rows) {
        a().multiply(x_, rows, r_);
        rows.of(r_) = rows.of(b()) - rows.of(r_);
        return sumsAt(rowsOfPoint(rows));
    });
    residualIsTrue_ = true;
}

bool LargeStepper::beginMove(const Column& d, const Number& alpha) {
    step_.alpha = alpha.inexact();
    if (settings().stop.isOnProgress()) {
        lastStep_ = std::abs(alpha.toDouble()) * normOfDoubles(d, settings().norm());
    }
    return !failure_;
}

bool LargeStepper::hasRested(const Column& d, double alpha) const {
    return ((alpha * d).array().abs() <= roundingNoise / 2 * x_.array().abs()).all();
}

Attempt LargeStepper::moveAlong(const Column& d, const Number& alpha) {
    if (!beginMove(d, alpha)) {
        return *failure_;
    }
    inBlocks(d.size(), RowBlock::usualSize,
             [&](RowBlock rows) { rows.of(x_) += alpha.toDouble() * rows.of(d); });
    isAtRest_ = hasRested(d, alpha.toDouble()); // Before r is replaced, which d may be.
    ++step_.cost.gradients;
    evaluate();
    return arrive();
}

Attempt LargeStepper::moveAlong(const Column& d, const Number& alpha, const Product& h) {
    if (!beginMove(d, alpha)) {
        return *failure_;
    }
    sums_ = sumOverBlocks(d.size(), RowBlock::usualSize, [&](RowBlock rows) {
        return advance(rowsOfPoint(rows), {alpha.toDouble(), d.data() + rows.first},
                       {std::ldexp(alpha.toDouble(), h.exponent), h_.values.data() + rows.first});
    });
    isAtRest_ = hasRested(d, alpha.toDouble());
    residualIsTrue_ = false;
    return arrive();
}

Attempt LargeStepper::moveTo(const Column& next) {
    z_.values = next - x_;
    return moveAlong(z_.values, 1);
}

Attempt LargeStepper::arrive() {
    ++k_;
    recurrenceWasLost_ = false;
    refreshed_.reset();
    // An infinite entry of x makes xᵀ(b + r) infinite too, or not a number.
    if (!std::isfinite(residualNorm()) || (!std::isfinite(sums_[1]) && !x_.allFinite())) {
        return Outcome{StopReason::BlewUp};
    }
    return std::exchange(step_, {});
}

void LargeStepper::fail(StopReason reason) {
    if (!failure_) {
        failure_ = {reason};
    }
}

} // namespace zigzag
