#include "core/language/writing/relation_rewriter.h"

#include "core/language/reading/relations.h"
#include "core/language/writing/equality.h"
#include "core/language/writing/formulas.h"
#include "core/language/writing/statements.h"
#include "core/language/writing/writer.h"

#include <algorithm>

namespace zigzag::writing {
namespace {

using namespace reading;

/// What a statement is to say.
struct Content {
    std::vector<Constraint> rows;
    std::vector<Index> signs;
    std::vector<Constraint> addedRows; ///< New statements after it.
};

/// Rows that agree at the end keep their statements, and those before them are paired off in order.
void dealRows(const std::vector<RelationSource>& sources, const std::vector<Constraint>& wanted,
              std::vector<Content>& contents) {
    std::vector<std::pair<const Constraint*, std::size_t>> old; // Each with its statement.
    for (std::size_t s = 0; s < sources.size(); ++s) {
        for (const Constraint& row : sources[s].rows) {
            old.emplace_back(&row, s);
        }
    }
    std::size_t oldEnd = old.size();
    std::size_t wantedEnd = wanted.size();
    while (oldEnd > 0 && wantedEnd > 0 && isSame(*old[oldEnd - 1].first, wanted[wantedEnd - 1])) {
        --oldEnd;
        --wantedEnd;
    }
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        if (i >= wantedEnd) {
            contents[old[oldEnd + i - wantedEnd].second].rows.push_back(wanted[i]);
        } else if (i < oldEnd) {
            contents[old[i].second].rows.push_back(wanted[i]);
        } else if (oldEnd > 0 && (oldEnd == old.size() || old[oldEnd].second != old[oldEnd - 1].second)) {
            contents[old[oldEnd - 1].second].addedRows.push_back(wanted[i]);
        } else if (old.empty()) {
            contents.back().addedRows.push_back(wanted[i]);
        } else {
            contents[old[oldEnd].second].rows.push_back(wanted[i]);
        }
    }
}

/// Returns the sign conditions that no statement has room for.
std::vector<Index> dealSigns(const Model& typed, const Problem& wanted, std::vector<Content>& contents) {
    std::vector<Index> missing = signedVariables(wanted);
    Content* list = nullptr;
    for (std::size_t s = 0; s < contents.size(); ++s) {
        const RelationSource& source = typed.relations[s];
        for (const Index variable : source.signs) {
            if (variable < wanted.size() && wanted.nonNegative[variable]) {
                contents[s].signs.push_back(variable);
                std::erase(missing, variable);
            }
        }
        list = source.rows.empty() && !source.signs.empty() ? &contents[s] : list;
    }
    if (list == nullptr || missing.empty()) {
        return missing;
    }
    list->signs.insert(list->signs.end(), missing.begin(), missing.end());
    std::sort(list->signs.begin(), list->signs.end());
    return {};
}

/// "0 <= x <= 4", if that is what the content says.
std::optional<std::string> writeAsChain(const Content& content, const std::vector<std::string>& variables) {
    if (content.rows.empty() || content.rows.size() + content.signs.size() != 2) {
        return std::nullopt;
    }
    const Constraint& lower = content.rows.front();
    const Constraint& upper = content.rows.back();
    if (lower.curved || upper.curved) {
        return std::nullopt;
    }
    const std::string middle = writeLinear(upper.coefficients, variables);
    const bool isChain = content.signs.empty()
                             ? lower.relation == Relation::GreaterOrEqual && !lower.bound.isZero() &&
                                   lower.coefficients == upper.coefficients
                             : middle == variables[content.signs[0]];
    if (!isChain || upper.relation != Relation::LessOrEqual) {
        return std::nullopt;
    }
    return writeNumber(content.signs.empty() ? lower.bound : 0) + " <= " + writeRow(upper, variables);
}

std::vector<std::string> writeContent(const Content& content, const std::vector<std::string>& variables,
                                      const std::vector<bool>& shown) {
    if (const auto chain = writeAsChain(content, variables)) {
        return {*chain};
    }
    std::vector<std::string> parts;
    parts.reserve(content.rows.size() + 1);
    for (const Constraint& row : content.rows) {
        parts.push_back(writeRow(row, variables, parts.empty() ? shown : std::vector<bool>()));
    }
    if (!content.signs.empty()) {
        parts.push_back(writeSigns(content.signs, variables));
    }
    return parts;
}

} // namespace

void rewriteRelations(const Model& typed, const Problem& wanted, TextEditor& editor) {
    const bool isSystem = wanted.form == EntryForm::Equations;
    std::vector<Content> contents(typed.relations.size());
    dealRows(typed.relations, isSystem ? equationsOf(wanted) : wanted.constraints, contents);
    const std::vector<Index> newSigns = dealSigns(typed, wanted, contents);
    const auto& oldNames = typed.problem.variables;
    const auto [lost, gained] =
        std::mismatch(oldNames.begin(), oldNames.end(), wanted.variables.begin(), wanted.variables.end());
    const bool renamed = lost != oldNames.end() && gained != wanted.variables.end();
    const bool resized = oldNames.size() != wanted.variables.size();
    std::vector<bool> shown =
        isSystem && !haveSameObjective(typed.problem, wanted) ? absentVariables(wanted) : std::vector<bool>();

    for (std::size_t s = 0; s < contents.size(); ++s) {
        const auto& [statement, oldRows, oldSigns] = typed.relations[s];
        const Content& content = contents[s];
        std::vector<std::string> added;
        added.reserve(content.addedRows.size() + 1);
        for (const Constraint& row : content.addedRows) {
            added.push_back(writeRow(row, wanted.variables));
        }
        if (s + 1 == contents.size() && !newSigns.empty()) {
            added.push_back(writeSigns(newSigns, wanted.variables));
        }
        const auto indent = editor.indentOf(statement->whole);
        const std::string separator = indent ? '\n' + *indent : ", ";
        const bool mustShow = !content.rows.empty() && std::count(shown.begin(), shown.end(), true) > 0;
        // A sign condition on a vector would take in a new variable.
        const bool isRight = !renamed && !mustShow && isSame(oldRows, content.rows) &&
                             oldSigns == content.signs && (!resized || !oldRows.empty());
        if (!added.empty() && indent) {
            editor.insertBelow(statement->whole, *indent + joined(std::exchange(added, {}), separator));
        }
        if (isRight) {
            if (!added.empty()) {
                editor.insertAfter(statement->value, separator + joined(added, separator));
            }
            continue;
        }
        std::vector<std::string> parts = writeContent(
            content, wanted.variables, mustShow ? std::exchange(shown, {}) : std::vector<bool>());
        parts.insert(parts.end(), added.begin(), added.end());
        if (parts.empty()) {
            editor.remove(statement->whole);
        } else {
            editor.replace(withoutLabels(statement->value), joined(parts, separator));
        }
    }
}

} // namespace zigzag::writing
