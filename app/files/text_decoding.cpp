#include "app/files/text_decoding.h"

#include <QCoreApplication>
#include <QStringDecoder>
#include <QStringEncoder>

#include <algorithm>
#include <array>
#include <optional>

namespace zigzag {
namespace {

struct DecodingWords {
    Q_DECLARE_TR_FUNCTIONS(DecodingWords)
};

// The characters of the bytes from 0x80 up. Qt decodes these code pages only where it was built with ICU.
// Windows-1252 goes on as Latin-1.
constexpr QStringView western = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
constexpr QStringView central = u"€\uFFFD‚\uFFFD„…†‡\uFFFD‰Š‹ŚŤŽŹ\uFFFD‘’“”•–—\uFFFD™š›śťžź"
                                u"\u00A0ˇ˘Ł¤Ą¦§¨©Ş«¬\u00AD®Ż°±˛ł´µ¶·¸ąş»Ľ˝ľż"
                                u"ŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢß"
                                u"ŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙";

QString decodeCodePage(const QByteArray& bytes, QStringView upperHalf) {
    QString text = QString::fromLatin1(bytes);
    for (QChar& character : text) {
        const qsizetype index = character.unicode() - 0x80;
        if (index >= 0 && index < upperHalf.size()) {
            character = upperHalf[index];
        }
    }
    return text;
}

/// A character that the page lacks comes out as another.
QByteArray encodeCodePage(QString text, QStringView upperHalf) {
    for (QChar& character : text) {
        if (const qsizetype index = character.unicode() < 0x80 ? -1 : upperHalf.indexOf(character);
            index >= 0) {
            character = QChar(0x80 + static_cast<int>(index));
        }
    }
    return text.toLatin1();
}

qsizetype countOf(const QString& text, QStringView characters) {
    return std::count_if(text.begin(), text.end(), [&](QChar character) {
        return character.unicode() > 0x7F && characters.contains(character);
    });
}

/// Nothing in a file names its code page, so the one that gives more likely characters wins.
QStringView likelyCodePage(const QByteArray& bytes) {
    const QString asWestern = decodeCodePage(bytes, western);
    const QString asCentral = decodeCodePage(bytes, central);
    // The è of "Ribière" has the same byte as č.
    const qsizetype westernSigns = countOf(asWestern, u"ãõÃÕàÀêÊñ²³¹¼½¾ºª") + 2 * asWestern.count(u"ière");
    return countOf(asCentral, u"čďěňřťůČĎĚŇŘŤŮ") > westernSigns ? central : western;
}

/// By the byte-order mark, or by the zero bytes that ASCII characters have in UTF-16.
std::optional<QStringConverter::Encoding> evidentEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return marked;
    }
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < bytes.size(); ++i) {
        zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (std::max(zeros[0], zeros[1]) * 4 <= bytes.size()) {
        return std::nullopt;
    }
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

FileError errorAt(const QString& message, QStringView ahead) {
    return {message, static_cast<int>(ahead.count(u'\n') + 1),
            static_cast<int>(ahead.size() - ahead.lastIndexOf(u'\n'))};
}

QString commonestLineEnding(const QString& text) {
    const qsizetype pairs = text.count(u"\r\n");
    const qsizetype feeds = text.count(u'\n') - pairs;
    const qsizetype returns = text.count(u'\r') - pairs;
    if (feeds >= std::max(pairs, returns)) {
        return QStringLiteral("\n");
    }
    return pairs >= returns ? QStringLiteral("\r\n") : QStringLiteral("\r");
}

bool readsBackAs(const QByteArray& bytes, const QString& text) {
    const Loading loading = decodeText(bytes);
    return std::holds_alternative<LoadedText>(loading) && std::get<LoadedText>(loading).text == text;
}

} // namespace

Loading decodeText(const QByteArray& bytes) {
    const auto encoding = evidentEncoding(bytes);
    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    const bool isUtf16 = encoding == QStringConverter::Utf16LE || encoding == QStringConverter::Utf16BE;
    const bool isCutShort = isUtf16 && bytes.size() % 2 != 0;
    if (decoder.hasError() && !encoding) {
        text = decodeCodePage(bytes, likelyCodePage(bytes));
    }
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    if (text.endsWith(u'\x1A')) { // The end-of-file mark of DOS.
        text.chop(1);
    }
    if (std::any_of(text.cbegin(), text.cend(), [](QChar character) { return character.unicode() < '\b'; })) {
        return FileError{
            DecodingWords::tr("This is not a text file. From a spreadsheet, save the table as CSV.")};
    }
    if (encoding && (decoder.hasError() || isCutShort)) {
        const qsizetype damage = text.indexOf(QChar::ReplacementCharacter);
        return errorAt(DecodingWords::tr("The file is damaged here: it is not valid %1.")
                           .arg(QStringConverter::nameForEncoding(*encoding)),
                       QStringView(text).left(damage < 0 ? text.size() : damage));
    }
    return LoadedText{.text = text, .bytes = bytes};
}

LoadedText encodeLike(const LoadedText& original, const QString& text) {
    if (text == original.text && !original.bytes.isEmpty()) {
        return original;
    }
    const auto evident = evidentEncoding(original.bytes);
    const auto encoding = evident.value_or(QStringConverter::Utf8);
    QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
    const QString lines = QString(text).replace(u'\n', commonestLineEnding(decoder(original.bytes)));
    const bool isMarked = QStringConverter::encodingForData(original.bytes).has_value();
    QStringEncoder encoder(encoding,
                           isMarked ? QStringConverter::Flag::WriteBom : QStringConverter::Flag::Default);
    const QByteArray bytes = decoder.hasError() && !evident
                                 ? encodeCodePage(lines, likelyCodePage(original.bytes))
                                 : QByteArray(encoder(lines));
    return {.text = text, .bytes = readsBackAs(bytes, text) ? bytes : lines.toUtf8()};
}

} // namespace zigzag
