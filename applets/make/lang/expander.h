// Expands references: the interpreter of make's functional language.
//
// Text is parsed into a tree (expression.h), whose value is appended to the caller's string. The
// tree of a variable is made on first use, and as a rule kept until the variable is assigned.
//
// A name may have several meanings at once. The first of these counts: a local one of $(call),
// $(foreach) or $(let); an automatic one; the current target's, its patterns', and those of the
// targets that need it; the global one.
//
// $(eval) can change any variable in the middle of an expansion. So whoever runs a tree shares in
// owning it, and a value is borrowed only where nothing more is expanded before it is used.
#pragma once

#include <deque>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "applets/make/base/console.h"
#include "applets/make/base/settings.h"
#include "applets/make/disk/contents.h"
#include "applets/make/disk/disk.h"
#include "applets/make/lang/expression.h"
#include "applets/make/lang/functions.h"
#include "applets/make/lang/rehearsal.h"
#include "applets/make/lang/variables.h"
#include "core/base/scoped_value.h"

namespace pwb::make {

// What expansion needs from the later stages, and all by which it changes anything but variables.
class Host {
 public:
  virtual ~Host() = default;

  // Reads `text` as part of the makefile.
  virtual void Eval(std::string_view text) = 0;
  // Returns what the command printed, and sets .SHELLSTATUS.
  virtual std::string RunShell(const std::string& command) = 0;
  virtual void WriteFile(const std::string& path, std::string_view text, WriteMode mode) = 0;

  virtual void OnMakeflagsAssigned() = 0;
};

class Expander {
 public:
  // The $(call) in progress.
  struct Calls {
    size_t arguments = 0;  // The most that any has, for a call hides those of its callers.
    size_t bytes = 0;      // In the arguments of all, and in the texts that await their results.
    const std::string* out = nullptr;  // Where the innermost puts its result.
  };

  Expander(Variables& variables, const Settings& settings, Disk& disk, Console& console, Host& host)
      : variables_(variables),
        settings_(settings),
        disk_(disk),
        console_(console),
        host_(host),
        borrows_values_(settings.fast_paths) {}

  std::string Expand(std::string_view text);
  std::string Evaluate(const Sequence& sequence);
  void Evaluate(std::span<const Node> sequence, std::string& out);
  void Evaluate(const Expression& expression, std::string& out);
  // The expanded value of a variable, or nothing. It is no fault if that is undefined.
  std::string ValueOf(std::string_view name);
  // Expands `variable`, which is the first of `definitions`.
  void AppendValue(Symbol& symbol, Variable& variable, Definitions definitions, std::string& out);
  // For $(call): a variable may call itself.
  void AppendCalled(Symbol& symbol, std::string& out);
  // Calls a function on arguments that have been expanded already.
  void Apply(const Function& function, std::span<const std::string> arguments, std::string& out);

  // The definition that a reference would use, or null.
  Variable* Find(Symbol& symbol);
  Variable* Find(std::string_view name);

  // Each holds while its result lives.
  ScopedValue<LineLocation> At(LineLocation location) { return {location_, location}; }
  ScopedValue<TargetContext*> For(TargetContext* target) { return {target_, target}; }
  ScopedValue<Rehearsal*> Rehearsing(Rehearsal& rehearsal) { return {rehearsal_, &rehearsal}; }

  // For the environment of a $(shell): a variable that is being expanded has the value we were
  // given.
  ScopedValue<bool> ExportingToShell() { return {exporting_to_shell_, true}; }

  void CheckTextSize(size_t bytes) const {
    constexpr size_t kMegabyte = size_t{1} << 20;
    if (bytes / kMegabyte >= settings_.most_text_megabytes) FailOnTextSize();
  }

  // The line of the makefile or recipe that is being expanded.
  LineLocation location() const { return location_; }
  // Blames the text that is at fault: the innermost variable's definition, or else that line.
  [[noreturn, gnu::cold]] void Fail(ErrorKind kind, std::string message) const;

  TargetContext* target() const { return target_; }
  Rehearsal* rehearsal() const { return rehearsal_; }  // Null in earnest.
  Calls& calls() { return calls_; }
  Variables& variables() const { return variables_; }
  Host& host() const { return host_; }
  bool environment_overrides() const { return settings_.environment_overrides; }

  // What the built-in functions may do outside the variables, besides what Host offers.
  void Print(std::string_view text) { console_.Print(text); }
  void Warn(std::string_view message) { console_.Warn(location_, message); }
  bool FileExists(std::string_view path) { return disk_.Exists(path); }
  std::vector<std::string> Glob(std::string_view pattern) { return disk_.Glob(pattern); }
  std::optional<std::string> ReadFile(const std::string& path) { return disk_.Read(path); }

 private:
  struct RecentTree {
    Variable* variable;
    size_t text_size;
  };

  Variable* FindUnscoped(Symbol& symbol);
  void AppendReference(Symbol& symbol, std::string& out);
  void AppendExpansion(std::string_view text, std::string& out);
  void AppendOwnValue(Symbol& symbol, Variable& variable, std::string& out);
  void Parse(Symbol& symbol, Variable& variable);
  void AppendSubstitution(Symbol& symbol, std::string_view rule, std::string& out);
  void AppendComputed(const Sequence& name, std::string& out);
  void AppendSpelled(std::string_view reference, std::string& out);
  void AppendCall(const Node& call, std::string& out);
  void AppendEagerCall(const Node& call, std::string& out);
  std::string_view View(const Sequence& sequence, bool may_borrow, std::string& storage);
  void CheckArgumentCount(const Function& function, size_t count) const;
  [[gnu::cold]] void WarnUndefined(std::string_view name);
  [[noreturn, gnu::cold]] void FailOnTextSize() const;
  [[noreturn, gnu::cold]] void FailOnMistake(const Node& node) const;
  LineLocation Blamed() const { return definition_ != nullptr ? *definition_ : location_; }

  Variables& variables_;
  const Settings& settings_;
  Disk& disk_;
  Console& console_;
  Host& host_;
  bool borrows_values_;
  LineLocation location_;
  const LineLocation* definition_ = nullptr;  // Of the innermost variable that has one.
  TargetContext* target_ = nullptr;
  Rehearsal* rehearsal_ = nullptr;
  Calls calls_;
  std::deque<RecentTree> recent_trees_;
  size_t text_of_recent_trees_ = 0;
  bool has_dropped_trees_ = false;
  bool exporting_to_shell_ = false;
};

// Turns a command's output into a value: newlines become blanks, but `last` or all at the end go.
enum class TrailingNewlines { kDropLast, kDropAll };
std::string FoldNewlines(std::string_view output, TrailingNewlines trailing);

}  // namespace pwb::make
