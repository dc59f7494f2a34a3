#include "applets/make/run/intermediates.h"

#include <string_view>
#include <vector>

#include "applets/make/run/interrupts.h"
#include "core/base/concat.h"

namespace pwb::make {
namespace {

bool IsDisposable(const Target& target, const Database& database) {
  return database.IsIntermediate(target) && !target.secondary && !target.precious &&
         !target.is_goal;
}

}  // namespace

void RemoveIntermediates(std::span<Target* const> remade, const Database& database,
                         FileSystem& files, const Settings& settings, Console& console) {
  if (settings.pretence.question || settings.pretence.touch || database.modes.all_secondary) return;
  std::vector<std::string_view> removed;
  for (size_t left = remade.size(); left > 0; --left) {
    const Target& target = *remade[left - 1];
    if (!IsDisposable(target, database)) continue;
    const bool pretended = target.time == FileTime::kNewest;
    const Cause failure = pretended ? Cause() : files.Remove(target.name.data());
    if (!failure) {
      removed.push_back(target.name);
    } else if (failure != Cause::Missing()) {
      console.Warn("unlink: " + Error::System(target.name, failure).message());
    }
  }
  if (PendingInterrupt() != 0) {
    for (const std::string_view name : removed)
      console.Warn(Concat("*** Deleting intermediate file '", name, '\''));
  } else if (!removed.empty() && !settings.silent.on() && !database.modes.silent) {
    console.Print(Concat("rm ", Join(removed, " "), '\n'));
  }
}

}  // namespace pwb::make
