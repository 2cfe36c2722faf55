#pragma once

#include "core/language/formulas/words.h"
#include "core/language/statements/statements.h"

namespace zigzag::reading {

/// Which names the parts of a problem use, with a Greek name as its letter. To be given a value is not to be
/// used.
struct Mentions {
    explicit Mentions(const std::vector<Statement>& statements);

    NameSet in(Text text) const;
    bool anywhere(const std::string& name) const;

    NameSet inObjective;
    NameSet inMathematics; ///< In f, the constraints, the matrices and the values of other names.
    NameSet inMatrices;
    NameSet inSettings;

private:
    void addSetting(const Statement& statement);

    Scope words_;
};

} // namespace zigzag::reading
