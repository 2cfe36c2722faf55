// The libFuzzer target of `./run fuzz`: any bytes go through the reader, the rewriter, the solver and the
// working, and what each of them promises is checked.

#include "core/language/reading/reader.h"
#include "core/language/statements/completions.h"
#include "core/language/writing/equality.h"
#include "core/language/writing/writer.h"
#include "core/methods/engine/method.h"
#include "core/region/walls.h"
#include "core/run/solution.h"
#include "core/solving/solve.h"
#include "core/working/working.h"
#include "tests/core/random_changes.h"

#include <cstdint>
#include <cstdlib>
#include <iostream>

namespace zigzag {
namespace {

// Larger problems and longer runs meet no new code, and slow the search down.
constexpr Index mostVariables = 6;
constexpr int mostSteps = 8;
constexpr int mostCancelChecks = 4000;

void require(bool holds, std::string_view promise, std::string_view evidence = {}) {
    if (!holds) {
        std::cerr << "Broken: " << promise << '\n' << evidence << '\n';
        std::abort();
    }
}

/// Systems are built up to a little past the size at which they turn sparse, and every file is the same.
Reading readModestly(std::string_view text, std::size_t part = 0) {
    static const auto file =
        std::make_shared<const MarketMatrix>(MarketMatrix{{Matrix(Matrix::Identity(2, 2))}});
    return readProblem(text, part,
                       {.load = [](const std::string& /*name*/, const Proceed& /*proceed*/) { return file; },
                        .mostUnknowns = 600});
}

bool readsAs(const std::string& text, const Problem& wanted) {
    const Reading reading = readModestly(text);
    return std::holds_alternative<Problem>(reading) && isSame(std::get<Problem>(reading), wanted);
}

void checkWriting(std::string_view text, Problem problem) {
    const std::string written = writeProblem(problem);
    require(readsAs(written, problem), "a written problem reads back", written);
    const std::string kept = rewriteProblem(text, problem);
    require(kept == text, "no change leaves the text alone", kept);

    RandomChanges(static_cast<unsigned>(std::hash<std::string_view>()(text))).applyOne(problem);
    const std::string changed = rewriteProblem(text, problem);
    require(readsAs(changed, problem), "a changed problem reads back", changed);
}

void checkFeasible(const Problem& problem, const Vector& x) {
    for (const Wall& wall : wallsOf(problem)) {
        const Number violation = wall.violation(x);
        require(!violation.isExact() || violation.isZero(), "a feasible method keeps to the constraints");
    }
}

void checkStep(const Solution& solution, const Run& run, int k) {
    const Iterate& from = run.iterates[k];
    const Iterate& to = run.iterates[k + 1];
    const Step& step = run.steps[k];
    for (Index j = 0; j < to.x.size(); ++j) {
        const Number end = from.x[j] + step.alpha * step.direction[j];
        const auto decimals =
            step.staysOnPurpose || !end.isExact() ? std::nullopt : run.choice.settings.decimals();
        const Number reached = decimals ? rounded(end, *decimals) : end;
        require(!reached.isExact() || !to.x[j].isExact() || reached == to.x[j], "x_{k+1} = x_k + αd");
    }
    const bool mustDescend = solution.knownConvex && solution.problem.goal == Goal::Minimize &&
                             step.lengthRule == LengthRule::LineMinimiser &&
                             !run.choice.settings.decimals() && from.f.isExact() && to.f.isExact();
    require(!mustDescend || to.f <= from.f, "an exact step on a convex f does not climb");
}

void checkRun(const Solution& solution, const Run& run) {
    require(run.iterates.size() == run.steps.size() + 1, "each step leads to an iterate");
    require(run.stepCount() <= run.choice.settings.maxIterations, "max-iterations is kept");
    const Status status = run.outcome.status();
    const bool foundNoStart =
        status == Status::Infeasible || (status == Status::Diverged && run.steps.empty());
    const bool isInRegion =
        run.method().heedsConstraints && run.method().worksFrom != WorksFrom::Subproblems && !foundNoStart;
    for (const Iterate& iterate : run.iterates) {
        require(iterate.x.size() == solution.problem.size(), "an iterate has the user's variables");
        require(isFinite(iterate.x), "an iterate is finite");
        if (isInRegion && isExact(iterate.x)) {
            checkFeasible(solution.problem, iterate.x);
        }
    }
    for (int k = 0; k < run.stepCount(); ++k) {
        checkStep(solution, run, k);
    }
    require(!startWorking(solution, run, {}).empty(), "the start has its working");
    if (run.stepCount() > 0) {
        require(!stepWorking(solution, run, run.stepCount(), {}).empty(), "a step has its working");
    }
}

void checkSolving(Problem problem) {
    for (MethodChoice& choice : problem.methods) {
        choice.settings.maxIterations = std::min(choice.settings.maxIterations, mostSteps);
    }
    int checks = 0;
    if (const auto solution = solve(problem, [&] { return ++checks > mostCancelChecks; })) {
        require(solution->runs.size() == problem.methods.size(), "each method has a run");
        for (const Run& run : solution->runs) {
            checkRun(*solution, run);
        }
    }
}

void checkText(std::string_view text) {
    completionsAfter(text.substr(text.rfind('\n') + 1));
    const std::vector<TextSpan> parts = lectureParts(text);
    require(!parts.empty(), "a text has a part");
    const std::size_t part = text.size() % parts.size();
    const TextSpan span = parts[part];
    const Reading reading = readModestly(text, part);
    if (const auto* error = std::get_if<InputError>(&reading)) {
        require(span.begin <= error->span.begin && error->span.begin <= error->span.end &&
                    error->span.end <= span.end,
                "an error lies in its problem");
        require(error->fix.empty() == error->likelyReading.empty(), "a likely reading comes with its fix");
        readModestly(withFix(text, *error), part);
    } else if (const auto& problem = std::get<Problem>(reading); problem.size() <= mostVariables) {
        if (text.find('\xFF') ==
            std::string_view::npos) { // The rewriter relies on UTF-8 not having this byte.
            checkWriting(text.substr(span.begin, span.end - span.begin), problem);
        }
        checkSolving(problem);
    }
}

/// Changes of bytes seldom leave a problem, so the solver would see few. Changes of its numbers mostly do.
std::string withOtherNumbers(std::string text, unsigned seed) {
    constexpr std::array numbers{"0",   "0",   "1",    "1",     "2",      "3",     "7",
                                 "0.1", "1e9", "1e-9", "1e150", "1e-150", "1e308", "1e-320"};
    std::minstd_rand random(seed);
    for (int changes = 1 + static_cast<int>(random() % 3); changes > 0 && !text.empty(); --changes) {
        const std::size_t place = text.find_first_of("0123456789+-<>", random() % text.size());
        if (place == std::string::npos) {
            continue;
        }
        if (const std::size_t sign = std::string_view("+-<>").find(text[place]);
            sign != std::string_view::npos) {
            text[place] = "-+><"[sign];
        } else if (place == 0 || text[place - 1] != 'x') {
            text.replace(place, 1, numbers[random() % numbers.size()]);
        }
    }
    return text;
}

} // namespace
} // namespace zigzag

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t room);

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t room,
                                               unsigned seed) {
    if (seed % 4 != 0) {
        return LLVMFuzzerMutate(data, size, room);
    }
    return zigzag::withOtherNumbers({data, data + size}, seed).copy(reinterpret_cast<char*>(data), room);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    zigzag::checkText({reinterpret_cast<const char*>(data), size});
    return 0;
}
