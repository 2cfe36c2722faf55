#include "app/document/sweeps.h"

#include "app/document/document.h"
#include "app/document/lecture.h"
#include "app/words/phrase_words.h"
#include "app/words/run_words.h"
#include "core/language/writing/changes.h"
#include "core/language/writing/writer.h"
#include "core/methods/engine/convergence.h"
#include "core/methods/engine/step_rule.h"
#include "core/studies/condition_number_editor.h"
#include "core/studies/run_sliders.h"
#include "core/studies/slider_scale.h"

#include <QCoreApplication>

namespace zigzag {
namespace {

struct SweepWords {
    Q_DECLARE_TR_FUNCTIONS(SweepWords)
};

Sweep constantSweep(const std::string& text, const Constant& constant, bool isSize) {
    const SliderScale scale(constant);
    const QString name = formatVariable(constant.name);
    return {SweepWords::tr("The constant %1").arg(name), scale.lastPosition(), [=](int position) {
                const Number value = constantAt(scale, position, isSize);
                return Sweep::Stop{rewriteConstant(text, constant.name, value),
                                   constantReadout(constant.name, value)};
            }};
}

Sweep kappaSweep(const std::string& text, const Problem& problem, const ConditionNumberEditor& editor) {
    return {SweepWords::tr("The condition number κ"), KappaScale::lastPosition, [=](int position) {
                const double kappa = KappaScale::valueAt(position);
                Problem changed = problem;
                editor.setConditionNumber(changed, kappa);
                if (!changed.isConstrained()) {
                    editor.setWorstStart(changed, kappa);
                }
                return Sweep::Stop{rewriteProblem(text, changed),
                                   "κ = " + formatNumber(rounded(Number(kappa), 2), {.fractions = false})};
            }};
}

/// Of a number among the settings of one run.
std::function<Sweep::Stop(int)> settingStops(const std::string& text,
                                             const std::shared_ptr<const Solution>& solution, std::size_t run,
                                             const Setting& setting,
                                             const std::function<Number(int)>& valueAt) {
    return [=, &setting](int position) {
        Problem changed = solution->problem;
        const Number value = valueAt(position);
        setNumber(changed, run, setting, value);
        return Sweep::Stop{rewriteProblem(text, changed),
                           phraseText(setting.inRunName).arg(formatNumber(value, {.fractions = false}))};
    };
}

} // namespace

Number constantAt(const SliderScale& scale, int position, bool isSize) {
    return isSize ? rounded(scale.valueAt(position), 0) : scale.valueAt(position);
}

QString sliderValueText(const Number& value) {
    return formatNumber(value, {.fractions = false, .digits = 5});
}

QString constantReadout(std::string_view name, const Number& value) {
    return formatVariable(name) + " = " + sliderValueText(value);
}

std::vector<Sweep> sweepsOf(const Document& document, std::size_t focusedRun) {
    if (!document.isCurrent() || document.error()) {
        return {};
    }
    const std::shared_ptr<const Solution>& solution = document.solution();
    const std::string text = problemTexts(document.text()).at(document.part()).toStdString();
    std::vector<Sweep> sweeps;
    for (const Constant& constant : solution->problem.constants) {
        if (!constant.isDerived) {
            sweeps.push_back(constantSweep(text, constant, document.isSize(constant)));
        }
    }
    if (const auto editor =
            KappaScale::suits(*solution) ? ConditionNumberEditor::of(solution->problem) : std::nullopt) {
        sweeps.push_back(kappaSweep(text, solution->problem, *editor));
    }
    if (const auto run = StepSizeScale::runOf(*solution, focusedRun)) {
        if (const auto spectrum = eigenvalueRange(*solution, solution->runs[*run].choice.settings)) {
            const auto valueAt = [limit = spectrum->stepLimit()](int position) {
                return StepSizeScale::valueAt(limit, position);
            };
            sweeps.push_back({SweepWords::tr("A fixed step size"), StepSizeScale::lastPosition,
                              settingStops(text, solution, *run, setting::stepSize, valueAt)});
        }
    }
    if (const auto run = DialScale::runOf(*solution, focusedRun)) {
        const Dial dial = solution->runs[*run].method().dial(solution->runs[*run]);
        const auto valueAt = [dial](int position) { return DialScale::valueAt(dial, position); };
        sweeps.push_back({phraseText(dial.setting->label), DialScale::lastPosition,
                          settingStops(text, solution, *run, *dial.setting, valueAt)});
    }
    return sweeps;
}

} // namespace zigzag
