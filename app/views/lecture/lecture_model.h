#pragma once

#include "core/problem/input_error.h"

#include <QAbstractListModel>
#include <QColor>
#include <QCoreApplication>

#include <map>

namespace zigzag {

class Document;

/// A row for each problem of a lecture, with its title. Only the rows that are looked at are read.
class LectureModel : public QAbstractListModel {
    Q_DECLARE_TR_FUNCTIONS(LectureModel)

public:
    LectureModel(const Document& document, const QColor& mistakeColour, QObject* parent);

    int rowCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    struct Heading {
        QString title;
        bool hasMistake = false;
    };

    void reload(const QString& text);
    const Heading& headingOf(int row) const;

    QColor mistakeColour_;
    std::string text_;
    std::vector<TextSpan> parts_;
    mutable std::map<int, Heading> headings_;
};

} // namespace zigzag
