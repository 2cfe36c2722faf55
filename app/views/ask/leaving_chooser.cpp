#include "app/views/ask/leaving_chooser.h"

#include "app/words/number_format.h"
#include "core/problem/standard_form.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

#include <algorithm>

namespace zigzag {
namespace {

constexpr int mostButtons = 6;

/// No wider than its text needs, whatever the style's least width.
class NarrowButton : public QPushButton {
public:
    QSize sizeHint() const override {
        const int em = fontMetrics().height();
        return {std::max(2 * em, fontMetrics().horizontalAdvance(text()) + em), qRound(1.6 * em)};
    }
};

} // namespace

LeavingChooser::LeavingChooser(QWidget* parent) : QWidget(parent), list_(new QComboBox) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(3);
    row->addWidget(new QLabel(tr("Which variable leaves?")));
    row->addSpacing(5);
    for (int i = 0; i < mostButtons; ++i) {
        QPushButton* button = buttons_.emplace_back(new NarrowButton);
        button->setCheckable(true);
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QPushButton::clicked, this, [this, i] { emit chosen(choices_[i]); });
        row->addWidget(button);
    }
    list_->setAccessibleName(tr("Variable that leaves"));
    list_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(list_, &QComboBox::activated, this, [this](int i) { emit chosen(choices_[i]); });
    row->addWidget(list_);
    row->addStretch();
}

void LeavingChooser::offer(const StandardForm& form, const std::vector<Index>& variables,
                           const std::optional<LeavingGuess>& chosen) {
    choices_.clear();
    QStringList names;
    for (const Index variable : variables) {
        choices_.push_back({variable});
        names << formatVariable(form.names[variable]);
    }
    choices_.emplace_back();
    //: No variable leaves the basis.
    names << tr("None");
    const auto place = std::find(choices_.begin(), choices_.end(), chosen) - choices_.begin();

    const bool many = names.size() > mostButtons;
    for (int i = 0; i < mostButtons; ++i) {
        buttons_[i]->setVisible(!many && i < names.size());
        buttons_[i]->setText(names.value(i));
        buttons_[i]->setAccessibleName(i + 1 < names.size() ? tr("%1 leaves").arg(names[i])
                                                            : tr("No variable leaves"));
        buttons_[i]->setChecked(i == place);
    }
    list_->setVisible(many);
    list_->clear();
    list_->addItems(many ? names : QStringList());
    list_->setCurrentIndex(static_cast<int>(place));
}

} // namespace zigzag
