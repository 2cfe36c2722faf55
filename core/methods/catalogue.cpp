#include "core/methods/catalogue.h"

#include <algorithm>

/// The method that `name()` describes, in the method.cpp of its folder.
#define METHOD(name)                                                                                         \
    [] {                                                                                                     \
        extern const Method& name();                                                                         \
        return &name();                                                                                      \
    }()

namespace zigzag {

const std::vector<const Method*>& allMethods() {
    static const std::vector<const Method*> methods{
        // clang-format off
        METHOD(steepestDescent),
        METHOD(conjugateGradient),
        METHOD(conjugateDirections),
        METHOD(newtonsMethod),
        METHOD(bfgs),
        METHOD(dfp),
        METHOD(sr1),
        METHOD(gaussNewton),
        METHOD(trustRegion),
        METHOD(heavyBall),
        METHOD(nesterov),
        METHOD(adagrad),
        METHOD(rmsprop),
        METHOD(adam),
        METHOD(jacobi),
        METHOD(gaussSeidel),
        METHOD(sor),
        METHOD(coordinateDescent),
        METHOD(goldenSection),
        METHOD(nelderMead),
        METHOD(reducedGradient),
        METHOD(gradientProjection),
        METHOD(activeSet),
        METHOD(zoutendijksMethod),
        METHOD(frankWolfe),
        METHOD(projectedGradient),
        METHOD(penaltyMethod),
        METHOD(barrierMethod),
        METHOD(augmentedLagrangian),
        // clang-format on
    };
    return methods;
}

std::vector<const Method*> defaultMethods(const Problem& problem) {
    if (problem.isConstrained()) {
        return {METHOD(reducedGradient)};
    }
    if (problem.isNonlinearSystem()) {
        return {METHOD(gaussNewton)};
    }
    if (problem.source) {
        return {METHOD(conjugateGradient)};
    }
    return {METHOD(steepestDescent), METHOD(conjugateGradient)};
}

const Method& methodForTarget(const Problem& problem) {
    return *defaultMethods(problem).back();
}

std::vector<std::vector<const Method*>> methodsByFamily() {
    std::vector<std::vector<const Method*>> families;
    for (const Method* method : allMethods()) {
        const auto own = std::find_if(families.begin(), families.end(), [&](const auto& family) {
            return std::string_view(family.front()->family.text) == method->family.text;
        });
        (own == families.end() ? families.emplace_back() : *own).push_back(method);
    }
    return families;
}

const Method* findMethod(std::string_view keyword) {
    const auto found = std::find_if(allMethods().begin(), allMethods().end(),
                                    [&](const Method* method) { return method->keyword == keyword; });
    return found == allMethods().end() ? nullptr : *found;
}

const std::vector<const Setting*>& allSettings() {
    static const std::vector<const Setting*> settings = [] {
        using namespace setting;
        std::vector<const Setting*> list{&title, &caption,       &start,         &methods,
                                         &stop,  &setting::norm, &maxIterations, &arithmetic};
        for (const Method* method : allMethods()) {
            for (const Setting* own : method->settings) {
                if (std::find(list.begin(), list.end(), own) == list.end()) {
                    list.push_back(own);
                }
            }
        }
        list.insert(list.end(), {&setting::round, &view, &show, &frame, &turn});
        return list;
    }();
    return settings;
}

} // namespace zigzag
