#include "app/views/export/animation_command.h"

#include "app/document/sweeps.h"
#include "app/export/animation/animations.h"
#include "app/views/common/workspace.h"
#include "app/views/export/export_dialogs.h"
#include "app/views/export/export_progress.h"
#include "app/views/export/export_source.h"
#include "app/views/files/file_commands.h"
#include "app/views/picture/picture_panel.h"
#include "core/studies/stretch.h"

namespace zigzag {
namespace {

struct AnimationCommand {
    Q_DECLARE_TR_FUNCTIONS(AnimationCommand)
};

using GiveAtStep = std::function<bool(Handout&, std::optional<int> step, const FrameSink&, const Proceed&)>;

struct AnimationSubject {
    QString name;
    std::function<bool(Handout&, const AnimationChoice&, const FrameSink&, const Proceed&)> give;
};

std::vector<AnimationSubject> subjectsOf(const ExportSource& source) {
    const Workspace& workspace = source.workspace;
    const Cursor& cursor = workspace.cursor;
    // Whoever looks at step 2 wants to see step 2 change. At the start there would be nothing to see.
    const bool isMidway = cursor.step() > 0 && cursor.step() < cursor.lastStep();
    const std::optional<int> step = isMidway ? std::optional(cursor.step()) : std::nullopt;
    const double speed = cursor.stepsPerSecond();

    std::vector<AnimationSubject> subjects;
    subjects.push_back(
        {AnimationCommand::tr("The steps"), [speed](Handout& handout, const AnimationChoice& choice,
                                                    const FrameSink& sink, const Proceed& proceed) {
             const auto stepTime =
                 std::chrono::round<std::chrono::milliseconds>(usualStepTime(choice.blackboard) / speed);
             return giveSteps(handout, choice.steps.within(handout.solution()->stepCount()), stepTime, sink,
                              proceed);
         }});
    const auto addAtStep = [&](const QString& name, const GiveAtStep& give) {
        subjects.push_back(
            {name, [=](Handout& handout, const AnimationChoice& /*choice*/, const FrameSink& sink,
                       const Proceed& proceed) { return give(handout, step, sink, proceed); }});
    };
    if (source.picture.view().turntable() != nullptr) {
        addAtStep(AnimationCommand::tr("A turn of the view"), giveTurn);
    }
    if (showsSpace(source.picture.viewKind()) && canStretch(*workspace.document.solution())) {
        addAtStep(AnimationCommand::tr("The stretch to circles"), giveStretch);
    }
    const TextSolver solver = std::bind_front(&ExportSource::solveText, source);
    for (const Sweep& sweep : sweepsOf(workspace.document, cursor.focusedRun())) {
        addAtStep(sweep.name, [=](Handout& handout, std::optional<int> at, const FrameSink& sink,
                                  const Proceed& proceed) {
            return giveSweep(handout, sweep, solver, at, sink, proceed);
        });
    }
    return subjects;
}

} // namespace

void saveAnimation(const ExportSource& source) {
    if (!source.awaitRuns()) {
        return;
    }
    const std::vector<AnimationSubject> subjects = subjectsOf(source);
    QStringList names;
    for (const AnimationSubject& subject : subjects) {
        names << subject.name;
    }
    const auto choice = askForAnimation(source.window(), names, source.workspace.cursor.lastStep());
    const auto path = choice ? source.files.askSavePath(AnimationCommand::tr("Save an animation"),
                                                        {AnimationCommand::tr("GIF animation (*.gif)")})
                             : std::nullopt;
    if (!path) {
        return;
    }
    const auto handout = source.handout({choice->size, choice->blackboard});
    source.files.report(writeAnimation(*path, [&](const FrameSink& sink) {
        ExportProgress progress(source.window(), AnimationCommand::tr("Drawing the frames…"));
        return subjects[choice->subject].give(*handout, *choice, sink, progress.proceed());
    }));
}

} // namespace zigzag
