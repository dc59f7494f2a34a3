#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/m4/base/reporter.h"
#include "applets/m4/base/settings.h"
#include "applets/m4/data/symbols.h"
#include "applets/m4/output/output.h"
#include "applets/m4/output/tracer.h"
#include "applets/m4/run/input.h"
#include "applets/m4/syntax/syntax.h"
#include "core/base/cause.h"
#include "core/bytes/buffer.h"
#include "core/lang/location.h"
#include "core/os/reader.h"
#include "core/regex/cache.h"

namespace pwb::m4 {

struct FoundFile {
  std::optional<Reader> reader{};
  Cause cause{};  // Why there is no reader.
};

// Adds all that is left of a file or a pipe to `text`.
void ReadToEnd(int fd, std::string_view name, Buffer& text);

// Everything that macros can see and change.
struct State {
  struct WrappedText {
    std::string text;
    LineLocation location;

    friend bool operator==(const WrappedText&, const WrappedText&) = default;
  };

  State(const Settings& run_settings, Writer& out, Diagnostics& diagnostics);

  // Looks in the current folder and then along the include path. If the file is nowhere, the
  // cause is that of the first place.
  FoundFile FindFile(const std::string& name, LineLocation caller);
  void SendTracesTo(const std::string& path, LineLocation caller);
  // Gives the warnings of --warn-macro-sequence.
  void CheckDefinition(std::string_view name, std::string_view text, LineLocation location);

  const Settings& settings;
  Reporter reporter;
  Syntax syntax;
  Tracer tracer;
  Output output;
  Input input;
  Buffer frozen;  // The contents of the frozen file, which definitions refer to.
  SymbolTable symbols;
  regex::Cache patterns{{.dialect = regex::Dialect::kEmacs}};
  std::vector<WrappedText> wrapped;
  int command_status = 0;
  bool warned_of_backslash_zero = false;
  // Counts whatever could make the same text expand differently the next time.
  uint64_t changes = 0;
};

}  // namespace pwb::m4
