#include "app/views/runs/method_menu.h"

#include "app/scene/base/theme.h"
#include "app/views/common/controls.h"
#include "app/views/runs/setting_fields.h"
#include "app/words/phrase_words.h"
#include "app/words/run_words.h"
#include "core/language/writing/changes.h"
#include "core/methods/catalogue.h"
#include "core/problem/input_limits.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

#include <algorithm>

namespace zigzag {
namespace {

constexpr int keywordRole = Qt::UserRole;
constexpr int remarkRole = Qt::UserRole + 1;
constexpr int summaryRole = Qt::AccessibleDescriptionRole;

/// A family is a heading. A method has its name, and beside that its summary or a remark.
class MethodDelegate : public QStyledItemDelegate {
public:
    MethodDelegate(const Theme& theme, QObject* parent) : QStyledItemDelegate(parent), theme_(theme) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const QFontMetrics& metrics = option.fontMetrics;
        return {nameWidth(metrics) + metrics.horizontalAdvance(besideName(index)) + 2 * metrics.height(),
                qRound(metrics.height() * (isHeading(index) ? 1.5 : 1.25))};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const int line = option.fontMetrics.height();
        QFont font = option.font;
        font.setBold(isHeading(index));
        painter->save();
        painter->setFont(font);
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(option.rect, blend(theme_.paper, theme_.accent, 0.16));
        }
        const QRect inside = option.rect.adjusted(isHeading(index) ? line / 2 : line, 0, 0, -line / 8);
        painter->setPen(isHeading(index) ? theme_.accent : theme_.ink);
        painter->drawText(inside, Qt::AlignBottom, index.data().toString());
        painter->setPen(theme_.mutedInk);
        painter->drawText(inside.adjusted(nameWidth(option.fontMetrics), 0, 0, 0), Qt::AlignBottom,
                          besideName(index));
        painter->restore();
    }

private:
    static QString besideName(const QModelIndex& index) {
        return index.data(index.data(remarkRole).isValid() ? remarkRole : summaryRole).toString();
    }

    static int nameWidth(const QFontMetrics& metrics) {
        int widest = 0;
        for (const Method* method : allMethods()) {
            widest = std::max(widest, metrics.horizontalAdvance(methodName(*method)));
        }
        return widest + metrics.height();
    }

    static bool isHeading(const QModelIndex& index) { return !index.data(keywordRole).isValid(); }

    const Theme& theme_;
};

bool hasSettingsToVary(const Method& method, const Problem& problem) {
    const std::vector<const Setting*> settings = settingsInForms();
    return std::any_of(settings.begin(), settings.end(), [&](const Setting* setting) {
        return hasField(*setting, method, problem, problem.settings);
    });
}

} // namespace

MethodMenu::MethodMenu(const Problem& problem, const Theme& theme, std::function<void(const Method&)> choose,
                       QWidget* parent)
    : QFrame(parent, Qt::Popup), list_(new QListWidget), choose_(std::move(choose)) {
    setAttribute(Qt::WA_DeleteOnClose);
    setAttribute(Qt::WA_NoMouseReplay);
    setFrameShape(StyledPanel);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(list_);
    list_->setAccessibleName(tr("Methods to add"));
    list_->setFrameShape(NoFrame);
    list_->setFont(parent->font());
    list_->setItemDelegate(new MethodDelegate(theme, this));
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setMouseTracking(true);
    std::vector<std::vector<const Method*>> families = methodsByFamily();
    std::stable_partition(families.begin(), families.end(), [&](const std::vector<const Method*>& family) {
        return family.front()->heedsConstraints == problem.isConstrained();
    });
    for (const std::vector<const Method*>& family : families) {
        addFamily(family, problem);
    }
    if (problem.sparse) {
        auto* others = new QListWidgetItem(tr("The other methods"), list_);
        others->setFlags(Qt::NoItemFlags);
        others->setData(remarkRole, tr("take at most %1 unknowns").arg(limits::variables));
    }
    connect(list_, &QListWidget::itemEntered, this,
            [this](QListWidgetItem* item) { list_->setCurrentItem(item); });
    connect(list_, &QListWidget::itemClicked, this, &MethodMenu::choose);
}

void MethodMenu::addFamily(const std::vector<const Method*>& family, const Problem& problem) {
    bool headed = false;
    for (const Method* method : family) {
        const bool runs = hasRun(problem, *method, problem.settings);
        if (!suits(*method, problem) || (runs && !hasSettingsToVary(*method, problem))) {
            continue;
        }
        if (!std::exchange(headed, true)) {
            auto* heading = new QListWidgetItem(phraseText(method->family), list_);
            heading->setFlags(Qt::NoItemFlags);
            if (problem.isConstrained() && !method->heedsConstraints) {
                heading->setText(heading->text() + " · " + tr("these ignore the constraints"));
            }
        }
        auto* item = new QListWidgetItem(methodName(*method), list_);
        item->setData(keywordRole, QString::fromUtf8(method->keyword));
        item->setData(summaryRole, phraseText(method->summary));
        if (runs) {
            item->setData(remarkRole, tr("again, with other settings…"));
        }
    }
}

void MethodMenu::openAt(const QWidget& button) {
    int wanted = 2 * frameWidth() + emSize(button, 0.3);
    for (int row = 0; row < list_->count(); ++row) {
        wanted += list_->sizeHintForRow(row);
    }
    const QRect room = button.window()->geometry().marginsRemoved(QMargins() + emSize(button, 0.5));
    resize(QSize(list_->sizeHintForColumn(0) + emSize(button, 0.5), wanted).boundedTo(room.size()));
    const QPoint beside = button.mapToGlobal(button.rect().topRight());
    move(std::min(beside.x(), room.right() - width()), std::min(beside.y(), room.bottom() - height()));
    show();
    list_->setCurrentRow(1);
    list_->setFocus();
}

void MethodMenu::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        choose(list_->currentItem());
    } else {
        QFrame::keyPressEvent(event);
    }
}

void MethodMenu::choose(const QListWidgetItem* item) {
    if (const Method* method =
            item != nullptr ? findMethod(item->data(keywordRole).toString().toStdString()) : nullptr) {
        close();
        choose_(*method);
    }
}

} // namespace zigzag
