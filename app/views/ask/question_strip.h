#pragma once

#include "core/studies/guess.h"

#include <QWidget>

class QAction;
class QBoxLayout;
class QLabel;
class QLineEdit;

namespace zigzag {

class LeavingChooser;
struct Workspace;

/// What the class is asked about the next step, and how its last guess did. It shows itself under "Ask
/// first".
class QuestionStrip : public QWidget {
    Q_OBJECT

public:
    /// `picture` gets the keyboard back after a guess has been typed.
    QuestionStrip(Workspace& workspace, QWidget& picture, QWidget* parent = nullptr);

    /// For a menu: the mode's switch, and the way into the field.
    QList<QAction*> commands() const { return {toggle_, type_}; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void refresh();
    void showQuestions(const std::optional<Guess>& guess);
    void takeTypedPoint();
    QString hint() const;
    QString verdictOn(const Guess& guess) const;
    bool hasEnded() const;
    bool isStretched() const;
    void arrange();

    Workspace& workspace_;
    QWidget& picture_;
    QAction* toggle_;
    QAction* type_;
    QBoxLayout* questions_;
    QWidget* where_;
    QLabel* method_;
    QLabel* question_;
    QLineEdit* point_;
    LeavingChooser* leaving_;
    QLabel* remark_;
    bool typing_ = false; ///< The guess is coming from the field, which must keep its text.
};

} // namespace zigzag
