#pragma once

#include "core/language/reading/reader.h"
#include "core/run/solution.h"
#include "core/solving/solve.h"
#include "tests/core/named_methods.h"

#include <gtest/gtest.h>

#include <random>
#include <stdexcept>
#include <string>

namespace zigzag {

/// Throws, which fails the test, if the text is not a problem.
inline Problem problemFrom(const std::string& text) {
    Reading reading = readProblem(text);
    if (const auto* error = std::get_if<InputError>(&reading)) {
        throw std::invalid_argument("line " + std::to_string(error->line) + " is refused in:\n" + text);
    }
    return std::get<Problem>(std::move(reading));
}

inline Solution solved(const std::string& text) {
    return solve(problemFrom(text));
}

inline Run firstRun(const std::string& text) {
    return solved(text).runs.front();
}

/// The value of one of a run's quantities at x_k. Throws if there is none.
template <typename Value>
Value quantityOf(const Run& run, std::string_view key, int k = 0) {
    for (const Quantity* quantity : run.quantities) {
        if (quantity->key == key) {
            return std::get<Value>(quantity->valueAt(run, k).value());
        }
    }
    throw std::invalid_argument("no such quantity");
}

/// Such as "1/2 -3". An inexact entry starts with "~".
inline std::string spelled(const Vector& v) {
    std::string text;
    for (const Number& entry : v) {
        text += (text.empty() ? "" : " ") + std::string(entry.isExact() ? "" : "~") + entry.toString();
    }
    return text;
}

inline testing::AssertionResult isNear(const Vector& v, const std::vector<double>& wanted, double tolerance) {
    bool agrees = v.size() == std::ssize(wanted);
    for (Index i = 0; agrees && i < v.size(); ++i) {
        agrees = std::abs(v[i].toDouble() - wanted[i]) <= tolerance;
    }
    return testing::AssertionResult(agrees) << "the vector is " << spelled(v);
}

/// Small whole numbers from a seed, the same with every standard library.
class Dice {
public:
    explicit Dice(unsigned seed) : engine_(seed) {}

    int between(int low, int high) { return low + static_cast<int>(engine_() % (high - low + 1)); }

    Vector vector(Index size, int low, int high) {
        Vector v(size);
        for (Number& entry : v) {
            entry = between(low, high);
        }
        return v;
    }

    /// MᵀM + shift · I, where M has `rank` rows.
    Matrix gramMatrix(Index size, Index rank, int shift) {
        Matrix m(rank, size);
        for (Index row = 0; row < rank; ++row) {
            m.row(row) = vector(size, -3, 3).transpose();
        }
        Matrix a = product(Matrix(m.transpose()), m);
        for (Index i = 0; i < size; ++i) {
            a(i, i) += shift;
        }
        return a;
    }

private:
    std::mt19937 engine_;
};

/// A seeded system with a positive definite A, from a seeded start, under the settings in `lines`.
inline Solution solvedRandomSystem(unsigned seed, Index size, const std::string& lines) {
    Dice dice(seed);
    const Matrix a = dice.gramMatrix(size, size, 1);
    std::string text = "A = [";
    for (Index i = 0; i < size; ++i) {
        text += spelled(a.row(i).transpose()) + (i + 1 < size ? "; " : "]\n");
    }
    text += "b = [" + spelled(dice.vector(size, 1, 9)) + "]\n";
    return solved(text + "start: [" + spelled(dice.vector(size, -9, -1)) + "]\n" + lines);
}

/// Minimise f by one method, without constraints so far.
inline Problem problemOf(Quadratic f, const Method* method, const Settings& settings) {
    Problem problem{.goal = Goal::Minimize, .settings = settings, .methods = {{method, settings}}};
    for (Index i = 1; i <= f.size(); ++i) {
        problem.variables.push_back("x" + std::to_string(i));
    }
    problem.nonNegative.assign(f.size(), false);
    problem.objective = Objective(std::move(f));
    return problem;
}

} // namespace zigzag
