#include "app/views/lecture/title_banner.h"

#include "app/views/common/controls.h"
#include "app/views/common/page_parts.h"
#include "app/views/common/workspace.h"
#include "app/words/headline.h"
#include "app/words/input_words.h"
#include "app/words/plain_text.h"
#include "core/run/solution.h"

#include <QEvent>
#include <QGridLayout>
#include <QLabel>

namespace zigzag {
namespace {

/// Longer ones would leave the picture no room.
constexpr qsizetype longestTitle = 90;
constexpr qsizetype longestCaption = 280;

} // namespace

TitleBanner::TitleBanner(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace),
      title_(messageLabel(workspace.appearance.theme().ink, tr("Title"))), place_(new QLabel),
      statement_(messageLabel(workspace.appearance.theme().ink, tr("Statement of the problem"))),
      caption_(messageLabel(workspace.appearance.theme().ink, tr("Caption"))) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    place_->setAccessibleName(tr("Place in the lecture"));
    place_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    setTextColour(*place_, workspace.appearance.theme().mutedInk);
    auto* grid = new QGridLayout(this);
    grid->addWidget(title_, 0, 0);
    grid->addWidget(place_, 0, 1);
    grid->addWidget(statement_, 1, 0, 1, 2);
    grid->addWidget(caption_, 2, 0, 1, 2);
    grid->setColumnStretch(0, 1);
    grid->setVerticalSpacing(0);

    connect(&workspace.document, &Document::stateChanged, this, &TitleBanner::refresh);
    connect(&workspace.appearance, &Appearance::themeChanged, this, &TitleBanner::refresh);
    connect(&workspace.quiz, &Quiz::changed, this, &TitleBanner::refresh);
    connect(&workspace.cursor, &Cursor::stepChanged, this, &TitleBanner::showPlace);
    restyle();
    refresh();
}

void TitleBanner::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange) {
        restyle();
    }
}

void TitleBanner::restyle() {
    QFont large = scaledFont(font(), 1.3);
    large.setBold(true);
    title_->setFont(large);
    place_->setFont(scaledFont(font(), 1.2));
    const int em = emSize(*this, 1);
    layout()->setContentsMargins(em, em * 2 / 5, em, em / 4);
}

void TitleBanner::refresh() {
    const Document& document = workspace_.document;
    const Theme& theme = workspace_.appearance.theme();
    const bool presenting = workspace_.appearance.isPresenting();
    const bool mistaken = presenting && document.error();
    const bool fits = document.captionFits();
    QString title;
    QString statement;
    QString caption;
    if (mistaken) {
        const bool isInText =
            !document.wasInterrupted() && document.error()->fault != InputFault::OutOfMemory;
        title = isInText ? tr("This problem has a mistake in line %1").arg(document.error()->line)
                         : tr("This problem has not been solved");
        caption = inputMessage(*document.error());
    } else if (const auto& solution = document.solution()) {
        caption = fits ? shortened(QString::fromStdString(solution->problem.caption), longestCaption)
                       : tr("The problem has changed, so its caption no longer holds.");
        if (presenting) {
            const Headline headline =
                headlineOf(solution->problem, workspace_.quiz.isOn() ? StartShown::Yes : StartShown::No);
            title = shortened(headline.title, longestTitle);
            statement = shortened(headline.statement, longestCaption);
        }
    }
    setTextColour(*title_, mistaken ? theme.error : theme.ink);
    showMessage(*title_, title);
    showMessage(*statement_, statement);
    setTextColour(*caption_, mistaken || fits ? theme.ink : theme.mutedInk);
    showMessage(*caption_, caption);
    place_->setVisible(presenting);
    setVisible(presenting || !caption.isEmpty());
    showPlace();
}

void TitleBanner::showPlace() {
    const Document& document = workspace_.document;
    if (workspace_.appearance.isPresenting()) {
        const auto text = [&](int step) {
            const QString place =
                QStringLiteral("  ·  %1/%2").arg(document.part() + 1).arg(document.partCount());
            return QStringLiteral("k = %1").arg(step) + (document.partCount() > 1 ? place : QString());
        };
        // The title must not wrap anew as k grows.
        place_->setMinimumWidth(
            place_->fontMetrics().horizontalAdvance(text(workspace_.cursor.lastStep()) + u' '));
        place_->setText(text(workspace_.cursor.step()));
    }
}

} // namespace zigzag
