#include "app/views/runs/options_form.h"

#include "app/views/common/typed_numbers.h"
#include "app/views/common/workspace.h"
#include "app/views/runs/form_rows.h"
#include "app/words/input_words.h"
#include "app/words/phrase_words.h"
#include "core/language/reading/reader.h"
#include "core/language/writing/changes.h"
#include "core/language/writing/writer.h"
#include "core/methods/engine/method.h"
#include "core/methods/engine/suitability.h"
#include "core/problem/diagnosis.h"
#include "core/problem/input_limits.h"
#include "core/run/solution.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QStandardItemModel>

#include <algorithm>
#include <limits>
#include <set>

namespace zigzag {
namespace {

/// Whether the setting, as it is in `settings`, matters to one of the runs and suits it.
bool suitsSomeRun(const Setting& setting, const Settings& settings, const Problem& problem) {
    return std::any_of(problem.methods.begin(), problem.methods.end(), [&](const MethodChoice& run) {
        if (!hasField(setting, *run.method, problem, run.settings)) {
            return false;
        }
        const auto unsuitable = whyUnsuitable(problem, *run.method, settings);
        return !unsuitable || unsuitable->setting != &setting;
    });
}

void enableChoice(QComboBox& box, int index, bool enabled) {
    qobject_cast<QStandardItemModel*>(box.model())->item(index)->setEnabled(enabled);
}

/// Greys out the choices that would be refused. Returns whether there is anything left to choose.
bool offerChoices(QComboBox& box, const Setting& setting, const Problem& problem) {
    int offered = 0;
    for (int index = 0; index < box.count(); ++index) {
        Settings settings = problem.settings;
        settings.choose(setting, index);
        const bool suits = suitsSomeRun(setting, settings, problem);
        enableChoice(box, index, suits);
        offered += suits ? 1 : 0;
    }
    return offered > 1;
}

/// The problem's rule, unless all the runs that take it put the same usual one in its place.
StopKind ruleInForce(const Problem& problem) {
    std::set<StopKind> kinds;
    for (const MethodChoice& choice : problem.methods) {
        if (!choice.owns(setting::stop)) {
            kinds.insert(inForce(choice, problem).settings.stop.kind);
        }
    }
    return kinds.size() == 1 ? *kinds.begin() : problem.settings.stop.kind;
}

std::function<QString(const Problem&)> textOf(const Setting& setting) {
    return
        [&setting](const Problem& problem) { return settingFieldText(problem, problem.settings, setting); };
}

} // namespace

QComboBox* OptionsForm::addChoice(const Setting& setting) {
    QComboBox* box = choiceBox(setting);
    addRow(phraseText(setting.label), box);
    connect(box, &QComboBox::activated, this, [this, &setting](int index) {
        changeSettings(
            [&](const Problem& /*problem*/, Settings& settings) { settings.choose(setting, index); });
    });
    choices_.emplace_back(&setting, box);
    return box;
}

void OptionsForm::addMethodSetting(const Setting& setting) {
    if (!setting.choices.empty()) {
        methodRows_.emplace_back(&setting, addChoice(setting));
        return;
    }
    QLineEdit* edit = settingField(setting);
    addField(phraseText(setting.label), edit, textOf(setting),
             [&setting](const QString& text, const Problem& problem, Settings& settings) {
                 return readSettingField(text, problem, setting, settings);
             });
    methodRows_.emplace_back(&setting, edit);
}

OptionsForm::OptionsForm(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), form_(new FormRows(this)) {
    form_->setContentsMargins({});
    form_->setVerticalSpacing(emSize(*this, 0.3));

    addField(tr("Start"), new QLineEdit, textOf(setting::start), readStart);
    rule_ = addChoice(setting::stop);
    const QStringList tests{"‖rₖ‖ < ε‖r₀‖",          "‖rₖ‖ < ε",     "‖xₖ − xₖ₋₁‖ < ε‖xₖ‖", "‖xₖ − xₖ₋₁‖ < ε",
                            "|f(xₖ) − f(xₖ₋₁)| < ε", "‖xₖ − x*‖ < ε"};
    for (int i = 0; i < rule_->count(); ++i) {
        rule_->setItemData(i, tests[i], Qt::ToolTipRole);
    }
    addField(
        tr("Tolerance"), new QLineEdit,
        [](const Problem& problem) { return fieldText(writeNumber(problem.settings.stop.tolerance)); },
        readTolerance);
    addChoice(setting::norm);
    addField(tr("Step limit"), new QLineEdit, textOf(setting::maxIterations), readStepLimit);
    arithmetic_ = addChoice(setting::arithmetic);
    for (const Setting* setting : settingsInForms()) {
        addMethodSetting(*setting);
    }

    connect(&workspace.document, &Document::stateChanged, this, [this] { refresh_.request(); });
    connect(&workspace.document, &Document::problemReplaced, this, [this] {
        for (Field& field : fields_) {
            field.lastShown.clear();
        }
    });
}

void OptionsForm::addRow(const QString& label, QWidget* control) {
    control->setAccessibleName(label);
    control->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    shareKeysWithWindow(control);
    setTextColour(form_->addRow(label, control), workspace_.appearance.theme().mutedInk);
}

void OptionsForm::addField(const QString& label, QLineEdit* edit, Shown shown, const Reader& read) {
    edit->setMaxLength(std::numeric_limits<int>::max());
    addRow(label, edit);
    QLabel* complaint = messageLabel(workspace_.appearance.theme().error, tr("Error in “%1”").arg(label));
    form_->addRow(complaint);
    fields_.push_back({edit, complaint, std::move(shown), {}});
    setComplaint(fields_.back(), {});
    connect(edit, &QLineEdit::editingFinished, this,
            [this, read, index = fields_.size() - 1] { commit(fields_[index], read); });
}

void OptionsForm::commit(const Field& field, const Reader& read) {
    if (!field.edit->isModified()) {
        return;
    }
    field.edit->setModified(false);
    changeSettings([&](Problem& problem, Settings& settings) {
        setComplaint(field, read(field.edit->text(), problem, settings));
    });
}

void OptionsForm::setComplaint(const Field& field, const QString& message) {
    showMessage(*field.complaint, message);
    form_->setRowVisible(field.complaint, !message.isEmpty());
}

void OptionsForm::changeSettings(const std::function<void(Problem&, Settings&)>& change) {
    workspace_.document.changeProblem([&](Problem& problem) {
        Settings settings = problem.settings;
        change(problem, settings);
        setSettings(problem, std::move(settings));
    });
    refresh(); // The text may have stayed as it was.
}

void OptionsForm::refresh() {
    const Document& document = workspace_.document;
    setEnabled(document.solution() && !document.error());
    if (!document.solution() || (document.isSolving() && !document.isCurrent())) {
        return;
    }
    const Problem& problem = document.solution()->problem;
    for (Field& field : fields_) {
        // Text that is half typed or was refused stays, until the setting changes some other way.
        const QString text = field.shown(problem);
        const bool changed = std::exchange(field.lastShown, text) != text;
        const bool inUse = field.edit->isModified() || !field.complaint->text().isEmpty();
        if (changed || (!inUse && field.edit->text() != text)) {
            field.edit->setText(text);
            field.edit->setCursorPosition(field.edit->hasFocus() ? static_cast<int>(text.size()) : 0);
            setComplaint(field, {});
        }
    }
    for (const auto& [setting, box] : choices_) {
        box->setCurrentIndex(problem.settings.choiceIndex(*setting));
    }
    rule_->setCurrentIndex(static_cast<int>(ruleInForce(problem)));
    enableChoice(*rule_, static_cast<int>(StopKind::Error), hasUniqueSolution(problem));
    form_->setRowVisible(arithmetic_, !problem.sparse);
    for (const auto& [setting, control] : methodRows_) {
        auto* box = qobject_cast<QComboBox*>(control);
        form_->setRowVisible(control, box != nullptr ? offerChoices(*box, *setting, problem)
                                                     : suitsSomeRun(*setting, problem.settings, problem));
    }
    for (const Field& field : fields_) {
        if (field.edit->isHidden()) {
            setComplaint(field, {});
        }
    }
}

QString OptionsForm::readStart(const QString& text, Problem& problem, Settings& settings) {
    const std::optional<Vector> start = problem.sparse ? std::nullopt : readTypedPoint(text, problem.size());
    if (problem.source && (!start || start->size() != problem.size())) {
        if (!setTypedStart(problem, text.toStdString())) {
            return tr("Type “origin”, “ones”, “random”, or one number for each unknown.");
        }
        settings = problem.settings;
        return {};
    }
    if (!start) {
        return tr("Type numbers with commas between them, such as (1, -0.5) or (3/4, 2).");
    }
    if (start->size() != settings.start.size()) {
        return tr("The start needs one number for each variable: %1, not %2.")
            .arg(settings.start.size())
            .arg(start->size());
    }
    Settings moved = settings;
    moved.start = *start;
    for (const MethodChoice& choice : problem.methods) {
        if (const auto unsuitable = whyUnsuitable(problem, *choice.method, moved);
            unsuitable && unsuitable->setting == &setting::start) {
            return tr("f or its gradient is not defined there.");
        }
    }
    settings = std::move(moved);
    return {};
}

QString OptionsForm::readTolerance(const QString& text, const Problem& /*problem*/, Settings& settings) {
    const std::optional<Number> tolerance = readTypedNumber(text);
    if (!tolerance || tolerance->sign() <= 0) {
        return tr("The tolerance must be a positive number, such as 0.01 or 1e-6.");
    }
    if (StopRule{settings.stop.kind, *tolerance}.isTooLoose()) {
        return inputMessage({.fault = InputFault::RelativeToleranceTooLarge});
    }
    settings.stop.tolerance = *tolerance;
    return {};
}

QString OptionsForm::readStepLimit(const QString& text, const Problem& /*problem*/, Settings& settings) {
    const std::optional<Number> limit = readTypedNumber(text);
    if (!limit || !limit->isInteger() || *limit < 1 || *limit > limits::steps) {
        return tr("The step limit must be a whole number from 1 to %1.").arg(limits::steps);
    }
    settings.maxIterations = static_cast<int>(limit->toDouble());
    return {};
}

} // namespace zigzag
