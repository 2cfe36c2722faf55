#pragma once

#include <QWidget>

#include <functional>
#include <vector>

class QSlider;

namespace zigzag {

struct Problem;
struct Workspace;

/// A slider that rewrites the problem as it moves, over a scale of marks. A whole drag, or a key held down,
/// is one entry of the undo stack, and the runs are shown to their ends meanwhile.
class ProblemSlider : public QWidget {
public:
    struct Mark {
        double position = 0;
        QString text;
        bool warns = false; ///< The scale is coloured from here on.
        bool operator==(const Mark&) const = default;
    };
    using Change = std::function<void(Problem&, int position)>;

    ProblemSlider(Workspace& workspace, const QString& name, int lastPosition, Change change);

    /// Where two texts would collide, the later mark's moves to the left.
    void setMarks(std::vector<Mark> marks);
    /// Moves the handle to match the problem, unless the problem came from the handle.
    void showPosition(double position);
    /// Whether the text is still as this slider left it.
    bool wroteText() const { return wrote_; }
    /// For when the slider comes to stand for something else.
    void forgetWriting() { wrote_ = false; }
    /// Makes a change of the same kind from another control, as an undo entry of its own.
    void changeOnce(const std::function<void(Problem&)>& change);

    QSize sizeHint() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void changeProblem(const std::function<void(Problem&)>& change);
    void showEnds();
    int xOf(double position) const;

    Workspace& workspace_;
    QSlider* slider_;
    std::vector<Mark> marks_;
    bool writing_ = false;
    bool wrote_ = false;
};

} // namespace zigzag
