#include "core/language/reading/reader.h"
#include "core/language/reading/typed_problem.h"
#include "core/language/scanning/file_names.h"
#include "core/language/statements/definitions.h"
#include "core/language/writing/equality.h"
#include "core/language/writing/formulas.h"
#include "core/language/writing/relation_rewriter.h"
#include "core/language/writing/statements.h"
#include "core/language/writing/writer.h"
#include "core/methods/catalogue.h"
#include "core/problem/system_source.h"

#include <algorithm>

namespace zigzag {
namespace {

using namespace reading;
using namespace writing;

/// How much of the mathematics is written anew.
enum class Rewriting { WhatDiffers, Everything };

class Rewriter {
public:
    Rewriter(const std::vector<Statement>& statements, const Model& typed, const Problem& wanted,
             TextEditor& editor)
        : statements_(statements), typed_(typed), old_(typed.problem), wanted_(wanted), editor_(editor) {}

    void run(Rewriting rewriting) {
        if (!wanted_.sparse) { // No change but typing reaches a large system.
            rewriteMathematics(rewriting);
        }
        for (const Setting* setting : allSettings()) {
            rewriteSetting(*setting);
        }
    }

private:
    void rewriteMathematics(Rewriting rewriting) {
        if (rewriting == Rewriting::Everything || mustStartAfresh()) {
            replaceMathematics();
        } else if (wanted_.form == EntryForm::Equations) {
            if (!wanted_.isNonlinearSystem()) { // No change but typing reaches those that are not linear.
                rewriteRelations(typed_, wanted_, editor_);
            }
        } else {
            rewriteObjective();
            rewriteConstraints();
        }
    }

    template <typename Test>
    const Statement* findLast(Test test) const {
        const auto found = std::find_if(statements_.rbegin(), statements_.rend(), test);
        return found == statements_.rend() ? nullptr : &*found;
    }
    const Statement* findKind(StatementKind kind) const {
        return findLast([&](const Statement& statement) { return statement.kind == kind; });
    }
    const Statement* findMatrix(char name) const {
        return findLast([&](const Statement& statement) {
            return statement.kind == StatementKind::Matrix && lowered(statement.head[0]) == name;
        });
    }

    /// Whether the statements of the text are of no use for the wanted problem.
    bool mustStartAfresh() const {
        const bool isKeptWhole =
            typed_.formulaHasMatrices || old_.isNonlinearSystem() || wanted_.isNonlinearSystem();
        return old_.form != wanted_.form || (isKeptWhole && !haveSameObjective(old_, wanted_));
    }

    void replaceMathematics() {
        // Multiplying out a formula that is still right would lose its shape.
        const bool keepsFormula = old_.form == EntryForm::Formula && wanted_.form == EntryForm::Formula &&
                                  old_.goal == wanted_.goal && haveSameObjective(old_, wanted_) &&
                                  !needsHeader(wanted_) && !typed_.formulaHasMatrices;
        std::string text = keepsFormula ? "" : writeObjective(wanted_);
        if (wanted_.isConstrained()) {
            text += (text.empty() ? "" : "\n") + writeConstraints(wanted_);
        }
        for (const Statement& statement : statements_) {
            const bool isFormula = statement.kind == StatementKind::Goal ||
                                   statement.kind == StatementKind::Formula ||
                                   statement.kind == StatementKind::Constant;
            if (statement.kind == StatementKind::Setting || (keepsFormula && isFormula)) {
                continue;
            }
            if (text.empty()) {
                editor_.remove(statement.whole);
            } else {
                editor_.replace(statement.whole, std::exchange(text, {}));
            }
        }
    }

    void rewriteObjective() {
        const Statement* goal = findKind(StatementKind::Goal);
        if (goal != nullptr && wanted_.goal == Goal::SolveSystem) {
            editor_.remove(goal->whole);
        } else if (goal != nullptr && wanted_.goal != old_.goal) {
            editor_.replace(goal->head, wanted_.goal == Goal::Maximize ? "maximize" : "minimize");
        }
        if (wanted_.form == EntryForm::Formula) {
            rewriteFormula();
            return;
        }
        // Matrices with constraints are minimised even if the text does not say so.
        const Goal implied = wanted_.isConstrained() ? Goal::Minimize : Goal::SolveSystem;
        if (goal == nullptr && findKind(StatementKind::Formula) == nullptr && wanted_.goal != implied) {
            const bool aIsFirst = findMatrix('b') == nullptr || findMatrix('a') < findMatrix('b');
            editor_.insertAbove(findMatrix(aIsFirst ? 'a' : 'b')->whole, writeGoal(wanted_));
        }
        if (!typed_.hasOtherMatrices) {
            rewriteMatrices(*old_.objective.quadratic(), *wanted_.objective.quadratic());
        }
    }

    void rewriteFormula() {
        // A variable that only the constraints hold may be about to lose them.
        const bool lacksHeader = !typed_.hasHeader && needsHeader(wanted_);
        const bool sameObjective = haveSameObjective(old_, wanted_);
        if (sameObjective && (!lacksHeader || (isSame(old_.constraints, wanted_.constraints) &&
                                               old_.nonNegative == wanted_.nonNegative))) {
            return;
        }
        std::string formula = sameObjective ? std::string(typed_.objective) : writeFormula(wanted_);
        if (!lacksHeader && (!typed_.hasHeader || old_.variables == wanted_.variables)) {
            editor_.replace(typed_.objective, formula);
            return;
        }
        const Statement* statement = findLast([&](const Statement& candidate) {
            return isMathematics(candidate) && candidate.value.data() != nullptr &&
                   candidate.value.data() <= typed_.objective.data();
        });
        editor_.replace(statement->value, writeHeader(wanted_.variables) + " = " + formula);
    }

    void rewriteMatrices(const Quadratic& old, const Quadratic& wanted) {
        const auto rewrite = [&](const Statement& statement, const Matrix& matrix) {
            const bool onLines = statement.whole.find('\n') != nowhere ||
                                 (matrix.cols() > mostRowsOnOneLine && old.size() != wanted.size());
            editor_.replace(statement.value,
                            writeMatrix(matrix, onLines ? std::optional(editor_.columnOf(statement.value))
                                                        : std::nullopt));
        };
        if (!isSame(old.a(), wanted.a())) {
            rewrite(*findMatrix('a'), wanted.a());
        }
        // "b = A*ones" would change with A.
        if (!isSame(old.b(), wanted.b()) ||
            (old_.source && old_.source->solution && !isSame(old.a(), wanted.a()))) {
            if (const Statement* b = findMatrix('b')) {
                rewrite(*b, wanted.b());
            } else {
                editor_.insertBelow(findMatrix('a')->whole, "b = " + writeMatrix(wanted.b(), std::nullopt));
            }
        }
        if (const Statement* c = findMatrix('c'); old.c() != wanted.c() && c != nullptr) {
            editor_.replace(c->value, writeNumber(wanted.c()));
        } else if (old.c() != wanted.c()) {
            editor_.insertBelow(findKind(StatementKind::Matrix)->whole, "c = " + writeNumber(wanted.c()));
        }
    }

    void rewriteConstraints() {
        if (!wanted_.isConstrained() && !old_.isConstrained() && old_.variables == wanted_.variables) {
            return; // "subject to x free" may stay.
        }
        if (!wanted_.isConstrained()) {
            for (const Statement& statement : statements_) {
                const bool constrains =
                    statement.kind == StatementKind::Relation && !typed_.relations.empty();
                if (constrains || statement.kind == StatementKind::SubjectTo) {
                    editor_.remove(statement.whole);
                }
            }
        } else if (typed_.relations.empty()) {
            const Statement* last =
                findLast([](const Statement& s) { return s.kind != StatementKind::Setting; });
            editor_.insertBelow(last->whole, writeConstraints(wanted_));
        } else {
            rewriteRelations(typed_, wanted_, editor_);
        }
    }

    void rewriteSetting(const Setting& setting) {
        const auto givesIt = [&](const Statement& statement) { return statement.setting == &setting; };
        const Statement* typed = findLast(givesIt);
        const bool isDefault = isAtDefault(wanted_, setting);
        if (typed == nullptr) {
            if (!isDefault && setting.isFreeText()) {
                const auto isTitle = [](const Statement& statement) {
                    return statement.kind == StatementKind::Setting && statement.setting == &setting::title;
                };
                const auto first = std::find_if_not(statements_.begin(), statements_.end(), isTitle);
                editor_.insertAbove((&setting == &setting::title ? statements_.begin() : first)->whole,
                                    writeSetting(wanted_, setting));
            } else if (!isDefault) {
                const auto last = std::max_element(
                    statements_.begin(), statements_.end(),
                    [](const Statement& a, const Statement& b) { return a.whole.data() < b.whole.data(); });
                editor_.insertBelow(last->whole, writeSetting(wanted_, setting));
            }
            return;
        }
        const std::string value = writeSettingValue(wanted_, wanted_.settings, setting);
        if (value == writeSettingValue(old_, old_.settings, setting)) {
            return;
        }
        if (typed->isStartPart || std::count_if(statements_.begin(), statements_.end(), givesIt) > 1) {
            for (const Statement& part : statements_) {
                if (givesIt(part) && &part != typed) {
                    editor_.remove(part.whole);
                }
            }
            editor_.replace(typed->whole, writeSetting(wanted_, setting));
            return;
        }
        // The line of a start that is dragged over the origin should not come and go.
        if (isDefault && &setting != &setting::start) {
            editor_.remove(typed->whole);
        } else {
            editor_.replace(typed->value, (typed->value.empty() ? " " : "") + value);
        }
    }

    const std::vector<Statement>& statements_;
    const Model& typed_;
    const Problem& old_;
    const Problem& wanted_;
    TextEditor& editor_;
};

/// Nothing if the text cannot be read.
std::optional<std::string> editInPlace(std::string_view text, const Problem& wanted, Rewriting rewriting,
                                       const Surroundings& surroundings) {
    const NormalisedText normalised(text);
    try {
        const TypedProblem typed = readTyped(normalised, surroundings);
        TextEditor editor(text, normalised);
        if (!isSame(typed.model.problem, wanted)) {
            Rewriter(typed.script.statements, typed.model, wanted, editor).run(rewriting);
        }
        return editor.result();
    } catch (const Refusal& refusal) {
        // The text may be sound, but it has a file or a large system that the wanted problem knows nothing
        // of.
        if (std::string_view(refusal.reason.text) == readingInterrupted.text) {
            return std::string(text);
        }
        return std::nullopt;
    }
}

bool readsAs(std::string_view text, const Problem& wanted, const Surroundings& surroundings) {
    const Reading reading = readProblem(text, 0, surroundings);
    return std::holds_alternative<Problem>(reading) && isSame(std::get<Problem>(reading), wanted);
}

} // namespace

std::string rewriteConstant(std::string_view text, const std::string& name, const Number& value) {
    const NormalisedText normalised(text);
    TextEditor editor(text, normalised);
    try {
        for (const Statement& statement : splitStatements(normalised.text())) {
            if (const auto definition = asDefinition(statement); definition && definition->name == name) {
                editor.replace(definition->value, writeNumber(value));
                break;
            }
        }
        return editor.result();
    } catch (const Refusal&) {
        return std::string(text);
    }
}

std::string rewriteFileNames(std::string_view text,
                             const std::function<std::string(const std::string&)>& rename) {
    const NormalisedText normalised(text);
    std::string result;
    std::size_t done = 0;
    for (const Text spelling : fileNamesOf(normalised.text())) {
        const std::string name = fileNameIn(spelling).value_or("");
        const TextSpan span = normalised.sourceOf(spelling);
        // A title keeps its quotes as they are typed, and holds no file.
        const bool isFile = text.substr(span.begin, span.end - span.begin) != spelling;
        if (const std::string renamed = isFile ? rename(name) : name; renamed != name) {
            result.append(text.substr(done, span.begin - done)).append(quotedFileName(renamed));
            done = span.end;
        }
    }
    return result.append(text.substr(done));
}

std::string rewriteProblem(std::string_view text, const Problem& wanted) {
    const Surroundings surroundings = quickSurroundings(&wanted);
    // If the last generated matrix is written out, the defaults that came with it have to be written too.
    std::vector candidates{wanted};
    if (wanted.source && !wanted.sparse) {
        candidates.push_back(asTyped(wanted));
    }
    // A matrix or a vector that several statements share may change its meaning in those that were left.
    std::optional<std::string> edited;
    for (const Rewriting rewriting : {Rewriting::WhatDiffers, Rewriting::Everything}) {
        for (const Problem& candidate : candidates) {
            edited = editInPlace(text, candidate, rewriting, surroundings);
            if (edited && readsAs(*edited, candidate, surroundings)) {
                return *edited;
            }
        }
    }
    // A layout too odd to edit in place still keeps its comments, and an unreadable text is all kept.
    std::string comments;
    for (const std::string_view line : linesOf(text)) {
        const std::string_view kept = trimmed(edited ? commentIn(line) : line);
        if (!kept.empty()) {
            comments.append(kept.starts_with('#') ? "" : "# ").append(kept) += '\n';
        }
    }
    std::replace(comments.begin(), comments.end(), '\r', ' ');
    const std::string written = comments + writeProblem(wanted);
    return edited && !readsAs(written, candidates.back(), surroundings) ? std::string(text) : written;
}

} // namespace zigzag
