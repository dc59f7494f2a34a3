// Expands references: the interpreter of make's functional language.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "applets/make/base/console.h"
#include "applets/make/base/settings.h"
#include "applets/make/disk/contents.h"
#include "applets/make/disk/disk.h"
#include "applets/make/lang/expression.h"
#include "applets/make/lang/functions.h"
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
  // None if the file is missing. Throws if it cannot be read.
  virtual std::optional<std::string> ReadFile(const std::string& path) = 0;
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
      : variables_(variables), settings_(settings), disk_(disk), console_(console), host_(host) {}

  std::string Expand(std::string_view text);
  std::string Evaluate(const Sequence& sequence);
  void Evaluate(const Sequence& sequence, std::string& out);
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
  ScopedValue<Location> At(Location location) { return {location_, location}; }
  ScopedValue<TargetContext*> For(TargetContext* target) { return {target_, target}; }

  // For the environment of a $(shell): a variable that is being expanded has the value we were
  // given.
  ScopedValue<bool> ExportingToShell() { return {exporting_to_shell_, true}; }

  void CheckTextSize(size_t bytes) const {
    if (bytes >> 20 >= settings_.most_text_megabytes) FailOnTextSize();
  }

  // The line of the makefile or recipe that is being expanded.
  Location location() const { return location_; }
  // Blames the text that is at fault: the innermost variable's definition, or else that line.
  [[noreturn, gnu::cold]] void Fail(std::string message) const;

  TargetContext* target() const { return target_; }
  Calls& calls() { return calls_; }
  Variables& variables() const { return variables_; }
  const Settings& settings() const { return settings_; }
  Disk& disk() const { return disk_; }
  Console& console() const { return console_; }
  Host& host() const { return host_; }

 private:
  Variable* FindUnscoped(Symbol& symbol);
  void AppendReference(Symbol& symbol, std::string& out);
  void AppendExpansion(std::string_view text, std::string& out);
  void AppendOwnValue(Variable& variable, std::string& out);
  void AppendSubstitution(Symbol& symbol, std::string_view rule, std::string& out);
  void AppendComputed(const Sequence& name, std::string& out);
  void AppendCall(const Node& call, std::string& out);
  void AppendEagerCall(const Node& call, std::string& out);
  std::string_view View(const Sequence& sequence, bool may_borrow, std::string& storage);
  void CheckArgumentCount(const Function& function, size_t count) const;
  [[gnu::cold]] void WarnUndefined(std::string_view name);
  [[noreturn, gnu::cold]] void FailOnTextSize() const;
  [[noreturn, gnu::cold]] void FailOnMistake(const Node& node) const;

  Variables& variables_;
  const Settings& settings_;
  Disk& disk_;
  Console& console_;
  Host& host_;
  Location location_;
  const Location* definition_ = nullptr;
  TargetContext* target_ = nullptr;
  Calls calls_;
  bool exporting_to_shell_ = false;
};

// Turns a command's output into a value: newlines become blanks, but `last` or all at the end go.
enum class TrailingNewlines { kDropLast, kDropAll };
std::string FoldNewlines(std::string_view output, TrailingNewlines trailing);

}  // namespace pwb::make
