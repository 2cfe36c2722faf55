#include "app/views/window/export_commands.h"

#include "app/document/memory_cap.h"
#include "app/export/handout.h"
#include "app/export/latex_document.h"
#include "app/export/picture_export.h"
#include "app/export/table_csv.h"
#include "app/files/matrix_file.h"
#include "app/files/whole_file.h"
#include "app/picture/non_basic_view.h"
#include "app/views/basis/non_basic_panel.h"
#include "app/views/common/workspace.h"
#include "app/views/files/file_commands.h"
#include "app/views/picture/picture_panel.h"
#include "app/views/window/menus.h"
#include "app/views/window/panels.h"
#include "app/views/window/slides_dialog.h"
#include "app/words/input_words.h"
#include "core/language/reading/reader.h"
#include "core/solving/solve.h"

#include <QClipboard>
#include <QElapsedTimer>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QProgressDialog>
#include <QTextStream>
#include <QThread>

#include <atomic>
#include <future>
#include <new>

namespace zigzag {
namespace {

struct ExportCommands {
    Q_DECLARE_TR_FUNCTIONS(ExportCommands)
};

/// Keeps the window alive during long work, and after a moment shows how far it is, with a way to stop it.
/// Pictures are widgets, so the work cannot go to another thread.
class PageProgress {
public:
    PageProgress(QWidget& window, int pages, const QString& text = ExportCommands::tr("Drawing the pages…"))
        : dialog_(text, ExportCommands::tr("Cancel"), 0, pages == 1 ? 0 : pages, &window) {
        dialog_.setWindowTitle(QStringLiteral("Zigzag"));
        dialog_.setWindowModality(Qt::WindowModal);
        dialog_.setMinimumDuration(400);
        dialog_.setAutoReset(false);
        QObject::connect(&dialog_, &QDialog::rejected, &dialog_, &QProgressDialog::cancel);
        dialog_.setValue(0);
        sinceEvents_.start();
    }

    void addPage() { dialog_.setValue(dialog_.value() + 1); }

    Cancelled cancelled() {
        return [this] {
            if (sinceEvents_.hasExpired(20)) {
                QCoreApplication::processEvents(dialog_.isVisible() ? QEventLoop::AllEvents
                                                                    : QEventLoop::ExcludeUserInputEvents);
                sinceEvents_.start();
            }
            return dialog_.wasCanceled();
        };
    }

private:
    QProgressDialog dialog_;
    QElapsedTimer sinceEvents_;
};

/// What `work` gives on another thread. Meanwhile this one keeps asking `cancelled`, and tells it the answer.
template <typename Work>
auto awaited(const Cancelled& cancelled, Work work) {
    std::atomic<bool> stop = false;
    auto result = std::async(std::launch::async, [&] {
        MemoryCap cap;
        cap.engage();
        return work([&] { return stop.load(); });
    });
    while (result.wait_for(std::chrono::milliseconds(10)) != std::future_status::ready) {
        stop = cancelled();
    }
    return result.get();
}

/// False if the user gives up waiting.
bool awaitRuns(const MenuTargets& targets) {
    PageProgress progress(*targets.panels.window(), 1, ExportCommands::tr("Waiting for the runs to end…"));
    const Cancelled cancelled = progress.cancelled();
    while (targets.workspace.document.isSolving() && !cancelled()) {
        QThread::msleep(5);
    }
    return !targets.workspace.document.isSolving();
}

/// What the window shows, ready to be put on pages.
std::unique_ptr<Handout> handoutOf(const MenuTargets& targets, PagePlan plan) {
    PreparedPicture picture = targets.panels.picture().copyPicture();
    picture.state.pointedAt.reset();
    plan.nonBasicView = targets.panels.nonBasic().isVisible();
    plan.startMap = picture.state.startMap != nullptr;
    plan.caption = targets.workspace.document.captionFits();
    auto handout = std::make_unique<Handout>(targets.workspace.document.solution(), std::move(picture), plan);
    if (const NonBasicView* companion = handout->nonBasicView()) {
        companion->view().takeCameraOf(targets.panels.nonBasic().view());
    }
    return handout;
}

/// Calls `use` with the picture as it stands, in the window's proportions and large enough for a slide.
void withPicture(const MenuTargets& targets, const std::function<void(const Page&)>& use) {
    QSize shown = targets.panels.picture().size();
    shown.rwidth() += targets.panels.nonBasic().isVisible() ? targets.panels.nonBasic().width() : 0;
    const int step = targets.workspace.cursor.step();
    const auto handout =
        handoutOf(targets, {shown.scaled(1920, 1920, Qt::KeepAspectRatio).expandedTo(shown)});
    if (const auto page = handout->pageAt(step, PageProgress(*targets.panels.window(), 1).cancelled())) {
        use(*page);
    }
}

void savePicture(const MenuTargets& targets) {
    const auto path = targets.files.askSavePath(ExportCommands::tr("Save the picture"),
                                                {ExportCommands::tr("PNG picture (*.png)"),
                                                 ExportCommands::tr("SVG drawing (*.svg)"),
                                                 ExportCommands::tr("PDF page (*.pdf)")});
    if (path) {
        withPicture(targets, [&](const Page& page) {
            targets.files.report(writePages(*path, [&](const PageSink& sink) { return sink(page, {}); }));
        });
    }
}

void copyPicture(const MenuTargets& targets) {
    withPicture(targets, [](const Page& page) {
        auto* data = new QMimeData;
        data->setImageData(pageImage(page));
        data->setData(QStringLiteral("image/svg+xml"), pageSvg(page));
        QGuiApplication::clipboard()->setMimeData(data);
    });
}

/// The file dialog asks about the name that was typed, not about the numbered ones that come of it.
bool mayReplaceNumbered(QWidget& window, const QString& path, StepRange steps) {
    int count = 0;
    for (int k = steps.first;
         k <= steps.last && pictureFormatOf(path) && pictureFormatOf(path) != PictureFormat::Pdf; ++k) {
        count += QFileInfo::exists(taggedPath(path, pageTag(k, steps.last))) ? 1 : 0;
    }
    return count == 0 || QMessageBox::question(
                             &window, ExportCommands::tr("Save slides"),
                             ExportCommands::tr("Numbered files of this name exist already. Replace them?"),
                             QMessageBox::Yes | QMessageBox::No, QMessageBox::No) == QMessageBox::Yes;
}

/// None if it is cancelled, or if one of them has a mistake, which is reported.
std::vector<Problem> readLecture(const MenuTargets& targets) {
    const Document& document = targets.workspace.document;
    const std::string text = document.text().toStdString();
    const QString folder = document.folder();
    const int count = document.partCount();
    PageProgress progress(*targets.panels.window(), 1, ExportCommands::tr("Reading the lecture…"));
    const Cancelled cancelled = progress.cancelled();
    std::vector<Problem> problems;
    for (int part = 0; part < count; ++part) {
        Reading reading = awaited(cancelled, [&](const Cancelled& stop) {
            return readProblem(text, part, surroundingsIn(folder, [&](double /*share*/) { return !stop(); }));
        });
        if (cancelled()) {
            return {};
        }
        if (const auto* error = std::get_if<InputError>(&reading)) {
            targets.files.report(
                ExportCommands::tr("Problem %1 has a mistake: %2").arg(part + 1).arg(inputMessage(*error)));
            return {};
        }
        problems.push_back(std::get<Problem>(std::move(reading)));
    }
    return problems;
}

void saveLecture(const MenuTargets& targets, bool blackboard) {
    std::vector<Problem> problems = readLecture(targets);
    if (problems.empty()) {
        return;
    }
    const Appearance& appearance = targets.workspace.appearance;
    const PictureRequest request{.steps = AllSteps(),
                                 .blackboard = blackboard,
                                 .theme = appearance.theme(),
                                 .numbers = appearance.numberFormat(),
                                 .notation = appearance.notation(),
                                 .pace = Pace::Responsive};
    if (const auto path = targets.files.askSavePath(ExportCommands::tr("Save slides"),
                                                    {ExportCommands::tr("PDF slides (*.pdf)")})) {
        targets.files.report(writePages(*path, [&](const PageSink& sink) {
            PageProgress progress(*targets.panels.window(), 1);
            const Cancelled cancelled = progress.cancelled();
            const auto solving = [&](Problem problem) {
                return awaited(cancelled,
                               [&](const Cancelled& stop) { return solve(std::move(problem), stop); });
            };
            return giveLecture(std::move(problems), solving, request, sink, cancelled);
        }));
    }
}

void saveSlides(const MenuTargets& targets) {
    QWidget& window = *targets.panels.window();
    const auto choice =
        askForSlides(window, targets.workspace.cursor.lastStep(), targets.workspace.document.partCount());
    if (!choice) {
        return;
    }
    if (choice->wholeLecture) {
        saveLecture(targets, choice->blackboard);
        return;
    }
    const auto path = targets.files.askSavePath(ExportCommands::tr("Save slides"),
                                                {ExportCommands::tr("PDF slides (*.pdf)"),
                                                 ExportCommands::tr("Numbered PNG pictures (*.png)"),
                                                 ExportCommands::tr("Numbered SVG drawings (*.svg)")});
    // A solution that was still on its way may have come meanwhile.
    const int last = targets.workspace.cursor.lastStep();
    const StepRange steps{std::min(choice->steps.first, last), std::min(choice->steps.last, last)};
    if (!path || !mayReplaceNumbered(window, *path, steps)) {
        return;
    }
    const auto handout = handoutOf(targets, {.blackboard = choice->blackboard});
    targets.files.report(writePages(*path, [&](const PageSink& sink) {
        PageProgress progress(window, steps.last - steps.first + 1);
        const auto counted = [&](const Page& page, const QString& tag) {
            progress.addPage();
            return sink(page, tag);
        };
        return handout->giveSlides(steps, counted, progress.cancelled());
    }));
}

void saveText(const MenuTargets& targets, const QString& title, const QString& filter,
              const std::function<void(QTextStream&, const Solution&)>& write) {
    if (const auto path = targets.files.askSavePath(title, {filter}); path && awaitRuns(targets)) {
        targets.files.report(writeWholeFile(*path, [&](QIODevice& file) {
            QTextStream out(&file);
            write(out, *targets.workspace.document.solution());
            out.flush();
            return out.status() == QTextStream::Ok;
        }));
    }
}

void saveWorking(const MenuTargets& targets) {
    const Appearance& appearance = targets.workspace.appearance;
    saveText(targets, ExportCommands::tr("Save the worked solution"),
             ExportCommands::tr("LaTeX document (*.tex)"), [&](QTextStream& out, const Solution& solution) {
                 out << latexDocument(solution, appearance.notation(), appearance.numberFormat());
             });
}

void saveTable(const MenuTargets& targets) {
    saveText(targets, ExportCommands::tr("Save the table"), ExportCommands::tr("CSV table (*.csv)"),
             [](QTextStream& out, const Solution& solution) {
                 // Without the mark, Excel reads the file in the system's code page.
                 out << QChar(QChar::ByteOrderMark);
                 writeTableCsv(out, solution);
             });
}

} // namespace

void addExportCommands(QMenu& menu, const MenuTargets& targets) {
    const Document& document = targets.workspace.document;
    const auto add = [&](const QString& text, const QKeySequence& key, void (*command)(const MenuTargets&)) {
        QAction* action = menu.addAction(text, key, &menu, [targets, command] {
            try {
                command(targets);
            } catch (const std::bad_alloc&) {
                targets.files.report(inputMessage({.fault = InputFault::OutOfMemory}));
            }
        });
        const auto offer = [action, &document] { action->setEnabled(document.solution() != nullptr); };
        QObject::connect(&document, &Document::solutionChanged, action, offer);
        offer();
    };
    add(ExportCommands::tr("Save &Picture…"), Qt::CTRL | Qt::Key_E, savePicture);
    add(ExportCommands::tr("&Copy Picture"), Qt::CTRL | Qt::SHIFT | Qt::Key_P, copyPicture);
    add(ExportCommands::tr("Save Sl&ides…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E, saveSlides);
    add(ExportCommands::tr("Save &Working as LaTeX…"), {}, saveWorking);
    add(ExportCommands::tr("Save &Table as CSV…"), {}, saveTable);
}

} // namespace zigzag
