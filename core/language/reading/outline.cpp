#include "core/language/reading/outline.h"

#include "core/language/formulas/formula_reader.h"
#include "core/language/statements/statement_heads.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

class Outliner {
public:
    explicit Outliner(const Script& script) : statements_(script.statements), scope_(script.scope) {}

    Outline run() {
        for (const Statement& statement : statements_) {
            if (statement.kind == StatementKind::Relation) {
                outline_.relations.push_back(&statement);
            } else if (statement.kind == StatementKind::SubjectTo) {
                outline_.subjectTo = &statement;
            } else if (statement.kind == StatementKind::Goal) {
                if (outline_.goal != nullptr) {
                    refuse(InputFault::SecondObjective, statement.whole);
                }
                outline_.goal = &statement;
                if (!statement.value.empty() && !namesFunction(statement.value)) {
                    setFormula(statement);
                }
            } else if (statement.kind == StatementKind::Formula && !statement.value.empty()) {
                if (outline_.subjectTo != nullptr || !outline_.relations.empty()) {
                    refuseLostRelation(statement);
                }
                setFormula(statement);
            }
        }
        if (outline_.subjectTo != nullptr && outline_.relations.empty()) {
            refuse(InputFault::MissingConstraints, outline_.subjectTo->whole);
        }
        return outline_;
    }

private:
    /// Whether the text is just "f", "f(x)" or "g[x, y]", for a function that is given elsewhere.
    bool namesFunction(Text text) const {
        const auto definesIt = [&](const Statement& statement) {
            Text value = statement.value;
            return statement.kind == StatementKind::Formula && value.starts_with(text[0]) &&
                   takeFunctionHead(value);
        };
        const Text arguments = text.substr(1);
        return (arguments.empty() || (isOneOf(arguments[0], "([") && readVariableList(arguments))) &&
               (isOneOf(text[0], "fFJ") || std::any_of(statements_.begin(), statements_.end(), definesIt));
    }

    void setFormula(const Statement& statement) {
        if (outline_.formula != nullptr) {
            if (Text value = statement.value;
                statement.kind == StatementKind::Formula && !takeFunctionHead(value)) {
                refuseLostRelation(statement);
            }
            // A slip in the first is the likelier cause, if it has one.
            Variables variables;
            FormulaReader(variables, scope_).read(withoutHead(outline_.formula->value));
            refuse(InputFault::SecondObjective, statement.whole);
        }
        outline_.formula = &statement;
    }

    static Text withoutHead(Text formula) {
        takeFunctionHead(formula);
        return formula;
    }

    /// A misspelt keyword or a strange character is the likelier cause, if there is one.
    [[noreturn]] void refuseLostRelation(const Statement& statement) const {
        try {
            Variables variables;
            FormulaReader(variables, scope_).read(withoutHead(statement.value));
        } catch (const Refusal& refusal) {
            if (refusal.fault != InputFault::LostExponent && refusal.fault != InputFault::MissingOperator) {
                throw;
            }
        }
        refuse(InputFault::MissingRelation, statement.value);
    }

    const std::vector<Statement>& statements_;
    const Scope& scope_;
    Outline outline_;
};

} // namespace

Outline outlineOf(const Script& script) {
    return Outliner(script).run();
}

} // namespace zigzag::reading
