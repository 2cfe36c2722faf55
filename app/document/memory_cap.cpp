#include "app/document/memory_cap.h"

#include <algorithm>
#include <fstream>
#include <limits>
#include <mutex>
#include <optional>
#include <string>

#ifdef __linux__
#include <sys/resource.h>
#endif
#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace zigzag {
namespace {

#ifdef __linux__

/// The number after `key` at the start of a line; without a key, the file's first.
std::optional<rlim_t> numberIn(const std::string& path, const std::string& key = {}) {
    std::ifstream file(path);
    for (std::string word; !key.empty() && file >> word && word != key;) {
        file.ignore(std::numeric_limits<std::streamsize>::max(), '\n');
    }
    rlim_t number = 0;
    return file >> number ? std::optional(number) : std::nullopt;
}

/// The files of a control group, in one version of that interface.
struct GroupFiles {
    std::string controller; ///< As /proc/self/cgroup lists it.
    std::string root;
    std::string limit;
    std::string heldKey; ///< In memory.stat: what the group holds that cannot be dropped, as a cache can.
};

/// What the program's control group, and each one above it, still allows.
rlim_t roomInGroups(const GroupFiles& files) {
    std::ifstream groups("/proc/self/cgroup");
    std::string folder = files.root;
    for (std::string line; std::getline(groups, line);) {
        if (const auto place = line.find(files.controller); place != std::string::npos) {
            folder = files.root + line.substr(place + files.controller.size());
        }
    }
    rlim_t room = RLIM_INFINITY;
    for (; folder.size() >= files.root.size(); folder.resize(folder.rfind('/'))) {
        if (const auto limit = numberIn(folder + files.limit)) {
            const rlim_t held = numberIn(folder + "/memory.stat", files.heldKey).value_or(0);
            room = std::min(room, *limit - std::min(*limit, held));
        }
    }
    return room;
}

std::optional<rlim_t> affordableData() {
    constexpr rlim_t kilobyte = 1024;
    constexpr rlim_t leastRoom = 64'000'000; // For the window itself to go on.
    const auto taken = numberIn("/proc/self/status", "VmData:");
    const auto available = numberIn("/proc/meminfo", "MemAvailable:");
    if (!taken || !available) {
        return std::nullopt;
    }
    const rlim_t swap = numberIn("/proc/meminfo", "SwapFree:").value_or(0);
    const rlim_t room = std::min(
        {(*available + swap) * kilobyte, roomInGroups({"::", "/sys/fs/cgroup", "/memory.max", "anon"}),
         roomInGroups({":memory:", "/sys/fs/cgroup/memory", "/memory.limit_in_bytes", "total_rss"})});
    return *taken * kilobyte + std::max(room - room / 16, leastRoom);
}

/// The limit is the whole process's, so the first cap sets it and the last lifts it.
void countCaps(int change) {
    static std::mutex mutex;
    static int count = 0;
    static rlimit usual{RLIM_INFINITY, RLIM_INFINITY};
    const std::scoped_lock lock(mutex);
    if (count == 0 && getrlimit(RLIMIT_DATA, &usual) == 0) {
        const rlimit capped{std::min(usual.rlim_cur, affordableData().value_or(RLIM_INFINITY)),
                            usual.rlim_max};
        setrlimit(RLIMIT_DATA, &capped);
    }
    count += change;
    if (count == 0) {
        setrlimit(RLIMIT_DATA, &usual);
    }
}

#else

void countCaps(int /*change*/) {}

#endif

} // namespace

MemoryCap::~MemoryCap() {
    if (engaged_) {
        countCaps(-1);
    }
}

void MemoryCap::engage() {
    if (!engaged_) {
        countCaps(1);
        engaged_ = true;
    }
}

void releaseFreedMemory() {
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

} // namespace zigzag
