#pragma once

#include <QCoreApplication>
#include <QFrame>

class QBoxLayout;
class QListView;

namespace zigzag {

struct Workspace;

/// A pop-up with the problems of the lecture, to pick, add, reorder and remove them. It deletes itself when
/// it closes.
class LectureList : public QFrame {
    Q_DECLARE_TR_FUNCTIONS(LectureList)

public:
    /// Opens over the top of `anchor`.
    LectureList(Workspace& workspace, QWidget& anchor);

private:
    void addButtons(QBoxLayout& column);
    void markCurrent();

    Workspace& workspace_;
    QListView* list_;
};

} // namespace zigzag
