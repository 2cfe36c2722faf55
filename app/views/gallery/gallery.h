#pragma once

#include "app/files/examples.h"

#include <QDialog>

#include <memory>

class QListWidget;
class QListWidgetItem;
class QTimer;

namespace zigzag {

class Appearance;
class Thumbnail;

/// The examples and the ready lectures as cards, family by family. The one under the pointer, or else the
/// current one, plays.
class Gallery : public QDialog {
    Q_OBJECT

public:
    struct Card {
        Example example;
        std::unique_ptr<Thumbnail> thumbnail;
        QListWidgetItem* item = nullptr;
    };

    Gallery(const Appearance& appearance, QWidget* window);
    ~Gallery() override;

    const std::vector<Card>& cards() const { return cards_; }

signals:
    void chosen(const QString& text);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addCard(Example example, const Appearance& appearance);
    void layOutCards();
    void drawNextThumbnail();
    /// Null for a heading.
    const Card* cardAt(int row) const;
    void play(int row);
    void choose(int row);

    std::vector<Card> cards_;
    QListWidget* list_;
    QTimer* drawing_; ///< Draws one thumbnail at a time, with the events of the user in between.
};

} // namespace zigzag
