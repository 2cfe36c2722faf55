#include "core/formula/algebra.h"
#include "core/methods/common/fact_checks.h"
#include "core/methods/constrained/wall_lines.h"
#include "core/methods/working_set/parts.h"
#include "core/working/step_lines.h"

namespace zigzag::working_set {

using namespace formula;

namespace {

Formula setSymbol() {
    return symbol("W");
}

/// N, whose rows are the normals of the set.
Formula normalsOf(const WorkingContext& context, const Face& face) {
    const std::vector<Wall> walls = wallsOf(context.solution.problem);
    std::vector<Vector> rows;
    rows.reserve(face.walls.size());
    for (const Index i : face.walls) {
        rows.push_back(walls[i].normal);
    }
    return equation({symbol("N"), context.grid(matrixOfRows(rows))});
}

Formula setLine(const WorkingContext& context, const Face& face) {
    const Formula set = equation({setSymbol(), wallSet(context, face.walls)});
    return face.walls.empty() ? set : beside(set, normalsOf(context, face));
}

void addDrop(Passage& lines, const WorkingContext& context, const Face& face, PivotRule pivotRule) {
    const Formula multiplier = related(equation({multiplierSymbol(context.style.notation, *face.dropped),
                                                 value(face.multiplierOf(*face.dropped))}),
                                       "<", value(0));
    lines.say(pivotRule == PivotRule::Bland
                  ? PHRASE("Working", "%1, so by Bland’s rule constraint %2 is dropped.")
                  : PHRASE("Working", "%1, so constraint %2 is dropped."),
              {multiplier, numeral(*face.dropped + 1)});
}

/// μ = −(NNᵀ)⁻¹Ng.
Formula leastSquaresMultipliers(const Formula& g) {
    const Formula n = symbol("N");
    return -inverse(fenced(n * transposed(n))) * n * g;
}

Passage projection(const WorkingContext& context, int k, const Face& face) {
    const Formula letter = context.style.notation.multiplier();
    const Formula g = gradientSymbol(k);
    const Formula d = face.dropped ? symbol("d") : context.d(k);
    Passage lines = passage(PHRASE("Working", "Projection"), Phase::Direction);
    lines.add(setLine(context, face));
    if (face.walls.empty()) {
        lines.add(equation({d, -g, context.tuple(face.direction)}));
        return lines;
    }
    lines.add(equation({letter, leastSquaresMultipliers(g), context.entries(face.multipliers)}));
    lines.add(equation({d, -g - transposed(symbol("N")) * letter, context.tuple(face.direction)}));
    if (face.dropped) {
        addDrop(lines, context, face, facesOf(context.run, k).pivotRule);
    }
    return lines;
}

Passage gradientPassage(const WorkingContext& context, int k) {
    Passage lines = passage(PHRASE("Working", "Gradient"), Phase::Direction);
    lines.add(gradientLine(context, k));
    return lines;
}

Passage dropCode(const WorkingContext& context, Phase phase) {
    Passage line{.phase = phase};
    line.say(PHRASE("Working", "if %1, drop the most negative %2 from %3"),
             {equation({symbol("d"), value(0)}), sub(context.style.notation.multiplier(), symbol("i")),
              setSymbol()});
    return line;
}

} // namespace

Working projectionWorking(const WorkingContext& context, int k) {
    const std::vector<Face>& tried = facesOf(context.run, k).tried;
    Working passages{gradientPassage(context, k)};
    for (const Index i : elidedIndices(std::ssize(tried), 4)) {
        if (i != omitted) {
            passages.push_back(projection(context, k, tried[i]));
        }
    }
    passages.insert(passages.end(),
                    {wallRatios(context, k), cutSearch(context, k), moveAlongDirection(context, k)});
    return passages;
}

Working activeSetWorking(const WorkingContext& context, int k) {
    const Step& step = context.run.steps[k];
    const Faces& faces = facesOf(context.run, k);
    const Face& face = faces.tried.back();
    const Formula letter = context.style.notation.multiplier();
    const Formula product = context.hessian() * context.d(k);
    Passage lines = passage(PHRASE("Working", "Minimiser on the working set"), Phase::Direction);
    lines.add(setLine(context, face));
    if (face.walls.empty()) {
        lines.add(equation(
            {context.d(k), -inverse(context.hessian()) * gradientSymbol(k), context.tuple(face.direction)}));
    } else {
        lines.add(beside(equation({product + transposed(symbol("N")) * letter, -gradientSymbol(k)}),
                         equation({symbol("N") * context.d(k), value(0)})));
        lines.add(beside(equation({context.d(k), context.tuple(face.direction)}),
                         equation({letter, context.entries(face.multipliers)})));
    }
    if (face.dropped) {
        Passage drop = passage(PHRASE("Working", "Multipliers"), Phase::StepLength);
        addDrop(drop, context, face, faces.pivotRule);
        return {gradientPassage(context, k), lines, drop, moveLines(context, k, {context.x(k)})};
    }
    Passage length = wallRatios(context, k);
    length.add(
        evaluation({context.alpha(k), minimum({value(1), context.style.notation.alphaMax(k)})}, step.alpha));
    Passage move = moveAlongDirection(context, k);
    if (const auto blocking = step.blocking()) {
        const Index place =
            placeOf(wallOf(*blocking, *context.solution.standardForm), context.solution.problem);
        move.say(PHRASE("Working", "Constraint %1 blocks the step, and joins %2."),
                 {numeral(place + 1), setSymbol()});
    }
    return {gradientPassage(context, k), lines, length, move};
}

Working projectionCode(const WorkingContext& context) {
    Passage direction{.phase = Phase::Direction};
    direction.say(PHRASE("Working", "%1 ← %2 projected on the active walls %3"),
                  {symbol("d"), -gradientSymbol(), setSymbol()});
    direction.statements.push_back(dropCode(context, Phase::Direction).statements.front());
    return {direction, cutSearchCode(context, sub(context.alpha(), upright("max"))), plainMoveCode(context)};
}

Working activeSetCode(const WorkingContext& context) {
    Passage direction{.phase = Phase::Direction};
    direction.say(PHRASE("Working", "%1 ← the way to the minimiser on the walls %2"),
                  {symbol("d"), setSymbol()});
    Passage length = dropCode(context, Phase::StepLength);
    length.add(assignment(context.alpha(), minimum({value(1), sub(context.alpha(), upright("max"))})));
    Passage move = plainMoveCode(context);
    move.say(PHRASE("Working", "a wall that blocks joins %1"), {setSymbol()});
    return {direction, length, move};
}

Working facts(const WorkingContext& context, int k) {
    if (k == 0 || facesOf(context.run, k - 1).tried.back().walls.empty() ||
        context.run.steps[k - 1].staysOnPurpose) {
        return feasibleFacts(context, k, {});
    }
    const Face& face = facesOf(context.run, k - 1).tried.back();
    const std::vector<Wall> walls = wallsOf(context.solution.problem);
    Passage along = fact(PHRASE("Working", "The step runs along the working set"));
    for (const Index i : elidedIndices(std::ssize(face.walls), context.style.mostEntries)) {
        if (i != omitted) {
            const InnerProduct rate(walls[face.walls[i]].normal, face.direction);
            along.add(rate.statement(inner(upright("∇") * constraintSymbol(face.walls[i]), context.d(k - 1))),
                      verdictOn(rate.vanishes));
        }
    }
    return feasibleFacts(context, k, {explained(context, std::move(along))});
}

} // namespace zigzag::working_set
