#pragma once

#include <QCoreApplication>
#include <QWidget>

#include <vector>

namespace zigzag {

struct Solution;
struct Workspace;

/// A card for each run, with what it cost and how it ended. A click focuses the run.
class Scoreboard : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Scoreboard)

public:
    explicit Scoreboard(Workspace& workspace);

    void describe(const Solution& solution);

private:
    class Card;

    Workspace& workspace_;
    std::vector<Card*> cards_; ///< Those beyond the last run are hidden.
};

} // namespace zigzag
