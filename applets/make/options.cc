#include "applets/make/options.h"

#include <algorithm>
#include <cstdlib>

#include "applets/make/base/platform.h"
#include "applets/make/base/words.h"
#include "applets/make/disk/file_names.h"
#include "applets/make/lang/assignment.h"
#include "applets/make/makeflags.h"
#include "core/base/concat.h"
#include "core/cli/options.h"
#include "core/os/clock.h"
#include "core/os/identity.h"

namespace pwb::make {
namespace {

enum : int {
  kIgnored,
  kAlwaysMake,
  kDirectory,
  kDebugAll,
  kDebug,
  kEnvironmentOverrides,
  kEval,
  kFile,
  kIgnoreErrors,
  kIncludeDirectory,
  kJobs,
  kJobserverAuth,
  kJobserverStyle,
  kKeepGoing,
  kNoKeepGoing,
  kLoad,
  kCheckSymlinks,
  kJustPrint,
  kOldFile,
  kOutputSync,
  kPrintDatabase,
  kQuestion,
  kNoRules,
  kNoVariables,
  kShuffle,
  kSilent,
  kNoSilent,
  kTouch,
  kTrace,
  kPrintDirectory,
  kNoPrintDirectory,
  kNewFile,
  kWarnUndefined,
  kTraditional,
  kWhy,
  kJournal,
  kChecksum,
  kProgress,
  kProgressFifo,
  kCompileCommands,
  kCompileSpool,
  kProfile,
  kProfileSpool,
  kGraph,
};

constexpr Option kOptions[] = {
    {kIgnored, 'b', "", "", ""},
    {kIgnored, 'm', "", "", ""},
    {kAlwaysMake, 'B', "always-make", "", "remake everything"},
    {kDirectory, 'C', "directory", "DIR", "change to DIR first"},
    {kDebugAll, 'd', "", "", "print all debugging information"},
    {kDebug, '\0', "debug", "[TOPICS]", "print some: basic, verbose, jobs, print, why, all"},
    {kEnvironmentOverrides, 'e', "environment-overrides", "",
     "let the environment beat the makefiles"},
    {kEval, 'E', "eval", "TEXT", "read TEXT before the makefiles"},
    {kFile, 'f', "file", "FILE", "read FILE as a makefile; - is standard input"},
    {kFile, '\0', "makefile", "FILE", ""},
    {kShowHelp, 'h', "help", "", "show this help"},
    {kIgnoreErrors, 'i', "ignore-errors", "", "go on when a command fails"},
    {kIncludeDirectory, 'I', "include-dir", "DIR", "look in DIR for included makefiles"},
    {kJobs, 'j', "jobs", "[N]", "run N jobs at a time, or any number"},
    {kJobserverAuth, '\0', "jobserver-auth", "AUTH", ""},
    {kJobserverAuth, '\0', "jobserver-fds", "AUTH", ""},
    {kJobserverStyle, '\0', "jobserver-style", "STYLE", "share job slots by a fifo or a pipe"},
    {kKeepGoing, 'k', "keep-going", "", "after a failure, make what does not depend on it"},
    {kLoad, 'l', "load-average", "[N]", "start no second job while the load is N or more"},
    {kLoad, '\0', "max-load", "[N]", ""},
    {kCheckSymlinks, 'L', "check-symlink-times", "", "count the times of symbolic links too"},
    {kJustPrint, 'n', "just-print", "", "print the commands instead of running them"},
    {kJustPrint, '\0', "dry-run", "", ""},
    {kJustPrint, '\0', "recon", "", ""},
    {kOldFile, 'o', "old-file", "FILE", "take FILE to be very old, and do not remake it"},
    {kOldFile, '\0', "assume-old", "FILE", ""},
    {kOutputSync, 'O', "output-sync", "[BY]", "keep output together by line, target or recurse"},
    {kPrintDatabase, 'p', "print-data-base", "", "print the variables and rules"},
    {kQuestion, 'q', "question", "", "run nothing; the status is 1 if out of date"},
    {kNoRules, 'r', "no-builtin-rules", "", "drop the built-in rules"},
    {kNoVariables, 'R', "no-builtin-variables", "", "drop the built-in variables and rules"},
    {kShuffle, '\0', "shuffle", "[HOW]", "reorder prerequisites: random, reverse or a seed"},
    {kSilent, 's', "silent", "", "do not print the commands"},
    {kSilent, '\0', "quiet", "", ""},
    {kNoSilent, '\0', "no-silent", "", "cancel -s"},
    {kNoKeepGoing, 'S', "no-keep-going", "", "cancel -k"},
    {kNoKeepGoing, '\0', "stop", "", ""},
    {kTouch, 't', "touch", "", "touch targets instead of remaking them"},
    {kTrace, '\0', "trace", "", "print each recipe's cause, and all its commands"},
    {kShowVersion, 'v', "version", "", "show the version"},
    {kPrintDirectory, 'w', "print-directory", "", "say which directory make works in"},
    {kNoPrintDirectory, '\0', "no-print-directory", "", "do not, even in a sub-make"},
    {kNewFile, 'W', "what-if", "FILE", "take FILE to be very new"},
    {kNewFile, '\0', "new-file", "FILE", ""},
    {kNewFile, '\0', "assume-new", "FILE", ""},
    {kWarnUndefined, '\0', "warn-undefined-variables", "", "warn of each use of one"},
    {kWhy, '\0', "why", "", "say why each target is remade"},
    Unabbreviated({kJournal, '\0', "journal", "[FILE]",
                   "also remake after a changed recipe or a failed job"}),
    Unabbreviated(
        {kChecksum, '\0', "checksum", "", "as --journal, and go by contents instead of times"}),
    Unabbreviated({kProgress, '\0', "progress", "", "keep a status line on the terminal"}),
    Unabbreviated({kProgressFifo, '\0', "progress-fifo", "FILE", ""}),
    {kCompileCommands, '\0', "compile-commands", "FILE", "keep a compile_commands.json in FILE"},
    Unabbreviated({kCompileSpool, '\0', "spool-of-compilations", "FILE", ""}),
    {kProfile, '\0', "profile", "FILE", "write a Chrome trace; show the critical path"},
    Unabbreviated({kProfileSpool, '\0', "spool-of-timings", "FILE", ""}),
    {kGraph, '\0', "graph", "[FILE]", "build nothing; write the graph for Graphviz"},
    {kTraditional, '\0', "traditional", "", "behave as System V's and Version 7's make"},
};

constexpr std::pair<int, bool Settings::*> kFlags[] = {
    {kAlwaysMake, &Settings::always_make},
    {kDebugAll, &Settings::debug_all},
    {kEnvironmentOverrides, &Settings::environment_overrides},
    {kIgnoreErrors, &Settings::ignore_errors},
    {kCheckSymlinks, &Settings::check_symlink_times},
    {kPrintDatabase, &Settings::print_database},
    {kNoRules, &Settings::no_builtin_rules},
    {kNoVariables, &Settings::no_builtin_variables},
    {kTrace, &Settings::trace},
    {kWarnUndefined, &Settings::warn_undefined},
    {kTraditional, &Settings::traditional},
    {kWhy, &Settings::why},
    {kJournal, &Settings::journal},
    {kChecksum, &Settings::journal},
    {kChecksum, &Settings::checksum},
    {kProgress, &Settings::progress},
};

enum class Source { kEnvironment, kCommandLine, kMakefile };

struct VersionLines {
  std::string first = Concat("GNU Make ", kCompatibleVersion);
  std::string notes = Concat("Built for ", kHost, '\n');
};

CommandSyntax Syntax() {
  return {"[OPTION]... [NAME=VALUE]... [TARGET]...",
          "Bring files up to date, by the rules of a makefile.", kOptions};
}

CommandSyntax Syntax(const VersionLines& version) {
  CommandSyntax syntax = Syntax();
  syntax.version = version.first;
  syntax.version_notes = version.notes;
  return syntax;
}

bool IsNumber(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, [](char c) { return IsDigit(c) || c == '.'; });
}

void AddOnce(std::vector<std::string>& list, std::string_view value) {
  if (std::ranges::count(list, value) == 0) list.emplace_back(value);
}

OutputSync ParseOutputSync(std::string_view name) {
  const auto* const found = std::ranges::find(kOutputSyncNames, name.empty() ? "target" : name);
  if (found == std::end(kOutputSyncNames))
    throw Error(ErrorKind::kUsage, Concat("unknown output-sync type '", name, '\''));
  return static_cast<OutputSync>(found - std::begin(kOutputSyncNames));
}

Shuffle ParseShuffle(std::string_view how) {
  if (how == "none") return {};
  if (how == "identity") return {Shuffle::Order::kAsWritten, 0, "identity"};
  if (how == "reverse") return {Shuffle::Order::kReverse, 0, "reverse"};
  const std::optional<int64_t> number =
      how.empty() || how == "random" ? WallTime().count() ^ OwnProcessId() : ParseInteger(how);
  if (!number) throw Error(ErrorKind::kUsage, Concat("invalid shuffle mode: '", how, '\''));
  const auto seed = static_cast<uint32_t>(*number);
  return {Shuffle::Order::kRandom, seed, Concat(seed)};
}

// A topic is known by its first letter.
void AddDebugTopic(DebugTopics& topics, std::string_view name) {
  switch (name.empty() ? 'b' : ToLower(name[0])) {
    case 'a':
      topics = {.basic = true, .verbose = true, .jobs = true, .print = true, .why = true};
      return;
    case 'n': topics = {}; return;          // none
    case 'b':                               // basic
    case 'm': topics.basic = true; return;  // makefile
    case 'i':                               // implicit
    case 'v': topics.basic = topics.verbose = true; return;
    case 'j': topics.jobs = true; return;
    case 'p': topics.print = true; return;
    case 'w': topics.why = true; return;
    default:
      throw Error(ErrorKind::kUsage, Concat("unknown debug level specification '", name, '\''));
  }
}

class OptionApplier {
 public:
  OptionApplier(Settings& settings, Source source) : settings_(settings), source_(source) {}

  void ApplyAll(std::span<const Argument> arguments) {
    for (size_t i = 0; i < arguments.size(); ++i) {
      Argument argument = arguments[i];
      // The number for -j and -l may be a word of its own.
      const bool may_take_number =
          (argument.id == kJobs || argument.id == kLoad) && !argument.has_value;
      if (may_take_number && i + 1 < arguments.size() && arguments[i + 1].id == kOperand &&
          IsNumber(arguments[i + 1].value))
        argument.value = arguments[++i].value;
      Apply(argument.id, argument.value);
      if (source_ == Source::kCommandLine) ApplyOwn(argument.id, argument.value);
    }
    settings_.debug = {.print = settings_.trace, .why = settings_.trace};
    if (settings_.debug_all) AddDebugTopic(settings_.debug, "all");
    for (const std::string& list : settings_.debug_options) {
      for (const std::string_view topic : Split(list, ',')) AddDebugTopic(settings_.debug, topic);
    }
  }

 private:
  // The options that sub-makes inherit.
  void Apply(int id, std::string_view value) {
    if (settings_.traditional && source_ != Source::kCommandLine &&
        (id == kNoRules || id == kPrintDatabase))
      return;
    for (const auto& [flag, member] : kFlags) settings_.*member |= flag == id;
    switch (id) {
      case kOperand: return AddOperand(value);
      case kJustPrint: settings_.pretence.print = true; return;
      case kQuestion: settings_.pretence.question = true; return;
      case kTouch: settings_.pretence.touch = true; return;
      case kKeepGoing:
      case kNoKeepGoing: return Choose(settings_.keep_going, id == kKeepGoing);
      case kSilent:
      case kNoSilent: return Choose(settings_.silent, id == kSilent);
      case kPrintDirectory:
      case kNoPrintDirectory: return Choose(settings_.print_directory, id == kPrintDirectory);
      case kDebug: return AddOnce(settings_.debug_options, value.empty() ? "basic" : value);
      case kEval: return AddOnce(settings_.evals, value);
      case kIncludeDirectory: return AddOnce(settings_.include_directories, value);
      case kJobs: return SetJobs(value);
      case kLoad: return SetLoad(value);
      case kOutputSync: settings_.output_sync = ParseOutputSync(value); return;
      case kShuffle: settings_.shuffle = ParseShuffle(value); return;
      case kJobserverAuth: settings_.jobserver_auth = value; return;
      case kJobserverStyle: settings_.jobserver_style = value; return;
      case kJournal: return NameFile(settings_.journal_file, value);
      case kProgressFifo: return NameFile(settings_.progress_fifo, value);
      case kCompileSpool: return NameFile(settings_.compile_spool, value);
      case kProfileSpool: return NameFile(settings_.profile_spool, value);
      default: return;
    }
  }

  // Those that count only on the command line.
  void ApplyOwn(int id, std::string_view value) {
    const auto name = [value] {
      if (value.empty()) throw Error(ErrorKind::kUsage, "empty string invalid as file name");
      return std::string(value);
    };
    switch (id) {
      case kDirectory: return settings_.directories.push_back(name());
      case kFile: return settings_.makefiles.push_back(name());
      case kOldFile: return settings_.old_files.push_back(name());
      case kNewFile: return settings_.new_files.push_back(name());
      case kCompileCommands: settings_.compile_commands = name(); return;
      case kProfile: settings_.profile = name(); return;
      case kGraph: settings_.graph = value; return;
      default: return;
    }
  }

  void AddOperand(std::string_view word) {
    if (ParseAssignment(word)) {
      settings_.assignments.emplace_back(word);
    } else if (source_ == Source::kCommandLine && word != "-") {
      if (word.empty()) throw Error(ErrorKind::kUsage, "empty string invalid as file name");
      settings_.goals.emplace_back(WithoutDotSlash(word));
    }
  }

  void Choose(Toggle& toggle, bool on) const {
    if (source_ != Source::kMakefile || !toggle.chosen_by_user) toggle.choice = on;
    toggle.chosen_by_user |= source_ != Source::kMakefile;
  }

  // A makefile cannot replace a file that has been chosen.
  void NameFile(std::string& file, std::string_view name) const {
    if (!name.empty() && (source_ != Source::kMakefile || file.empty())) file = name;
  }

  void SetJobs(std::string_view text) {
    const int64_t count = text.empty() ? Settings::kUnlimitedJobs : ParseInteger(text).value_or(0);
    if (!text.empty() && count < 1)
      throw Error(ErrorKind::kUsage, "the '-j' option requires a positive integer argument");
    if (source_ != Source::kCommandLine && settings_.jobs_from_command_line) return;
    settings_.jobs = static_cast<int>(std::min<int64_t>(count, INT32_MAX));
    settings_.jobs_from_command_line = source_ == Source::kCommandLine;
  }

  void SetLoad(std::string_view text) {
    if (!text.empty() && !IsNumber(text))
      throw Error(ErrorKind::kUsage, "the '-l' option requires a number");
    settings_.max_load_text = text;
    settings_.max_load = text.empty()
                             ? std::nullopt
                             : std::optional(std::strtod(settings_.max_load_text.c_str(), nullptr));
  }

  Settings& settings_;
  Source source_;
};

// The words may be another make's, so what is not understood is passed over.
std::vector<Argument> ParseLeniently(const std::vector<std::string>& words) {
  const std::vector<std::string_view> views(words.begin(), words.end());
  std::vector<Argument> arguments;
  for (size_t first = 0; first < views.size(); ++first) {
    for (size_t count = 1; count <= 2 && first + count <= views.size(); ++count) {
      try {
        const CommandLine line = ParseArguments(Syntax(), std::span(views).subspan(first, count));
        arguments.insert(arguments.end(), line.arguments.begin(), line.arguments.end());
        first += count - 1;
        break;
      } catch (const Error&) {
        continue;  // It may need the next word as its value.
      }
    }
  }
  return arguments;
}

}  // namespace

std::optional<Settings> ReadSettings(const Invocation& invocation) {
  const VersionLines version;
  const std::optional<CommandLine> line = ParseCommandLine(Syntax(version), invocation);
  if (!line) return std::nullopt;
  Settings settings;
  settings.traditional = line->Has(kTraditional);
  for (const char* const name : {"GNUMAKEFLAGS", kOwnFlagsVariable, "MAKEFLAGS"}) {
    const char* const text = std::getenv(name);
    if (text == nullptr) continue;
    const std::vector<std::string> words = SplitMakeflags(text);
    settings.traditional |= std::ranges::count(words, "--traditional") > 0;
    OptionApplier(settings, Source::kEnvironment).ApplyAll(ParseLeniently(words));
  }
  OptionApplier(settings, Source::kCommandLine).ApplyAll(line->arguments);
  settings.no_builtin_variables |= settings.traditional && settings.no_builtin_rules;
  settings.no_builtin_rules |= settings.no_builtin_variables;
  return settings;
}

void AddMakeflags(Settings& settings, std::string_view text) {
  const std::vector<std::string> words = SplitMakeflags(text);
  OptionApplier(settings, Source::kMakefile).ApplyAll(ParseLeniently(words));
}

std::string VersionText() { return FormatVersion(Syntax(VersionLines())); }

}  // namespace pwb::make
