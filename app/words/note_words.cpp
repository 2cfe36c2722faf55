#include "app/words/language.h"
#include "app/words/run_words.h"
#include "core/math/spectrum.h"
#include "core/region/walls.h"

#include <QCoreApplication>
#include <QStringList>

#include <algorithm>

namespace zigzag {
namespace {

struct NoteWords {
    Q_DECLARE_TR_FUNCTIONS(NoteWords)
};

QString constraintList(const Problem& problem, const std::vector<Index>& rows) {
    constexpr qsizetype longest = 3;
    QStringList texts;
    for (const Index row : rows) {
        if (texts.size() == longest) {
            texts << QStringLiteral("…");
            break;
        }
        texts << constraintText(problem, {ConstraintId::Kind::Row, row});
    }
    return texts.join(u"; ");
}

QString negativeDefiniteSentence(const Problem& problem) {
    switch (problem.goal) {
    case Goal::SolveSystem:
        return NoteWords::tr(
            "A curves f downwards, so the methods climb: the solution is the maximum of f, not "
            "its minimum.");
    case Goal::Minimize:
        return NoteWords::tr("f curves downwards, so only a constraint can give it a minimum.");
    case Goal::Maximize:
        break;
    }
    return NoteWords::tr("f curves upwards, so only a constraint can give it a maximum.");
}

QString singularSentence(const Solution& solution) {
    if (solution.problem.isConstrained()) {
        return NoteWords::tr("A is singular: in some direction f does not curve.");
    }
    // Such as hilbert(40), which is singular only in doubles.
    if (solution.problem.sparse ||
        (solution.problem.source &&
         !isExact(exactIfSmall(solution.problem.objective.quadratic()->a()).col(0)))) {
        return NoteWords::tr(
            "A is singular, at least to rounding: Ax = b has no solution, or infinitely many.");
    }
    if (solution.diagnosis && solution.diagnosis->solution) {
        return NoteWords::tr(
            "A is singular: Ax = b has infinitely many solutions, and the start decides which "
            "one is found.");
    }
    return NoteWords::tr("A is singular, and Ax = b has no solution.");
}

QString startInfeasibleSentence(const Solution& solution) {
    const auto moved = std::find_if(solution.runs.begin(), solution.runs.end(),
                                    [](const Run& run) { return run.startMoved; });
    if (moved == solution.runs.end()) {
        return NoteWords::tr("The start breaks a constraint.");
    }
    // A nearest point lies on a wall that the start breaks, or on one that is in the way.
    const Vector& first = moved->iterates.front().x;
    const std::vector<Wall> touched = wallsAt(wallsOf(solution.problem), first, 1e-12 * norm(first));
    const bool isStrictlyInside = std::all_of(touched.begin(), touched.end(), [&](const Wall& wall) {
        return wall.isEquality && wall.excess(moved->choice.settings.start).isZero();
    });
    QStringList names;
    for (const Run& run : solution.runs) {
        if (run.startMoved && run.iterates.front().x == first) {
            names << runName(solution, run);
        }
    }
    const QString whose = std::ssize(solution.runs) > names.size() ? names.join(u"; ") + ": " : QString();
    return whose +
           (isStrictlyInside
                ? NoteWords::tr("The start %1 is not strictly inside the region, so the run begins at %2.")
                : NoteWords::tr("The start %1 breaks a constraint, so the run begins at the nearest feasible "
                                "point, %2."))
               .arg(formatPoint(moved->choice.settings.start, {.fractions = false}),
                    formatPoint(moved->iterates.front().x));
}

QString redundantSentence(const Solution& solution) {
    const std::vector<Index> rows =
        solution.standardForm ? solution.standardForm->redundant : std::vector<Index>();
    return (rows.size() == 1 ? NoteWords::tr("The equality %1 follows from the others and is left out.")
                             : NoteWords::tr("These equalities follow from the others and are left out: %1."))
        .arg(constraintList(solution.problem, rows));
}

bool onlyOptimaAreFound(const Solution& solution) {
    return std::all_of(solution.runs.begin(), solution.runs.end(), [&](const Run& run) {
        return !run.outcome.point || run.outcome.point->kind == soughtKind(solution.problem);
    });
}

QString constraintsIgnoredSentence(const Solution& solution) {
    QStringList names;
    for (const Run& run : solution.runs) {
        if (ignoresConstraints(solution, run)) {
            names << methodName(run.method());
        }
    }
    names.removeDuplicates();
    return NoteWords::tr("These methods ignore the constraints: %1.").arg(names.join(u", "));
}

QString unusedConstantsSentence(const Problem& problem) {
    QStringList names;
    for (const Constant& constant : problem.constants) {
        if (!constant.isUsed) {
            names << formatVariable(constant.name);
        }
    }
    return NoteWords::tr("Nothing uses the value of %1.").arg(names.join(listSeparator()));
}

} // namespace

QString definitenessName(Definiteness definiteness) {
    switch (definiteness) {
    case Definiteness::Positive:
        return NoteWords::tr("positive definite");
    case Definiteness::PositiveSemi:
        return NoteWords::tr("positive semidefinite");
    case Definiteness::Negative:
        return NoteWords::tr("negative definite");
    case Definiteness::NegativeSemi:
        return NoteWords::tr("negative semidefinite");
    case Definiteness::Indefinite:
        return NoteWords::tr("indefinite");
    case Definiteness::Zero:
        break;
    }
    return NoteWords::tr("zero");
}

QString noteSentence(const Solution& solution, Note note) {
    switch (note) {
    case Note::NotSymmetric:
        if (solution.problem.sparse) {
            return NoteWords::tr(
                "A is not symmetric, so solving Ax = b is not minimising f, and methods that "
                "rely on that may fail.");
        }
        if (std::all_of(solution.runs.begin(), solution.runs.end(),
                        [](const Run& run) { return run.method().worksFrom == WorksFrom::Equations; })) {
            return NoteWords::tr("A is not symmetric, so the centre of the level sets is not the solution.");
        }
        return NoteWords::tr("A is not symmetric, so solving Ax = b is not minimising f, and the methods may "
                             "fail. The level sets belong to (A + Aᵀ)/2.");
    case Note::Indefinite:
        return solution.problem.goal == Goal::SolveSystem
                   ? NoteWords::tr("A is indefinite: f is a saddle, and nothing guarantees that the methods "
                                   "converge.")
                   : NoteWords::tr(
                         "f is a saddle: it curves upwards in some directions and downwards in others.");
    case Note::NegativeDefinite:
        return negativeDefiniteSentence(solution.problem);
    case Note::Singular:
        return singularSentence(solution);
    case Note::StationaryOnly:
        if (solution.problem.hasCurvedConstraints()) {
            return NoteWords::tr("The problem is not known to be convex, so there may be a better point "
                                 "elsewhere. Try another start.");
        }
        if (onlyOptimaAreFound(solution)) {
            return solution.problem.goal == Goal::Maximize
                       ? NoteWords::tr("f is not known to be concave, so the maximum may be only local. Try "
                                       "another start.")
                       : NoteWords::tr("f is not known to be convex, so the minimum may be only local. Try "
                                       "another start.");
        }
        return solution.problem.goal == Goal::Maximize
                   ? NoteWords::tr(
                         "f is not known to be concave, so a run may stop at a saddle or at a maximum "
                         "that is only local. Try another start.")
                   : NoteWords::tr(
                         "f is not known to be convex, so a run may stop at a saddle or at a minimum "
                         "that is only local. Try another start.");
    case Note::StartInfeasible:
        return startInfeasibleSentence(solution);
    case Note::RedundantConstraint:
        return redundantSentence(solution);
    case Note::UnrelatedVariables:
        return NoteWords::tr("The constraint %1 has none of the variables of f. Are their names spelt alike?")
            .arg(constraintText(solution.problem, *unrelatedConstraint(solution.problem)));
    case Note::AllFixed:
        return NoteWords::tr("The equalities fix every variable, so nothing is left to choose. If they are "
                             "meant as the start, write “start:” before them.");
    case Note::Flat:
        return NoteWords::tr("A run stops where f is merely flat: its gradient meets the rule, but the point "
                             "may be far from any solution.");
    case Note::UnusedConstant:
        return unusedConstantsSentence(solution.problem);
    case Note::BAssumed:
        return NoteWords::tr("No b is given, so b = A·ones, and the solution is all ones.");
    case Note::ConstraintsIgnored:
        break;
    }
    return constraintsIgnoredSentence(solution);
}

} // namespace zigzag
