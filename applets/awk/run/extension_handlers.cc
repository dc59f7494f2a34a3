// The functions of gawk's extensions, and those of gettext. None of the extensions can be loaded in
// the sandbox, so none of these looks at it.
#include <chrono>
#include <optional>
#include <string>
#include <vector>

#include "applets/awk/extensions/file_status.h"
#include "applets/awk/extensions/flags.h"
#include "applets/awk/extensions/name_match.h"
#include "applets/awk/extensions/tree_walk.h"
#include "applets/awk/run/handlers.h"
#include "core/base/error.h"
#include "core/os/clock.h"
#include "core/os/fd.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::awk::handlers {
namespace {

// A name with a NUL names nothing, and neither does the empty one.
std::string PathIn(const Value& operand, Converter& converter) {
  const Text text = converter.String(operand);
  return Contains(text, '\0') ? "" : std::string(text);
}

int FlagsIn(const Value& operand, Converter& converter) {
  return static_cast<int>(ToClampedInteger(converter.Number(operand)));
}

// The result is 0, or -1 with the reason in ERRNO.
void SetOutcome(const Step& s, Cause failure, ProcessInfo& process) {
  if (failure) process.SetErrno(failure);
  s.a->SetNumber(failure ? -1 : 0);
}

Array& EmptiedArray(Value& holder, const Registers& registers) {
  Array& array = registers.ArrayIn(holder);
  array.Clear();
  return array;
}

}  // namespace

void Ord(const Step& s, Converter& converter) {
  const Text text = converter.String(*s.b);
  s.a->SetNumber(text.empty() ? 0 : static_cast<unsigned char>(text[0]));
}

void Chr(const Step& s, Converter& converter) {
  const auto byte = static_cast<char>(ToClampedInteger(converter.Number(*s.b)));
  *s.a = Value::Of(std::string_view(&byte, 1));
}

void Gettimeofday(const Step& s) {
  s.a->SetNumber(std::chrono::duration<double>(WallTime()).count());
}

void Sleep(const Step& s, Converter& converter, Streams& streams, ProcessInfo& process) {
  const double seconds = converter.Number(*s.b);
  if (seconds < 0) return SetOutcome(s, Cause::Invalid(), process);
  streams.FlushAll();
  pwb::Sleep(std::chrono::nanoseconds(ToClampedInteger(seconds * 1e9)));
  s.a->SetNumber(0);
}

// fnmatch(pattern, text, flags)
void Fnmatch(const Step& s, Converter& converter) {
  const std::string pattern(converter.String(*s.b));
  const std::string text(converter.String(*s.c));
  s.a->SetNumber(NameMatches(pattern, text, FlagsIn(*s.d, converter)) ? 0 : kNoMatch);
}

void Readfile(const Step& s, Converter& converter, Streams& streams, ProcessInfo& process) {
  const std::string path(converter.String(*s.b));
  auto [fd, failure] = streams.OpenFile(path, O_RDONLY);
  if (fd && S_ISDIR(StatusOf(fd.get(), path).st_mode)) failure = Cause::Directory();
  process.SetErrno(failure);
  *s.a = Value::Of(failure ? "" : ReadAll(fd.get(), path));
}

// What is still to be opened or renamed by its name must not end up in another folder.
void Chdir(const Step& s, Converter& converter, Streams& streams, MainInput& input,
           ProcessInfo& process) {
  if (input.has_edits()) throw Error("chdir is not allowed while a file is edited in place");
  streams.KeepOutputFilesOpen();
  SetOutcome(s, TryChangeDirectory(PathIn(*s.b, converter)) ? Cause() : Cause::Last(), process);
}

// stat(path, facts [, follows_links])
void Stat(const Step& s, Converter& converter, const Registers& registers, ProcessInfo& process) {
  const std::string path = PathIn(*s.b, converter);
  Array& facts = EmptiedArray(*s.c, registers);
  const std::optional<FileStatus> status =
      TryStatus(path.c_str(), s.d != nullptr ? Links::kFollow : Links::kKeep);
  if (!status) return SetOutcome(s, Cause::Last(), process);
  facts.Named("name") = Value::Of(path);
  DescribeFile(path, *status, facts);
  s.a->SetNumber(0);
}

// statvfs(path, facts)
void Statvfs(const Step& s, Converter& converter, const Registers& registers,
             ProcessInfo& process) {
  const std::string path = PathIn(*s.b, converter);
  Array& facts = EmptiedArray(*s.c, registers);
  const std::optional<FileSystemStatus> status = TryFileSystemStatus(path);
  if (!status) return SetOutcome(s, Cause::Last(), process);
  DescribeFileSystem(*status, facts);
  s.a->SetNumber(0);
}

// fts(paths, flags, tree)
void Fts(const Step& s, Converter& converter, const Registers& registers, ProcessInfo& process) {
  const int flags = FlagsIn(*s.c, converter);
  if (((flags & kFollowAll) != 0) == ((flags & kFollowNone) != 0))
    return SetOutcome(s, Cause::Invalid(), process);
  const Array& list = registers.ArrayIn(*s.b);
  std::vector<std::string> roots;
  for (const Value& key : list.Keys()) roots.push_back(PathIn(*list.FindKey(key), converter));
  Array& tree = EmptiedArray(*s.d, registers);
  for (const std::string& root : roots) TreeWalk(flags).AddRoot(root, tree);
  s.a->SetNumber(0);
}

// inplace::begin(path, backup_suffix)
void InplaceBegin(const Step& s, Converter& converter, MainInput& input) {
  const std::string path = PathIn(*s.b, converter);
  const bool is_editable = IsRegularFile(path);
  if (is_editable) input.StartEdit(path, std::string(converter.String(*s.c)));
  s.a->SetNumber(is_editable ? 0 : -1);
}

void InplaceEnd(const Step& s, MainInput& input) {
  input.EndEdit();
  s.a->SetNumber(0);
}

// There are no catalogues, so every message stays as it is written.
void Dcgettext(const Step& s, Converter& converter) { *s.a = Value::Of(converter.String(*s.b)); }

// dcngettext(singular, plural, count ...)
void Dcngettext(const Step& s, Converter& converter) {
  const bool is_one = ToClampedInteger(converter.Number(*s.d)) == 1;
  *s.a = Value::Of(converter.String(is_one ? *s.b : *s.c));
}

void Bindtextdomain(const Step& s, Converter& converter) {
  const std::string_view folder = converter.String(*s.b);
  *s.a = Value::Of(folder.empty() ? "/usr/share/locale" : folder);
}

}  // namespace pwb::awk::handlers
