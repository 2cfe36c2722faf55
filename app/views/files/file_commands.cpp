#include "app/views/files/file_commands.h"

#include "app/document/document.h"
#include "app/document/lecture.h"
#include "app/views/files/file_drops.h"
#include "app/views/files/save_dialog.h"
#include "core/run/solution.h"

#include <QFileDialog>
#include <QMainWindow>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

namespace zigzag {
namespace {

QString asMenuText(QString text) {
    return text.replace('&', QStringLiteral("&&"));
}

} // namespace

FileCommands::FileCommands(Document& document, QMainWindow& window)
    : document_(document), window_(window), file_(document), notices_(document, file_, *this, window) {
    acceptFileDrops(window, [this](const QString& path) { open(path); });
    connect(&file_, &DocumentFile::changed, this, &FileCommands::showTitle);
    connect(&document, &Document::solutionChanged, this, &FileCommands::showTitle);
    showTitle();
}

void FileCommands::fillFileMenu(QMenu& menu) {
    menu.addAction(tr("&New"), QKeySequence::New, this, [this] {
        if (showUntitled(newProblemText())) {
            emit typingIsDue();
        }
    });
    menu.addAction(tr("&Open…"), QKeySequence::Open, this, &FileCommands::chooseAndOpen);
    QMenu* recent = menu.addMenu(tr("Open &Recent"));
    connect(&menu, &QMenu::aboutToShow, this, [this, recent] { fillRecentMenu(*recent); });
    menu.addAction(tr("&Save"), QKeySequence::Save, this, &FileCommands::save);
    menu.addAction(tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this, &FileCommands::saveAs);
}

void FileCommands::fillRecentMenu(QMenu& menu) {
    menu.clear();
    for (const QString& path : DocumentFile::recentPaths()) {
        const QString shown =
            menu.fontMetrics().elidedText(QDir::toNativeSeparators(path), Qt::ElideMiddle, 600);
        menu.addAction(asMenuText(shown), this, [this, path] { open(path); });
    }
    menu.setEnabled(!menu.isEmpty());
}

void FileCommands::open(const QString& path) {
    if (mayDiscard()) {
        report(file_.open(path));
    }
}

bool FileCommands::showUntitled(const QString& text) {
    // An example that was only played with is not worth a question, and undo brings it back.
    const bool goesOn = (!file_.path() && document_.wasOnlyDragged()) || mayDiscard();
    if (goesOn) {
        file_.showUntitled(text);
    }
    return goesOn;
}

bool FileCommands::mayDiscard() {
    if (!file_.isModified()) {
        return true;
    }
    const auto answer = QMessageBox::question(
        &window_, tr("Unsaved changes"), tr("Save the changes to this problem?"),
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileCommands::mayClose() {
    if (!mayDiscard()) {
        return false;
    }
    notices_.dropDraft();
    return true;
}

std::optional<QString> FileCommands::askSavePath(const QString& title, const QStringList& filters) const {
    return askWhereToSave(window_, title, folder(), filters);
}

bool FileCommands::report(const std::optional<QString>& error) const {
    if (error) {
        QMessageBox box(QMessageBox::Warning, tr("Zigzag"), *error, QMessageBox::Ok, &window_);
        box.setTextFormat(Qt::PlainText);
        box.exec();
    }
    return !error;
}

void FileCommands::chooseAndOpen() {
    const QString path = QFileDialog::getOpenFileName(
        &window_, tr("Open a problem"), folder(),
        tr("Problems (*.zigzag *.txt *.csv *.tsv *.mtx *.mtx.gz);;All files (*)"));
    if (!path.isEmpty()) {
        open(path);
    }
}

bool FileCommands::save() {
    if (!file_.path()) {
        return saveAs();
    }
    file_.checkDisk();
    if (file_.diskState() == DiskState::Changed) {
        QMessageBox box(QMessageBox::Warning, tr("The file has changed"),
                        tr("Another program has changed “%1”. Replace its version with the text here?")
                            .arg(QFileInfo(*file_.path()).fileName()),
                        QMessageBox::Cancel, &window_);
        box.setTextFormat(Qt::PlainText);
        const QPushButton* replace = box.addButton(tr("&Replace"), QMessageBox::DestructiveRole);
        QPushButton* elsewhere = box.addButton(tr("Save &As…"), QMessageBox::AcceptRole);
        box.setDefaultButton(elsewhere);
        box.exec();
        if (box.clickedButton() != replace) {
            return box.clickedButton() == elsewhere && saveAs();
        }
    }
    return report(file_.saveAs(*file_.path()));
}

bool FileCommands::saveAs() {
    const auto path = askSavePath(tr("Save the problem"), {tr("Problems (*.zigzag *.txt)")});
    return path && report(file_.saveAs(*path));
}

void FileCommands::showTitle() {
    QString name = document_.solution() ? QString::fromStdString(document_.solution()->problem.title).left(80)
                                        : QString();
    if (file_.path()) {
        name = QFileInfo(*file_.path()).fileName();
    }
    window_.setWindowTitle(
        tr("%1[*] – Zigzag").arg(name.isEmpty() ? tr("Untitled") : name.remove(QStringLiteral("[*]"))));
    window_.setWindowModified(file_.isModified());
}

QString FileCommands::folder() const {
    const QString path = file_.path().value_or(DocumentFile::recentPaths().value(0));
    return path.isEmpty() ? QString() : QFileInfo(path).absolutePath();
}

} // namespace zigzag
