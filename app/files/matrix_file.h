#pragma once

#include "core/language/formulas/surroundings.h"

#include <QString>

namespace zigzag {

/// For the reader of a problem that lies in this folder, on any thread. An empty folder is the working
/// directory. The last few files are kept, and read again only when their size or time has changed.
Surroundings surroundingsIn(const QString& folder, Proceed proceed = alwaysProceed);

/// Whether the name ends in ".mtx" or ".mtx.gz".
bool isMatrixFile(const QString& path);
/// The text that loads this file, from any folder.
QString textThatLoads(const QString& path);
/// The text with its relative paths leading to the same files from another folder.
QString withPathsMoved(const QString& text, const QString& oldFolder, const QString& newFolder);

} // namespace zigzag
