#pragma once

#include "app/views/common/controls.h"
#include "app/views/runs/setting_fields.h"

#include <QCoreApplication>
#include <QWidget>

#include <vector>

class QComboBox;
class QLineEdit;

namespace zigzag {

class FormRows;
struct Workspace;

/// The settings of the whole problem as controls, which edit the text and follow it.
class OptionsForm : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(OptionsForm)

public:
    explicit OptionsForm(Workspace& workspace, QWidget* parent = nullptr);

private:
    using Shown = std::function<QString(const Problem&)>;
    /// Puts the text into the settings, or returns what is wrong with it.
    using Reader = std::function<QString(const QString&, Problem&, Settings&)>;

    struct Field {
        QLineEdit* edit;
        QLabel* complaint;
        Shown shown;
        QString lastShown;
    };

    void addRow(const QString& label, QWidget* control);
    void addField(const QString& label, QLineEdit* edit, Shown shown, const Reader& read);
    void commit(const Field& field, const Reader& read);
    void setComplaint(const Field& field, const QString& message);
    QComboBox* addChoice(const Setting& setting);
    void addMethodSetting(const Setting& setting);
    void changeSettings(const std::function<void(Problem&, Settings&)>& change);
    void refresh();

    static QString readStart(const QString& text, Problem& problem, Settings& settings);
    static QString readTolerance(const QString& text, const Problem& problem, Settings& settings);
    static QString readStepLimit(const QString& text, const Problem& problem, Settings& settings);

    Workspace& workspace_;
    FormRows* form_;
    QComboBox* arithmetic_ = nullptr;
    QComboBox* rule_ = nullptr;
    std::vector<Field> fields_;
    std::vector<std::pair<const Setting*, QComboBox*>> choices_;
    std::vector<std::pair<const Setting*, QWidget*>> methodRows_; ///< Shown only where they matter.
    LazyRefresh refresh_{*this, [this] { refresh(); }};
};

} // namespace zigzag
