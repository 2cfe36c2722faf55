#pragma once

namespace zigzag {

struct Run;

/// The lines of a step, in the order in which they are revealed.
enum class Phase { Direction, StepLength, Move, BasisChange, Test };

/// Whether the step that arrives at x_k has the line `BasisChange`.
bool changesBasis(const Run& run, int k);

/// What a symbol on the blackboard stands for in the picture.
struct SymbolTag {
    enum class Kind { Point, Residual, Direction, StepLength, AlphaStar, AlphaMax, Variable };

    Kind kind = Kind::Point;
    int index = 0; ///< The k of x_k and of the step that leaves it, or a variable of the standard form.
    bool operator==(const SymbolTag&) const = default;
};

} // namespace zigzag
