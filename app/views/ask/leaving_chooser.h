#pragma once

#include "core/studies/guess.h"

#include <QWidget>

class QComboBox;
class QPushButton;

namespace zigzag {

struct StandardForm;

/// "Which variable leaves?", with a button for each that may and one for none. Many are offered in a list.
class LeavingChooser : public QWidget {
    Q_OBJECT

public:
    explicit LeavingChooser(QWidget* parent = nullptr);

    void offer(const StandardForm& form, const std::vector<Index>& variables,
               const std::optional<LeavingGuess>& chosen);

signals:
    void chosen(zigzag::LeavingGuess guess);

private:
    std::vector<LeavingGuess> choices_;
    std::vector<QPushButton*> buttons_;
    QComboBox* list_;
};

} // namespace zigzag
