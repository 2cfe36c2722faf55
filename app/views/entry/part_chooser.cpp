#include "app/views/entry/part_chooser.h"

#include "app/views/common/controls.h"
#include "app/views/common/workspace.h"
#include "app/views/lecture/lecture_list.h"

#include <QBoxLayout>
#include <QToolButton>

namespace zigzag {

PartChooser::PartChooser(Workspace& workspace, QWidget* parent) : QWidget(parent) {
    QToolButton* previous = flatButton("◀", tr("Previous problem"));
    QToolButton* next = flatButton("▶", tr("Next problem"));
    QToolButton* label = flatButton({}, tr("List of problems"));
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(previous);
    row->addWidget(label, 1);
    row->addWidget(next);

    Document* document = &workspace.document;
    const auto refresh = [=, this] {
        label->setText(tr("Problem %1 of %2").arg(document->part() + 1).arg(document->partCount()) + " ▾");
        previous->setEnabled(document->part() > 0);
        next->setEnabled(document->part() + 1 < document->partCount());
        setVisible(document->partCount() > 1);
    };
    connect(previous, &QToolButton::clicked, this, [document] { document->setPart(document->part() - 1); });
    connect(next, &QToolButton::clicked, this, [document] { document->setPart(document->part() + 1); });
    connect(label, &QToolButton::clicked, this, [this, &workspace] { new LectureList(workspace, *this); });
    connect(document, &Document::stateChanged, this, refresh);
    refresh();
}

} // namespace zigzag
