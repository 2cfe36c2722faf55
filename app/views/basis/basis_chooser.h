#pragma once

#include "app/views/basis/basis_watcher.h"

#include <QWidget>

class QGridLayout;
class QLabel;
class QPushButton;

namespace zigzag {

/// Chooses the first basis by swaps: one click takes a variable, and the next one of the other side.
class BasisChooser : public QWidget {
    Q_OBJECT

public:
    explicit BasisChooser(Workspace& workspace, QWidget* parent = nullptr);

private:
    void describe(const ShownBasis& shown);
    void makeButtons();
    void showChoices();
    void pick(Index variable);
    bool isBasic(Index variable) const;
    /// Whether the two, one of each side, can change places without making A_B singular.
    bool canSwap(Index one, Index other) const;
    std::vector<Index> swapped(Index one, Index other) const;
    /// Replaces the runs of the reduced gradient by one for each basis; nothing stands for the automatic one.
    void runFrom(const std::vector<std::optional<std::vector<Index>>>& bases);
    void tryEveryBasis();

    Workspace& workspace_;
    ShownBasis shown_;
    std::optional<Index> held_;
    bool showsEndOfRace_ = false;
    QGridLayout* grid_;
    std::vector<QPushButton*> buttons_;
    QLabel* hint_;
    QPushButton* automatic_;
    QPushButton* every_;
};

} // namespace zigzag
