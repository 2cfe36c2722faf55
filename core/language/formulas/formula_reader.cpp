#include "core/language/formulas/formula_reader.h"

#include "core/language/formulas/parser.h"
#include "core/problem/input_limits.h"

#include <algorithm>

namespace zigzag::reading {

std::vector<Expression> FormulaReader::readEach(Text text, const VectorNames& vectors) {
    Parser parser(text, variables_, scope_, vectors,
                  limits::formulaParts - std::min<std::size_t>(partsRead_, limits::formulaParts));
    const Operand result = parser.readAll();
    partsRead_ += parser.expression().nodes().size();
    if (!result.isVector()) {
        refuse(InputFault::NotAVector, text);
    }
    if (result.entries.size() > limits::constraints) {
        refuse(InputFault::TooManyConstraints, text, limits::constraints);
    }
    std::vector<Expression> each;
    for (const ScalarOperand& entry : result.allEntries()) {
        each.push_back(parser.expression().partAt(entry.node));
        // The entries may share most of their nodes, and each takes its own copy.
        partsRead_ += result.isScalar() ? 0 : each.back().nodes().size();
        if (!result.isScalar() && partsRead_ > limits::formulaParts) {
            refuse(InputFault::FormulasTooLong, text, limits::formulaParts);
        }
    }
    return each;
}

Expression FormulaReader::read(Text text, const VectorNames& vectors) {
    std::vector<Expression> each = readEach(text, vectors);
    if (each.size() > 1) {
        refuse(InputFault::NotAScalar, text);
    }
    return std::move(each.front());
}

bool hasVariables(const Expression& expression) {
    return std::any_of(expression.nodes().begin(), expression.nodes().end(),
                       [](const auto& node) { return node.operation == Operation::Variable; });
}

Number readNumber(Text text, const Scope& scope) {
    Variables variables;
    const VectorNames none;
    try {
        if (const auto value =
                Parser(text, variables, scope, none, limits::formulaParts).readAll().constant) {
            return *value;
        }
    } catch (const Refusal& refusal) {
        if (refusal.fault != InputFault::UnknownWord) {
            throw;
        }
    }
    refuse(InputFault::ExpectedNumber, text);
}

} // namespace zigzag::reading
