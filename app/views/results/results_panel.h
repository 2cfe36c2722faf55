#pragma once

#include <QWidget>

namespace zigzag {

class IterateTable;
class OutcomeList;
class RunChooser;
struct Workspace;

/// The strip below the picture: the table of iterates, and why each run stopped. Its
/// size hints depend on the font alone, so that the picture above never moves.
class ResultsPanel : public QWidget {
    Q_OBJECT

public:
    explicit ResultsPanel(Workspace& workspace, QWidget* parent = nullptr);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void applyTheme();
    void applyFont();
    void arrange();

    Workspace& workspace_;
    RunChooser* chooser_;
    IterateTable* table_;
    OutcomeList* outcomes_;
};

} // namespace zigzag
