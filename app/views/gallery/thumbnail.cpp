#include "app/views/gallery/thumbnail.h"

#include "app/picture/picture_view.h"
#include "core/language/reading/reader.h"
#include "core/run/solution.h"

#include <qcustomplot.h>

namespace zigzag {
namespace {

/// Enough for a zigzag to show, and few enough that a path which runs away stays in sight.
constexpr int mostSteps = 14;
/// The picture is laid out this wide and then made small, so that it has room for its labels.
constexpr double layoutWidth = 470;
constexpr int pauseMilliseconds = 700;
constexpr int framesPerStep = 10;

} // namespace

Thumbnail::Thumbnail(const QString& text, PictureState look)
    : text_(text.toStdString()), partCount_(lectureParts(text_).size()), look_(std::move(look)) {
    connect(&solver_, &BackgroundSolver::answered, this, &Thumbnail::prepare);
    connect(&playback_, &QVariantAnimation::valueChanged, this, [this](const QVariant& value) {
        const double position = std::round(value.toDouble() * framesPerStep) / framesPerStep;
        if (playback_.state() == QAbstractAnimation::Running && position != picture_->state.position) {
            paintAt(position);
        }
    });
    connect(&playback_, &QVariantAnimation::finished, this, [this] { showPart((part_ + 1) % partCount_); });
}

Thumbnail::~Thumbnail() = default;

void Thumbnail::draw(QSize size, double pixelRatio) {
    size_ = size;
    pixelRatio_ = pixelRatio;
    showPart(part_);
}

void Thumbnail::setPlaying(bool playing) {
    if (std::exchange(playing_, playing) != playing && size_.isValid()) {
        showPart(0);
    }
}

void Thumbnail::showPart(std::size_t part) {
    playback_.stop();
    if (std::exchange(part_, part) == part && picture_) {
        play();
    } else {
        picture_.reset();
        solver_.request({text_, part});
        solver_.awaitQuickAnswer();
    }
}

void Thumbnail::prepare(const BackgroundSolver::Answer& answer) {
    if (const auto* solution = std::get_if<std::shared_ptr<const Solution>>(&answer)) {
        PictureState state = look_;
        state.solution = *solution;
        picture_ = preparePicture(std::move(state));
        picture_->state.overlays.setFlag(Overlay::Values, false);
        play();
    }
}

// At rest it shows the steps taken.
void Thumbnail::play() {
    const double steps = shownSteps();
    paintAt(playing_ ? 0 : steps);
    if (playing_) {
        const double moving = std::min(600 * steps, 4000.0);
        const double whole = moving + 3 * pauseMilliseconds;
        playback_.setDuration(static_cast<int>(whole));
        playback_.setKeyValues({{0, 0.0},
                                {pauseMilliseconds / whole, 0.0},
                                {(pauseMilliseconds + moving) / whole, steps},
                                {1, steps}});
        playback_.start();
    }
}

int Thumbnail::shownSteps() const {
    return std::min(picture_->state.solution->stepCount(), mostSteps);
}

void Thumbnail::paintAt(double position) {
    picture_->state.position = position;
    picture_->view->setState(picture_->state);
    QImage image(size_ * pixelRatio_, QImage::Format_RGB32);
    image.fill(look_.theme.paper);
    {
        const double scale = image.width() / layoutWidth;
        QCPPainter painter(&image);
        painter.scale(scale, scale);
        picture_->view->paintTo(painter, image.size() / scale);
    }
    image.setDevicePixelRatio(pixelRatio_);
    image_ = std::move(image);
    emit changed();
}

} // namespace zigzag
