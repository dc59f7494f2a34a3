#include "applets/sed/options.h"

#include <algorithm>
#include <cstdlib>
#include <string_view>
#include <utility>

#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/cli/options.h"
#include "core/parallel/plan.h"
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
  kJobs,
  kExplainJobs,
  kDebug,
  kDump,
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
    {kJobs, '\0', "jobs", "N", "split a large file among at most N processes"},
    Unabbreviated({kExplainJobs, '\0', "explain-jobs", "",
                   "say how each input was split, or why it was not"}),
    {kDebug, '\0', "debug", "", "show the script as it was parsed, and each step"},
    Unabbreviated(
        {kDump, '\0', "dump", "STAGE", "print the commands or regex stage, and run nothing"}),
};

constexpr CommandSyntax kSyntax = {
    .usage = "[OPTION...] SCRIPT [FILE...]\n[OPTION...] -e SCRIPT... -f FILE... [FILE...]",
    .summary = "Edit a stream of text.",
    .options = kOptions,
    .version = "sed (GNU sed) 4.9",
};

int64_t ListingWidth(const CommandLine& line) {
  if (const std::optional<std::string_view> text = line.Last(kLineLength)) {
    const int64_t width = ParseInteger(*text).value_or(-1);
    if (width < 0) throw Error(ErrorKind::kUsage, Concat("invalid line length: ", *text));
    return width;
  }
  // One column is left free, since some terminals wrap when the last is written.
  const char* const columns = std::getenv("COLS");
  const int64_t column_count = ParseInteger(columns != nullptr ? columns : "").value_or(0);
  return column_count > 1 ? column_count - 1 : Settings().listing_width;
}

Settings SettingsOf(const CommandLine& line) {
  const std::optional<std::string_view> jobs = line.Last(kJobs);
  return {.quiet = line.Has(kQuiet),
          .extended = line.Has(kExtended),
          .separates_files = line.Has(kSeparate) || line.Has(kInPlace),
          .edits_in_place = line.Has(kInPlace),
          .backup_suffix = std::string(line.Last(kInPlace).value_or("")),
          .follows_links = line.Has(kFollowSymlinks),
          .unbuffered = line.Has(kUnbuffered),
          .posix = line.Has(kPosix) || std::getenv("POSIXLY_CORRECT") != nullptr,
          .traditional = line.Has(kTraditional),
          .sandbox = line.Has(kSandbox),
          .debug = line.Has(kDebug),
          .utf8 = LocaleIsUtf8(),
          .line_end = line.Has(kNullData) ? '\0' : '\n',
          .listing_width = ListingWidth(line),
          .jobs = jobs ? std::optional(parallel::ParseJobs(*jobs)) : std::nullopt,
          .explains_jobs = line.Has(kExplainJobs),
          .fast_paths = FastPathsAreOn() && !line.Has(kDebug)};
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

Stage StageNamed(std::string_view name) {
  if (name == "commands") return Stage::kCommands;
  if (name == "regex") return Stage::kRegex;
  throw Error(ErrorKind::kUsage,
              Concat("unknown stage '", name, "' for --dump; there are commands and regex"));
}

}  // namespace

std::optional<Request> ReadSettings(const Invocation& invocation) {
  std::optional<CommandLine> line = ParseCommandLine(kSyntax, invocation);
  if (!line) return std::nullopt;
  DropEmptySuffix(*line);
  Request request;
  request.settings = SettingsOf(*line);
  const bool options_give_script = line->Has(kExpression) || line->Has(kScriptFile);
  for (const auto& [id, value, has_value] : line->arguments) {
    const bool is_script_operand = id == kOperand && !options_give_script && request.script.empty();
    if (id == kExpression || id == kScriptFile || is_script_operand) {
      request.script.push_back({id == kScriptFile, std::string(value)});
    } else if (id == kOperand) {
      request.paths.emplace_back(value);
    } else if (id == kDump) {
      request.dump = StageNamed(value);
    }
  }
  if (request.script.empty()) throw Error(ErrorKind::kUsage, "no script given; see --help");
  if (request.paths.empty() && !request.settings.edits_in_place) request.paths.emplace_back("-");
  return request;
}

}  // namespace pwb::sed
