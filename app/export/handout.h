#pragma once

#include "app/export/page_board.h"
#include "app/export/page_header.h"
#include "app/export/picture_file.h"
#include "app/picture/prepared_picture.h"
#include "core/geometry/plane/box.h"
#include "core/run/solution.h"

namespace zigzag {

class NonBasicView;

inline constexpr QSize defaultPageSize{1600, 1000};

/// What a page holds beside the picture, and how large it is. A part that the problem lacks is passed over.
struct PagePlan {
    QSize size = defaultPageSize;
    bool blackboard = false;
    bool nonBasicView = false;
    bool startMap = false;
    bool caption = true;
};

/// The steps from `first` to `last`.
struct StepRange {
    int first = 0;
    int last = 0;
};

/// Makes the pages of one problem, for the window and the command line alike. It has its own views.
class Handout {
public:
    /// `solution` is the problem as typed, of which the picture may show a stretched copy.
    Handout(std::shared_ptr<const Solution> solution, PreparedPicture picture, const PagePlan& plan);
    Handout(const Handout&) = delete;
    ~Handout();

    /// It can be painted until the next call. Nothing if it was cancelled, which only a map takes long enough
    /// for.
    std::optional<Page> pageAt(int k, const Cancelled& cancelled = {});
    /// Gives the sink that page and, where the blackboard needs more, further ones with "b", "c", … in their
    /// tags.
    bool givePagesAt(int k, const QString& tag, const PageSink& sink, const Cancelled& cancelled);
    /// Likewise for each step, tagged with its k. False if it was cancelled or the sink refused.
    bool giveSlides(StepRange steps, const PageSink& sink, const Cancelled& cancelled = {});

    /// Null if the pages have none.
    NonBasicView* nonBasicView() const { return nonBasic_.get(); }

private:
    struct Areas {
        QRect picture;
        QRect nonBasic;
        QRect board;
    };

    Areas areas() const;
    PictureState unstretched() const;
    bool mapStartsInSight(const Cancelled& cancelled);
    Page page(int boardPage) const;
    void paint(QCPPainter& painter, int boardPage) const;
    void paintNonBasicView(QCPPainter& painter, const QRect& area) const;

    std::shared_ptr<const Solution> solution_;
    PreparedPicture picture_;
    PagePlan plan_;
    double scale_; ///< Pixels of the page to one of the canvas, on which everything is laid out.
    QSize canvas_;
    PageHeader header_;
    std::optional<PageBoard> board_;
    std::unique_ptr<NonBasicView> nonBasic_;
};

} // namespace zigzag
