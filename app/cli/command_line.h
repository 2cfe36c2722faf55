#pragma once

namespace zigzag {

/// Does what the arguments ask for, under the kind of Qt application that it needs, and returns the exit
/// status.
int runCommandLine(int argc, char** argv);

} // namespace zigzag
