#include "core/os/processors.h"

#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <climits>
#include <string>
#include <vector>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/os/fd.h"
#include "core/text/strings.h"

namespace pwb {
namespace {

constexpr int kNoQuota = INT_MAX;

int ProcessorsInMask() {
  cpu_set_t mask;
  if (sched_getaffinity(0, sizeof mask, &mask) == 0) return CPU_COUNT(&mask);
  return static_cast<int>(sysconf(_SC_NPROCESSORS_ONLN));  // There are more than a mask holds.
}

// A setting that cannot be read counts as not set: at worst we start too many workers.
std::string ReadKernelSetting(const std::string& path) {
  const Fd file = TryOpen(path);
  try {
    return file ? ReadAll(file.get(), path) : "";
  } catch (const Error&) {
    return "";
  }
}

// `setting` is the time allowed and the period, where "max" or -1 allows any time.
int ProcessorsPaidFor(std::string_view setting) {
  const std::vector<std::string_view> words = SplitWords(setting);
  if (words.size() != 2) return kNoQuota;
  const int64_t allowed = ParseInteger(words[0]).value_or(0);
  const int64_t period = ParseInteger(words[1]).value_or(0);
  if (allowed <= 0 || period <= 0) return kNoQuota;
  return static_cast<int>(std::clamp<int64_t>(allowed / period, 1, kNoQuota));
}

int QuotaOfUnifiedGroup(const std::string& folder) {
  return ProcessorsPaidFor(ReadKernelSetting(folder + "/cpu.max"));
}

int QuotaOfOlderGroup(const std::string& folder) {
  return ProcessorsPaidFor(Concat(ReadKernelSetting(folder + "/cpu.cfs_quota_us"), " ",
                                  ReadKernelSetting(folder + "/cpu.cfs_period_us")));
}

// A container may see its own group at the top of the mount, whatever `group` says. The walk up
// comes to that too.
int TightestQuota(std::string_view mount, std::string_view group,
                  int (*quota_of)(const std::string&)) {
  int tightest = quota_of(std::string(mount));
  for (; group.size() > 1 && group[0] == '/'; group = group.substr(0, group.rfind('/')))
    tightest = std::min(tightest, quota_of(Concat(mount, group)));
  return tightest;
}

// `membership` is NUMBER:CONTROLLERS:GROUP, with no controllers for the unified hierarchy.
int QuotaOfMembership(std::string_view root, std::string_view membership) {
  const std::vector<std::string_view> fields = Split(membership, ':');
  if (fields.size() < 3) return kNoQuota;
  const std::string_view group = membership.substr(fields[0].size() + fields[1].size() + 2);
  const std::string mount = Concat(root, "/sys/fs/cgroup");
  if (fields[1].empty()) return TightestQuota(mount, group, QuotaOfUnifiedGroup);
  if (std::ranges::count(Split(fields[1], ','), "cpu") == 0) return kNoQuota;
  return TightestQuota(mount + "/cpu", group, QuotaOfOlderGroup);
}

}  // namespace

std::optional<int> ProcessorQuota(std::string_view root) {
  const std::string memberships = ReadKernelSetting(Concat(root, "/proc/self/cgroup"));
  int tightest = kNoQuota;
  for (const std::string_view membership : Split(memberships, '\n'))
    tightest = std::min(tightest, QuotaOfMembership(root, membership));
  return tightest == kNoQuota ? std::nullopt : std::optional(tightest);
}

int UsableProcessors() {
  const int in_mask = ProcessorsInMask();
  return in_mask <= 1 ? 1 : std::min(in_mask, ProcessorQuota().value_or(in_mask));
}

}  // namespace pwb
