#include "app/views/export/export_source.h"

#include "app/document/lecture.h"
#include "app/files/matrix_file.h"
#include "app/picture/non_basic_view.h"
#include "app/views/basis/non_basic_panel.h"
#include "app/views/common/workspace.h"
#include "app/views/export/export_progress.h"
#include "app/views/files/file_commands.h"
#include "app/views/picture/picture_panel.h"
#include "app/words/input_words.h"
#include "core/language/reading/reader.h"
#include "core/solving/solve.h"

#include <QThread>

namespace zigzag {
namespace {

Reading readOnWorker(const std::string& text, int part, const QString& folder, const Cancelled& cancelled) {
    return awaited(cancelled, [&](const Cancelled& stop) {
        return readProblem(text, part, surroundingsIn(folder, [&](double /*share*/) { return !stop(); }));
    });
}

std::shared_ptr<const Solution> solveOnWorker(Problem problem, const Cancelled& cancelled) {
    auto solution =
        awaited(cancelled, [&](const Cancelled& stop) { return solve(std::move(problem), stop); });
    return solution ? std::make_shared<const Solution>(std::move(*solution)) : nullptr;
}

} // namespace

QWidget& ExportSource::window() const {
    return *picture.window();
}

bool ExportSource::awaitRuns() const {
    ExportProgress progress(window(), tr("Waiting for the runs to end…"));
    const Cancelled cancelled = progress.cancelled();
    while (workspace.document.isSolving() && !cancelled()) {
        QThread::msleep(5);
    }
    return !workspace.document.isSolving();
}

std::unique_ptr<Handout> ExportSource::handout(PagePlan plan, const std::optional<Theme>& theme) const {
    PreparedPicture copy = picture.copyPicture();
    copy.state.pointedAt.reset();
    copy.state.theme = theme.value_or(copy.state.theme);
    plan.nonBasicView = nonBasic.isVisible();
    plan.startMap = copy.state.startMap != nullptr;
    plan.caption = workspace.document.captionFits();
    auto pages = std::make_unique<Handout>(workspace.document.solution(), std::move(copy), plan);
    if (const NonBasicView* companion = pages->nonBasicView()) {
        companion->view().takeCameraOf(nonBasic.view());
    }
    return pages;
}

PictureRequest ExportSource::lectureRequest() const {
    const Appearance& appearance = workspace.appearance;
    return {.theme = appearance.theme(),
            .numbers = appearance.numberFormat(),
            .notation = appearance.notation(),
            .pace = Pace::Responsive};
}

std::optional<LectureSource> ExportSource::readLecture() const {
    const Document& document = workspace.document;
    const std::string text = document.text().toStdString();
    const QStringList texts = problemTexts(document.text());
    const QString folder = document.folder();
    ExportProgress progress(window(), tr("Reading the lecture…"));
    const Cancelled cancelled = progress.cancelled();
    std::vector<Problem> problems;
    for (int part = 0; part < texts.size(); ++part) {
        Reading reading = readOnWorker(text, part, folder, cancelled);
        if (cancelled()) {
            return std::nullopt;
        }
        if (const auto* error = std::get_if<InputError>(&reading)) {
            files.report(tr("Problem %1 has a mistake: %2").arg(part + 1).arg(inputMessage(*error)));
            return std::nullopt;
        }
        problems.push_back(std::get<Problem>(std::move(reading)));
    }
    return LectureSource{texts, [problems = std::move(problems)](int index, const Cancelled& stop) mutable {
                             return solveOnWorker(std::move(problems[index]), stop);
                         }};
}

std::shared_ptr<const Solution> ExportSource::solveText(const std::string& text,
                                                        const Cancelled& cancelled) const {
    Reading reading = readOnWorker(text, 0, QString(workspace.document.folder()), cancelled);
    auto* problem = std::get_if<Problem>(&reading);
    return problem != nullptr ? solveOnWorker(std::move(*problem), cancelled) : nullptr;
}

} // namespace zigzag
