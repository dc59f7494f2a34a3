#include "applets/make/makeflags.h"

#include <algorithm>

#include "applets/make/base/lexical.h"
#include "applets/make/lang/assignment.h"
#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/lang/cursor.h"

namespace pwb::make {
namespace {

constexpr std::string_view kAssignmentsVariable = "-*-command-variables-*-";

std::string QuoteForMakeflags(std::string_view text) {
  std::string quoted;
  for (const char c : text) {
    if (c == '$') quoted += '$';
    if (c == '\\' || IsBlank(c)) quoted += '\\';
    quoted += c;
  }
  return quoted;
}

std::string SpellLetters(const Settings& settings, Pretence pretence) {
  const std::pair<char, bool> flags[] = {{'B', settings.always_make},
                                         {'d', settings.debug_all},
                                         {'e', settings.environment_overrides},
                                         {'i', settings.ignore_errors},
                                         {'k', settings.keep_going.on()},
                                         {'L', settings.check_symlink_times},
                                         {'n', pretence.print},
                                         {'p', settings.print_database},
                                         {'q', pretence.question},
                                         {'r', settings.no_builtin_rules},
                                         {'R', settings.no_builtin_variables},
                                         {'s', settings.silent.on()},
                                         {'S', settings.keep_going.off()},
                                         {'t', pretence.touch},
                                         {'w', settings.print_directory.on()}};
  std::string letters;
  for (const auto& [letter, is_set] : flags) {
    if (is_set) letters += letter;
  }
  return letters;
}

void AddOption(std::string& text, std::string_view option, std::string_view value) {
  if (!value.empty()) Append(text, ' ', option, QuoteForMakeflags(value));
}

// In these two, each has a blank before it.
std::string SpellOtherOptions(const Settings& settings) {
  std::string text;
  for (const std::string& directory : settings.include_directories)
    AddOption(text, "-I", directory);
  if (settings.jobs)
    Append(text, " -j", settings.jobs == Settings::kUnlimitedJobs ? "" : Concat(*settings.jobs));
  AddOption(text, "-l", settings.max_load_text);
  if (settings.output_sync)
    AddOption(text, "-O", kOutputSyncNames[static_cast<size_t>(*settings.output_sync)]);
  for (const std::string& topics : settings.debug_options) AddOption(text, "--debug=", topics);
  AddOption(text, "--jobserver-auth=", settings.jobserver_auth);
  const std::pair<const char*, bool> flags[] = {
      {" --trace", settings.trace},
      {" --no-print-directory", settings.print_directory.off()},
      {" --no-silent", settings.silent.off()},
      {" --warn-undefined-variables", settings.warn_undefined},
      {" --traditional", settings.traditional}};
  for (const auto& [option, is_set] : flags) text += is_set ? option : "";
  AddOption(text, "--shuffle=", settings.shuffle.text);
  return text;
}

std::string SpellOwnOptions(const Settings& settings) {
  std::string text;
  const std::pair<const char*, bool> flags[] = {{" --why", settings.why},
                                                {" --journal", settings.journal},
                                                {" --checksum", settings.checksum},
                                                {" --progress", settings.progress}};
  for (const auto& [option, is_set] : flags) text += is_set ? option : "";
  AddOption(text, "--journal=", settings.journal_file);
  AddOption(text, "--progress-fifo=", settings.progress_fifo);
  AddOption(text, "--spool-of-compilations=", settings.compile_spool);
  AddOption(text, "--spool-of-timings=", settings.profile_spool);
  return text;
}

}  // namespace

std::vector<std::string> SplitMakeflags(std::string_view text) {
  std::vector<std::string> words;
  Cursor cursor(text);
  for (cursor.SkipWhile(IsSpace); !cursor.AtEnd(); cursor.SkipWhile(IsSpace)) {
    std::string& word = words.emplace_back();
    while (!cursor.AtEnd() && !IsBlank(cursor.Peek())) {
      const bool quotes_next = cursor.At("$$") || (cursor.At('\\') && cursor.rest().size() > 1);
      if (quotes_next) cursor.Skip();
      word += cursor.TakeByte();
    }
  }
  if (!words.empty() && words[0][0] != '-' && !Contains(words[0], '=')) words[0].insert(0, 1, '-');
  return words;
}

void Makeflags::Assign(const std::vector<std::string>& assignments) {
  const size_t known = assigned_.size();
  for (const std::string& text : assignments) {
    std::optional<Assignment> parsed = ParseAssignment(text);
    PWB_CHECK(parsed.has_value());
    Assignment& assignment = *parsed;
    assignment.modifiers.origin = Origin::kCommandLine;
    Symbol& symbol = ExpandVariableName(expander_, assignment.name);
    const auto position =
        static_cast<size_t>(std::ranges::find(assigned_, &symbol) - assigned_.begin());
    if (position < known) continue;
    if (position == assigned_.size()) assigned_.push_back(&symbol);
    AssignGlobal(expander_, symbol, assignment);
  }
  if (assigned_.size() == known) return;
  Variables& variables = expander_.variables();
  variables.Define(kAssignmentsVariable, SpellAssignments(), Origin::kAutomatic);
  Variable& overrides = variables.Intern("MAKEOVERRIDES").global;
  if (overrides.origin <= Origin::kEnvironment)
    overrides.Set(Concat("${", kAssignmentsVariable, '}'), Flavor::kRecursive, Origin::kDefault);
}

std::string Makeflags::SpellAssignments() const {
  std::vector<std::string> words;
  for (const Symbol* const symbol : assigned_) {
    const Variable& variable = symbol->global;
    const std::string text = variable.flavor == Flavor::kSimple
                                 ? ":=" + DoubleDollars(variable.value)
                                 : '=' + variable.value;
    words.push_back(QuoteForMakeflags(Concat(symbol->name, text)));
  }
  std::ranges::reverse(words);  // As GNU make has them.
  return Join(words, " ");
}

void Makeflags::Publish(Pretence pretence) {
  Variables& variables = expander_.variables();
  const std::string letters = SpellLetters(settings_, pretence);
  std::string flags = letters + SpellOtherOptions(settings_);
  variables.Define("MFLAGS", letters.empty() ? std::string(TrimLeft(flags)) : '-' + flags,
                   Origin::kEnvironment);
  for (const std::string& text : settings_.evals) flags += " --eval=" + QuoteForMakeflags(text);
  flags = DoubleDollars(flags);
  const Variable* const overrides = expander_.Find("MAKEOVERRIDES");
  if (overrides != nullptr && !overrides->value.empty()) flags += " -- $(MAKEOVERRIDES)";
  Variable& makeflags = variables.Intern("MAKEFLAGS").global;
  const Origin origin =
      settings_.environment_overrides ? Origin::kEnvironmentOverride : Origin::kFile;
  if (makeflags.origin != Origin::kCommandLine)
    makeflags.Set(std::move(flags), Flavor::kRecursive, std::max(origin, makeflags.origin));
}

void Makeflags::PublishOwn() {
  const std::string options = SpellOwnOptions(settings_);
  if (options.empty()) return;
  Variables& variables = expander_.variables();
  Symbol& symbol = variables.Define(kOwnFlagsVariable, options.substr(1), Origin::kOverride);
  variables.SetExport(symbol, Export::kYes);
}

}  // namespace pwb::make
