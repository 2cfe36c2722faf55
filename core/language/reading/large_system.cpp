#include "core/language/reading/large_system.h"

#include "core/language/formulas/generators.h"
#include "core/language/formulas/matrix_reader.h"
#include "core/language/reading/start_values.h"
#include "core/language/scanning/file_names.h"
#include "core/language/statements/statement_heads.h"
#include "core/problem/sparse_system.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

[[noreturn]] void refuseAsLarge(Text where, Phrase reason = onlySystemsAreLarge) {
    throw Refusal{InputFault::Unsuitable, where, {std::to_string(limits::variables)}, reason};
}

/// The earlier problem, if it is large and its constants mean what they do now.
const Problem* earlierLargeProblem(const Scope& scope) {
    const Problem* earlier = scope.supply->surroundings.earlier;
    const auto isUnchanged = [&](const Constant& constant) {
        const auto found = scope.constants.find(constant.name);
        return found == scope.constants.end() || found->second == constant.value;
    };
    return earlier != nullptr && earlier->sparse && earlier->source &&
                   std::all_of(earlier->constants.begin(), earlier->constants.end(), isUnchanged)
               ? earlier
               : nullptr;
}

class LargeSystemReader {
public:
    LargeSystemReader(const Script& script, const Outline& outline, NamedMatrices& matrices)
        : script_(script), scope_(script.scope), outline_(outline), matrices_(matrices),
          source_(scope_.supply->source) {}

    std::optional<Model> run() {
        const Text text = matrices_.textOf('A');
        if (!isGenerated(text, scope_)) {
            return std::nullopt;
        }
        Model model{.objective = text};
        Problem& problem = model.problem;
        noteDefinitions();
        if (const Problem* earlier = earlierLargeProblem(scope_);
            earlier != nullptr && earlier->source->definitions == source_.definitions) {
            readGoal(problem);
            problem.sparse = earlier->sparse;
            source_ = *earlier->source;
        } else {
            const bool isSquare = outline_.formula == nullptr || isStandardFormula();
            GeneratedMatrix a =
                generate(text, scope_,
                         {.shape = isSquare ? WantedMatrix::Shape::Square : WantedMatrix::Shape::Any,
                          .mayBeLarge = true});
            auto* sparse = std::get_if<SparseMatrix>(&a.matrix.entries);
            if (sparse == nullptr) {
                return std::nullopt;
            }
            readGoal(problem);
            problem.sparse =
                readSystem({.a = std::move(*sparse), .grid = a.grid, .symmetric = a.isKnownSymmetric});
            source_.grid = a.grid;
            source_.isKnownDefinite = a.isKnownDefinite;
        }
        if (problem.goal == Goal::Minimize && !problem.sparse->symmetric) {
            refuse(InputFault::NotSymmetric, text);
        }
        problem.constants = script_.constants;
        problem.objective = Objective(Quadratic(Matrix(), Vector()));
        return model;
    }

private:
    /// Those of a formula ½xᵀAx − bᵀx, with or without a constant.
    std::optional<std::vector<MatrixTerm>> standardTerms() const {
        Text formula = outline_.formula->value;
        takeFunctionHead(formula);
        const auto terms = matrices_.asTerms(formula);
        const auto isConstant = [](const MatrixTerm& term) { return term.degree == 0; };
        if (!terms || terms->size() < 2 || !std::all_of(terms->begin() + 2, terms->end(), isConstant)) {
            return std::nullopt;
        }
        const std::vector<MatrixTerm> withOneConstant{(*terms)[0], (*terms)[1], {1, 0, "c"}};
        return isStandard(withOneConstant) ? terms : std::nullopt;
    }
    bool isStandardFormula() const { return standardTerms().has_value(); }

    /// All that the system is made of, but for the constants.
    void noteDefinitions() {
        std::vector<std::string> lines;
        std::vector<std::string> matrixLines;
        for (const Statement& statement : script_.statements) {
            if (statement.kind == StatementKind::Matrix) {
                lines.push_back(
                    std::string(statement.head).append(" = ").append(withFileNames(statement.value)));
                matrixLines.push_back(lines.back());
            } else if (&statement == outline_.formula || &statement == outline_.goal) {
                lines.emplace_back(statement.whole);
            }
        }
        source_.definitions = joined(lines, "\n");
        source_.matrixLines = std::move(matrixLines);
    }

    void readGoal(Problem& problem) const {
        const bool isSystem = outline_.goal == nullptr && outline_.formula == nullptr;
        for (const Statement* statement : outline_.relations) {
            // "A x = b" only says what A and b mean anyway.
            const auto relation = matrices_.asRelation(statement->value);
            if (!isSystem || outline_.subjectTo != nullptr || !relation || lowered(relation->matrix) != "a" ||
                lowered(relation->vector) != "b" || relation->relation != Relation::Equal) {
                refuseAsLarge(statement->value);
            }
        }
        if (outline_.goal != nullptr && outline_.goal->goal == Goal::Maximize) {
            refuseAsLarge(outline_.goal->whole);
        }
        if (outline_.formula != nullptr && !isStandardFormula()) {
            refuseAsLarge(outline_.formula->value);
        }
        problem.goal = isSystem ? Goal::SolveSystem : Goal::Minimize;
    }

    std::shared_ptr<const SparseSystem> readSystem(SparseSystem system) {
        const Text a = matrices_.use('A', {});
        const Index n = system.a.size();
        source_.isBAssumed = !matrices_.contains('b');
        if (source_.isBAssumed) {
            system.solution = Eigen::VectorXd::Ones(n);
        } else if (const auto vector = matrices_.vectorAfterA('b')) {
            system.solution = readLongVector(*vector, scope_, n);
        } else {
            system.b = readLongVector(matrices_.use('b', {}), scope_, n);
        }
        if (system.solution) {
            system.b = system.a.times(*system.solution);
        }
        system.c = readConstantTerm().toDouble();
        if (!system.b.allFinite() || !std::isfinite(system.c)) {
            refuse(InputFault::NumberTooLarge, a);
        }
        matrices_.refuseUnused();
        return std::make_shared<const SparseSystem>(completed(std::move(system)));
    }

    Number readConstantTerm() {
        const std::vector<MatrixTerm> justC{{1, 0, "c"}};
        Number c;
        for (const MatrixTerm& term : outline_.formula != nullptr ? standardTerms().value_or(justC) : justC) {
            c += term.degree == 0 ? matrices_.constantOf(term) : Number();
        }
        return c;
    }

    const Script& script_;
    const Scope& scope_;
    const Outline& outline_;
    NamedMatrices& matrices_;
    SystemSource& source_;
};

} // namespace

std::optional<Model> readLargeSystem(const Script& script, const Outline& outline, NamedMatrices& matrices) {
    return LargeSystemReader(script, outline, matrices).run();
}

bool readGeneratedStart(Text value, const Problem& problem, const Scope& scope, Settings& settings) {
    if (meansOrigin(value)) {
        settings.longStart.reset();
        return problem.sparse != nullptr;
    }
    if (!problem.sparse && (value.find('=') != nowhere || !isGenerated(value, scope))) {
        return false;
    }
    std::vector<GeneratedStart>& starts = scope.supply->source.starts;
    GeneratedStart start{withFileNames(value)};
    // Those of an earlier problem have come with its system.
    const auto known = std::find_if(starts.begin(), starts.end(),
                                    [&](const GeneratedStart& other) { return other.text == start.text; });
    if (known != starts.end()) {
        start = *known;
    } else if (problem.sparse) {
        start.longStart =
            std::make_shared<const Eigen::VectorXd>(readLongVector(value, scope, problem.unknowns()));
        starts.push_back(start);
    } else {
        start.start = readVector(value, scope, problem.size());
        starts.push_back(start);
    }
    settings.start = start.start;
    settings.longStart = start.longStart;
    return true;
}

} // namespace zigzag::reading
