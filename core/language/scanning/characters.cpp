#include "core/language/scanning/characters.h"

#include "core/language/scanning/scanning.h"

#include <map>
#include <unordered_map>

namespace zigzag::reading {
namespace {

constexpr std::u32string_view vulgarFractions = U"½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞⅐⅑";

std::unordered_map<char32_t, std::string> makeSpellings() {
    const std::initializer_list<std::pair<std::u32string_view, const char*>> groups = {
        {U"−–—‐‑‒﹣", "-"},
        {U"×·⋅∙∗", "*"},
        {U"÷⁄∕", "/"},
        {U"≤⩽≦", "<="},
        {U"≥⩾≧", ">="},
        {U"≔", "="},
        {U"ᵀᵗ⊤′’‘´", "'"},
        {U"ˆ", "^"},
        {U"…⋯", "..."},
        {U"→⟶", "->"},
        {U"√", "sqrt "},
        {U"π𝜋", "pi"},
        {U"ℯⅇ", "e"},
        {U"ℎ", "h"},
        {U"ℝ", "R"},
        {U"µ", "μ"},
        {U"∈", " in "},
        {U"∀", " for all "},
        {U"•▪◦\u00A0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u3000", " "},
        {U"\u00AD\u200B\u200C\u200D\u200E\u200F\u2060\u2061\u2062\uFEFF", ""},
        {U"➢➤►●○‣“”„⎧⎨⎩⎪", " "},
        {U"⎡⎢⎣⎛⎜⎝", "["},
        {U"⎤⎥⎦⎞⎟⎠", "]"},
        // Old slides use the fonts Symbol and Wingdings, whose characters are copied with private codes.
        {U"\uF020\uF0A7\uF0B7\uF0D8\uF0FC", " "},
        {U"\uF0A3", "<="},
        {U"\uF0B3", ">="},
        {U"\uF0B4\uF0D7", "*"},
        {U"\u0085\u2028\u2029", "\n"},
    };
    std::unordered_map<char32_t, std::string> spellings;
    for (const auto& [codes, spelling] : groups) {
        for (const char32_t code : codes) {
            spellings[code] = spelling;
        }
    }
    constexpr std::u32string_view accented = U"áàâãçčďéêěíňóôõřšťúůýžÁÀÂÃÇČĎÉÊĚÍŇÓÔÕŘŠŤÚŮÝŽ";
    constexpr std::string_view bare = "aaaaccdeeeinooorstuuyzAAAACCDEEEINOOORSTUUYZ";
    for (std::size_t i = 0; i < accented.size(); ++i) {
        spellings[accented[i]] = bare.substr(i, 1);
    }
    constexpr std::string_view fractions = "1/21/32/31/43/41/52/53/54/51/65/61/83/85/87/81/71/9";
    for (std::size_t i = 0; i < vulgarFractions.size(); ++i) {
        spellings[vulgarFractions[i]] = '(' + std::string(fractions.substr(3 * i, 3)) + ')';
    }
    return spellings;
}

char translated(char32_t code, std::u32string_view from, std::string_view to) {
    return at(to, from.find(code));
}

} // namespace

Character firstCharacter(std::string_view text) {
    constexpr Character invalid{0xFFFD, 1};
    const auto lead = static_cast<unsigned char>(at(text, 0));
    if (lead < 0xC2) {
        return lead < 0x80 ? Character{lead, 1} : invalid;
    }
    const std::size_t length = lead < 0xE0 ? 2 : (lead < 0xF0 ? 3 : 4);
    char32_t code = lead & (0x7FU >> length);
    for (std::size_t i = 1; i < length; ++i) {
        if (!isContinuationByte(at(text, i))) {
            return invalid;
        }
        code = (code << 6U) | (static_cast<unsigned char>(text[i]) & 0x3FU);
    }
    return {code, length};
}

std::optional<std::string> plainSpelling(char32_t code) {
    static const auto spellings = makeSpellings();
    if (const auto found = spellings.find(code); found != spellings.end()) {
        return found->second;
    }
    if (code >= 0x300 && code <= 0x30C && code != 0x305) { // Accents that follow their letter.
        return "";
    }
    if (code >= U'！' && code <= U'～') { // The full-width copy of ASCII.
        return std::string(1, static_cast<char>(code - U'！' + '!'));
    }
    if (code >= 0xF028 && code <= 0xF03E) { // Symbol agrees with ASCII from "(" to ">".
        return std::string(1, static_cast<char>(code - 0xF000));
    }
    // Equation editors use these bold, italic and other alphabets, each of A–Z and a–z, and digits.
    if (code >= U'𝐀' && code <= U'𝚣') {
        const auto letter = (code - U'𝐀') % 52;
        return std::string(1, static_cast<char>(letter < 26 ? 'A' + letter : 'a' + letter - 26));
    }
    if (code >= U'𝟎' && code <= U'𝟿') {
        return std::string(1, static_cast<char>('0' + (code - U'𝟎') % 10));
    }
    return std::nullopt;
}

bool isVulgarFraction(char32_t code) {
    return vulgarFractions.find(code) != nowhere;
}

char fromSuperscript(char32_t code) {
    return translated(code, U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ˣʸ", "0123456789+-()xy");
}

char fromSubscript(char32_t code) {
    return translated(code, U"₀₁₂₃₄₅₆₇₈₉ᵢⱼ", "0123456789ij");
}

std::optional<std::string_view> latexSpelling(std::string_view command) {
    static const std::map<std::string_view, std::string_view> spellings = {
        {"cdot", "*"},
        {"times", "*"},
        {"ast", "*"},
        {"div", "/"},
        {"le", "<="},
        {"leq", "<="},
        {"leqslant", "<="},
        {"leqq", "<="},
        {"ge", ">="},
        {"geq", ">="},
        {"geqslant", ">="},
        {"geqq", ">="},
        {"lt", "<"},
        {"gt", ">"},
        {"coloneqq", "="},
        {"to", "->"},
        {"rightarrow", "->"},
        {"top", "T"},
        {"intercal", "T"},
        {"in", " in "},
        {"forall", " for all "},
        {"dots", "..."},
        {"ldots", "..."},
        {"cdots", "..."},
        {"frac", "\\frac"},
        {"dfrac", "\\frac"},
        {"tfrac", "\\frac"},
        {"sqrt", "sqrt"},
        {"sin", "sin"},
        {"cos", "cos"},
        {"tan", "tan"},
        {"exp", "exp"},
        {"log", "log"},
        {"ln", "ln"},
        {"pi", "pi"},
        {"min", "min"},
        {"max", "max"},
        {"quad", " "},
        {"qquad", " "},
        {",", " "},
        {";", " "},
        {":", " "},
        {" ", " "},
        {"!", ""},
        {"[", " "},
        {"]", " "},
        {"(", " "},
        {")", " "},
        {"{", "{"},
        {"}", "}"},
        {"big", ""},
        {"Big", ""},
        {"bigl", ""},
        {"bigr", ""},
        {"Bigl", ""},
        {"Bigr", ""},
        {"displaystyle", ""},
        {"limits", ""},
        {"nonumber", ""},
        {"notag", ""},
        {"alpha", "α"},
        {"beta", "β"},
        {"gamma", "γ"},
        {"delta", "δ"},
        {"epsilon", "ε"},
        {"varepsilon", "ε"},
        {"zeta", "ζ"},
        {"eta", "η"},
        {"theta", "θ"},
        {"kappa", "κ"},
        {"lambda", "λ"},
        {"mu", "μ"},
        {"nu", "ν"},
        {"xi", "ξ"},
        {"rho", "ρ"},
        {"sigma", "σ"},
        {"tau", "τ"},
        {"phi", "φ"},
        {"varphi", "φ"},
        {"chi", "χ"},
        {"psi", "ψ"},
        {"omega", "ω"},
    };
    const auto found = spellings.find(command);
    return found == spellings.end() ? std::nullopt : std::optional(found->second);
}

} // namespace zigzag::reading
