#pragma once

#include "core/language/writing/changes.h"
#include "tests/core/named_methods.h"

#include <algorithm>
#include <array>
#include <random>

namespace zigzag {

/// The changes that the grid, the options and the handles can make to a problem, at random.
class RandomChanges {
public:
    explicit RandomChanges(unsigned seed) : random_(seed) {}

    void applyOne(Problem& problem) {
        const Index n = problem.size();
        // A large system has no entries or constraints to change.
        switch (problem.sparse ? 4 + below(4) : below(10)) {
        case 0:
            return moveStart(problem);
        case 1:
            return setQuadratic(problem, quadratic(n));
        case 2:
            return setVariableCount(problem, 1 + below(4));
        case 3:
            return setEntryForm(problem, static_cast<EntryForm>(below(3)));
        case 4:
            return chooseMethod(problem);
        case 5:
            return setSettings(problem, settings(problem));
        case 6:
            (below(2) == 0 ? problem.title : problem.caption) = freeText();
            return;
        case 7:
            problem.viewSettings = viewSettings();
            return;
        default:
            return editConstraints(problem);
        }
    }

private:
    int below(std::size_t limit) { return static_cast<int>(random_() % limit); }
    Number number() {
        const Number whole = below(3) == 0 ? below(41) - 20 : below(3) - 1;
        return below(3) == 0 ? whole / (1 + below(8)) : whole;
    }
    Matrix numbers(Index rows, Index columns) {
        Matrix matrix(rows, columns);
        std::generate_n(matrix.data(), matrix.size(), [&] { return number(); });
        return matrix;
    }
    Quadratic quadratic(Index n) { return Quadratic{numbers(n, n), numbers(n, 1), number()}; }

    void moveStart(Problem& problem) {
        Settings settings = problem.settings;
        settings.start = numbers(problem.size(), 1);
        setSettings(problem, settings);
    }

    void chooseMethod(Problem& problem) {
        const Method& method = *allMethods()[below(static_cast<int>(allMethods().size()))];
        if (below(2) == 0) {
            addMethod(problem, method);
        } else {
            removeRun(problem, 0);
        }
    }

    Settings settings(const Problem& problem) {
        Settings settings = problem.settings;
        settings.stop = {static_cast<StopKind>(below(6)), Number(1) / (below(2) == 0 ? 1000000 : 30)};
        settings.choose(setting::norm, below(3));
        settings.set(setting::round,
                     below(2) == 0 ? std::optional<SettingValue>(Number(below(4))) : std::nullopt);
        settings.choose(settingNamed("preconditioner"), below(2));
        settings.set(settingNamed("basis"), std::vector<Index>{below(3), 3});
        settings.set(settingNamed("directions"),
                     std::vector<Vector>{numbers(problem.size(), 1), numbers(problem.size(), 1)});
        return settings;
    }

    /// Made of what means something elsewhere in the language.
    std::string freeText() {
        constexpr std::array pieces{"#",   " ",    "\\",  "3",  "%",       "//",  "...", "(",  "]",
                                    "x²",  "s.t.", "---", "; ", "start: ", "min", "=",   "\"", "<b>",
                                    "ção", "$",    "{",   ".",  "A = [1]", "\t",  "−"};
        std::string text;
        for (int count = below(5); count > 0; --count) {
            text += pieces[below(pieces.size())];
        }
        return text;
    }

    ViewSettings viewSettings() {
        ViewSettings viewSettings;
        if (below(2) == 0) {
            viewSettings.view = static_cast<NamedView>(below(3));
        }
        if (below(2) == 0) {
            viewSettings.overlays.emplace();
            for (int count = below(4); count > 0; --count) {
                viewSettings.overlays->insert(allOverlays[below(allOverlays.size())]);
            }
        }
        if (below(2) == 0) {
            const Vector low = numbers(2 + below(2), 1);
            viewSettings.frame = {low, low};
            for (Number& high : viewSettings.frame->high) {
                high += abs(number()) + Number(1) / 3;
            }
        }
        if (below(2) == 0) {
            viewSettings.turn = {number(), number()};
        }
        return viewSettings;
    }

    void editConstraints(Problem& problem) {
        std::vector<Constraint> rows = problem.constraints;
        std::vector<bool> signs = problem.nonNegative;
        const Constraint row{numbers(std::ssize(signs), 1), static_cast<Relation>(below(3)), number()};
        const int kind = below(5);
        if (kind == 0) {
            signs[below(signs.size())].flip();
        } else if (kind == 1 || rows.empty()) {
            rows.insert(rows.begin() + below(rows.size() + 1), row);
        } else if (kind == 2) {
            rows[below(rows.size())] = row;
        } else {
            rows.erase(rows.begin() + below(rows.size()));
        }
        setConstraints(problem, rows, signs);
    }

    std::mt19937 random_;
};

} // namespace zigzag
