#include "app/views/appearance.h"

#include <QSettings>

#include <algorithm>

namespace zigzag {
namespace {

constexpr auto fractionsKey = "numbers/fractions";
constexpr auto digitsKey = "numbers/digits";
constexpr auto lambdaKey = "notation/lambda";
constexpr auto subscriptKey = "notation/subscript";
constexpr auto letterJKey = "notation/j";

} // namespace

Appearance::Appearance(QObject* parent) : QObject(parent) {
    const QSettings settings;
    numberFormat_.fractions = settings.value(fractionsKey, numberFormat_.fractions).toBool();
    if (const int digits = settings.value(digitsKey).toInt(); digits > 0) {
        numberFormat_.digits = std::clamp(digits, fewestDigits, mostDigits);
    }
    if (settings.value(lambdaKey).toBool()) {
        notation_.stepLetter = Notation::StepLetter::Lambda;
    }
    if (settings.value(subscriptKey).toBool()) {
        notation_.iterateIndex = Notation::IterateIndex::Subscript;
    }
    if (settings.value(letterJKey).toBool()) {
        notation_.objectiveLetter = Notation::ObjectiveLetter::J;
    }
}

void Appearance::setNumberFormat(const NumberFormat& format) {
    numberFormat_ = format;
    QSettings settings;
    settings.setValue(fractionsKey, format.fractions);
    settings.setValue(digitsKey, format.digits);
    emit changed();
}

void Appearance::setNotation(const Notation& notation) {
    notation_ = notation;
    QSettings settings;
    settings.setValue(lambdaKey, notation.stepLetter == Notation::StepLetter::Lambda);
    settings.setValue(subscriptKey, notation.iterateIndex == Notation::IterateIndex::Subscript);
    settings.setValue(letterJKey, notation.objectiveLetter == Notation::ObjectiveLetter::J);
    emit changed();
}

} // namespace zigzag
