#include "applets/m4/state.h"

#include <cerrno>

#include "core/base/concat.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::m4 {
namespace {

constexpr size_t kMostCachedPatterns = 512;

std::optional<Reader> OpenForReading(const std::string& path) {
  Fd fd = OpenIfInReach(path);
  if (!fd) return std::nullopt;
  if (S_ISDIR(StatusOf(fd.get(), path).st_mode)) {
    errno = EISDIR;
    return std::nullopt;
  }
  return Reader(std::move(fd), path);
}

}  // namespace

State::State(const Settings& run_settings, Writer& out, Diagnostics& diagnostics)
    : settings(run_settings),
      reporter(settings, diagnostics),
      tracer(settings, syntax, reporter, out),
      output(out),
      input(settings.limits, syntax, output, tracer) {}

std::optional<Reader> State::FindFile(const std::string& name, Location caller) {
  if (name.empty() || Contains(name, '\0')) {
    errno = ENOENT;
    return std::nullopt;
  }
  std::optional<Reader> file = OpenForReading(name);
  if (file || name.starts_with('/') || settings.dialect != Dialect::kGnu) return file;
  const int reason = errno;
  for (const std::string& folder : settings.include_path) {
    if (std::optional<Reader> found = OpenForReading(JoinPath(folder, name))) {
      tracer.Note(DebugFlags::kPathSearch, caller,
                  Concat("path search for `", name, "' found `", found->name(), '\''));
      return found;
    }
  }
  errno = reason;
  return std::nullopt;
}

void State::SendTracesTo(const std::string& path, Location caller) {
  if (!tracer.SendTo(path)) reporter.Warn(caller, DescribeFailure("set debug file", path, errno));
}

regex::Regex& State::Pattern(std::string_view pattern) {
  if (const auto found = patterns_.find(pattern); found != patterns_.end()) return found->second;
  if (patterns_.size() == kMostCachedPatterns) patterns_.clear();
  regex::Regex compiled(pattern, {.dialect = regex::Dialect::kEmacs});
  return patterns_.emplace(pattern, std::move(compiled)).first->second;
}

void State::CheckDefinition(std::string_view name, std::string_view text, Location location) {
  if (settings.suspect_sequence.empty()) return;
  regex::Regex& suspect = Pattern(settings.suspect_sequence);
  for (size_t from = 0; from < text.size();) {
    const regex::Span match = suspect.Find(text, from);
    if (!match.matched()) return;
    from = std::max(match.end, match.begin + 1);
    if (match.size() == 0) continue;
    reporter.Warn(location, Concat("Warning: definition of `", name, "' contains sequence `",
                                   match.In(text), '\''));
  }
}

}  // namespace pwb::m4
