#include "core/formula/notation.h"

#include "core/formula/formula.h"

namespace zigzag {

using namespace formula;

Formula Notation::iterate(int k) const {
    return tagged(iterate(numeral(k)), {SymbolTag::Kind::Point, k});
}

Formula Notation::iterate(Formula index) const {
    if (iterateIndex == IterateIndex::Subscript) {
        return sub(symbol("x"), std::move(index));
    }
    return sup(symbol("x"), row({upright("("), std::move(index), upright(")")}));
}

Formula Notation::direction(int k) const {
    return tagged(sub(symbol("d"), numeral(k)), {SymbolTag::Kind::Direction, k});
}

Formula Notation::residual(int k) const {
    return tagged(sub(symbol("r"), numeral(k)), {SymbolTag::Kind::Residual, k});
}

Formula Notation::stepLength() const {
    return symbol(stepLetter == StepLetter::Alpha ? "α" : "λ");
}

Formula Notation::stepLength(int k) const {
    return tagged(sub(stepLength(), numeral(k)), {SymbolTag::Kind::StepLength, k});
}

Formula Notation::alphaStar(int k) const {
    return tagged(sup(stepLength(), upright("*")), {SymbolTag::Kind::AlphaStar, k});
}

Formula Notation::alphaMax(int k) const {
    return tagged(sub(stepLength(), upright("max")), {SymbolTag::Kind::AlphaMax, k});
}

Formula Notation::objective() const {
    return symbol(objectiveLetter == ObjectiveLetter::F ? "f" : "J");
}

Formula Notation::eigenvalue() const {
    return symbol(stepLetter == StepLetter::Alpha ? "λ" : "μ");
}

Formula Notation::multiplier() const {
    return symbol(stepLetter == StepLetter::Alpha ? "μ" : "u");
}

} // namespace zigzag
