#include "app/views/window/panels.h"

#include "app/views/ask/question_strip.h"
#include "app/views/basis/basis_page.h"
#include "app/views/basis/basis_strip.h"
#include "app/views/basis/non_basic_panel.h"
#include "app/views/board/board_panel.h"
#include "app/views/common/controls.h"
#include "app/views/common/page_parts.h"
#include "app/views/common/workspace.h"
#include "app/views/compare/compare_page.h"
#include "app/views/entry/entry_panel.h"
#include "app/views/lecture/title_banner.h"
#include "app/views/lecture/view_settings_controller.h"
#include "app/views/picture/picture_panel.h"
#include "app/views/play/picture_controls.h"
#include "app/views/results/results_panel.h"
#include "app/views/window/step_bar.h"

#include <QAction>
#include <QBoxLayout>
#include <QEvent>
#include <QSettings>
#include <QSplitter>

namespace zigzag {
namespace {

constexpr auto boardKey = "presentation/blackboard";

} // namespace

Panels::Panels(Workspace& workspace)
    : workspace_(workspace), entry_(new EntryPanel(workspace)), picture_(new PicturePanel(workspace)),
      nonBasic_(new NonBasicPanel(workspace, this)), board_(new BoardPanel(workspace)),
      comparisons_(new PictureControls(workspace)),
      viewSettings_(new ViewSettingsController(workspace, *picture_, nonBasic_->toggle())),
      stepBar_(new StepBar(workspace)), results_(new ResultsPanel(workspace)), columns_(new QSplitter),
      rows_(new QSplitter(Qt::Vertical)), boardToggle_(new QAction(tr("&Show the Blackboard"), this)) {
    rows_->addWidget(makePictureColumn());
    rows_->addWidget(results_);
    rows_->setStretchFactor(0, 1);
    rows_->setCollapsible(0, false);
    addBoardPages();

    columns_->addWidget(entry_);
    columns_->addWidget(rows_);
    columns_->addWidget(board_);
    columns_->setStretchFactor(1, 1);
    columns_->setCollapsible(1, false);
    for (QSplitter* splitter : {rows_, columns_}) {
        splitter->setHandleWidth(1);
    }
    tightColumn(*this)->addWidget(columns_);

    boardToggle_->setCheckable(true);
    boardToggle_->setShortcut(Qt::Key_K);
    connect(boardToggle_, &QAction::triggered, this, [this](bool shown) {
        if (workspace_.appearance.isPresenting()) {
            QSettings().setValue(boardKey, shown);
        } else {
            boardInWindow_ = shown;
        }
        showOrHide();
    });
    connect(columns_, &QSplitter::splitterMoved, this, [this] { columnsMoved_ = true; });
    connect(rows_, &QSplitter::splitterMoved, this, [this] { rowsMoved_ = true; });
    rows_->widget(0)->installEventFilter(this);
    connect(&workspace.appearance, &Appearance::themeChanged, this, [this] {
        columnsMoved_ = false;
        showOrHide();
    });
    showOrHide();
}

QAction& Panels::nonBasicView() const {
    return nonBasic_->toggle();
}

QWidget* Panels::makePictureColumn() {
    auto* column = new QWidget;
    banner_ = new TitleBanner(workspace_, column);
    pictureColumn_ = new QVBoxLayout(column);
    pictureColumn_->setContentsMargins({});
    pictureColumn_->setSpacing(0);
    auto* pictures = new QHBoxLayout;
    pictures->addWidget(picture_, 1);
    pictures->addWidget(nonBasic_, 1);
    pictureColumn_->addLayout(pictures, 1);
    pictureColumn_->addWidget(new BasisStrip(workspace_, column));
    questions_ = new QuestionStrip(workspace_, *picture_, column);
    pictureColumn_->addWidget(questions_);
    pictureColumn_->addWidget(stepBar_);
    return column;
}

void Panels::addBoardPages() {
    auto* basisPage = new BasisPage(workspace_, nonBasic_->toggle());
    board_->addPage(basisPage, tr("Basis"));
    watchBasis(workspace_, *board_, [this, basisPage](const ShownBasis& shown) {
        board_->setPageOffered(basisPage, shown.basis.has_value());
    });
    auto* comparePage = new ComparePage(workspace_);
    comparePage->addPictureControls(comparisons_);
    board_->addPage(comparePage, tr("Compare"));
}

void Panels::showOrHide() {
    const bool presenting = workspace_.appearance.isPresenting();
    if (presenting) {
        picture_->setFocus();
    }
    for (QWidget* panel : {static_cast<QWidget*>(entry_), stepBar_, results_}) {
        panel->setVisible(!presenting);
    }
    boardToggle_->setChecked(presenting ? QSettings().value(boardKey).toBool() : boardInWindow_);
    board_->setVisible(boardToggle_->isChecked());

    // A title stands above the picture, and a caption alone below it.
    pictureColumn_->removeWidget(banner_);
    pictureColumn_->insertWidget(presenting ? 0 : 1, banner_);
    shareWidth();
}

void Panels::shareWidth() {
    if (columnsMoved_) {
        return;
    }
    const bool presenting = workspace_.appearance.isPresenting();
    const int left = presenting ? 0 : std::min(emSize(*this, 21), width() * 27 / 100);
    const int board = presenting ? std::min(emSize(*this, 21), width() * 42 / 100)
                                 : std::clamp(emSize(*this, 22), width() / 4, width() * 28 / 100);
    const int right = board_->isHidden() ? 0 : board;
    columns_->setSizes({left, width() - left - right, right});
}

// The strips under the picture take their room from the table first, since the picture is what the class
// watches.
void Panels::shareHeight() {
    if (rowsMoved_ || results_->isHidden()) {
        return;
    }
    int strips = 0;
    for (int index = 0; index < pictureColumn_->count(); ++index) {
        QLayoutItem* item = pictureColumn_->itemAt(index);
        if (item->widget() && item->widget() != stepBar_) {
            strips +=
                item->hasHeightForWidth() ? item->heightForWidth(rows_->width()) : item->sizeHint().height();
        }
    }
    const int usual = results_->sizeHint().height();
    if (const int results = std::max(usual - strips, usual * 3 / 4); results != results_->height()) {
        rows_->setSizes({rows_->height() - rows_->handleWidth() - results, results});
    }
}

bool Panels::eventFilter(QObject* /*column*/, QEvent* event) {
    if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Show) {
        shareHeight();
    }
    return false;
}

void Panels::resizeEvent(QResizeEvent* /*event*/) {
    shareWidth();
}

void Panels::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange) {
        shareWidth();
    }
}

} // namespace zigzag
