#include "app/export/table_csv.h"
#include "app/files/drafts.h"
#include "app/views/files/notice_bar.h"
#include "tests/app/window_fixture.h"

#include <QClipboard>
#include <QLabel>
#include <QMessageBox>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSaveFile>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTextDocument>
#include <QTimer>
#include <QUndoStack>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#endif

namespace zigzag {
namespace {

QByteArray contentsOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void writeInPlace(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    ASSERT_TRUE(file.open(QIODevice::WriteOnly));
    file.write(bytes);
}

void replaceByRenaming(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    ASSERT_TRUE(file.open(QIODevice::WriteOnly) && file.write(bytes) >= 0 && file.commit());
}

template <typename Condition>
bool soon(Condition condition) {
    return QTest::qWaitFor(condition, 20'000);
}

/// A base, so that it outlives the window.
struct ScratchFolder {
    QTemporaryDir folder;
};

class FileSafety : protected ScratchFolder, public WindowFixture {
protected:
    void open(const QByteArray& bytes) {
        writeInPlace(path, bytes);
        window.files().open(path);
        settle();
    }

    QPlainTextEdit& editor() { return control<QPlainTextEdit>("Problem text"); }

    void typeAtStart(const QString& text) {
        editor().setFocus();
        press(Qt::Key_Home, Qt::ControlModifier);
        QApplication::clipboard()->setText(text);
        press(Qt::Key_V, Qt::ControlModifier);
    }

    QString notice() const {
        const auto* bar = window.findChild<NoticeBar*>();
        return bar->isVisible() ? bar->findChild<QLabel*>()->text() : QString();
    }

    void answer(const QString& button) {
        settle();
        click(control<QPushButton>(button));
    }

    /// Presses this button of the next message box, and notes what the box said.
    void answerNextBox(const QString& name) {
        auto* timer = new QTimer(&window);
        QObject::connect(timer, &QTimer::timeout, timer, [=, this] {
            if (auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
                timer->stop();
                boxText = box->text();
                for (QAbstractButton* button : box->buttons()) {
                    if (button->text().remove('&') == name) {
                        return button->click();
                    }
                }
                ADD_FAILURE() << "no button is called " << name.toStdString();
                box->reject();
            }
        });
        timer->start(0);
    }

    QStringList draftFiles() const { return QDir(drafts).entryList({"*.json"}); }
    void leaveDraft(const Draft& draft) const { Drafts(drafts).keep(draft); }

    const QString path = folder.filePath("lecture.zigzag");
    const QString drafts = folder.filePath("drafts");
    QString boxText;
};

TEST_F(FileSafety, AFileDroppedAnywhereOpensAndIsNotPasted) {
    int count = 0;
    for (const QWidget* target : {static_cast<QWidget*>(&editor()), &view().widget()}) {
        const QString text = QString("min x^2 + %1y^2\n").arg(++count);
        const QString dropped = folder.filePath(QString("%1.zigzag").arg(count));
        writeInPlace(dropped, text.toUtf8());
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(dropped)});
        const QPoint at = target->mapTo(&window, target->rect().center());
        QDragEnterEvent enter(at, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, Qt::ShiftModifier);
        QDropEvent drop(at, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, Qt::ShiftModifier);
        QApplication::sendEvent(window.windowHandle(), &enter);
        QApplication::sendEvent(window.windowHandle(), &drop);
        EXPECT_TRUE(enter.isAccepted());
        EXPECT_EQ(drop.dropAction(), Qt::CopyAction);
        EXPECT_TRUE(soon([&] { return editor().toPlainText() == text; }));
        EXPECT_FALSE(window.isWindowModified());
    }
}

TEST_F(FileSafety, SavingKeepsEveryByteThatWasNotEdited) {
    const QString text = "title: Největší\u00A0spád \t\n\n# a\u2028min x^2  ";
    const QString added = "# ř\n";
    using Flag = QStringConverter::Flag;
    for (const auto encoding :
         {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
        for (const Flag flag : {Flag::Default, Flag::WriteBom}) {
            for (const char* ending : {"\n", "\r\n", "\r"}) {
                const auto encoded = [&](QString lines) -> QByteArray {
                    return QStringEncoder(encoding, flag)(lines.replace("\n", ending));
                };
                open(encoded(text));
                typeAtStart(added);
                press(Qt::Key_S, Qt::ControlModifier);
                EXPECT_EQ(contentsOf(path).toStdString(), encoded(added + text).toStdString());
            }
        }
    }
    const QByteArray mixed = "# a\r\n# b\r# c\nmin x^2\x1A";
    open(mixed);
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(contentsOf(path), mixed);
}

TEST_F(FileSafety, ACodePageIsKeptWhileItHoldsTheText) {
    open("# Nejv\xECt\x9A\xED\r\nmin x^2");
    typeAtStart("# ř\n");
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(contentsOf(path), "# \xF8\r\n# Nejv\xECt\x9A\xED\r\nmin x^2");

    open("# Solu\xE7\xE3o \x96\r\nmin x\xB2");
    typeAtStart("# é\n");
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(contentsOf(path), "# \xE9\r\n# Solu\xE7\xE3o \x96\r\nmin x\xB2");
    typeAtStart("# ≤\x02\n");
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(contentsOf(path), "# ≤\uFFFD\r\n# é\r\n# Solução –\r\nmin x²");
}

TEST_F(FileSafety, AnImportedTableIsNeverOverwritten) {
    const QString table = folder.filePath("table.txt");
    writeInPlace(table, "2\t0\t1\n0\t2\t1\n");
    DocumentFile file(document());
    ASSERT_FALSE(file.open(table));
    EXPECT_TRUE(file.saveAs(table));
    EXPECT_EQ(contentsOf(table), "2\t0\t1\n0\t2\t1\n");
}

TEST_F(FileSafety, CellsPastedOverTheWholeTextBecomeASystem) {
    editor().setFocus();
    press(Qt::Key_A, Qt::ControlModifier);
    QApplication::clipboard()->setText("2\t0,5\t3\r\n0,5\t1\t4\r\n");
    press(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(editor().toPlainText(), "A = [2 0.5\n     0.5 1]\nb = [3; 4]\n");
}

#ifdef Q_OS_UNIX
TEST_F(FileSafety, AWriteThatRunsOutOfRoomLeavesTheOldFile) {
    open("min x^2\n");
    typeAtStart("# " + QString(500, 'x') + '\n');
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit tight{100, usual.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    answerNextBox("OK");
    setrlimit(RLIMIT_FSIZE, &tight);
    const bool saved = window.files().save();
    setrlimit(RLIMIT_FSIZE, &usual);
    std::signal(SIGXFSZ, handler);
    EXPECT_FALSE(saved);
    EXPECT_TRUE(boxText.contains("lecture.zigzag could not be written"));
    EXPECT_EQ(contentsOf(path), "min x^2\n");
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList("lecture.zigzag"));
    EXPECT_TRUE(window.isWindowModified());
}
#endif

TEST_F(FileSafety, AnUnmodifiedTextFollowsTheFileAndKeepsItsProblem) {
    open("min x^2\n---\nmin y^2\n");
    document().setPart(1);
    for (const auto& [write, text] : {std::pair{&writeInPlace, "min x^2\n---\nmin 2y^2\n"},
                                      {&replaceByRenaming, "min z^2\n---\nmin x^2\n---\nmin 2y^2\n"},
                                      {&replaceByRenaming, "min 2y^2\n---\nmin x^2\n"}}) {
        write(path, text);
        ASSERT_TRUE(soon([&, wanted = text] { return editor().toPlainText() == wanted; })) << text;
        settle();
        EXPECT_EQ(solution().problem.variables.front(), "y");
        EXPECT_FALSE(window.isWindowModified());
        EXPECT_EQ(notice(), "");
    }
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(document().text().startsWith("min z^2"));
    EXPECT_TRUE(window.isWindowModified());
}

TEST_F(FileSafety, AModifiedTextGetsAChoice) {
    open("min x^2\n");
    typeAtStart("# mine\n");
    replaceByRenaming(path, "min 2x^2\n");
    ASSERT_TRUE(soon([&] { return notice().contains("changed on disk"); }));
    answer("Reload");
    EXPECT_EQ(document().text(), "min 2x^2\n");
    EXPECT_EQ(notice(), "");

    press(Qt::Key_Z, Qt::ControlModifier);
    writeInPlace(path, "min 3x^2\n");
    ASSERT_TRUE(soon([&] { return notice().contains("changed on disk"); }));
    answer("Keep My Text");
    EXPECT_EQ(notice(), "");
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(contentsOf(path), "# mine\nmin x^2\n");
}

TEST_F(FileSafety, SaveAsksBeforeReplacingANewerFileButNotItsOwn) {
    open("min x^2\n");
    typeAtStart("# one\n");
    EXPECT_TRUE(window.files().save());
    typeAtStart("# two\n");
    EXPECT_TRUE(window.files().save());
    typeAtStart("# three\n");
    writeInPlace(path, "min 2x^2\n");
    answerNextBox("Cancel");
    EXPECT_FALSE(window.files().save());
    EXPECT_EQ(contentsOf(path), "min 2x^2\n");
    answerNextBox("Replace");
    EXPECT_TRUE(window.files().save());
    EXPECT_EQ(contentsOf(path), "# three\n# two\n# one\nmin x^2\n");
    EXPECT_EQ(notice(), "");
}

TEST_F(FileSafety, ADeletedFileCountsAsUnsavedUntilItIsBack) {
    open("min x^2\n");
    QFile::remove(path);
    ASSERT_TRUE(soon([&] { return notice().contains("deleted"); }));
    EXPECT_TRUE(window.isWindowModified());
    writeInPlace(path, "min 2x^2\n");
    ASSERT_TRUE(soon([&] { return document().text() == "min 2x^2\n"; }));
    EXPECT_EQ(notice(), "");

    QFile::remove(path);
    ASSERT_TRUE(soon([&] { return notice().contains("deleted"); }));
    answer("Save It Again");
    EXPECT_EQ(contentsOf(path), "min 2x^2\n");
    EXPECT_FALSE(window.isWindowModified());
}

TEST_F(FileSafety, ADraftFollowsEachEditAndGoesWithASaveOrAClose) {
    window.files().keepDraftsIn(drafts);
    open("min x^2\n");
    const auto holds = [&](const char* text) {
        return soon([&] { return contentsOf(drafts + '/' + draftFiles().value(0)).contains(text); });
    };
    typeAtStart("# one\n");
    EXPECT_TRUE(holds("# one"));
    typeAtStart("# two\n");
    EXPECT_TRUE(holds("# two"));
    EXPECT_FALSE(Drafts(drafts).offer()) << "the draft of an open window is not on offer";
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_TRUE(QDir(drafts).isEmpty());

    typeAtStart("# three\n");
    EXPECT_TRUE(holds("# three"));
    answerNextBox("Discard");
    EXPECT_TRUE(window.close());
    EXPECT_TRUE(QDir(drafts).isEmpty());
}

TEST_F(FileSafety, ADraftIsOfferedWithoutHoldingUpTheLecture) {
    writeInPlace(path, "min x^2\r\n---\r\nmin y^2\r\n");
    leaveDraft({"min x^2\n---\nmin 5y^2\n", 1, path, "min x^2\n---\nmin y^2\n"});
    window.files().keepDraftsIn(drafts);
    EXPECT_TRUE(notice().contains("lecture.zigzag"));
    EXPECT_FALSE(Drafts(drafts).offer()) << "one window offers it at a time";
    press(Qt::Key_Space);
    EXPECT_EQ(cursor().step(), 1);

    answer("Restore");
    EXPECT_EQ(notice(), "");
    EXPECT_EQ(document().part(), 1);
    EXPECT_TRUE(window.isWindowModified());
    EXPECT_EQ(draftFiles().size(), 1);
    press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(contentsOf(path), "min x^2\r\n---\r\nmin 5y^2\r\n");
    EXPECT_TRUE(QDir(drafts).isEmpty());
}

TEST_F(FileSafety, ARestoredDraftNoticesThatItsFileHasMovedOn) {
    writeInPlace(path, "min 2x^2\n");
    leaveDraft({"min 3x^2\n", 0, path, "min x^2\n"});
    window.files().keepDraftsIn(drafts);
    answer("Restore");
    EXPECT_EQ(document().text(), "min 3x^2\n");
    EXPECT_TRUE(notice().contains("changed on disk"));
}

TEST_F(FileSafety, OnlyADiscardedDraftIsLost) {
    leaveDraft({"min x^2\n"});
    leaveDraft({"min y^2\n"});
    writeInPlace(drafts + '/' + draftFiles().front() + ".lock", ""); // As after a power cut.
    window.files().keepDraftsIn(drafts);
    answer("Discard");
    EXPECT_TRUE(notice().contains("left unsaved"));
    answer("Not Now");
    EXPECT_EQ(notice(), "");
    EXPECT_TRUE(window.close());
    EXPECT_EQ(draftFiles().size(), 1);
}

TEST_F(FileSafety, TitlesAndCaptionsAreNeverMarkup) {
    const QString free = "=<b>1</b><img src=x>";
    load(QString("title: %1\ncaption: %1\nmin x^2\n---\ntitle: %1\nmin y^2\n").arg(free));
    for (const QLabel* label : window.findChildren<QLabel*>()) {
        EXPECT_TRUE(!label->text().contains(free) || label->textFormat() == Qt::PlainText);
    }
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        EXPECT_FALSE(widget->toolTip().contains(free) && Qt::mightBeRichText(widget->toolTip()));
    }
    QString csv;
    QTextStream out(&csv);
    writeTableCsv(out, solution());
    EXPECT_FALSE(csv.contains("<b>"));
    EXPECT_EQ(csvText(free), '\'' + free);
}

} // namespace
} // namespace zigzag
