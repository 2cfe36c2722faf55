#pragma once

class QTextStream;

namespace zigzag {

// Every method, with its settings and what it suits.
void writeMethodsText(QTextStream& out);
void writeMethodsJson(QTextStream& out);

} // namespace zigzag
