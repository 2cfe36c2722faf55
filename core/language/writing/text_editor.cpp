#include "core/language/writing/text_editor.h"

#include "core/language/scanning/file_names.h"

#include <algorithm>

namespace zigzag::writing {

using namespace reading;

namespace {

/// Stands where a statement was removed, until it is known whether its line is left empty. No valid problem
/// holds this byte, outside its comments, and UTF-8 never does.
constexpr char gap = '\xFF';

std::string withoutGaps(const std::string& text) {
    std::vector<std::string> kept;
    for (const Text line : linesOf(text)) {
        if (line.find(gap) == nowhere) {
            kept.emplace_back(line);
            continue;
        }
        // The separator before a statement that ended its line goes with it.
        const Text comment = commentIn(line);
        std::string code(before(line, comment));
        const bool endedLine = code[code.find_last_not_of(" \t\r")] == gap;
        std::erase(code, gap);
        if (endedLine) {
            code.erase(code.find_last_not_of(" \t\r,") + 1);
            code += code.empty() || comment.empty() ? "" : "  ";
        }
        if (!code.empty() || !comment.empty()) {
            kept.push_back(code.append(comment));
        }
    }
    return joined(kept, "\n");
}

} // namespace

std::size_t TextEditor::lineStart(std::size_t offset) const {
    return source_.substr(0, offset).find_last_of("\r\n") + 1;
}

std::size_t TextEditor::lineEnd(std::size_t offset) const {
    return std::min(source_.find_first_of("\r\n", offset), source_.size());
}

void TextEditor::replaceSpan(TextSpan span, const std::string& replacement) {
    // A comment inside a statement of many lines stays on its line or, if that is gone, moves above.
    const std::vector<Text> oldLines = linesOf(source_.substr(span.begin, span.end - span.begin));
    const std::vector<Text> views = linesOf(replacement);
    std::vector<std::string> newLines(views.begin(), views.end());
    for (std::size_t i = 0; i + 1 < oldLines.size(); ++i) {
        const std::string comment(commentIn(oldLines[i]));
        if (!comment.empty() && i + 1 < newLines.size()) {
            newLines[i] += "  " + comment;
        } else if (!comment.empty()) {
            edits_.push_back({{lineStart(span.begin), lineStart(span.begin)}, comment + '\n'});
        }
    }
    edits_.push_back({span, joined(newLines, "\n")});
}

void TextEditor::replace(Text stretch, const std::string& replacement) {
    replaceSpan(normalised_.sourceOf(stretch), replacement);
}

void TextEditor::remove(Text statement) {
    TextSpan span = normalised_.sourceOf(statement);
    span.end = std::min(source_.find_first_not_of(",; \t", span.end), source_.size());
    replaceSpan(span, std::string(1, gap));
}

void TextEditor::insertAbove(Text statement, const std::string& lines) {
    const std::size_t place = lineStart(normalised_.sourceOf(statement).begin);
    edits_.push_back({{place, place}, lines + '\n'});
}

void TextEditor::insertBelow(Text statement, const std::string& lines) {
    const std::size_t place = lineEnd(normalised_.sourceOf(statement).end);
    edits_.push_back({{place, place}, '\n' + lines});
}

void TextEditor::insertAfter(Text stretch, const std::string& addition) {
    const std::size_t place = normalised_.sourceOf(stretch).end;
    edits_.push_back({{place, place}, addition});
}

std::size_t TextEditor::columnOf(Text stretch) const {
    const std::size_t begin = normalised_.sourceOf(stretch).begin;
    return begin - lineStart(begin);
}

std::optional<std::string> TextEditor::indentOf(Text statement) const {
    const TextSpan span = normalised_.sourceOf(statement);
    const Text ahead = source_.substr(lineStart(span.begin), columnOf(statement));
    const Text behind = source_.substr(span.end, lineEnd(span.end) - span.end);
    const bool isAlone = ahead.find_first_not_of(" \t") == nowhere &&
                         before(behind, commentIn(behind)).find_first_not_of(",; \t") == nowhere;
    return isAlone ? std::optional(std::string(ahead)) : std::nullopt;
}

std::string TextEditor::result() const {
    std::vector<Edit> edits = edits_;
    std::stable_sort(edits.begin(), edits.end(), [](const Edit& a, const Edit& b) {
        return std::pair(a.span.begin, a.span.end) < std::pair(b.span.begin, b.span.end);
    });
    std::string text;
    std::size_t done = 0;
    for (const auto& [span, replacement] : edits) {
        text.append(source_.substr(done, std::max(span.begin, done) - done)).append(replacement);
        done = std::max(done, span.end);
    }
    return withoutGaps(text.append(source_.substr(done)));
}

std::vector<std::string_view> linesOf(std::string_view text) {
    std::vector<std::string_view> lines;
    for (std::size_t end = text.find('\n'); end != nowhere; end = text.find('\n')) {
        lines.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    lines.push_back(text);
    return lines;
}

std::string_view commentIn(std::string_view line) {
    std::size_t i = 0;
    while (i < line.size() && !reading::isOneOf(line[i], "#%") && !line.substr(i).starts_with("//")) {
        const auto file = reading::fileNameAfter(line.substr(0, i), line.substr(i));
        i += file ? file->length : 1;
    }
    return line.substr(i);
}

} // namespace zigzag::writing
