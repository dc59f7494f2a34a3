#include "applets/m4/run/state.h"

#include "core/base/cause.h"
#include "core/base/concat.h"
#include "core/bytes/buffer.h"
#include "core/lang/location.h"
#include "core/os/fd.h"
#include "core/os/path.h"
#include "core/os/status.h"
#include "core/regex/matches.h"
#include "core/text/strings.h"

namespace pwb::m4 {
namespace {

FoundFile OpenForReading(const std::string& path) {
  Fd fd = OpenIfInReach(path);
  if (!fd) return {.cause = Cause::Last()};
  if (S_ISDIR(StatusOf(fd.get(), path).st_mode)) return {.cause = Cause::Directory()};
  return {Reader(std::move(fd), path)};
}

}  // namespace

void ReadToEnd(int fd, std::string_view name, Buffer& text) {
  constexpr size_t kReadSize = 128 << 10;  // More than a pipe holds, so one read empties it.
  while (true) {
    char* const room = text.Reserve(kReadSize);
    const size_t count = ReadSome(fd, {room, kReadSize}, name);
    if (count == 0) return;
    text.Commit(room + count);
  }
}

State::State(const Settings& run_settings, Writer& out, Diagnostics& diagnostics)
    : settings(run_settings),
      reporter(settings, diagnostics),
      syntax(settings.takes_fast_paths),
      tracer(settings, syntax, reporter, out),
      output(out),
      input(settings, syntax, output, tracer),
      symbols(settings.takes_fast_paths) {}

FoundFile State::FindFile(const std::string& name, LineLocation caller) {
  if (name.empty() || Contains(name, '\0')) return {.cause = Cause::Missing()};
  FoundFile here = OpenForReading(name);
  if (here.reader || name.starts_with('/') || settings.dialect != Dialect::kGnu) return here;
  for (const std::string& folder : settings.include_path) {
    FoundFile found = OpenForReading(JoinPath(folder, name));
    if (!found.reader) continue;
    tracer.Note(DebugFlags::kPathSearch, caller,
                Concat("path search for `", name, "' found `", found.reader->name(), '\''));
    return found;
  }
  return here;
}

void State::SendTracesTo(const std::string& path, LineLocation caller) {
  if (const Cause cause = tracer.SendTo(path))
    reporter.Warn(caller, Cannot("set debug file", path, cause).message());
}

void State::CheckDefinition(std::string_view name, std::string_view text, LineLocation location) {
  if (settings.suspect_sequence.empty()) return;
  regex::ForEachMatch(*patterns.Get(settings.suspect_sequence), text, [&](regex::Span match) {
    if (match.size() > 0) {
      reporter.Warn(location, Concat("Warning: definition of `", name, "' contains sequence `",
                                     match.In(text), '\''));
    }
    return true;
  });
}

}  // namespace pwb::m4
