#include "core/language/scanning/normalised_text.h"

#include "core/language/scanning/characters.h"
#include "core/language/scanning/file_names.h"
#include "core/language/scanning/program_text.h"
#include "core/language/scanning/vocabulary.h"

#include <algorithm>

namespace zigzag::reading {
namespace {

bool isBlank(char c) {
    return c == ' ' || c == '\t';
}

/// In free text, "C#" and "Exercise #3" hold no comment.
bool startsFreeTextComment(Text text, std::size_t i) {
    return text[i] == '#' && (i == 0 || isBlank(text[i - 1])) && !isDigit(at(text, i + 1));
}

bool isAmong(Text word, std::initializer_list<Text> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

class Simplifier {
public:
    Simplifier(Text source, std::string& text, std::vector<NormalisedText::Anchor>& anchors)
        : source_(source), rest_(source), text_(text), anchors_(anchors),
          isLatex_(source.find('\\') != nowhere) {}

    void run() {
        while (!rest_.empty()) {
            if (const auto phrase = programPhrase()) {
                put(phrase->spelling, phrase->length);
            } else if (const auto file = fileNameAfter(text_, rest_)) {
                put(normalisedFileName(file->name), file->length);
            } else if (static_cast<unsigned char>(rest_[0]) < 0x80) {
                simplifyAscii();
            } else {
                simplifyTypeset();
            }
        }
    }

private:
    /// Takes `length` bytes of the source, and puts `spelling` for them.
    void put(Text spelling, std::size_t length) {
        const auto from = static_cast<std::uint32_t>(rest_.data() - source_.data());
        rest_.remove_prefix(std::min(length, rest_.size()));
        const auto to = static_cast<std::uint32_t>(rest_.data() - source_.data());
        const char last = text_.empty() ? '\n' : text_.back();
        if (spelling == "\n" && last == ' ') {
            text_.back() = '\n';
            lineStart_ = text_.size();
            return;
        }
        if (isOneOf(at(spelling, 0), " \n") && isOneOf(last, " \n")) {
            spelling.remove_prefix(1);
        }
        if (spelling.empty()) {
            return;
        }
        const bool isCopy = spelling.size() == to - from;
        if (isCopy && !anchors_.empty() && anchors_.back().isCopy && anchors_.back().to == from) {
            anchors_.back().to = to;
        } else {
            anchors_.push_back({static_cast<std::uint32_t>(text_.size()), from, to, isCopy});
        }
        text_ += spelling;
        lineStart_ = spelling == "\n" ? text_.size() : lineStart_;
    }
    void copy(std::size_t length) { put(rest_.substr(0, length), length); }
    void drop(std::size_t length) { put("", length); }

    std::size_t lineLength() const {
        return std::find_if(rest_.begin(), rest_.end(), [](char c) { return c == '\n' || c == '\r'; }) -
               rest_.begin();
    }
    char lastSymbol() const { return lastOf(trimmed(text_)); }
    /// Whether only blanks, and perhaps a comment, follow this index on its line.
    bool endsLine(std::size_t index) const {
        const std::size_t next = rest_.find_first_not_of(" \t", index);
        return next == nowhere || isOneOf(rest_[next], "\r\n#%");
    }
    void joinNextLine() {
        const std::size_t length = lineLength();
        put(" ", length + (rest_.substr(length).starts_with("\r\n") ? 2 : 1));
    }

    std::optional<Respelling> programPhrase() const {
        const char last = at(text_, text_.size() - (text_.ends_with(' ') ? 2 : 1));
        if (text_.empty() || isOneOf(last, "\n;") || (last == ',' && rest_[0] == 'c')) {
            return programStatement(rest_);
        }
        return last == '=' ? lambdaHead(rest_) : std::nullopt;
    }

    void simplifyAscii() {
        const char next = at(rest_, 1);
        switch (rest_[0]) {
        case '\n':
        case '\r':
        case '\v':
        case '\f':
            return put("\n", 1);
        case '\t':
        case '~':
            return put(" ", 1);
        case '$':
        case '`':
            return drop(1);
        case '#':
            return drop(lineLength());
        case '<':
            return simplifyAngle();
        case '>':
            return rest_.data() == innerProductEnd_ ? put(")", 1) : copy(1);
        case '%': // As a comment, the sign in "10%" would silently leave 10.
            if (rest_.starts_with("%*%")) {
                return put("*", 3);
            }
            return isDigit(lastOf(text_)) || (isDigit(lastSymbol()) && !text_.ends_with('\n') && endsLine(1))
                       ? copy(1)
                       : drop(lineLength());
        case '/':
            return next == '/' && !isDigit(lastOf(text_)) ? drop(lineLength()) : copy(1);
        case '*':
            return next == '*' ? put("^", 2) : copy(1);
        case '.':
            if (rest_.starts_with("...")) {
                return endsLine(3) ? joinNextLine() : copy(3);
            }
            return isOneOf(next, "*/^'") ? drop(1) : copy(1);
        case '=':
            if (isOneOf(next, "<>")) {
                return put(next == '<' ? "<=" : ">=", 2);
            }
            return put("=", next == '=' ? 2 : 1);
        case ':':
            return next == '=' ? put("=", 2) : simplifyColon();
        case '&':
            if (next == '&' && !isLatex_) {
                return put(" and ", 2);
            }
            return put(inMatrix_ || officeMatrixLine_ == lineStart_ ? "&" : " ", 1);
        case '{':
            if (rest_.starts_with("{,}")) {
                return put(".", 3);
            }
            droppedBraces_.push_back(false);
            return copy(1);
        case '}':
            return closeBrace(1);
        case '\\':
            return simplifyLatex();
        default:
            return copy(1);
        }
    }

    /// R's "x0 <- …", the inner product "<Ax, x>", or else a relation.
    void simplifyAngle() {
        const std::size_t reach = std::min(text_.size(), longestKey);
        const Text recent = Text(text_).substr(text_.size() - reach);
        const Text name = trimmed(recent.substr(recent.find_last_of("\n;") + 1));
        if (rest_.starts_with("<-") && isIdentifier(name) &&
            (at(rest_, 2) == ' ' || firstWord(rest_.substr(2, 2)).size() == 2 || rest_.starts_with("<-c("))) {
            return put("=", 2);
        }
        const Text ahead = rest_.substr(1, longestKey);
        const Text inside = ahead.substr(0, ahead.find_first_of("<>=\r\n"));
        if (at(ahead, inside.size()) == '>' && at(ahead, inside.size() + 1) != '=' &&
            isLatin(at(inside, 0)) && !isLatin(at(text_, text_.size() - 1)) && splitPair(inside) &&
            std::none_of(inside.begin(), inside.end(), isDigit) && lastOf(inside) != ' ') {
            put(" dot(", 1);
            innerProductEnd_ = rest_.data() + inside.size();
            return;
        }
        copy(1);
    }

    void simplifyColon() {
        Text key = Text(text_).substr(lineStart_);
        const Setting* named = key.size() < longestKey ? takeSettingName(key) : nullptr;
        const bool isFreeText = named != nullptr && named->isFreeText() && trimmed(key).empty();
        copy(1);
        if (isFreeText) {
            const Text line = rest_.substr(0, lineLength());
            std::size_t end = 0;
            while (end < line.size() && !startsFreeTextComment(line, end)) {
                ++end;
            }
            const Text value = line.substr(0, line.substr(0, end).find_last_not_of(" \t") + 1);
            const std::size_t indent = std::min(value.find_first_not_of(" \t"), value.size());
            drop(indent);
            copy(value.size() - indent);
        }
    }

    void closeBrace(std::size_t length) {
        const bool dropped = !droppedBraces_.empty() && droppedBraces_.back();
        if (!droppedBraces_.empty()) {
            droppedBraces_.pop_back();
        }
        put(dropped ? "" : "}", length);
    }

    void simplifyTypeset() {
        const Character character = firstCharacter(rest_);
        if (fromSuperscript(character.code) != 0) {
            return putScript(fromSuperscript, "^(", ")");
        }
        if (fromSubscript(character.code) != 0) {
            return putScript(fromSubscript, "_{", "}");
        }
        // Office's invisible brackets group a script or a denominator. Elsewhere 〖2x〗^2 is shown as 2x².
        if (character.code == U'〖') {
            droppedBraces_.push_back(!isOneOf(lastOf(text_), "^_/"));
            return put(droppedBraces_.back() ? "" : "{", character.length);
        }
        if (character.code == U'〗') {
            return closeBrace(character.length);
        }
        officeMatrixLine_ = character.code == U'■' ? lineStart_ : officeMatrixLine_;
        // 1½ could be a sum or a product, so it is left for the reader to refuse.
        const bool isMixed = isDigit(lastOf(text_)) && isVulgarFraction(character.code);
        const auto spelling = isMixed ? std::nullopt : plainSpelling(character.code);
        return spelling ? put(*spelling, character.length) : copy(character.length);
    }

    void putScript(char (*ordinary)(char32_t), Text opening, Text closing) {
        std::string spelling(opening);
        std::size_t length = 0;
        for (Character next = firstCharacter(rest_); ordinary(next.code) != 0;
             next = firstCharacter(rest_.substr(length))) {
            spelling += ordinary(next.code);
            length += next.length;
        }
        put(spelling.append(closing), length);
    }

    /// The short {argument} at this index with its braces, or nothing.
    Text argumentAt(std::size_t index) const {
        const Text ahead = rest_.substr(std::min(index, rest_.size()), longestKey);
        return ahead.substr(0, ahead.starts_with('{') ? ahead.find('}') + 1 : 0);
    }

    void simplifyLatex() {
        if (endsLine(1)) {
            return joinNextLine();
        }
        std::size_t length = 2;
        while (isLatin(rest_[1]) && isLatin(at(rest_, length))) {
            ++length;
        }
        const Text command = rest_.substr(1, length - 1);
        if (command == "\\") {
            put(inMatrix_ ? ";" : "\n", length);
        } else if (command == "begin" || command == "end") {
            simplifyEnvironment(command == "begin", length);
        } else if (command == "left" || command == "right") {
            // The lone brace of "\left\{ … \right." gathers equations, and is no bracket.
            Text after = rest_.substr(length);
            const bool isLone =
                take(after, ".") || (take(after, "\\{") && trimmed(after).starts_with("\\begin"));
            drop(isLone ? before(rest_, after).size() : length);
        } else if (isAmong(command, {"label", "tag", "hspace", "phantom"})) {
            drop(length + argumentAt(length).size());
        } else if (isAmong(command, {"text", "textrm", "textbf", "mbox", "mathrm", "mathbf", "mathit",
                                     "mathsf", "mathbb", "boldsymbol", "bm", "vec", "operatorname"})) {
            length += at(rest_, length) == '*' ? 1 : 0;
            if (at(rest_, length) == '{') {
                droppedBraces_.push_back(true);
                ++length;
            }
            drop(length);
        } else if (const auto spelling = latexSpelling(command)) {
            put(*spelling, length);
        } else {
            copy(isLatin(rest_[1]) ? length : 1);
        }
    }

    void simplifyEnvironment(bool begins, std::size_t length) {
        const Text name = argumentAt(length);
        length += name.size();
        if (!begins) {
            return put(std::exchange(inMatrix_, false) ? "]" : "\n", length);
        }
        if (isAmong(name, {"{array}", "{alignat}", "{alignat*}"})) {
            length += argumentAt(length).size();
        }
        inMatrix_ = name.find("matrix") != nowhere || (name == "{array}" && isOneOf(lastSymbol(), "=(["));
        put(inMatrix_ ? "[" : " ", length);
    }

    Text source_;
    Text rest_;
    std::string& text_;
    std::vector<NormalisedText::Anchor>& anchors_;
    bool isLatex_; ///< Where "&&" parts columns, and is no "and".
    std::size_t lineStart_ = 0;
    const char* innerProductEnd_ = nullptr;
    bool inMatrix_ = false;
    std::size_t officeMatrixLine_ = nowhere; ///< The start of the last line with a "■(…)".
    std::vector<bool> droppedBraces_;        ///< For each open brace, whether it only chose a font.
};

} // namespace

NormalisedText::NormalisedText(std::string_view source) : source_(source) {
    Simplifier(source, text_, anchors_).run();
}

TextSpan NormalisedText::sourceOf(Text stretch) const {
    if (anchors_.empty()) {
        return {};
    }
    const auto sourceOfByte = [&](std::size_t index) {
        const Anchor& anchor = *std::prev(std::partition_point(
            anchors_.begin(), anchors_.end(), [&](const Anchor& other) { return other.begin <= index; }));
        const std::size_t copied = anchor.from + index - anchor.begin;
        return anchor.isCopy ? TextSpan{copied, copied + 1} : TextSpan{anchor.from, anchor.to};
    };
    const auto begin = static_cast<std::size_t>(stretch.data() - text_.data());
    if (stretch.empty()) {
        const std::size_t place = begin == 0 ? anchors_.front().from : sourceOfByte(begin - 1).end;
        return {place, place};
    }
    return {sourceOfByte(begin).begin, sourceOfByte(begin + stretch.size() - 1).end};
}

NormalisedText::Placing NormalisedText::placingOf(Text stretch) const {
    const Text ahead = source_.substr(0, sourceOf(stretch).begin);
    const Text blanks = ahead.substr(ahead.find_last_not_of(" \t\r\n") + 1);
    const auto breaks = std::count(blanks.begin(), blanks.end(), '\n');
    if (breaks != 1) {
        return breaks == 0 ? Placing::WithinLine : Placing::AfterEmptyLine;
    }
    return blanks.ends_with('\n') ? Placing::AtMargin : Placing::Indented;
}

std::string unescapedFreeText(std::string_view typed) {
    std::string text;
    for (std::size_t i = 0; i < typed.size(); ++i) {
        if (!typed.substr(i).starts_with("\\#")) {
            text += typed[i];
        }
    }
    return text;
}

std::string escapedFreeText(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
    text = text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
    std::string typed;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (startsFreeTextComment(text, i) || (text[i] == '#' && at(text, i - 1) == '\\')) {
            typed += '\\';
        }
        typed += isOneOf(text[i], "\r\n") ? ' ' : text[i];
    }
    return typed;
}

} // namespace zigzag::reading
