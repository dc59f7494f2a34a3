#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/m4/input.h"
#include "applets/m4/output.h"
#include "applets/m4/reporter.h"
#include "applets/m4/settings.h"
#include "applets/m4/symbols.h"
#include "applets/m4/syntax.h"
#include "applets/m4/tracer.h"
#include "core/base/hash_map.h"
#include "core/regex/regex.h"

namespace pwb::m4 {

// Everything that macros can see and change.
struct State {
  struct WrappedText {
    std::string text;
    Location location;

    friend bool operator==(const WrappedText&, const WrappedText&) = default;
  };

  State(const Settings& run_settings, Writer& out, Diagnostics& diagnostics);

  // Looks in the current folder and then along the include path. None, with errno set for the
  // first place, if the file is nowhere.
  std::optional<Reader> FindFile(const std::string& name, Location caller);
  void SendTracesTo(const std::string& path, Location caller);
  // Compiled once, and valid until the next is asked for. Throws an Error for a bad pattern.
  regex::Regex& Pattern(std::string_view pattern);
  // Gives the warnings of --warn-macro-sequence.
  void CheckDefinition(std::string_view name, std::string_view text, Location location);

  const Settings& settings;
  Reporter reporter;
  Syntax syntax;
  Tracer tracer;
  Output output;
  Input input;
  Buffer frozen;  // The contents of the frozen file, which definitions refer to.
  SymbolTable symbols;
  std::vector<WrappedText> wrapped;
  int command_status = 0;
  bool warned_of_backslash_zero = false;
  // Counts whatever could make the same text expand differently the next time.
  uint64_t changes = 0;

 private:
  StringMap<regex::Regex> patterns_;
};

}  // namespace pwb::m4
