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
#include "app/views/constants/constant_strip.h"
#include "app/views/entry/entry_panel.h"
#include "app/views/lecture/title_banner.h"
#include "app/views/lecture/view_settings_controller.h"
#include "app/views/picture/picture_panel.h"
#include "app/views/play/picture_controls.h"
#include "app/views/results/results_panel.h"
#include "app/views/window/progress_strip.h"
#include "app/views/window/step_bar.h"

#include <QAction>
#include <QBoxLayout>
#include <QEvent>
#include <QSplitter>

namespace zigzag {

Panels::Panels(Workspace& workspace)
    : workspace_(workspace), entry_(new EntryPanel(workspace)), picture_(new PicturePanel(workspace)),
      nonBasic_(new NonBasicPanel(workspace, this)), board_(new BoardPanel(workspace)),
      comparisons_(new PictureControls(workspace)),
      viewSettings_(new ViewSettingsController(workspace, *picture_, nonBasic_->toggle())),
      stepBar_(new StepBar(workspace)), results_(new ResultsPanel(workspace)), columns_(new QSplitter),
      rows_(new QSplitter(Qt::Vertical)), boardToggle_(new QAction(tr("&Show the Blackboard"), this)),
      tableToggle_(new QAction(tr("Ta&ble"), this)), pictureOnly_(new QAction(tr("&Picture Only"), this)),
      usualLayout_(new QAction(tr("Usual La&yout"), this)) {
    rows_->addWidget(makePictureColumn());
    rows_->addWidget(results_);
    rows_->setStretchFactor(0, 1);

    addBoardPages();

    columns_->addWidget(entry_);
    columns_->addWidget(rows_);
    columns_->addWidget(board_);
    columns_->setStretchFactor(1, 1);

    for (QSplitter* splitter : {rows_, columns_}) {
        splitter->setHandleWidth(1);
        splitter->setChildrenCollapsible(false);
        connect(splitter, &QSplitter::splitterMoved, this, [this, splitter] { noteDividers(*splitter); });
    }
    tightColumn(*this)->addWidget(columns_);

    addLayoutCommands();
    rows_->widget(0)->installEventFilter(this);
    connect(&workspace.appearance, &Appearance::themeChanged, this, &Panels::showOrHide);
    showOrHide();
}

void Panels::addLayoutCommands() {
    const auto onTrigger = [this](QAction* action, const QKeySequence& key, auto change) {
        action->setCheckable(!key.isEmpty());
        action->setShortcut(key);
        connect(action, &QAction::triggered, this, [this, action, change](bool on) {
            if (action != pictureOnly_) {
                pictureOnly_->setChecked(false);
            }
            change(on);
            layout_.store();
            showOrHide();
        });
    };
    onTrigger(boardToggle_, Qt::Key_K, [this](bool shown) {
        (workspace_.appearance.isPresenting() ? layout_.presentsBoard : layout_.showsBoard) = shown;
    });
    onTrigger(tableToggle_, Qt::Key_T, [this](bool shown) { layout_.showsTable = shown; });
    onTrigger(pictureOnly_, Qt::Key_O, [this](bool /*alone*/) { picture_->setFocus(); });
    onTrigger(usualLayout_, {}, [this](bool /*checked*/) { layout_ = {}; });
    tableToggle_->setToolTip(tr("Show or hide the table of iterates (T)"));
    stepBar_->addToggle(tableToggle_);
}

void Panels::noteDividers(const QSplitter& moved) {
    if (workspace_.appearance.isPresenting()) {
        return;
    }
    if (&moved == rows_) {
        layout_.tableShare = static_cast<double>(results_->height()) / height();
    } else {
        layout_.entryShare = static_cast<double>(entry_->width()) / width();
        layout_.boardShare =
            board_->isHidden() ? layout_.boardShare : static_cast<double>(board_->width()) / width();
    }
    layout_.store();
}

EntryPanel& Panels::revealEntry() {
    pictureOnly_->setChecked(false);
    showOrHide();
    return *entry_;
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
    pictureColumn_->addWidget(new ProgressStrip(workspace_, column));
    auto* pictures = new QHBoxLayout;
    pictures->addWidget(picture_, 1);
    pictures->addWidget(nonBasic_, 1);
    pictureColumn_->addLayout(pictures, 1);
    pictureColumn_->addWidget(new ConstantStrip(workspace_, column));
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
    const bool shared = !pictureOnly_->isChecked();
    entry_->setVisible(shared && !presenting);
    stepBar_->setVisible(!presenting);
    tableToggle_->setEnabled(!presenting);
    tableToggle_->setChecked(shared && !presenting && layout_.showsTable);
    results_->setVisible(tableToggle_->isChecked());
    boardToggle_->setChecked(shared && (presenting ? layout_.presentsBoard : layout_.showsBoard));
    board_->setVisible(boardToggle_->isChecked());

    // A title stands above the picture, and a caption alone below it.
    pictureColumn_->removeWidget(banner_);
    pictureColumn_->insertWidget(presenting ? 0 : 2, banner_);
    shareWidth();
    shareHeight();
}

void Panels::shareWidth() {
    const auto part = [this](double share) { return qRound(share * width()); };
    const int entry =
        layout_.entryShare ? part(*layout_.entryShare) : std::min(emSize(*this, 19.4), part(0.27));
    int board = layout_.boardShare ? part(*layout_.boardShare)
                                   : std::clamp(emSize(*this, 22), part(0.25), part(0.28));
    if (workspace_.appearance.isPresenting()) {
        board = part(0.44);
    }
    const int left = entry_->isHidden() ? 0 : entry;
    const int right = board_->isHidden() ? 0 : board;
    columns_->setSizes({left, width() - left - right, right});
}

void Panels::shareHeight() {
    if (results_->isHidden()) {
        return;
    }
    const int wanted =
        layout_.tableShare ? qRound(*layout_.tableShare * height()) : results_->sizeHint().height();
    if (const int results = std::max(wanted, results_->minimumSizeHint().height());
        results != results_->height()) {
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
    shareHeight();
}

void Panels::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange) {
        shareWidth();
    }
}

} // namespace zigzag
