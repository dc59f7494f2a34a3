// The loop takes the frame's next line, points `next` at the one after it, and runs it. A control
// structure is a builtin that changes `next`, so nothing here knows of loops or conditions.
//
// A fault travels in two steps. It is an Error until the frame whose line it is reports it, and
// from there on an Abandon, which `source`, `eval` and the prompt each stop or pass on by their own
// rule.
#include "applets/csh/run/interpreter.h"

#include <new>

#include "applets/csh/base/failure.h"
#include "applets/csh/base/signals.h"
#include "applets/csh/run/executor.h"
#include "applets/csh/run/reporting.h"
#include "applets/csh/run/script_file.h"
#include "applets/csh/syntax/history_substitution.h"
#include "core/base/check.h"
#include "core/base/scoped_value.h"
#include "core/os/stack.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

// Whether it is the main input's own line, and not one of an alias.
bool IsMainLine(const Frame& frame, ScriptPlace place) {
  return frame.kind == Frame::Kind::kMain && !Splices::Holds(place.line);
}

void AnnounceLine(Shell& shell, Frame& frame, bool has_hook) {
  const std::vector<Token> tokens = frame.script.LexLine(frame.current, shell.state.dialect).tokens;
  if (shell.state.switches.verbose.is_set())
    shell.io.WriteError(WithoutProtection(JoinTokens(tokens)) + '\n');
  if (has_hook && IsMainLine(frame, frame.current) && !tokens.empty())
    RunHook(shell, "postcmd", tokens);
}

void RunLines(Shell& shell, Frame& frame) {
  uint64_t alias_version = 0;
  bool has_hook = false;
  while (!frame.exit_status && frame.script.Has(frame.next.line)) {
    frame.current = frame.next;
    if (alias_version != shell.aliases.version()) {
      alias_version = shell.aliases.version();
      has_hook = shell.aliases.Find("postcmd") != nullptr;
    }
    if (has_hook || shell.state.switches.verbose.is_set()) AnnounceLine(shell, frame, has_hook);
    const ParsedLine& line = frame.script.Parse(frame.current, shell.aliases, shell.state.dialect);
    frame.next = {line.next};
    Execute(shell, line.tree.root);
    if (frame.line_failed) {
      frame.line_failed = false;
      if (!frame.exit_status) throw Abandon{};
    }
    if (shell.settings.one_line && IsMainLine(frame, frame.next)) return;
    shell.io.FlushIfDue();
    CheckSignals();
  }
}

bool IsWithinSource(const Frame* frame) {
  while (frame != nullptr && frame->kind != Frame::Kind::kSourced) frame = frame->outer;
  return frame != nullptr;
}

// Returns whether it ran without a fault.
bool RunNested(Shell& shell, Frame& frame) {
  try {
    RunFrame(shell, frame);
    if (frame.exit_status) shell.state.SetStatus(*frame.exit_status);
    return true;
  } catch (const Abandon&) {
    shell.state.SetStatus(1);
    return false;
  }
}

}  // namespace

void RunFrame(Shell& shell, Frame& frame) {
  CheckStack("source or eval");
  const ScopedValue running(shell.frame, &frame);
  for (bool interrupted = false;; interrupted = true) {
    try {
      if (interrupted) JumpToLabel(frame, frame.interrupt_label);
      return RunLines(shell, frame);
    } catch (const Error& error) {
      Report(shell, error);
      throw Abandon{};
    } catch (const Interrupt&) {
      if (frame.interrupt_label.empty()) throw;
    }
  }
}

void RunText(Shell& shell, std::string_view text) {
  PWB_CHECK(shell.frame != nullptr);
  Script script("", text);
  Frame frame{script, Frame::Kind::kText, shell.frame};
  if (!RunNested(shell, frame)) frame.outer->line_failed = true;
  if (frame.exit_status) frame.outer->exit_status = frame.exit_status;
}

void SourceFile(Shell& shell, const std::string& path, const Fd& file) {
  shell.io.Flush();
  ScriptFile input(file.get(), path);
  Script script(path, input);
  script.Has(0);  // A file that cannot be read is the fault of the command that names it.
  Frame frame{script, Frame::Kind::kSourced, shell.frame};
  const ScopedValue with_comments(shell.state.dialect.comments, true);
  if (RunNested(shell, frame) || frame.outer == nullptr) return;
  if (IsWithinSource(frame.outer) || shell.settings.traditional) throw Abandon{};
}

void RunHook(Shell& shell, std::string_view name, std::span<const Token> command) {
  const Definitions::Words* definition = shell.aliases.Find(name);
  if (definition == nullptr || shell.in_hook) return;
  const ScopedValue running(shell.in_hook, true);
  const int status = shell.state.status;
  Script script("", SubstituteArguments(Join(*definition, " "), command, shell.state.dialect).text);
  Frame frame{script, Frame::Kind::kText, shell.frame};
  if (!RunNested(shell, frame)) {
    shell.aliases.RemoveMatching(name);
    shell.io.WriteError(Concat("Faulty alias '", name, "' removed.\n"));
  }
  shell.state.SetStatus(status);
}

void JumpTo(Frame& frame, uint32_t line) {
  frame.next = {line};
  while (!frame.loops.empty()) {
    const Loop& loop = frame.loops.back();
    Script& script = frame.script;
    if (script.Precedes(loop.header.line, line) &&
        !script.Precedes(script.Find(Goal::kEnd, loop.body.line, "").value_or(line), line)) {
      return;
    }
    frame.loops.pop_back();
  }
}

void JumpToLabel(Frame& frame, std::string_view label) {
  const std::optional<uint32_t> line = frame.script.FindLabel(label);
  if (!line) Fail(label, ": label not found.");
  JumpTo(frame, frame.script.After(*line));
}

int RunToExit(Shell& shell, const std::function<void()>& body) {
  int status = 1;
  try {
    try {
      body();
      const Frame* frame = shell.frame;
      status = frame != nullptr && frame->line_failed ? 1 : shell.state.status;
      if (frame != nullptr) status = frame->exit_status.value_or(status);
    } catch (const ExitShell& exit) {
      status = exit.status;
    }
    shell.io.Flush();
    return status & kExitStatusMask;
  } catch (const Error& error) {
    Report(shell, error);
  } catch (const std::bad_alloc&) {
    shell.io.WriteError(Concat(shell.settings.name, ": out of memory\n"));
  } catch (...) {  // Abandon or Interrupt: all has been said, but output may be waiting.
    shell.io.WriteError("");
  }
  return 1;
}

}  // namespace pwb::csh
