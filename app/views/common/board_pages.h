#pragma once

#include <QObject>

namespace zigzag {

/// In a presentation, a sheet that is too long for the blackboard is cut into pages, which the stepping keys
/// turn.
class BoardPages : public QObject {
    Q_OBJECT

public:
    int count() const { return count_; }
    int current() const { return current_; } ///< From 0.

    void set(int current, int count);
    /// False if there is no page that way.
    bool turn(int pages);

signals:
    void changed();

private:
    int count_ = 1;
    int current_ = 0;
};

} // namespace zigzag
