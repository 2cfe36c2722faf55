#include "app/cli/command_line.h"
#include "core/threads/fresh_memory.h"

int main(int argc, char** argv) {
    zigzag::keepFreedMemory();
    return zigzag::runCommandLine(argc, argv);
}
