#pragma once

#include "app/words/number_format.h"
#include "core/working/working.h"

namespace zigzag {

/// Working in words, with its numbers settled: what the blackboard, LaTeX and the terminal all show.
struct Sheet {
    struct Line {
        Formula formula;
        bool isSentence = false;
        Verdict verdict = Verdict::None;
    };
    struct Section {
        Formula caption; ///< May be empty.
        std::vector<Line> lines;
        std::optional<Phase> phase;
        std::optional<Overlay> overlay;
    };

    QString heading;
    std::vector<Section> sections;
    NumberFormat numbers;
};

/// Writes the sheets of one run, to which it refers.
class SheetWriter {
public:
    SheetWriter(const Solution& solution, const Run& run, const WorkingStyle& style,
                const NumberFormat& numbers);

    /// The step that arrives at x_k; for k = 0, whether the method applies.
    Sheet step(int k) const;
    /// Along the step that leaves x_k.
    Sheet lineSearch(int k, std::optional<double> trial) const;
    Sheet pseudocode() const;
    Sheet facts(int k) const;

private:
    Sheet worded(const QString& heading, Working working) const;
    Formula worded(const Message& message) const;
    Sheet::Line worded(Statement statement) const;

    const Solution& solution_;
    const Run& run_;
    WorkingStyle style_;
    NumberFormat numbers_;
};

/// What follows the name of a run on the blackboard while the cursor works on step k: "step 3", or that the
/// run has ended before it.
QString stepHeading(const Run& run, int k);

/// A long run is written out for this many steps, and for its last.
inline constexpr int stepsInFull = 10;
/// The k of the rows that stand for the steps between those: all of them, or a page of them evenly spaced.
std::vector<int> tabledSteps(const Run& run);

/// Captions with their lines indented below them, without the heading.
QString plainText(const Sheet& sheet);

} // namespace zigzag
