#include "app/typeset/atoms.h"

#include "app/typeset/constructs.h"
#include "app/words/in_language.h"
#include "core/formula/row_parts.h"

#include <algorithm>
#include <cmath>

namespace zigzag {
namespace {

using Kind = Formula::Kind;
using Role = Atom::Role;

Role operatorRole(const Formula& sign) {
    if (isRelation(sign)) {
        return Role::Relation;
    }
    if (isOperator(sign, "+−±·⋅×")) {
        return Role::Binary;
    }
    if (isOperator(sign, ",;:")) {
        return Role::Punctuation;
    }
    return isOperator(sign, " ") ? Role::Gap : Role::Ordinary;
}

/// A name such as "log" or "max", with or without scripts.
bool isFunctionName(const Formula& formula) {
    if (formula.kind == Kind::Scripts) {
        return isFunctionName(formula.children[0]);
    }
    return formula.kind == Kind::Upright && formula.text.size() > 1 &&
           std::all_of(formula.text.begin(), formula.text.end(), [](char c) { return c >= 'a' && c <= 'z'; });
}

bool endsOperand(Role role) {
    return role == Role::Ordinary || role == Role::Close || role == Role::Group;
}

/// TeX's thin, medium and thick spaces, in ems. Scripts are set tight.
double spaceBetween(Role left, Role right, bool inScript) {
    const auto either = [&](Role role) { return left == role || right == role; };
    if (either(Role::Gap)) {
        return right == Role::Gap ? 0 : 1.2;
    }
    if ((left == Role::Function && (right == Role::Ordinary || right == Role::Function)) ||
        (right == Role::Function && endsOperand(left))) {
        return 3.0 / 18;
    }
    if (inScript || left == Role::Open || right == Role::Close || right == Role::Punctuation) {
        return 0;
    }
    if (either(Role::Relation)) {
        return left == right ? 0 : 5.0 / 18;
    }
    return either(Role::Binary) || left == Role::Punctuation ? 4.0 / 18 : 0;
}

/// Sets formulas at one size: that of the text, of its scripts, or of theirs.
class Setter {
public:
    explicit Setter(const TypeStyle& style) : style_(style), em_(std::round(style.pixelSize)) {}

    std::vector<Atom> atoms(std::span<const Formula> parts, double maxWidth) const {
        std::vector<Atom> result;
        for (const Formula& part : parts) {
            collect(part, maxWidth, 0, result);
        }
        for (std::size_t i = 0; i < result.size(); ++i) {
            Atom& atom = result[i];
            if (atom.role == Role::Binary && (i == 0 || !endsOperand(result[i - 1].role))) {
                atom.role = Role::Sign;
            }
            if (i > 0) {
                atom.spaceBefore = spaceBetween(result[i - 1].role, atom.role, inScript_) * em_;
            }
        }
        return result;
    }

private:
    Setter scaled(double factor) const {
        Setter smaller = *this;
        smaller.em_ = std::round(std::max(em_ * factor, style_.pixelSize * 0.55));
        smaller.style_.smallFractions = true;
        return smaller;
    }

    Setter forScripts() const {
        Setter smaller = scaled(0.7);
        smaller.inScript_ = true;
        return smaller;
    }

    Setter forFractionParts() const { return scaled(style_.smallFractions ? 0.78 : 1); }

    Box upright(const QString& text) const { return textBox(text, Typeface::Upright, em_); }
    /// A sans-serif face looks larger than STIX at the same size.
    Box words(const QString& text) const {
        return textBox(text, Typeface::Interface,
                       std::max(0.85, style_.smallestWords / style_.pixelSize) * em_);
    }

    void collect(const Formula& formula, double maxWidth, int depth, std::vector<Atom>& atoms) const {
        if (formula.kind == Kind::Row && !formula.symbolTag) {
            for (const Formula& child : formula.children) {
                collect(child, maxWidth, depth, atoms);
            }
        } else if (formula.kind == Kind::Operator) {
            const Role role = operatorRole(formula);
            atoms.push_back({role == Role::Gap ? Box() : box(formula), role, depth});
        } else if (formula.kind == Kind::Words && std::isfinite(maxWidth)) {
            collectWords(QString::fromStdString(formula.text), depth, atoms);
        } else if (formula.kind == Kind::Fenced) {
            collectFenced(formula, maxWidth, depth, atoms);
        } else {
            atoms.push_back({box(formula), isFunctionName(formula) ? Role::Function : Role::Ordinary, depth});
        }
    }

    void collectWords(const QString& text, int depth, std::vector<Atom>& atoms) const {
        for (qsizetype begin = 0; begin < text.size();) {
            const qsizetype space = text.indexOf(u' ', begin);
            const qsizetype end = space < 0 ? text.size() : space + 1;
            atoms.push_back(
                {words(text.mid(begin, end - begin)), space < 0 ? Role::Ordinary : Role::Word, depth});
            begin = end;
        }
    }

    void collectFenced(const Formula& formula, double maxWidth, int depth, std::vector<Atom>& atoms) const {
        const Box inside = box(formula.children[0]);
        // Beside the brackets, a line must hold an indent and an operator.
        if (inside.width + 4 * em_ <= maxWidth) {
            atoms.push_back({fencedBox(formula.fence, inside, em_), Role::Group, depth});
            return;
        }
        atoms.push_back({fenceBox(formula.fence, Side::Left, inside, em_), Role::Open, depth});
        collect(formula.children[0], maxWidth, depth + 1, atoms);
        atoms.push_back({fenceBox(formula.fence, Side::Right, inside, em_), Role::Close, depth});
    }

    Box box(const Formula& formula) const {
        Box result = untagged(formula);
        if (formula.symbolTag) {
            result.tags.push_back({{0, -result.ascent, result.width, result.height()}, *formula.symbolTag});
        }
        return result;
    }

    /// A number on its own in a table or a fraction is written with a slash, which keeps its digits large.
    Box slashed(const Formula& formula) const {
        return formula.kind == Kind::Value && shortFraction(formula.value, style_.numbers)
                   ? upright(formatNumber(formula.value, style_.numbers))
                   : box(formula);
    }

    Box untagged(const Formula& formula) const {
        const QString text = QString::fromStdString(formula.text);
        const std::vector<Formula>& children = formula.children;
        switch (formula.kind) {
        case Kind::Row:
            return joinAtoms(atoms(children, std::numeric_limits<double>::infinity()));
        case Kind::Symbol:
        case Kind::Upright:
        case Kind::Operator:
            // The typewriter's asterisk is raised already, and would float away as a superscript.
            return text == u"*"
                       ? upright("∗")
                       : textBox(text, formula.kind == Kind::Symbol ? Typeface::Italic : Typeface::Upright,
                                 em_);
        case Kind::Words:
            return words(text);
        case Kind::Value:
            return number(formula.value);
        case Kind::Fraction:
            return fractionBox(forFractionParts().slashed(children[0]),
                               forFractionParts().slashed(children[1]), em_, style_.smallFractions);
        case Kind::Scripts:
            return scriptsBox(base(children[0]), forScripts().box(children[1]), forScripts().box(children[2]),
                              em_);
        case Kind::Fenced:
            return fencedBox(formula.fence, box(children[0]), em_);
        case Kind::Root:
            return rootBox(box(children[0]), em_);
        case Kind::Table:
            return table(formula);
        }
        return {};
    }

    /// Only here is it known whether a number comes out as more than digits, and so needs brackets under a
    /// power.
    Box base(const Formula& formula) const {
        const Box plain = box(formula);
        const bool compound =
            formula.kind == Kind::Value && (formula.value.sign() < 0 || plain.texts.size() > 1);
        return compound ? fencedBox(Formula::Fence::Round, plain, em_) : plain;
    }

    Box number(const Number& value) const {
        if (const auto parts = shortFraction(value, style_.numbers); parts && !inScript_) {
            const Setter inner = forFractionParts();
            Box result = upright(value.sign() < 0 ? "−" : "");
            result.append(fractionBox(inner.upright(parts->numerator), inner.upright(parts->denominator), em_,
                                      style_.smallFractions));
            return result;
        }
        const QString text = formatNumber(value, style_.numbers);
        const qsizetype times = text.indexOf(u"×10");
        if (times < 0) {
            return upright(text);
        }
        // The compatibility form of "⁻⁷" is "−7".
        const QString exponent = text.mid(times + 3).normalized(QString::NormalizationForm_KC);
        Box result = upright(text.left(times));
        result.append(upright("×"), 0.1 * em_);
        result.append(scriptsBox(upright("10"), {}, forScripts().upright(exponent), em_), 0.1 * em_);
        return result;
    }

    Box table(const Formula& formula) const {
        const Setter inner = scaled(1);
        std::vector<Box> cells;
        std::vector<bool> centred;
        for (const Formula& cell : formula.children) {
            cells.push_back(inner.slashed(cell));
            centred.push_back(cell.kind != Kind::Value);
        }
        return tableBox(cells, centred, std::max(1, formula.columns), em_);
    }

    TypeStyle style_;
    double em_;
    bool inScript_ = false;
};

} // namespace

std::vector<Atom> setAtoms(const Formula& formula, const TypeStyle& style, double maxWidth) {
    const Formula local = inLanguage(formula);
    return Setter(style).atoms({&local, 1}, maxWidth);
}

Box joinAtoms(std::span<const Atom> atoms) {
    Box box;
    for (const Atom& atom : atoms) {
        box.append(atom.box, &atom == atoms.data() ? 0 : atom.spaceBefore);
    }
    return box;
}

} // namespace zigzag
