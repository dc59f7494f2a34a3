#include "applets/sed/sed.h"

#include <algorithm>
#include <cstdlib>

#include "applets/sed/executor.h"
#include "applets/sed/in_place.h"
#include "applets/sed/parser.h"
#include "core/cli/options.h"
#include "core/os/path.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::sed {
namespace {

enum OptionId {
  kQuiet,
  kExpression,
  kScriptFile,
  kExtended,
  kInPlace,
  kFollowSymlinks,
  kSeparate,
  kNullData,
  kUnbuffered,
  kLineLength,
  kPosix,
  kTraditional,
  kSandbox,
  kBinary,
};

constexpr Option kOptions[] = {
    {kQuiet, 'n', "quiet", "", "print only what the script prints"},
    {kQuiet, '\0', "silent", "", ""},
    {kExpression, 'e', "expression", "SCRIPT", "add to the script"},
    {kScriptFile, 'f', "file", "FILE", "add a file to the script"},
    {kExtended, 'E', "regexp-extended", "", "use extended regular expressions"},
    {kExtended, 'r', "", "", ""},
    {kInPlace, 'i', "in-place", "[SUFFIX]",
     "replace each file, keeping a backup if SUFFIX is given"},
    {kFollowSymlinks, '\0', "follow-symlinks", "", "take a link for its target, for -i and for F"},
    {kSeparate, 's', "separate", "", "number the lines of each file apart"},
    {kNullData, 'z', "null-data", "", "lines end with NUL"},
    {kNullData, '\0', "zero-terminated", "", ""},
    {kUnbuffered, 'u', "unbuffered", "", "read no further than the script needs"},
    {kLineLength, 'l', "line-length", "N", "fold the output of l at N columns"},
    {kPosix, '\0', "posix", "", "follow POSIX for N on the last line and for [\\n]"},
    {kTraditional, '\0', "traditional", "", "read text, labels and // as the first sed did"},
    {kSandbox, '\0', "sandbox", "", "refuse the commands e, r, R, w and W"},
    {kBinary, 'b', "binary", "", ""},
};

constexpr CommandSyntax kSyntax = {
    .usage = "[OPTION...] SCRIPT [FILE...]\n[OPTION...] -e SCRIPT... -f FILE... [FILE...]",
    .summary = "Edit a stream of text.",
    .options = kOptions,
    .version = "sed (GNU sed) 4.9",
};

Settings ReadSettings(const CommandLine& line) {
  Settings settings{.quiet = line.Has(kQuiet),
                    .extended = line.Has(kExtended),
                    .unbuffered = line.Has(kUnbuffered),
                    .posix = line.Has(kPosix) || std::getenv("POSIXLY_CORRECT") != nullptr,
                    .traditional = line.Has(kTraditional),
                    .sandbox = line.Has(kSandbox),
                    .utf8 = LocaleIsUtf8(),
                    .line_end = line.Has(kNullData) ? '\0' : '\n'};
  settings.edits_in_place = line.Has(kInPlace);
  settings.follows_links = line.Has(kFollowSymlinks);
  // One column is left free, since some terminals wrap when the last is written.
  const char* const columns = std::getenv("COLS");
  const int64_t column_count = ParseInteger(columns != nullptr ? columns : "").value_or(0);
  if (column_count > 1) settings.listing_width = column_count - 1;
  if (const std::optional<std::string_view> width = line.Last(kLineLength)) {
    settings.listing_width = ParseInteger(*width).value_or(-1);
    if (settings.listing_width < 0) throw Error(Concat("invalid line length: ", *width));
  }
  return settings;
}

// BSD scripts write `-i ''` for no backup. GNU's sed would take the empty word for the script or a
// file, which can be meant only if nothing else could be the script.
void DropEmptySuffix(CommandLine& line) {
  std::vector<Argument>& arguments = line.arguments;
  const auto option =
      std::ranges::adjacent_find(arguments, [](const Argument& a, const Argument& b) {
        return a.id == kInPlace && !a.has_value && b.id == kOperand && b.value.empty();
      });
  if (option != arguments.end() &&
      (line.Has(kExpression) || line.Has(kScriptFile) || line.All(kOperand).size() > 2))
    arguments.erase(option + 1);
}

// Takes the script off the operands, if no option gives one.
ScriptText GatherScript(const CommandLine& line, const Settings& settings,
                        std::vector<std::string>& operands) {
  const auto quoting = [&](std::string_view start) { return StopsInsideArgument(start, settings); };
  ScriptText text;
  for (const Argument& argument : line.arguments) {
    if (argument.id == kExpression) text.AddExpression(std::string(argument.value));
    if (argument.id == kScriptFile) text.AddFile(std::string(argument.value), quoting);
  }
  if (!text.empty()) return text;
  if (operands.empty()) throw Error("no script given; see --help");
  text.AddExpression(std::move(operands.front()));
  operands.erase(operands.begin());
  return text;
}

class Run {
 public:
  Run(Script& script, const ScriptText& text, const Settings& settings,
      const Invocation& invocation)
      : settings_(settings),
        diagnostics_(invocation.diagnostics),
        out_(invocation.out, settings.line_end),
        files_(script.files, out_, settings.line_end),
        executor_(script, text, settings, files_) {}

  int Edit(const CommandLine& line, std::span<const std::string> paths) {
    const size_t at_once = line.Has(kSeparate) || line.Has(kInPlace) ? 1 : paths.size();
    for (; !paths.empty() && !executor_.exit_status(); paths = paths.subspan(at_once)) {
      Input input(paths.first(at_once), settings_, diagnostics_);
      if (!settings_.edits_in_place) {
        executor_.Run(input, out_);
      } else if (const std::string path = FileNamedBy(paths[0], settings_); MayAccess(path, R_OK)) {
        EditInPlace(input, {path, *line.Last(kInPlace)});
      } else {
        input.ReportUnreadable(path);
      }
    }
    files_.Close();
    out_.writer().Flush();
    return diagnostics_.error_count() > 0 ? kUnreadableInputStatus
                                          : executor_.exit_status().value_or(0);
  }

 private:
  // A file that could not be read whole is left as it is.
  void EditInPlace(Input& input, InPlaceEdit&& edit) {
    const int earlier_errors = diagnostics_.error_count();
    Output output(edit.out(), settings_.line_end);
    executor_.Run(input, output);
    if (diagnostics_.error_count() == earlier_errors) edit.Commit();
  }

  const Settings& settings_;
  Diagnostics& diagnostics_;
  Output out_;
  SideFiles files_;
  Executor executor_;
};

// From here on, a system call that fails has a status of its own.
template <typename Action>
int WritingOutput(Action action) {
  try {
    return action();
  } catch (const Error& error) {
    throw error.kind() == ErrorKind::kSystem ? error.WithStatus(kFailedOutputStatus) : error;
  }
}

}  // namespace

int Main(const Invocation& invocation) {
  std::optional<CommandLine> line = ParseCommandLine(kSyntax, invocation);
  if (!line)
    return WritingOutput([&] {
      invocation.out.Flush();
      return 0;
    });
  DropEmptySuffix(*line);
  const Settings settings = ReadSettings(*line);
  std::vector<std::string> paths = line->All(kOperand);
  const ScriptText text = GatherScript(*line, settings, paths);
  Script script = ParseScript(text, settings);
  if (paths.empty() && line->Has(kInPlace)) throw Error("no input files");
  if (paths.empty()) paths.emplace_back("-");
  return WritingOutput([&] { return Run(script, text, settings, invocation).Edit(*line, paths); });
}

}  // namespace pwb::sed
