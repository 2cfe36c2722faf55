#pragma once

#include "core/formula/formula.h"
#include "core/formula/message.h"
#include "core/formula/notation.h"
#include "core/problem/overlay.h"
#include "core/problem/phrase.h"
#include "core/run/solution.h"

#include <variant>

namespace zigzag {

enum class Verdict { None, Holds, Fails };

/// One line of the working. A StopReason stands for the whole account of why the run stopped.
struct Statement {
    std::variant<Formula, Message, Note, StopReason> content;
    Verdict verdict = Verdict::None;
};

struct Passage {
    std::optional<Message> caption;
    std::optional<Phase> phase;
    std::vector<Statement> statements;
    std::optional<Overlay> overlay; ///< What shows a fact in the picture.

    void add(Formula formula, Verdict verdict = Verdict::None) {
        statements.push_back({std::move(formula), verdict});
    }
    void say(Phrase phrase, std::vector<Formula> parts = {}, Verdict verdict = Verdict::None) {
        statements.push_back({Message{phrase, std::move(parts)}, verdict});
    }
};

using Working = std::vector<Passage>;

struct WorkingStyle {
    Notation notation;
    Index mostEntries = 5; ///< Of a vector, before dots stand for the rest.
    bool brief = false;    ///< Puts the numbers in only where they matter most.
};

/// Does the method apply? The checks on the problem, and the first point.
Working startWorking(const Solution& solution, const Run& run, const WorkingStyle& style);
/// The move from x_{k−1} to x_k, for k from 1 to the run's last step.
Working stepWorking(const Solution& solution, const Run& run, int k, const WorkingStyle& style);
/// φ(α) = f(x_k + αd_k), with its value and slope at the trial α, or else at the step that was taken.
Working lineSearchWorking(const Solution& solution, const Run& run, int k, std::optional<double> trial,
                          const WorkingStyle& style);
/// The method's loop, with a passage for each phase.
Working pseudocode(const Solution& solution, const Run& run, const WorkingStyle& style);
/// The theorems about the method, each checked at x_k. Only the last few steps are looked at.
Working factsAt(const Solution& solution, const Run& run, int k, const WorkingStyle& style);

} // namespace zigzag
