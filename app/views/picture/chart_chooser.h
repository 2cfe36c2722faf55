#pragma once

#include <QToolButton>

#include <optional>

namespace zigzag {

enum class Measure;
struct Workspace;

/// Chooses what the convergence view measures, and whether against the steps or their cost.
class ChartChooser : public QToolButton {
    Q_OBJECT

public:
    explicit ChartChooser(Workspace& workspace);

    /// The user's choice, which is kept through problems to which it does not apply.
    std::optional<Measure> measure() const { return measure_; }
    /// For the View menu, so that their keys work in a presentation too.
    QList<QAction*> commands() const { return {nextMeasure_, againstCost_}; }
    void setOffered(bool offered);

signals:
    void chosen();

private:
    Measure shown() const;
    void choose(Measure measure);
    void offerChoices();
    void refresh();

    Workspace& workspace_;
    QAction* nextMeasure_;
    QAction* againstCost_;
    std::optional<Measure> measure_;
};

} // namespace zigzag
