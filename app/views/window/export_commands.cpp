#include "app/views/window/export_commands.h"

#include "app/document/whole_file.h"
#include "app/export/latex_document.h"
#include "app/export/picture_file.h"
#include "app/export/table_csv.h"
#include "app/views/picture/picture_panel.h"
#include "app/views/window/file_commands.h"
#include "app/views/window/menus.h"
#include "app/views/window/panels.h"
#include "app/views/workspace.h"
#include "core/methods/solution.h"

#include <QMenu>
#include <QTextStream>

namespace zigzag {
namespace {

struct ExportCommands {
    Q_DECLARE_TR_FUNCTIONS(ExportCommands)
};

void savePicture(const MenuTargets& targets) {
    const auto path = targets.files.askSavePath(ExportCommands::tr("Save the picture"),
                                                {ExportCommands::tr("PNG picture (*.png)"),
                                                 ExportCommands::tr("SVG drawing (*.svg)"),
                                                 ExportCommands::tr("PDF page (*.pdf)")});
    if (const auto& solution = targets.workspace.document.solution(); path && solution) {
        PictureView& view = targets.panels.picture().view();
        // The proportions are the window's, and the size is enough for a slide.
        const QSize size =
            view.widget().size().scaled(1920, 1920, Qt::KeepAspectRatio).expandedTo(view.widget().size());
        const Page page{view, QString::fromStdString(solution->problem.title),
                        targets.workspace.appearance.theme(), size};
        targets.files.report(writePicture(page, *path));
    }
}

void saveText(const MenuTargets& targets, const QString& title, const QString& filter,
              const std::function<void(QTextStream&, const Solution&)>& write) {
    const auto path = targets.files.askSavePath(title, {filter});
    if (const auto& solution = targets.workspace.document.solution(); path && solution) {
        targets.files.report(writeWholeFile(*path, [&](QIODevice& file) {
            QTextStream out(&file);
            write(out, *solution);
            out.flush();
            return out.status() == QTextStream::Ok;
        }));
    }
}

} // namespace

void addExportCommands(QMenu& menu, const MenuTargets& targets) {
    menu.addAction(ExportCommands::tr("Save &Picture…"), Qt::CTRL | Qt::Key_E, &menu,
                   [targets] { savePicture(targets); });
    menu.addAction(ExportCommands::tr("Save &Working as LaTeX…"), &menu, [targets] {
        const Appearance& appearance = targets.workspace.appearance;
        saveText(targets, ExportCommands::tr("Save the worked solution"),
                 ExportCommands::tr("LaTeX document (*.tex)"),
                 [&](QTextStream& out, const Solution& solution) {
                     out << latexDocument(solution, appearance.notation(), appearance.numberFormat());
                 });
    });
    menu.addAction(ExportCommands::tr("Save &Table as CSV…"), &menu, [targets] {
        saveText(targets, ExportCommands::tr("Save the table"), ExportCommands::tr("CSV table (*.csv)"),
                 writeTableCsv);
    });
}

} // namespace zigzag
