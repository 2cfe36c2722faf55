#include "core/solving/exercise.h"

#include "core/math/elimination.h"
#include "core/methods/engine/run_loop.h"

#include <algorithm>
#include <numeric>

// Problems are drawn until one passes. Seeds are handed out to classes, so the order of the draws and every
// test are part of the file format: they use whole numbers and fractions only, and must not change.

namespace zigzag {
namespace {

constexpr int stepsByHand = 2;
constexpr int largestDenominator = 12;
constexpr int largestNumerator = 60;

using WholeVector = Eigen::Matrix<std::int64_t, Eigen::Dynamic, 1>;
using WholeMatrix = Eigen::Matrix<std::int64_t, Eigen::Dynamic, Eigen::Dynamic>;

/// SplitMix64. The distributions of the standard library differ from one library to the next.
class RandomIntegers {
public:
    explicit RandomIntegers(std::uint64_t seed) : state_(seed) {}

    int between(int low, int high) {
        std::uint64_t z = state_ += 0x9e3779b97f4a7c15;
        z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
        z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
        return low + static_cast<int>((z ^ (z >> 31)) % static_cast<std::uint64_t>(high - low + 1));
    }

    WholeVector vector(int size, int low, int high) {
        WholeVector v(size);
        for (std::int64_t& entry : v) {
            entry = between(low, high);
        }
        return v;
    }

private:
    std::uint64_t state_;
};

bool isSmallRatio(std::int64_t above, std::int64_t below) {
    return above > 0 && below > 0 && below / std::gcd(above, below) <= largestDenominator;
}

bool isSmall(const Number& value) {
    for (int below = 1; below <= largestDenominator; ++below) {
        if (const Number above = value * below; above.isInteger()) {
            return abs(above) <= largestNumerator;
        }
    }
    return false;
}

bool allSmall(const Vector& v) {
    return std::all_of(v.begin(), v.end(), isSmall);
}

/// Whether the first two step lengths from the residual r are small fractions. Few draws get this far, and
/// in whole numbers it is far cheaper than a run.
bool hasSmallLengths(Method method, const WholeMatrix& a, const WholeVector& r) {
    const WholeVector h = a.lazyProduct(r);
    const std::int64_t slope = r.dot(r);
    const std::int64_t curvature = r.dot(h);
    if (!isSmallRatio(slope, curvature)) {
        return false;
    }
    // α₀ = p/q, so that s = q·r₁.
    const std::int64_t p = slope / std::gcd(slope, curvature);
    const std::int64_t q = curvature / std::gcd(slope, curvature);
    const WholeVector s = q * r - p * h;
    const std::int64_t nextSlope = s.dot(s);
    const std::int64_t nextCurvature = s.dot(a.lazyProduct(s));
    if (method == Method::SteepestDescent) {
        return isSmallRatio(nextSlope, nextCurvature);
    }
    // β₀ = r₁ᵀr₁ / r₀ᵀr₀.
    return isSmallRatio(nextSlope, q * q * slope);
}

Problem problemOf(Method method, const WholeMatrix& a, const WholeVector& b, const WholeVector& start) {
    Problem problem;
    for (Index i = 0; i < b.size(); ++i) {
        problem.variables.push_back('x' + std::to_string(i + 1));
    }
    problem.nonNegative.assign(problem.variables.size(), false);
    problem.objective = Objective(Quadratic(a.cast<Number>(), b.cast<Number>()));
    problem.settings.start = start.cast<Number>();
    problem.methods = {{method, problem.settings}};
    return problem;
}

/// Ax = b, with a positive definite A in which every variable meets another, and a solution in small
/// fractions.
std::optional<Problem> drawSystem(RandomIntegers& random, Method method, int size) {
    WholeMatrix a(size, size);
    for (int i = 0; i < size; ++i) {
        a(i, i) = random.between(1, size == 2 ? 9 : 6);
        for (int j = 0; j < i; ++j) {
            a(i, j) = a(j, i) = size == 2 ? random.between(-3, 3) : random.between(-2, 2);
        }
    }
    const WholeVector residual = random.vector(size, -12 / size, 12 / size);
    const bool coupled = ((a.array() != 0).rowwise().count() > 1).all();
    if (!coupled || (method != Method::ConjugateDirections && !hasSmallLengths(method, a, residual))) {
        return std::nullopt;
    }
    const Matrix exact = a.cast<Number>();
    const std::vector<Number> minors = leadingMinors(exact);
    // A determinant far below the product of the diagonal makes the ellipses too thin to draw.
    if (std::any_of(minors.begin(), minors.end(), [](const Number& minor) { return minor.sign() <= 0; }) ||
        minors.back() * (2 * size) < a.diagonal().prod()) {
        return std::nullopt;
    }
    const std::optional<Vector> error = solveLinear(exact, Vector(residual.cast<Number>()));
    if (!error || !allSmall(*error)) {
        return std::nullopt;
    }
    const WholeVector start = random.vector(size, -2, 2);
    return problemOf(method, a, residual + a.lazyProduct(start), start);
}

/// Σ w_j (x_j − c_j)² without its constant, under two rows of ≤ and x ≥ 0, from a start strictly inside the
/// rows.
std::optional<Problem> drawProgram(RandomIntegers& random, int size) {
    const WholeVector weights = random.vector(size, 1, 3);
    const WholeVector centre = random.vector(size, 1, 8 - size);
    const WholeVector start = random.vector(size, 0, 1);
    const WholeVector first = random.vector(size, 1, 3);
    const WholeVector second = random.vector(size, -1, 3);
    const WholeVector slacks = random.vector(2, 2, 4 * size);
    // The first row keeps the centre out, and the second is neither a mere bound nor parallel to it.
    const bool parallel = first.dot(second) * first.dot(second) == first.dot(first) * second.dot(second);
    if (first.dot(centre - start) <= slacks[0] || parallel || second.maxCoeff() <= 0 ||
        (second.array() != 0).count() < 2) {
        return std::nullopt;
    }
    // Under the basis of the slacks Δx = −∇f. Unless α_max is a small fraction, a run is wasted.
    const WholeVector direction = 2 * weights.cwiseProduct(centre - start);
    const bool secondIsNearer = slacks[1] * first.dot(direction) < slacks[0] * second.dot(direction);
    if (!isSmallRatio(slacks[secondIsNearer ? 1 : 0], (secondIsNearer ? second : first).dot(direction))) {
        return std::nullopt;
    }
    Problem problem = problemOf(Method::ReducedGradient, WholeVector(2 * weights).asDiagonal(),
                                2 * weights.cwiseProduct(centre), start);
    problem.goal = Goal::Minimize;
    problem.form = EntryForm::Formula;
    problem.nonNegative.assign(problem.variables.size(), true);
    problem.constraints = {{first.cast<Number>(), Relation::LessOrEqual, first.dot(start) + slacks[0]},
                           {second.cast<Number>(), Relation::LessOrEqual, second.dot(start) + slacks[1]}};
    return problem;
}

bool isFitForHand(const Problem& problem) {
    Solution solution{problem, diagnose(problem)};
    if (problem.isConstrained()) {
        solution.standardForm = standardForm(problem);
    }
    MethodChoice choice = problem.methods.front();
    choice.settings.maxIterations = stepsByHand;
    std::size_t bytesLeft = std::numeric_limits<std::size_t>::max();
    const Run run = runMethod(solution, choice, bytesLeft, [] { return false; });
    if (run.stepCount() < stepsByHand) {
        return false;
    }
    bool changesBasis = false;
    for (int k = 0; k < stepsByHand; ++k) {
        const Step& step = run.steps[k];
        if (step.alpha.isZero() || !isSmall(step.alpha) || !allSmall(step.direction) ||
            (step.beta && !isSmall(step.beta->value)) || !allSmall(run.iterates[k + 1].x)) {
            return false;
        }
        changesBasis = changesBasis || (step.reduced() && step.reduced()->basisChange);
    }
    // Only the reduced gradient, or a conjugate method in two variables, may be done so soon.
    const bool isDone = isZero(run.iterates.back().residual);
    return problem.isConstrained() ? changesBasis : !isDone || problem.size() == stepsByHand;
}

} // namespace

Problem makeExercise(const ExerciseRecipe& recipe) {
    const int size =
        std::clamp(recipe.variables, ExerciseRecipe::fewestVariables, ExerciseRecipe::mostVariables);
    RandomIntegers random(recipe.seed);
    for (;;) {
        std::optional<Problem> problem = recipe.method == Method::ReducedGradient
                                             ? drawProgram(random, size)
                                             : drawSystem(random, recipe.method, size);
        if (problem && isFitForHand(*problem)) {
            return std::move(*problem);
        }
    }
}

} // namespace zigzag
