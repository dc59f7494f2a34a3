// Runs a script over lines.
//
// A cycle reads a line into the pattern space, runs the commands that select it, prints it, and
// then writes what `a`, `r` and `R` have queued. Between cycles the Skipper passes over the lines
// that no command can touch. The pattern space is a view of the input's buffer until it is changed,
// so it is copied before every read that could move that buffer.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "applets/sed/io/input.h"
#include "applets/sed/io/output.h"
#include "applets/sed/io/side_files.h"
#include "applets/sed/run/spaces.h"
#include "applets/sed/run/tracer.h"
#include "applets/sed/syntax/script.h"

namespace pwb::sed {

class Executor {
 public:
  // `tracer` may be null.
  Executor(Script& script, const Settings& settings, SideFiles& files, Tracer* tracer);

  // Line numbers, ranges, the hold space and the files of `R` start afresh with each input.
  void Begin(Input& input, Output& out);
  // Runs cycles until the input ends, or its next line lies in another file than it does now.
  void EditFile();

  // Set once `q` or `Q` has ended the run.
  std::optional<int> exit_status() const { return exit_status_; }

 private:
  // How a command, or the whole script, leaves the cycle.
  enum class Flow : uint8_t {
    kGoOn,
    kEnd,      // As at the end of the script.
    kDelete,   // Without printing.
    kRestart,  // Nor reading a line.
  };

  // What `a`, `r` or `R` has queued for the end of the cycle.
  struct Appendix {
    const Command* command;
    std::string line{};  // For `R`.
  };

  // This and Matches are inlined, since either call adds about 2% to a short cycle.
  [[gnu::always_inline]] inline void ReadLine();
  Flow RunCommands();
  Flow Perform(const Command& command, size_t& next);
  Flow EndCycle(Flow flow);
  [[gnu::cold, gnu::noinline]] void TraceStep(const Command& command, bool applies);
  [[gnu::cold, gnu::noinline]] void TraceEnd(Flow flow);
  bool Applies(Command& command);
  bool Selects(Command& command);
  [[gnu::always_inline]] inline bool Matches(const Address& address);
  int64_t LastLineOfRange(const Address& second, int64_t line);
  bool BeginsRange(Command& command);
  bool ContinuesRange(Command& command);
  regex::Regex& Use(regex::Regex* regex);
  void Substitute(const Command& command);
  Flow NextLine();
  Flow AppendNextLine();
  Flow DeleteFirstLine();
  Flow Change(const Command& command);
  Flow Quit(const Command& command);
  Flow QuitSilently(const Command& command);
  bool TakeSubstituted();
  void Transliterate(const Command& command);
  void List(const Command& command);
  void PrintLineNumber();
  void WriteToFile(const Command& command, Input::Line line);
  void QueueText(const Command& command);
  void QueueFile(const Command& command);
  void QueueLine(const Command& command);
  void WriteAppendices();
  void WriteText(std::string_view text);
  void Print() { out_->WriteLine(spaces_.pattern(), spaces_.is_ended()); }
  void PrintFirstLine();
  Input::Line AllLines() const { return {spaces_.pattern(), spaces_.is_ended()}; }
  Input::Line FirstLine() const;
  void RunCommand(const Command& command);
  void RunPatternSpace();
  std::string RunShell(std::string_view script);

  Script& script_;
  const Settings& settings_;
  SideFiles& files_;
  Tracer* tracer_;
  bool is_quiet_;
  Input* input_ = nullptr;
  Output* out_ = nullptr;
  Spaces spaces_;
  std::vector<Appendix> appendices_;
  regex::Regex* last_regex_ = nullptr;
  bool has_substituted_ = false;
  std::optional<int> exit_status_;
};

}  // namespace pwb::sed
