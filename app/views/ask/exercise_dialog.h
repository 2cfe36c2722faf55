#pragma once

#include <QDialog>

class QCheckBox;
class QComboBox;
class QMenu;
class QSpinBox;

namespace zigzag {

class FileCommands;
struct ExerciseRecipe;
struct Workspace;

/// The text of an exercise, with its seed in the title.
QString exerciseText(const ExerciseRecipe& recipe);

/// Asks for a method, a size and a seed, and opens that exercise. It proposes the method and the size on
/// show.
class ExerciseDialog : public QDialog {
    Q_OBJECT

public:
    ExerciseDialog(Workspace& workspace, FileCommands& files, QWidget* parent);

    static void addCommand(QMenu& menu, Workspace& workspace, FileCommands& files, QWidget& window);

private:
    ExerciseRecipe recipe() const;

    QComboBox* method_;
    QSpinBox* variables_;
    QSpinBox* seed_;
    QCheckBox* askFirst_;
};

} // namespace zigzag
