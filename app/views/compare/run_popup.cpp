#include "app/views/compare/run_popup.h"

#include "app/scene/base/marker_painter.h"
#include "app/views/common/controls.h"
#include "app/views/common/typed_numbers.h"
#include "app/views/common/workspace.h"
#include "app/words/run_words.h"
#include "core/language/writing/changes.h"
#include "core/language/writing/writer.h"
#include "core/methods/engine/suitability.h"

#include <QComboBox>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>

#include <algorithm>

namespace zigzag {
namespace {

/// "(1, 0), (1, 1)". Nothing if one of them is no point.
std::optional<std::vector<Vector>> readTypedPoints(const QString& text, Index size) {
    static const QRegularExpression gap(QStringLiteral(R"((?<=[)\]])[\s,;]*(?=[(\[]))"));
    std::vector<Vector> points;
    for (const QString& part : text.trimmed().split(gap, Qt::SkipEmptyParts)) {
        const std::optional<Vector> point = readTypedPoint(part, size);
        if (!point) {
            return std::nullopt;
        }
        points.push_back(*point);
    }
    return points;
}

} // namespace

RunPopup::RunPopup(Workspace& workspace, QWidget* parent)
    : QFrame(parent, Qt::Popup), workspace_(workspace), form_(new QFormLayout(this)), method_(new QComboBox),
      stepSize_(new QLineEdit), directions_(new QLineEdit),
      complaint_(messageLabel(workspace.appearance.theme().error, tr("Why the run cannot be added"))) {
    setAccessibleName(tr("New run"));
    setFrameShape(StyledPanel);
    setAttribute(Qt::WA_NoMouseReplay);
    stepSize_->setPlaceholderText(tr("exact, or a number"));
    directions_->setPlaceholderText(tr("the axes"));
    addRow(tr("Method"), method_);
    addRow(tr("Step size"), stepSize_);
    addRow(tr("Directions"), directions_);
    for (SettingChoice& choice : methodSettingChoices()) {
        auto* box = new QComboBox;
        box->addItems(choice.names);
        addRow(choice.label, box);
        choices_.emplace_back(std::move(choice), box);
    }
    auto* add = new QPushButton(tr("Add"));
    add->setAccessibleName(add->text());
    form_->addRow(complaint_);
    form_->addRow(QString(), add);
    connect(method_, &QComboBox::activated, this, &RunPopup::showRows);
    connect(add, &QPushButton::clicked, this, &RunPopup::submit);
}

void RunPopup::addRow(const QString& label, QWidget* control) {
    control->setAccessibleName(label);
    form_->addRow(label, control);
    setTextColour(*form_->labelForField(control), workspace_.appearance.theme().mutedInk);
}

void RunPopup::openAt(const QWidget& button) {
    const Problem& problem = workspace_.document.solution()->problem;
    const MethodChoice& focused = problem.methods[workspace_.cursor.focusedRun()];
    const Settings& settings = focused.settings;
    method_->clear();
    for (const Method method : {Method::SteepestDescent, Method::ConjugateGradient,
                                Method::ConjugateDirections, Method::ReducedGradient}) {
        const auto unsuitable = whyUnsuitable(problem, method, problem.settings);
        if (!unsuitable || unsuitable->setting != Setting::Methods) {
            method_->addItem(runIcon(workspace_.appearance.theme().methodStyle(method)),
                             methodName(method, Naming::Brief), static_cast<int>(method));
        }
    }
    method_->setCurrentIndex(method_->findData(static_cast<int>(focused.method)));
    const auto written = [&](Setting setting) {
        return fieldText(writeSettingValue(problem, settings, setting));
    };
    stepSize_->setText(settings.stepSize ? written(Setting::StepSize) : QString());
    directions_->setText(settings.directions.empty() ? QString() : written(Setting::Directions));
    for (const auto& [choice, box] : choices_) {
        box->setCurrentIndex(choice.get(settings));
    }
    setFixedWidth(emSize(button, 23));
    showRows();

    // It stays within the window, with room to grow by a complaint.
    const QRect room = button.window()->geometry().adjusted(0, 0, -emSize(button, 0.5), -emSize(button, 6));
    const QPoint below = button.mapToGlobal(button.rect().bottomLeft());
    move(std::min(below.x(), room.right() - width()), std::min(below.y(), room.bottom() - height()));
    show();
    method_->setFocus();
}

void RunPopup::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        submit();
    } else {
        QFrame::keyPressEvent(event);
    }
}

Method RunPopup::method() const {
    return static_cast<Method>(method_->currentData().toInt());
}

void RunPopup::showRows() {
    const Problem& problem = workspace_.document.solution()->problem;
    form_->setRowVisible(stepSize_, matters(Setting::StepSize, method(), problem));
    form_->setRowVisible(directions_, matters(Setting::Directions, method(), problem));
    for (const auto& [choice, box] : choices_) {
        form_->setRowVisible(box, matters(choice.setting, method(), problem));
    }
    complain({});
}

void RunPopup::complain(const QString& message) {
    showMessage(*complaint_, message);
    form_->setRowVisible(complaint_, !message.isEmpty());
    form_->activate();
    resize(width(), form_->hasHeightForWidth() ? form_->totalHeightForWidth(width()) : sizeHint().height());
}

void RunPopup::submit() {
    QString complaint;
    workspace_.document.changeProblem([&](Problem& problem) { complaint = addTo(problem); });
    complain(complaint);
    if (complaint.isEmpty()) {
        close();
        workspace_.cursor.setFocusedRun(static_cast<int>(workspace_.document.solution()->runs.size()) - 1);
    }
}

QString RunPopup::addTo(Problem& problem) const {
    Settings settings = problem.settings;
    if (QString complaint = readFields(problem, settings); !complaint.isEmpty()) {
        return complaint;
    }
    if (const auto unsuitable = whyUnsuitable(problem, method(), settings)) {
        return unsuitable->fault == InputFault::ZeroOnDiagonal
                   ? tr("Jacobi divides by the diagonal of A, which has a zero in row %1.")
                         .arg(QString::fromStdString(unsuitable->arguments.front()))
                   : tr("f or its gradient is not defined at the start.");
    }
    if (hasRun(problem, method(), settings)) {
        return tr("That run is there already. Change the method or a setting.");
    }
    addRun(problem, method(), settings);
    return {};
}

QString RunPopup::readFields(const Problem& problem, Settings& settings) const {
    for (const auto& [choice, box] : choices_) {
        if (!box->isHidden()) {
            choice.set(settings, box->currentIndex());
        }
    }
    if (!stepSize_->isHidden()) {
        const QString text = stepSize_->text().trimmed();
        settings.stepSize = readTypedNumber(text);
        const bool exact = text.isEmpty() || text == tr("exact");
        if (!exact && settings.stepSize.value_or(0).sign() <= 0) {
            return tr("The step size must be a positive number, such as 0.1, or empty for exact steps.");
        }
    }
    if (!directions_->isHidden()) {
        const auto directions = readTypedPoints(directions_->text(), problem.size());
        if (!directions || (!directions->empty() && !areDirections(*directions, problem.size()))) {
            return tr(
                "Type one direction for each variable, independent of each other, such as (1, 0), (1, 1).");
        }
        settings.directions = *directions;
    }
    return {};
}

} // namespace zigzag
