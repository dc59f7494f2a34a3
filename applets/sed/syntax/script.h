// A compiled script: one flat list, in which blocks and branches are jumps.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "applets/sed/edits/substitution.h"
#include "applets/sed/edits/transliteration.h"
#include "applets/sed/syntax/outline.h"
#include "applets/sed/syntax/verbs.h"
#include "core/lang/location.h"
#include "core/regex/regex.h"

namespace pwb::sed {

struct Address {
  enum class Kind : uint8_t {
    kNone,
    kLine,      // `line`
    kStep,      // `line`~`step`
    kLast,      // $
    kMatch,     // /regex/
    kCount,     // +`step`, which only ends a range.
    kMultiple,  // ~`step`, likewise.
  };

  Kind kind = Kind::kNone;
  int64_t line = 0;
  int64_t step = 0;
  regex::Regex* regex = nullptr;  // Null stands for the one last used.
};

enum class RangeState : uint8_t { kNotBegun, kOpen, kClosed };

struct Command {
  // Its first address is line 0: `0,/re/`, or `0r`, which has no second.
  bool starts_before_input() const { return first.kind == Address::Kind::kLine && first.line == 0; }

  Verb verb = Verb::kComment;
  bool is_negated = false;
  bool is_plain = false;  // It has no address and no `!`, and --debug need not see it.
  Address first;
  Address second;
  RangeState range = RangeState::kNotBegun;  // These two change as the script runs.
  int64_t range_end = 0;                     // The last line, where `second` gives a number.

  size_t jump = 0;                // The index of a branch's target, or of what follows a block.
  std::optional<int64_t> number;  // An exit status, or the width of a listing.
  std::string text;               // To write or to run, or a label.
  std::optional<size_t> file;     // In Script::files.
  regex::Regex* regex = nullptr;  // For `s`; as in Address.
  std::unique_ptr<Substitution> substitution;
  std::unique_ptr<Transliteration> transliteration;
  SourceLocation location;  // Of its letter.
};

struct ScriptFile {
  std::string path;
  bool is_written;
};

struct Script {
  std::vector<Command> commands;
  std::vector<ScriptFile> files;  // Each once for reading and once for writing, at most.
  std::vector<std::unique_ptr<regex::Regex>> regexes;
  std::vector<OutlineLine> outline;  // Only under --debug.
  bool is_quiet = false;             // It starts with `#n`.
  bool counts_lines = false;
  bool reuses_regexes = false;  // An empty regex gets its meaning only at run time.
};

}  // namespace pwb::sed
