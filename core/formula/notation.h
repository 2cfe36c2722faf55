#pragma once

namespace zigzag {

struct Formula;

/// The letters of a course. A symbol with a number k in it is tagged with the quantity that it stands for.
struct Notation {
    enum class StepLetter { Alpha, Lambda };
    enum class IterateIndex { Superscript, Subscript };
    enum class ObjectiveLetter { F, J };

    StepLetter stepLetter = StepLetter::Alpha;
    IterateIndex iterateIndex = IterateIndex::Superscript;
    ObjectiveLetter objectiveLetter = ObjectiveLetter::F;
    bool operator==(const Notation&) const = default;

    Formula iterate(int k) const;         ///< x⁽ᵏ⁾ or x_k.
    Formula iterate(Formula index) const; ///< With an index such as k + 1.
    Formula direction(int k) const;       ///< d_k.
    Formula residual(int k) const;        ///< r_k.
    Formula stepLength() const;           ///< α or λ.
    Formula stepLength(int k) const;      ///< α_k.
    Formula alphaStar(int k) const;       ///< α*, of the step that leaves x_k.
    Formula alphaMax(int k) const;        ///< α_max, likewise.
    Formula objective() const;            ///< f or J.
    Formula eigenvalue() const;           ///< λ, or μ where λ is the step length.
    Formula multiplier() const;           ///< μ, or u where μ is an eigenvalue.
};

} // namespace zigzag
