#pragma once

#include "core/language/statements/statements.h"

namespace zigzag::reading {

/// Whether a line can be a row of pasted cells.
bool isRowOfCells(Text line);

/// Finds where the statements of one text end: at a line break, a comma, an "and", or the head of the next.
class StatementEnds {
public:
    explicit StatementEnds(Text text);

    /// How much of `rest` is the value of a statement whose head has been taken.
    std::size_t valueLength(const Statement& statement, Text rest) const;
    /// Takes "and". One letter counts as that only where an operand follows.
    bool takeConjunction(Text& rest) const;

private:
    bool endsAtSpace(const Statement& statement, Text sofar, Text next, bool related) const;

    std::string conjunctions_;
};

} // namespace zigzag::reading
