#include "app/views/window/main_window.h"

#include "app/views/basis/basis_page.h"
#include "app/views/basis/basis_strip.h"
#include "app/views/basis/non_basic_panel.h"
#include "app/views/board/board_panel.h"
#include "app/views/compare/compare_page.h"
#include "app/views/entry/entry_panel.h"
#include "app/views/picture/picture_panel.h"
#include "app/views/play/picture_controls.h"
#include "app/views/results/results_panel.h"
#include "app/views/window/menus.h"
#include "app/views/window/step_bar.h"
#include "app/views/window/step_keys.h"
#include "app/views/window/window_style.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QSplitter>

namespace zigzag {

MainWindow::MainWindow() : files_(workspace_.document, *this), columns_(new QSplitter) {
    applyWindowStyle(workspace_.appearance.theme());
    auto* entry = new EntryPanel(workspace_);
    auto* picture = new PicturePanel(workspace_);

    auto* stage = new QWidget;
    auto* stack = new QVBoxLayout(stage);
    stack->setContentsMargins({});
    stack->setSpacing(0);
    auto* nonBasic = new NonBasicPanel(workspace_, stage);
    auto* pictures = new QHBoxLayout;
    pictures->addWidget(picture, 1);
    pictures->addWidget(nonBasic, 1);
    stack->addLayout(pictures, 1);
    stack->addWidget(new BasisStrip(workspace_, stage));
    stack->addWidget(new StepBar(workspace_));

    auto* rows = new QSplitter(Qt::Vertical);
    rows->addWidget(stage);
    rows->addWidget(new ResultsPanel(workspace_));
    rows->setStretchFactor(0, 1);
    rows->setCollapsible(0, false);
    auto* board = new BoardPanel(workspace_);
    auto* basisPage = new BasisPage(workspace_, nonBasic->toggle());
    board->addPage(basisPage, tr("Basis"));
    watchBasis(workspace_, *board,
               [=](const ShownBasis& shown) { board->setPageOffered(basisPage, shown.basis.has_value()); });
    auto* comparisons = new PictureControls(workspace_);
    auto* comparePage = new ComparePage(workspace_);
    comparePage->addPictureControls(comparisons);
    board->addPage(comparePage, tr("Compare"));

    columns_->addWidget(entry);
    columns_->addWidget(rows);
    columns_->addWidget(board);
    columns_->setStretchFactor(1, 1);
    columns_->setCollapsible(1, false);
    for (QSplitter* splitter : {rows, columns_}) {
        splitter->setHandleWidth(1);
    }
    connect(columns_, &QSplitter::splitterMoved, this, [this] { columnsMoved_ = true; });
    setCentralWidget(columns_);

    buildMenus(*this, {workspace_, files_, *entry, *picture, *board, nonBasic->toggle(), *comparisons});
    new StepKeys(workspace_.cursor, *this);
    picture->setFocus();
}

// The panels refer to the workspace, so they must go before it.
MainWindow::~MainWindow() {
    delete columns_;
}

void MainWindow::resizeEvent(QResizeEvent* event) {
    fitFontToWindow(size());
    if (!columnsMoved_) {
        const int em = QApplication::font().pixelSize();
        const int left = 21 * em;
        const int right = std::max(22 * em, width() / 4);
        columns_->setSizes({left, width() - left - right, right});
    }
    QMainWindow::resizeEvent(event);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.mayDiscard());
}

} // namespace zigzag
