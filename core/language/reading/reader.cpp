#include "core/language/reading/reader.h"

#include "core/language/formulas/formula_reader.h"
#include "core/language/formulas/generators.h"
#include "core/language/reading/setting_values.h"
#include "core/language/reading/typed_problem.h"
#include "core/language/scanning/normalised_text.h"
#include "core/language/scanning/vocabulary.h"
#include "core/problem/input_limits.h"

#include <algorithm>

namespace zigzag {
namespace {

using namespace reading;

/// Three hyphens or more, or the dash that a word processor makes of them.
bool isSeparator(std::string_view line) {
    if (!isOneOf(at(line, 0), "- \t\xE2\xEF")) {
        return false;
    }
    take(line, "\xEF\xBB\xBF");
    line = line.substr(0, line.find('#'));
    line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
    line = line.substr(0, line.find_last_not_of(" \t") + 1);
    return line == "—" || (line.size() >= 3 && line.find_first_not_of('-') == nowhere);
}

InputError locate(std::string_view text, InputError error) {
    const std::string_view ahead = text.substr(0, error.span.begin);
    for (std::size_t i = ahead.starts_with("\xEF\xBB\xBF") ? 3 : 0; i < ahead.size(); ++i) {
        if (ahead[i] == '\n' || (ahead[i] == '\r' && at(text, i + 1) != '\n')) {
            ++error.line;
            error.column = 1;
        } else if (!isContinuationByte(ahead[i])) {
            ++error.column;
        }
    }
    constexpr std::size_t longestExcerpt = 40;
    const std::string_view typed = text.substr(error.span.begin, error.span.end - error.span.begin);
    std::size_t length = std::min(typed.substr(0, longestExcerpt).find_first_of("\r\n"), longestExcerpt);
    while (length > 0 && isContinuationByte(at(typed, length))) {
        --length;
    }
    error.excerpt = std::string(typed.substr(0, length)) + (length < typed.size() ? "…" : "");
    return error;
}

/// Gives the problem's source with what the value adds to it, or nothing if the value is refused.
std::optional<SystemSource> readLoneSetting(std::string_view text, const Problem& problem,
                                            const Setting& setting, Settings& settings) {
    Surroundings surroundings = quickSurroundings(&problem);
    surroundings.mostUnknowns = problem.unknowns();
    MatrixSupply supply{surroundings, problem.source ? *problem.source : SystemSource()};
    Scope scope{.supply = &supply};
    for (const Constant& constant : problem.constants) {
        scope.constants[constant.name] = constant.value;
    }
    try {
        SettingValueReader(problem, scope).read(setting, trimmed(NormalisedText(text).text()), settings);
        return std::move(supply.source);
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

} // namespace

std::vector<TextSpan> lectureParts(std::string_view text) {
    std::vector<TextSpan> parts{{0, text.size()}};
    for (std::size_t begin = 0; begin < text.size();) {
        const std::size_t end =
            std::find_if(text.begin() + begin, text.end(), [](char c) { return c == '\n' || c == '\r'; }) -
            text.begin();
        const std::size_t next = std::min(end + (text.substr(end).starts_with("\r\n") ? 2 : 1), text.size());
        if (isSeparator(text.substr(begin, end - begin))) {
            parts.back().end = begin;
            parts.push_back({next, text.size()});
        }
        begin = next;
    }
    // A rule above the first problem or below the last parts nothing.
    const auto isBlank = [&](TextSpan part) {
        return NormalisedText(text.substr(part.begin, part.end - part.begin)).text().empty();
    };
    if (parts.size() > 1 && isBlank(parts.front())) {
        parts.erase(parts.begin());
    }
    if (parts.size() > 1 && isBlank(parts.back())) {
        parts.pop_back();
    }
    return parts;
}

Reading readProblem(std::string_view text, std::size_t part, const Surroundings& surroundings) {
    if (text.size() > limits::textBytes) {
        return InputError{.fault = InputFault::TextTooLarge,
                          .arguments = {std::to_string(limits::textMegabytes)}};
    }
    const std::vector<TextSpan> parts = lectureParts(text);
    const TextSpan span = part < parts.size() ? parts[part] : TextSpan{text.size(), text.size()};
    const NormalisedText normalised(text.substr(span.begin, span.end - span.begin));
    try {
        return std::move(readTyped(normalised, surroundings).model.problem);
    } catch (const std::bad_alloc&) {
        return locate(text, {.fault = InputFault::OutOfMemory, .span = {span.begin, span.begin}});
    } catch (const Refusal& refusal) {
        const auto spanOf = [&](Text stretch) {
            const TextSpan where = normalised.sourceOf(stretch);
            return TextSpan{span.begin + where.begin, span.begin + where.end};
        };
        InputError error{.fault = refusal.fault,
                         .span = spanOf(refusal.where),
                         .arguments = refusal.arguments,
                         .reason = refusal.reason,
                         .likelyReading = refusal.likelyReading,
                         .lineInFile = refusal.lineInFile,
                         .suitableMethods = refusal.suitableMethods};
        for (const auto& [where, spelling] : refusal.fix) {
            error.fix.push_back({spanOf(where), spelling});
        }
        std::sort(error.fix.begin(), error.fix.end(),
                  [](const TextChange& a, const TextChange& b) { return a.span.begin < b.span.begin; });
        return locate(text, std::move(error));
    }
}

Surroundings quickSurroundings(const Problem* earlier) {
    const auto load = [source = earlier != nullptr ? earlier->source : nullptr](
                          const std::string& name, const Proceed& /*proceed*/) -> MarketReading {
        if (source && source->smallFiles.contains(name)) {
            return source->smallFiles.at(name);
        }
        return MarketFault{readingInterrupted};
    };
    return {.load = load, .mostUnknowns = limits::variables, .earlier = earlier};
}

bool isInterruption(const InputError& error) {
    return std::string_view(error.reason.text) == readingInterrupted.text;
}

std::string readTitle(std::string_view text) {
    try {
        const NormalisedText normalised(text);
        for (const Statement& statement : splitStatements(normalised.text())) {
            if (statement.setting == &setting::title) {
                return unescapedFreeText(statement.value);
            }
        }
        return {};
    } catch (const Refusal&) {
        return {};
    }
}

std::string withFix(std::string_view text, const InputError& error) {
    std::string fixed;
    std::size_t done = 0;
    for (const auto& [span, replacement] : error.fix) {
        if (span.begin >= done) {
            fixed.append(text.substr(done, span.begin - done)).append(replacement);
            done = span.end;
        }
    }
    return fixed.append(text.substr(done));
}

std::optional<Number> readConstant(std::string_view text) {
    try {
        return readNumber(trimmed(NormalisedText(text).text()), {});
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

bool readSettingValue(std::string_view text, const Problem& problem, const Setting& setting,
                      Settings& settings) {
    return readLoneSetting(text, problem, setting, settings).has_value();
}

bool setTypedStart(Problem& problem, std::string_view text) {
    auto source = readLoneSetting(text, problem, setting::start, problem.settings);
    if (!source) {
        return false;
    }
    if (problem.source) {
        problem.source = std::make_shared<const SystemSource>(std::move(*source));
    }
    for (MethodChoice& choice : problem.methods) {
        if (!choice.owns(setting::start)) {
            choice.settings.copy(setting::start, problem.settings);
        }
    }
    return true;
}

std::optional<std::size_t> endOfOpeningKeyword(std::string_view line) {
    try {
        const NormalisedText normalised(line);
        Text rest = normalised.text();
        if (takeSubjectTo(rest) || takeGoal(rest)) {
            return normalised.sourceOf(before(normalised.text(), rest)).end;
        }
        return std::nullopt;
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

} // namespace zigzag
