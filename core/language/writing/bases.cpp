#include "core/language/writing/bases.h"

#include "core/language/writing/changes.h"
#include "core/math/elimination.h"
#include "core/methods/engine/method.h"

namespace zigzag {
namespace {

/// The first basis that starts with `prefix` and goes on from the column `next`. Taking columns greedily
/// finds it.
std::optional<std::vector<Index>> completed(const StandardForm& form, std::vector<Index> prefix, Index next) {
    for (Index column = next; column < form.columns(); ++column) {
        prefix.push_back(column);
    }
    std::vector<Index> basis = independentColumns(form.a, prefix);
    return std::ssize(basis) == form.rows() ? std::optional(std::move(basis)) : std::nullopt;
}

} // namespace

std::vector<std::vector<Index>> firstBases(const StandardForm& form, std::size_t limit) {
    std::vector<std::vector<Index>> bases;
    for (auto basis = completed(form, {}, 0); basis && bases.size() < limit;) {
        std::vector<Index> prefix = bases.emplace_back(*std::exchange(basis, std::nullopt));
        while (!basis && !prefix.empty()) {
            const Index dropped = prefix.back();
            prefix.pop_back();
            basis = completed(form, prefix, dropped + 1);
        }
    }
    return bases;
}

void setFirstBases(Problem& problem, MethodChoice model,
                   const std::vector<std::optional<std::vector<Index>>>& bases) {
    const Setting& setting = *model.method->settingOfKind(Setting::Kind::Basis);
    std::erase_if(problem.methods, [&](const MethodChoice& choice) { return choice.method == model.method; });
    std::erase(model.ownSettings, &setting);
    if (bases.size() > 1) {
        model.ownSettings.push_back(&setting);
    }
    for (const auto& basis : bases) {
        model.settings.set(setting, basis);
        problem.methods.push_back(model);
    }
    Settings settings = problem.settings;
    settings.set(setting, bases.size() == 1 ? bases.front() : std::nullopt);
    setSettings(problem, settings);
}

} // namespace zigzag
