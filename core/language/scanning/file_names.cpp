#include "core/language/scanning/file_names.h"

#include <algorithm>
#include <array>

namespace zigzag::reading {
namespace {

constexpr std::array<std::pair<Text, Text>, 6> quoteMarks{
    {{"\"", "\""}, {"'", "'"}, {"“", "”"}, {"‘", "’"}, {"„", "“"}, {"«", "»"}}};
constexpr std::size_t longestFileName = 4096;

bool endsWithLoad(Text text) {
    constexpr Text call = "load(";
    text.remove_suffix(text.ends_with(' ') ? 1 : 0);
    return text.size() >= call.size() && text.ends_with('(') &&
           lowered(text.substr(text.size() - call.size())) == call;
}

} // namespace

std::optional<QuotedName> fileNameAfter(Text before, Text source) {
    if (!endsWithLoad(before)) {
        return std::nullopt;
    }
    for (const auto& [opening, closing] : quoteMarks) {
        const Text ahead =
            source.starts_with(opening) ? source.substr(opening.size(), longestFileName) : Text();
        if (const std::size_t end = ahead.find(closing);
            end != nowhere && ahead.substr(0, end).find_first_of("\r\n") == nowhere) {
            return QuotedName{ahead.substr(0, end), opening.size() + end + closing.size()};
        }
    }
    return std::nullopt;
}

std::string normalisedFileName(Text name) {
    std::string spelling = "\"";
    for (const char byte : name) {
        spelling += std::to_string(1000 + static_cast<unsigned char>(byte)).substr(1);
    }
    return spelling + '"';
}

std::optional<std::string> fileNameIn(Text normalised) {
    const Text digits = take(normalised, "\"") ? takeDigits(normalised) : Text();
    if (digits.data() == nullptr || normalised != "\"" || digits.size() % 3 != 0) {
        return std::nullopt;
    }
    std::string name;
    for (std::size_t i = 0; i < digits.size(); i += 3) {
        name += static_cast<char>(100 * (digits[i] - '0') + 10 * (digits[i + 1] - '0') + digits[i + 2] - '0');
    }
    return name;
}

std::string quotedFileName(Text name) {
    const auto* marks = std::find_if(quoteMarks.begin(), quoteMarks.end() - 1,
                                     [&](const auto& pair) { return name.find(pair.second) == nowhere; });
    return std::string(marks->first).append(name).append(marks->second);
}

std::vector<Text> fileNamesOf(Text normalised) {
    std::vector<Text> spellings;
    for (std::size_t i = normalised.find('"'); i != nowhere; i = normalised.find('"', i + 1)) {
        const auto quoted = endsWithLoad(normalised.substr(0, i)) ? normalised.find('"', i + 1) : nowhere;
        if (quoted != nowhere && fileNameIn(normalised.substr(i, quoted + 1 - i))) {
            spellings.push_back(normalised.substr(i, quoted + 1 - i));
        }
    }
    return spellings;
}

std::string withFileNames(Text normalised) {
    std::string text;
    for (const Text spelling : fileNamesOf(normalised)) {
        const Text ahead = before(normalised, spelling);
        text.append(ahead).append(quotedFileName(fileNameIn(spelling).value_or("")));
        normalised.remove_prefix(ahead.size() + spelling.size());
    }
    return text.append(normalised);
}

} // namespace zigzag::reading
