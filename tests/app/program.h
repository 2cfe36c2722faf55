#pragma once

#include <QCoreApplication>
#include <QJsonDocument>
#include <QProcess>

namespace zigzag {

struct Answer {
    int status = -1; ///< Stays −1 after a crash.
    QString out;
    QString error;

    QJsonDocument json() const { return QJsonDocument::fromJson(out.toUtf8()); }
};

/// Runs a program to its end, with no display and in the plainest locale.
inline Answer answerOf(QProcess& process, const QString& program, const QStringList& arguments,
                       const QByteArray& input = {}) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "XDG_SESSION_TYPE", "QT_QPA_PLATFORM"}) {
        environment.remove(name);
    }
    environment.insert("LC_ALL", "C");
    process.setProcessEnvironment(environment);
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool ended = process.waitForFinished(180'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

/// Runs the real program.
inline Answer zigzag(const QStringList& arguments, const QByteArray& input = {},
                     const QString& outputFile = {}) {
    QProcess process;
    process.setStandardOutputFile(outputFile);
    return answerOf(process, QCoreApplication::applicationDirPath() + "/zigzag", arguments, input);
}

} // namespace zigzag
