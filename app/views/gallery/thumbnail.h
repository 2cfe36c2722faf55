#pragma once

#include "app/document/background_solver.h"
#include "app/picture/prepared_picture.h"

#include <QImage>
#include <QVariantAnimation>

namespace zigzag {

/// A small picture of a text, drawn by the view that the text asks for. It can play the first steps, and
/// those of a lecture's problems one after another.
class Thumbnail : public QObject {
    Q_OBJECT

public:
    /// `look` gives the theme and the notation.
    Thumbnail(const QString& text, PictureState look);
    ~Thumbnail() override;

    /// Null until it has been drawn.
    const QImage& image() const { return image_; }
    /// Whether `draw` has been asked for this size.
    bool isDrawnFor(QSize size, double pixelRatio) const {
        return size == size_ && pixelRatio == pixelRatio_;
    }
    /// The problem is solved away from the window's thread, so the image may come later.
    void draw(QSize size, double pixelRatio);
    void setPlaying(bool playing);

signals:
    void changed();

private:
    void showPart(std::size_t part);
    void prepare(const BackgroundSolver::Answer& answer);
    void play();
    void paintAt(double position);
    int shownSteps() const;

    std::string text_;
    std::size_t partCount_;
    std::size_t part_ = 0;
    PictureState look_;
    BackgroundSolver solver_;
    std::optional<PreparedPicture> picture_;
    QVariantAnimation playback_;
    bool playing_ = false;
    QSize size_;
    double pixelRatio_ = 1;
    QImage image_;
};

} // namespace zigzag
