#include "core/language/reading/model_reader.h"

#include "core/language/formulas/generators.h"
#include "core/language/formulas/matrix_reader.h"
#include "core/language/formulas/numerals.h"
#include "core/language/reading/large_system.h"
#include "core/language/reading/named_matrices.h"
#include "core/language/reading/outline.h"
#include "core/language/reading/relations.h"
#include "core/language/reading/vector_clues.h"
#include "core/language/statements/statement_heads.h"
#include "core/problem/input_limits.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

class ModelReader {
public:
    ModelReader(const Script& script, Text whole)
        : script_(script), outline_(outlineOf(script)), scope_(script.scope), whole_(whole),
          matrices_(script), clues_(vectorCluesOf(script, variables_, matrices_)) {
        problem_.constants = script.constants;
    }

    Model run() {
        if (auto large = readLargeSystem(script_, outline_, matrices_)) {
            large->isGenerated = true;
            return std::move(*large);
        }
        for (const Statement* statement : outline_.relations) {
            relations_.push_back({statement, matrices_.asRelation(statement->value)});
        }
        readObjective();
        readRelations();
        refuseParameters();
        settleVariables();
        makeRows();
        if (problem_.form == EntryForm::Equations) {
            makeSystem();
        } else {
            makeConstraints();
        }
        matrices_.refuseUnused();
        model_.isGenerated = matrices_.areGenerated();
        if (auto& grid = scope_.supply->source.grid; grid && !isMatrixOf(*grid)) {
            grid.reset();
        }
        return std::move(model_);
    }

private:
    struct PendingRelation {
        const Statement* statement = nullptr;
        std::optional<MatrixRelation> matrices;
        std::vector<Comparison> comparisons;
        std::vector<Constraint> rows;
    };

    /// A formula may have scaled it, or added to it.
    bool isMatrixOf(const PoissonGrid& grid) const {
        const auto& f = problem_.objective.quadratic();
        return f && f->size() == grid.unknowns() &&
               f->aAsDoubles().isApprox(poissonMatrix(grid).dense(), 1e-15);
    }

    void readObjective() {
        problem_.goal = outline_.goal != nullptr ? outline_.goal->goal : Goal::Minimize;
        if (outline_.formula != nullptr) {
            readFormula();
        } else if (!matrices_.empty()) {
            readStandardMatrices();
        } else if (outline_.goal != nullptr || outline_.subjectTo != nullptr) {
            refuse(InputFault::MissingObjective,
                   (outline_.goal != nullptr ? outline_.goal : outline_.subjectTo)->whole);
        } else if (relations_.empty()) {
            refuse(InputFault::Empty, whole_.substr(0, 0));
        } else {
            problem_.goal = Goal::SolveSystem;
            problem_.form = EntryForm::Equations;
            model_.objective = relations_.front().statement->value;
        }
    }

    void readFormula() {
        Text formula = outline_.formula->value;
        const Text arguments = takeFunctionHead(formula).value_or(Text());
        formula = withoutLabels(formula);
        model_.objective = formula;
        if (formula.empty()) {
            refuse(InputFault::MissingObjective, outline_.formula->whole);
        }
        if (const auto terms = matrices_.asTerms(formula)) {
            model_.hasOtherMatrices = !isStandard(*terms);
            setQuadratic(matrices_.quadraticOf(*terms));
            return;
        }
        problem_.form = EntryForm::Formula;
        const std::vector<NamedVariable> header = headerOf(arguments);
        if (header.size() > 1) {
            declare(header);
        }
        vectors_ = vectorNamesIn(formula, scope_, clues_);
        if (header.size() == 1 && vectors_.letter.empty() &&
            !occursIndexed(header.front().name, formula, scope_)) {
            declare(header);
        }
        expression_ = formulas_.read(formula, vectors_);
        model_.formulaHasMatrices = !vectors_.matrices.empty();
    }

    TypedFormula typedFormula() const {
        std::string text = withPlainNumerals(model_.objective, scope_.comma);
        // Wolfram's brackets held its lines together, and at the end of a line "st" is "subject to".
        const std::size_t space = text.rfind(' ');
        if ((outline_.goal != nullptr && !outline_.goal->variables.empty() && text.find('\n') != nowhere) ||
            (space != nowhere && startsStatement(Text(text).substr(space + 1)))) {
            text = '(' + text + ')';
        }
        return {
            std::move(text), {vectors_.matrices.begin(), vectors_.matrices.end()}, !vectors_.letter.empty()};
    }

    std::vector<NamedVariable> headerOf(Text arguments) const {
        if (trimmed(arguments).empty()) {
            std::vector<NamedVariable> listed;
            for (const Text variable :
                 outline_.goal != nullptr ? outline_.goal->variables : std::vector<Text>()) {
                listed.push_back(readVariableList(variable)->front());
            }
            return listed;
        }
        const auto header = readVariableList(arguments);
        if (!header) {
            refuse(InputFault::UnexpectedText, arguments);
        }
        return *header;
    }

    void declare(const std::vector<NamedVariable>& header) {
        model_.hasHeader = true;
        variables_.declare(header);
    }

    void readStandardMatrices() {
        // Without an f, "A x = b" only says what A and b mean anyway.
        const auto matrixRelation =
            std::find_if(relations_.begin(), relations_.end(),
                         [](const auto& relation) { return relation.matrices.has_value(); });
        if (matrixRelation != relations_.end() && lowered(matrixRelation->matrices->matrix) == "a") {
            if (outline_.subjectTo != nullptr || outline_.goal != nullptr || relations_.size() > 1 ||
                matrixRelation->matrices->relation != Relation::Equal) {
                refuse(InputFault::MissingObjective, matrixRelation->statement->whole);
            }
            relations_.clear();
        }
        const Quadratic quadratic = matrices_.standardQuadratic();
        model_.objective = matrices_.use('A', {});
        if (outline_.goal == nullptr && relations_.empty()) {
            problem_.goal = Goal::SolveSystem;
        } else if (quadratic.a() != quadratic.a().transpose()) {
            refuse(InputFault::NotSymmetric, model_.objective);
        }
        setQuadratic(quadratic);
    }

    void setQuadratic(Quadratic quadratic) {
        std::vector<NamedVariable> variables;
        for (const std::string& name : numberedVariables(quadratic.size())) {
            variables.push_back({name, model_.objective});
        }
        variables_.declare(variables);
        problem_.objective = Objective(std::move(quadratic));
    }

    /// What "x >= 0" and "A x = b" mean depends on the variables of the other statements, so they come last.
    void readRelations() {
        std::size_t count = 0;
        VectorClues clues = clues_;
        clues.matrixNamed = [this](const std::string& name) {
            auto matrix = matrices_.valueOf(name);
            model_.hasOtherMatrices |= matrix.has_value();
            return matrix;
        };
        const auto read = [&](PendingRelation& relation) {
            const Text text = relation.statement->value;
            if (!freeVariablesOf(text)) {
                relation.comparisons = readComparisons(text, formulas_, clues);
            } else if (!readVariableList(*freeVariablesOf(text))) {
                refuse(InputFault::UnexpectedText, text);
            }
            count += relation.comparisons.size();
            if (count > limits::constraints + limits::variables) {
                refuse(InputFault::TooManyConstraints, text, limits::constraints);
            }
        };
        std::vector<PendingRelation*> bounds;
        for (PendingRelation& relation : relations_) {
            const Text text = relation.statement->value;
            if (!relation.matrices && !freeVariablesOf(text) && mayBoundVector(text, scope_, clues)) {
                bounds.push_back(&relation);
            } else if (!relation.matrices) {
                read(relation);
            }
        }
        for (PendingRelation& relation : relations_) {
            if (relation.matrices) {
                readMatrixRows(relation);
                count += relation.rows.size();
            }
            if (count > limits::constraints + limits::variables) {
                refuse(InputFault::TooManyConstraints, relation.statement->value, limits::constraints);
            }
        }
        for (PendingRelation* relation : bounds) {
            read(*relation);
        }
    }

    static void countUses(const Expression& expression, std::vector<int>& uses) {
        for (const auto& node : expression.nodes()) {
            if (node.operation == Operation::Variable) {
                ++uses[node.variable];
            }
        }
    }

    std::vector<int> usesInRelations() const {
        std::vector<int> uses(variables_.count());
        for (const PendingRelation& relation : relations_) {
            for (const Comparison& comparison : relation.comparisons) {
                countUses(comparison.left, uses);
                countUses(comparison.right, uses);
            }
        }
        return uses;
    }

    /// Above "subject to", or without it, "z = 0.1" is hardly meant to add a variable that occurs nowhere
    /// else.
    void refuseParameters() const {
        if (problem_.form != EntryForm::Formula || variables_.areDeclared()) {
            return;
        }
        std::vector<int> uses = usesInRelations();
        countUses(expression_, uses);
        for (const PendingRelation& relation : relations_) {
            if (relation.comparisons.size() != 1 || hasMatrixRows_ ||
                (outline_.subjectTo != nullptr && outline_.subjectTo < relation.statement)) {
                continue;
            }
            const Comparison& only = relation.comparisons.front();
            if (only.relation == Relation::Equal && only.left.nodes().size() == 1 &&
                hasVariables(only.left) && !hasVariables(only.right) &&
                uses[only.left.nodes()[0].variable] == 1) {
                std::vector<std::string> others = variables_.names();
                others.erase(others.begin() + only.left.nodes()[0].variable);
                refuse(InputFault::StrayVariable, variables_.all()[only.left.nodes()[0].variable].where,
                       {joined(others)});
            }
        }
    }

    void readMatrixRows(PendingRelation& pending) {
        const auto& [matrixName, relation, vectorName] = *pending.matrices;
        const Text text = matrices_.use(matrixName[0], matrixName);
        // If f has only some of x1, …, xn, the matrix tells n.
        Index highest = 0;
        bool isOpen = !variables_.areDeclared() && !hasMatrixRows_;
        for (const std::string& name : variables_.names()) {
            isOpen = isOpen && letterOf(name) == "x" && indexIn(name) > 0;
            highest = std::max<Index>(highest, indexIn(name).value_or(0));
        }
        const auto fits = [&](Index, Index columns) {
            return isOpen ? columns >= highest : columns == variables_.count();
        };
        const Matrix a = readMatrix(text, scope_, fits);
        if (!fits(a.rows(), a.cols())) {
            refuse(InputFault::WrongColumnCount, text, a.cols(), isOpen ? highest : variables_.count());
        }
        for (const std::string& name : numberedVariables(isOpen ? a.cols() : 0)) {
            variables_.numberOf(name, text);
        }
        const Vector b = matrices_.vectorOf(vectorName[0], vectorName, a.rows());
        for (Index i = 0; i < a.rows(); ++i) {
            pending.rows.push_back({a.row(i).transpose(), relation, b[i]});
        }
        hasMatrixRows_ = model_.hasOtherMatrices = true;
    }

    /// Where x is the vector (x1, x2), neither x itself nor x3 can be a variable.
    void refuseStrayComponents() const {
        for (const auto& [name, where] : variables_.all()) {
            if (!vectors_.letter.empty() &&
                (letterOf(name) == vectors_.letter || letterOf(name) == letterOf(vectors_.components[0])) &&
                std::count(vectors_.components.begin(), vectors_.components.end(), name) == 0) {
                refuse(InputFault::StrayVariable, where, {joined(vectors_.components)});
            }
        }
    }

    void settleVariables() {
        if (variables_.count() == 0) {
            refuse(InputFault::NoVariables, model_.objective);
        }
        refuseStrayComponents();
        const bool hasExponent = model_.objective.find('^') != nowhere;
        std::vector<bool> isVouchedFor;
        for (const int uses : usesInRelations()) {
            isVouchedFor.push_back(uses > 0 || hasExponent);
        }
        const std::vector<Index> newNumber = variables_.settleOrder(isVouchedFor);
        problem_.variables = variables_.names();
        problem_.nonNegative.assign(problem_.variables.size(), false);
        for (PendingRelation& relation : relations_) {
            for (Comparison& comparison : relation.comparisons) {
                comparison.left.renumberVariables(newNumber);
                comparison.right.renumberVariables(newNumber);
            }
            if (!relation.rows.empty() && relation.rows[0].coefficients.size() != problem_.size()) {
                refuse(InputFault::WrongColumnCount, matrices_.use(relation.matrices->matrix[0], {}),
                       relation.rows[0].coefficients.size(), problem_.size());
            }
        }
        if (problem_.form == EntryForm::Formula) {
            expression_.renumberVariables(newNumber);
            problem_.objective = Objective(std::move(expression_), problem_.size());
            if (const auto& f = problem_.objective.quadratic();
                f && !(isFinite(f->a().reshaped()) && isFinite(f->b()) && f->c().isFinite())) {
                refuse(InputFault::NumberTooLarge, model_.objective);
            }
            problem_.formula = typedFormula();
        }
    }

    void makeRows() {
        const bool isSystem = problem_.form == EntryForm::Equations;
        for (PendingRelation& relation : relations_) {
            RelationSource source{relation.statement, std::move(relation.rows)};
            for (const Comparison& comparison : relation.comparisons) {
                if (isSystem && comparison.relation != Relation::Equal) {
                    refuse(InputFault::MissingObjective, comparison.where);
                }
                if (const auto variable = comparison.signCondition()) {
                    source.signs.push_back(*variable);
                } else if (Constraint row = comparison.asConstraint(problem_.size());
                           !isSystem || !row.curved) {
                    source.rows.push_back(std::move(row));
                }
            }
            model_.relations.push_back(std::move(source));
        }
    }

    void makeSystem() {
        std::vector<Constraint> rows;
        for (const RelationSource& source : model_.relations) {
            rows.insert(rows.end(), source.rows.begin(), source.rows.end());
        }
        std::vector<Equation> equations;
        for (PendingRelation& relation : relations_) {
            for (Comparison& comparison : relation.comparisons) {
                equations.push_back({std::move(comparison.left), std::move(comparison.right)});
            }
        }
        const Index n = problem_.size();
        if (std::ssize(equations) != n) {
            refuse(InputFault::SystemNotSquare, model_.relations.back().statement->value,
                   std::ssize(equations), n);
        }
        if (rows.size() < equations.size()) {
            return makeNonlinearSystem(std::move(equations));
        }
        Matrix a(n, n);
        Vector b(n);
        for (Index i = 0; i < n; ++i) {
            a.row(i) = rows[i].coefficients.transpose();
            b[i] = rows[i].bound;
        }
        problem_.objective = Objective(Quadratic(std::move(a), std::move(b)));
    }

    void makeNonlinearSystem(std::vector<Equation> equations) {
        problem_.equations = std::move(equations);
        problem_.objective = Objective(sumOf(squaresOf(problem_)));
        std::vector<std::string> lines;
        lines.reserve(relations_.size());
        for (const PendingRelation& relation : relations_) {
            lines.push_back(withPlainNumerals(relation.statement->value, scope_.comma));
        }
        problem_.formula.text = joined(lines, "\n");
    }

    void makeConstraints() {
        for (const auto& [statement, rows, signs] : model_.relations) {
            problem_.constraints.insert(problem_.constraints.end(), rows.begin(), rows.end());
            if (problem_.constraints.size() > limits::constraints) {
                refuse(InputFault::TooManyConstraints, statement->value, limits::constraints);
            }
            for (const Index variable : signs) {
                problem_.nonNegative[variable] = true;
            }
        }
    }

    const Script& script_;
    Outline outline_;
    const Scope& scope_;
    Text whole_;
    NamedMatrices matrices_;
    std::vector<PendingRelation> relations_;
    bool hasMatrixRows_ = false;
    Variables variables_;
    FormulaReader formulas_{variables_, scope_};
    VectorClues clues_;
    VectorNames vectors_; ///< Of f.
    Expression expression_;
    Model model_;
    Problem& problem_ = model_.problem;
};

} // namespace

Model readModel(const Script& script, Text whole) {
    return ModelReader(script, whole).run();
}

} // namespace zigzag::reading
