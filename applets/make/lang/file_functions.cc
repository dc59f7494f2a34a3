// The functions on file names, and those that reach the file system or the shell.

#include "applets/make/base/words.h"
#include "applets/make/disk/file_names.h"
#include "applets/make/lang/expander.h"
#include "applets/make/lang/functions.h"
#include "core/base/concat.h"
#include "core/os/glob.h"
#include "core/os/path.h"

namespace pwb::make {
namespace {

// From the last dot of the last component; empty if there is none.
std::string_view SuffixOf(std::string_view name) {
  const size_t mark = name.find_last_of("./");
  return mark != kNowhere && name[mark] == '.' ? name.substr(mark) : std::string_view();
}

void Dir(Expander&, Values arguments, std::string& out) {
  WordWriter writer(out);
  for (const std::string_view name : Words(arguments[0])) {
    const std::string_view folder = FolderOf(name);
    writer.Add(folder.empty() ? "./" : folder);
  }
}

void Notdir(Expander&, Values arguments, std::string& out) {
  WordWriter writer(out);
  for (const std::string_view name : Words(arguments[0])) writer.Add(LeafOf(name));
}

void Suffix(Expander&, Values arguments, std::string& out) {
  WordWriter writer(out);
  for (const std::string_view name : Words(arguments[0])) {
    if (const std::string_view suffix = SuffixOf(name); !suffix.empty()) writer.Add(suffix);
  }
}

void Basename(Expander&, Values arguments, std::string& out) {
  WordWriter writer(out);
  for (const std::string_view name : Words(arguments[0]))
    writer.Add(name.substr(0, name.size() - SuffixOf(name).size()));
}

void Wildcard(Expander& expander, Values arguments, std::string& out) {
  WordWriter writer(out);
  for (std::string_view text = arguments[0];;) {
    std::string pattern = TakeFileName(text);
    if (pattern.empty()) return;
    if (pattern[0] == '~') pattern = WithHomeFolder(pattern);
    if (HasWildcard(pattern) || Contains(pattern, '\\')) {
      for (const std::string& path : expander.Glob(pattern)) writer.Add(path);
    } else if (expander.FileExists(pattern)) {
      writer.Add(pattern);
    }
  }
}

void Realpath(Expander&, Values arguments, std::string& out) {
  WordWriter writer(out);
  for (const std::string_view name : Words(arguments[0])) {
    if (const std::optional<std::string> path = RealPath(std::string(name))) writer.Add(*path);
  }
}

void Abspath(Expander&, Values arguments, std::string& out) {
  WordWriter writer(out);
  std::string here;
  for (const std::string_view name : Words(arguments[0])) {
    if (name[0] != '/' && here.empty()) here = CurrentDirectory();
    std::string path = name[0] == '/' || here == "/" ? "" : here;
    for (const std::string_view part : Split(name, '/')) {
      if (part == "..") {
        path.resize(path.empty() ? 0 : path.rfind('/'));
      } else if (!part.empty() && part != ".") {
        Append(path, '/', part);
      }
    }
    writer.Add(path.empty() ? "/" : path);
  }
}

void AppendFileContents(Expander& expander, const std::string& path, std::string& out) {
  std::string text = expander.ReadFile(path).value_or("");
  if (text.ends_with('\n')) text.erase(text.size() - (text.ends_with("\r\n") ? 2 : 1));
  out += text;
}

void FileOperation(Expander& expander, Values arguments, std::string& out) {
  std::string_view operation = TrimLeft(arguments[0]);
  const bool append = ConsumePrefix(operation, ">>");
  const bool writes = append || ConsumePrefix(operation, ">");
  if (!writes && !ConsumePrefix(operation, "<"))
    expander.Fail(ErrorKind::kRuntime, Concat("file: invalid file operation: ", operation));
  const std::string path(Trim(operation));
  if (path.empty()) expander.Fail(ErrorKind::kRuntime, "file: missing filename");
  if (!writes && arguments.size() > 1)
    expander.Fail(ErrorKind::kRuntime, "file: too many arguments");
  if (expander.rehearsal() != nullptr) {
    if (!writes) out += Rehearsal::kUnknownResult;
    return expander.rehearsal()->PassOver("file", arguments);
  }
  try {
    if (!writes) return AppendFileContents(expander, path, out);
    std::string text(arguments.size() > 1 ? arguments[1] : "");
    if (arguments.size() > 1 && !text.ends_with('\n')) text += '\n';
    expander.host().WriteFile(path, text, append ? WriteMode::kAppend : WriteMode::kReplace);
  } catch (const Error& error) {
    const std::string_view action = error.cause().is_out_of_space() ? "write: " : "open: ";
    throw error.WithMessage(Concat(action, error.message())).At(expander.location().position());
  }
}

void ShellOutput(Expander& expander, Values arguments, std::string& out) {
  if (expander.rehearsal() != nullptr) {
    out += Rehearsal::kUnknownResult;
    return expander.rehearsal()->PassOver("shell", arguments);
  }
  out +=
      FoldNewlines(expander.host().RunShell(std::string(arguments[0])), TrailingNewlines::kDropAll);
}

constexpr Function kFileFunctions[] = {
    {"dir", 0, 1, Dir},
    {"notdir", 0, 1, Notdir},
    {"suffix", 0, 1, Suffix},
    {"basename", 0, 1, Basename},
    {"wildcard", 0, 1, Wildcard},
    {"realpath", 0, 1, Realpath},
    {"abspath", 0, 1, Abspath},
    {"file", 1, 2, FileOperation},
    {"shell", 0, 1, ShellOutput, nullptr, 0, true},
};

}  // namespace

std::span<const Function> FileFunctions() { return kFileFunctions; }

}  // namespace pwb::make
