#include "app/words/phrase_words.h"

#include <QCoreApplication>

namespace zigzag {

QString phraseText(Phrase phrase) {
    return phrase.context != nullptr ? QCoreApplication::translate(phrase.context, phrase.text)
                                     : QString::fromUtf8(phrase.text);
}

} // namespace zigzag
