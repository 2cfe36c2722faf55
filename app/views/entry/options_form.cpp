#include "app/views/entry/options_form.h"

#include "app/views/common/typed_numbers.h"
#include "app/views/common/workspace.h"
#include "core/language/writing/changes.h"
#include "core/language/writing/writer.h"
#include "core/methods/engine/suitability.h"
#include "core/problem/input_limits.h"
#include "core/run/solution.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

#include <algorithm>
#include <limits>

namespace zigzag {
namespace {

QString settingText(const Problem& problem, Setting setting) {
    return fieldText(writeSettingValue(problem, problem.settings, setting));
}

/// Whether it matters to one of the runs, and each of its values suits them.
bool isOffered(const SettingChoice& choice, const Problem& problem) {
    Settings last = problem.settings;
    choice.set(last, static_cast<int>(choice.names.size()) - 1);
    return std::any_of(problem.methods.begin(), problem.methods.end(), [&](const MethodChoice& run) {
        const auto unsuitable = whyUnsuitable(problem, run.method, last);
        return matters(choice.setting, run.method, problem) &&
               (!unsuitable || unsuitable->setting != choice.setting);
    });
}

} // namespace

QComboBox* OptionsForm::addChoice(const SettingChoice& choice) {
    auto* box = new QComboBox;
    box->addItems(choice.names);
    addRow(choice.label, box);
    connect(box, &QComboBox::activated, this, [this, set = choice.set](int index) {
        changeSettings([&](const Problem& /*problem*/, Settings& settings) { set(settings, index); });
    });
    choices_.emplace_back(choice, box);
    return box;
}

OptionsForm::OptionsForm(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), form_(new QFormLayout(this)) {
    form_->setContentsMargins({});
    form_->setVerticalSpacing(emSize(*this, 0.3));
    form_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);

    addField(
        tr("Start"), [](const Problem& problem) { return settingText(problem, Setting::Start); }, readStart);
    QComboBox* rule = addChoice(stopChoice());
    const QStringList tests{"‖rₖ‖ < ε‖r₀‖", "‖rₖ‖ < ε", "‖xₖ − xₖ₋₁‖ < ε‖xₖ‖"};
    for (int i = 0; i < rule->count(); ++i) {
        rule->setItemData(i, tests[i], Qt::ToolTipRole);
    }
    addField(
        tr("Tolerance"),
        [](const Problem& problem) { return fieldText(writeNumber(problem.settings.stop.tolerance)); },
        readTolerance);
    addField(
        tr("Step limit"), [](const Problem& problem) { return settingText(problem, Setting::MaxIterations); },
        readStepLimit);
    addChoice(arithmeticChoice());
    for (const SettingChoice& choice : methodSettingChoices()) {
        addChoice(choice);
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
    form_->addRow(label, control);
    setTextColour(*form_->labelForField(control), workspace_.appearance.theme().mutedInk);
}

void OptionsForm::addField(const QString& label, Shown shown, const Reader& read) {
    auto* edit = new QLineEdit;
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
    changeSettings([&](const Problem& problem, Settings& settings) {
        setComplaint(field, read(field.edit->text(), problem, settings));
    });
}

void OptionsForm::setComplaint(const Field& field, const QString& message) {
    showMessage(*field.complaint, message);
    form_->setRowVisible(field.complaint, !message.isEmpty());
}

void OptionsForm::changeSettings(const std::function<void(const Problem&, Settings&)>& change) {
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
    if (!document.solution() || document.isSolving()) {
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
    for (const auto& [choice, box] : choices_) {
        box->setCurrentIndex(choice.get(problem.settings));
        form_->setRowVisible(box, isOffered(choice, problem));
    }
}

QString OptionsForm::readStart(const QString& text, const Problem& problem, Settings& settings) {
    const std::optional<Vector> start = readTypedPoint(text, problem.size());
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
        if (const auto unsuitable = whyUnsuitable(problem, choice.method, moved);
            unsuitable && unsuitable->setting == Setting::Start) {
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
