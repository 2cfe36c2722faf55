#include "core/language/scanning/characters.h"

#include "core/language/scanning/scanning.h"

#include <algorithm>
#include <array>
#include <map>
#include <unordered_map>

namespace zigzag::reading {
namespace {

constexpr std::u32string_view vulgarFractions = U"½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞⅐⅑";

constexpr std::array<std::pair<std::string_view, std::string_view>, 30> greekNames = {
    {{"alpha", "α"}, {"beta", "β"},  {"gamma", "γ"}, {"delta", "δ"},  {"epsilon", "ε"}, {"zeta", "ζ"},
     {"eta", "η"},   {"theta", "θ"}, {"kappa", "κ"}, {"lambda", "λ"}, {"mu", "μ"},      {"nu", "ν"},
     {"xi", "ξ"},    {"rho", "ρ"},   {"sigma", "σ"}, {"tau", "τ"},    {"phi", "φ"},     {"chi", "χ"},
     {"psi", "ψ"},   {"omega", "ω"}, {"Gamma", "Γ"}, {"Delta", "Δ"},  {"Theta", "Θ"},   {"Lambda", "Λ"},
     {"Xi", "Ξ"},    {"Pi", "Π"},    {"Sigma", "Σ"}, {"Phi", "Φ"},    {"Psi", "Ψ"},     {"Omega", "Ω"}}};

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
        {U"∛", "cbrt "},
        {U"∣", "|"},
        {U"‖∥", "||"},
        {U"⟨\u2329\u3008", " dot("},
        {U"⟩\u232A\u3009", ")"},
        {U"∞", "inf"},
        {U"∆", "Δ"},
        {U"ϵ𝜖", "ε"},
        {U"∧", " and "},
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
    constexpr std::u32string_view accented = U"áàâãçčďéèêěíňóôõřšťúůýžÁÀÂÃÇČĎÉÊĚÍŇÓÔÕŘŠŤÚŮÝŽ";
    constexpr std::string_view bare = "aaaaccdeeeeinooorstuuyzAAAACCDEEEINOOORSTUUYZ";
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
    if (code >= U'𝛼' && code <= U'𝜔') {
        const char32_t letter = code - U'𝛼' + U'α';
        return std::string{static_cast<char>(0xC0U | (letter >> 6U)),
                           static_cast<char>(0x80U | (letter & 0x3FU))};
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
    return translated(code, U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ˣʸᵏⁿ", "0123456789+-()xykn");
}

char fromSubscript(char32_t code) {
    return translated(code, U"₀₁₂₃₄₅₆₇₈₉ᵢⱼₖ₊₋", "0123456789ijk+-");
}

std::optional<std::string_view> latexSpelling(std::string_view command) {
    static const std::map<std::string_view, std::string_view> spellings = {
        {"cdot", "*"},        {"times", "*"},       {"ast", "*"},
        {"div", "/"},         {"le", "<="},         {"leq", "<="},
        {"leqslant", "<="},   {"leqq", "<="},       {"ge", ">="},
        {"geq", ">="},        {"geqslant", ">="},   {"geqq", ">="},
        {"lt", "<"},          {"gt", ">"},          {"coloneqq", "="},
        {"to", "->"},         {"rightarrow", "->"}, {"top", "T"},
        {"intercal", "T"},    {"in", " in "},       {"forall", " for all "},
        {"dots", "..."},      {"ldots", "..."},     {"cdots", "..."},
        {"frac", "\\frac"},   {"dfrac", "\\frac"},  {"tfrac", "\\frac"},
        {"|", "||"},          {"lVert", "||"},      {"rVert", "||"},
        {"Vert", "||"},       {"lvert", "|"},       {"rvert", "|"},
        {"vert", "|"},        {"langle", " dot("},  {"rangle", ")"},
        {"infty", "inf"},     {"nabla", "∇"},       {"quad", " "},
        {"qquad", " "},       {",", " "},           {";", " "},
        {":", " "},           {" ", " "},           {"!", ""},
        {"[", " "},           {"]", " "},           {"(", " "},
        {")", " "},           {"{", "{"},           {"}", "}"},
        {"big", ""},          {"Big", ""},          {"bigl", ""},
        {"bigr", ""},         {"Bigl", ""},         {"Bigr", ""},
        {"displaystyle", ""}, {"limits", ""},       {"nonumber", ""},
        {"notag", ""},        {"varepsilon", "ε"},  {"varphi", "φ"},
    };
    for (const std::string_view word : {"sqrt", "sin", "cos", "tan", "exp", "log", "ln", "pi", "min", "max",
                                        "sinh", "cosh", "tanh", "arcsin", "arccos", "arctan"}) {
        if (word == command) {
            return word;
        }
    }
    const auto found = spellings.find(command);
    return found == spellings.end() ? greekLetterNamed(command) : std::optional(found->second);
}

std::optional<std::string_view> greekLetterNamed(std::string_view name) {
    const auto* found = std::find_if(greekNames.begin(), greekNames.end(),
                                     [&](const auto& entry) { return entry.first == name; });
    return found == greekNames.end() ? std::nullopt : std::optional(found->second);
}

std::optional<std::string_view> nameOfGreekLetter(std::string_view letter) {
    const auto* found = std::find_if(greekNames.begin(), greekNames.end(),
                                     [&](const auto& entry) { return entry.second == letter; });
    return found == greekNames.end() ? std::nullopt : std::optional(found->first);
}

} // namespace zigzag::reading
