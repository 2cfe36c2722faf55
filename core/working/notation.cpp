#include "core/working/notation.h"

#include "core/working/formula.h"

namespace zigzag {

using namespace formula;
using Kind = Quantity::Kind;

Formula Notation::iterate(int k) const {
    return tagged(iterate(numeral(k)), {Kind::Point, k});
}

Formula Notation::iterate(Formula index) const {
    if (iterateIndex == IterateIndex::Subscript) {
        return sub(symbol("x"), std::move(index));
    }
    return sup(symbol("x"), row({upright("("), std::move(index), upright(")")}));
}

Formula Notation::direction(int k) const {
    return tagged(sub(symbol("d"), numeral(k)), {Kind::Direction, k});
}

Formula Notation::residual(int k) const {
    return tagged(sub(symbol("r"), numeral(k)), {Kind::Residual, k});
}

Formula Notation::stepLength() const {
    return symbol(stepLetter == StepLetter::Alpha ? "α" : "λ");
}

Formula Notation::stepLength(int k) const {
    return tagged(sub(stepLength(), numeral(k)), {Kind::StepLength, k});
}

Formula Notation::alphaStar(int k) const {
    return tagged(sup(stepLength(), upright("*")), {Kind::AlphaStar, k});
}

Formula Notation::alphaMax(int k) const {
    return tagged(sub(stepLength(), upright("max")), {Kind::AlphaMax, k});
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
