// Debugging output: traces of calls, notes on files, and what `dumpdef` shows. Autoconf and
// Automake read traces, so their layout is exactly GNU m4's.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "applets/m4/base/reporter.h"
#include "applets/m4/data/arguments.h"
#include "applets/m4/syntax/syntax.h"
#include "core/base/cause.h"
#include "core/lang/location.h"
#include "core/os/fd.h"
#include "core/os/writer.h"

namespace pwb::m4 {

// A set of the flags that `-d` and `debugmode` take, each known by its letter.
class DebugFlags {
 public:
  static constexpr char kArguments = 'a';
  static constexpr char kStages = 'c';
  static constexpr char kExpansion = 'e';
  static constexpr char kFile = 'f';
  static constexpr char kInput = 'i';
  static constexpr char kLine = 'l';
  static constexpr char kPathSearch = 'p';
  static constexpr char kQuotes = 'q';
  static constexpr char kAllMacros = 't';
  static constexpr char kCallId = 'x';

  // None if a letter is unknown. No letters mean `aeq`.
  static std::optional<DebugFlags> Parse(std::string_view letters);

  bool Has(char flag) const { return (bits_ & Bit(flag)) != 0; }
  void Add(DebugFlags other) { bits_ |= other.bits_; }
  void Remove(DebugFlags other) { bits_ &= ~other.bits_; }

 private:
  static constexpr uint32_t Bit(char flag) { return 1U << (flag - 'a'); }

  uint32_t bits_ = 0;
};

struct TracedCall {
  std::string_view name;
  LineLocation location;
  size_t depth;
  uint64_t id;
  bool takes_builtins;
};

class Tracer {
 public:
  Tracer(const Settings& settings, const Syntax& syntax, Reporter& reporter, Writer& standard)
      : settings_(settings), syntax_(syntax), reporter_(reporter), standard_(standard) {}

  DebugFlags& flags() { return flags_; }

  void SendToStandardError();
  // Appends to a file; the empty path discards. Returns why it cannot be opened, if so.
  Cause SendTo(const std::string& path);
  void Write(std::string_view text);
  void Flush();

  // The three stages of a call: named, with its arguments collected, and expanded.
  void Named(const TracedCall& call);
  void Collected(const TracedCall& call, const Arguments& arguments);
  void Expanded(const TracedCall& call, const Arguments& arguments, const Rope& expansion);

  // Writes an "m4debug:" line if `flag` is set.
  void Note(char flag, LineLocation location, std::string_view message);
  // With quotes if the flags ask for them.
  std::string Quote(std::string_view text) const;

 private:
  enum class Target : uint8_t { kStandardError, kStandardOutput, kFile, kNowhere };

  void Retarget(Target target);
  std::string Prefix(std::string_view kind, LineLocation location) const;
  void StartLine(const TracedCall& call);
  void AddText(const Rope& text);
  void EndLine(std::string_view ending);

  const Settings& settings_;
  const Syntax& syntax_;
  Reporter& reporter_;
  Writer& standard_;
  DebugFlags flags_;
  Target target_ = Target::kStandardError;
  std::optional<Writer> file_;
  std::string line_;  // Held back while the macro runs, since that may write too.
};

}  // namespace pwb::m4
