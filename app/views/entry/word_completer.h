#pragma once

#include <QCoreApplication>
#include <QObject>

class QCompleter;
class QKeyEvent;
class QPlainTextEdit;
class QStringListModel;

namespace zigzag {

/// Lists what the word being typed may become. Tab takes the first; Up and Down choose another, which Return
/// takes too. Every other key does what it would do without the list.
class WordCompleter : public QObject {
    Q_DECLARE_TR_FUNCTIONS(WordCompleter)

public:
    explicit WordCompleter(QPlainTextEdit& editor);

    /// To be called once a key has changed the text.
    void offer();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool act(const QKeyEvent& key);
    void insert(const QString& word);

    QPlainTextEdit& editor_;
    QStringListModel* words_;
    QCompleter* completer_;
    int typedLength_ = 0;
};

} // namespace zigzag
