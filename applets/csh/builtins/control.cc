// Control structures. Each moves the frame's next line; the rest of the present line still runs.
//
// Only loops are remembered, on the frame's stack. `if` and `switch` search forward for the line at
// which to go on, and reaching `else` or `breaksw` searches for the end, so `endif`, `case` and
// `endsw` do nothing and a `goto` may leave or enter such a block freely. `end` sends `while` back
// to its own line, where it finds its loop on top of the stack, and `foreach` to its body.

#include "applets/csh/base/pattern.h"
#include "applets/csh/base/signals.h"
#include "applets/csh/builtins/builtins.h"
#include "applets/csh/expand/expansion.h"
#include "applets/csh/expand/expression.h"
#include "applets/csh/expand/substitution.h"
#include "applets/csh/run/executor.h"
#include "applets/csh/run/history_keeping.h"
#include "applets/csh/run/interpreter.h"
#include "applets/csh/run/redirection.h"
#include "applets/csh/state/special_variables.h"

namespace pwb::csh {
namespace {

uint32_t FindOrReject(const Call& call, Goal goal, uint32_t from, std::string_view wanted) {
  const std::optional<uint32_t> line = call.shell.frame->script.Find(goal, from, call.name());
  if (!line) call.Reject(Concat(wanted, " not found."));
  return *line;
}

int64_t WholeExpression(const Call& call) {
  Fields words = call.arguments();
  const int64_t value = TakeExpression(call.shell.expansion, words, call.name());
  if (!words.empty()) call.Reject("Expression Syntax.");
  return value;
}

void DoNothing(const Call&) {}

void If(const Call& call) {
  Fields rest = call.arguments();
  const bool holds = TakeExpression(call.shell.expansion, rest, "if") != 0;
  if (rest.empty()) call.Reject("Empty if.");
  if (!rest[0].Is("then")) {
    if (holds) RunWords(call.shell, rest, call.turn);
    return;
  }
  if (rest.size() > 1) call.Reject("Improper then.");
  if (holds) return;
  Frame& frame = *call.shell.frame;
  const uint32_t line = FindOrReject(call, Goal::kElseOrEndif, frame.next.line, "then/endif");
  const bool is_else = frame.script.KeywordAt(line) == Keyword::kElse;
  frame.next = is_else ? ScriptPlace{line, true} : ScriptPlace{frame.script.After(line)};
}

// Reached only at the end of a branch that was taken.
void Else(const Call& call) {
  Frame& frame = *call.shell.frame;
  frame.next = {frame.script.After(FindOrReject(call, Goal::kEndif, frame.next.line, "endif"))};
}

Loop& InnermostLoop(const Call& call) {
  std::vector<Loop>& loops = call.shell.frame->loops;
  if (loops.empty()) call.Reject("Not in while/foreach.");
  return loops.back();
}

// At a terminal all of the loop is typed before any of it runs.
Loop& EnterLoop(const Call& call) {
  Frame& frame = *call.shell.frame;
  if (call.shell.settings.interactive && frame.kind == Frame::Kind::kMain)
    FindOrReject(call, Goal::kEnd, frame.next.line, "end");
  return frame.loops.emplace_back(Loop{frame.current, frame.next});
}

void Break(const Call& call) {
  Frame& frame = *call.shell.frame;
  const Loop& loop = InnermostLoop(call);
  frame.next =
      loop.after_end
          ? *loop.after_end
          : ScriptPlace{frame.script.After(FindOrReject(call, Goal::kEnd, loop.body.line, "end"))};
  frame.loops.pop_back();
}

void Continue(const Call& call) {
  Loop& loop = InnermostLoop(call);
  if (!loop.variable) {
    call.shell.frame->next = loop.header;
  } else if (loop.next_item == loop.items.size()) {
    Break(call);
  } else {
    loop.variable->Assign(loop.items[loop.next_item++]);
    NoteChange(call.shell.state, *loop.variable);
    call.shell.frame->next = loop.body;
  }
}

void End(const Call& call) {
  InnermostLoop(call).after_end = call.shell.frame->next;
  Continue(call);
}

void While(const Call& call) {
  const bool holds = WholeExpression(call) != 0;
  const Frame& frame = *call.shell.frame;
  if (frame.loops.empty() || frame.loops.back().header != frame.current) EnterLoop(call);
  if (!holds) Break(call);
}

bool IsParenthesized(Fields words) {
  return words.size() >= 2 && words.front().op == Op::kOpen && words.back().op == Op::kClose;
}

void Foreach(const Call& call) {
  Variables::Pin variable = WritableVariable(call.shell.state, call.words[1].text, call.name());
  const Fields list = call.words.subspan(2);
  if (!IsParenthesized(list)) call.Reject("Words not parenthesized.");
  std::vector<std::string> items =
      TextsOf(Expand(call.shell.expansion, list.subspan(1, list.size() - 2), call.name()));
  Loop& loop = EnterLoop(call);
  loop.variable = std::move(variable);
  loop.items = std::move(items);
  Continue(call);
}

bool CaseMatches(Shell& shell, uint32_t line, std::string_view subject) {
  const Fields pattern =
      SubstituteWords(shell.expansion, {&shell.frame->script.CasePattern(line), 1});
  if (pattern.size() != 1) return JoinFields(pattern) == subject;
  return Matches(pattern[0].text, subject, shell.state.utf8);
}

void Switch(const Call& call) {
  const Fields words = call.arguments();
  if (!IsParenthesized(words) || words.size() > 3) FailSyntax("Syntax Error.");
  const std::string_view subject =
      words.size() == 3 ? ExpandToOne(call.shell.expansion, words[1]) : "";
  Frame& frame = *call.shell.frame;
  for (uint32_t from = frame.next.line;;) {
    const uint32_t line = FindOrReject(call, Goal::kCaseOrEndsw, from, "endsw");
    from = frame.script.After(line);
    if (frame.script.KeywordAt(line) != Keyword::kCase || CaseMatches(call.shell, line, subject)) {
      frame.next = {from};
      return;
    }
  }
}

void Breaksw(const Call& call) {
  Frame& frame = *call.shell.frame;
  JumpTo(frame, frame.script.After(FindOrReject(call, Goal::kEndsw, frame.next.line, "endsw")));
}

// Reached only by falling out of the case before it.
void Default(const Call& call) {
  if (call.shell.settings.traditional) Breaksw(call);
}

void Goto(const Call& call) {
  JumpToLabel(*call.shell.frame, ExpandToOne(call.shell.expansion, call.words[1]));
}

void Exit(const Call& call) {
  const int status = call.arguments().empty() ? 0 : static_cast<int>(WholeExpression(call));
  call.shell.state.SetStatus(status);
  Frame& frame = *call.shell.frame;
  if (!frame.exit_status) frame.exit_status = status;
}

void Logout(const Call& call) {
  if (!call.shell.settings.login) Fail("Not a login shell.");
  call.shell.state.variables["logout"].Assign("normal");
  call.shell.frame->exit_status = 0;
  if (call.shell.frame->kind != Frame::Kind::kMain) throw ExitShell{0};
}

void Repeat(const Call& call) {
  const std::string_view count = ExpandJoined(call.shell.expansion, call.words[1]);
  if (!ParseInteger(count)) call.Reject("Badly formed number.");
  for (int64_t left = *ParseInteger(count); left > 0 && !call.shell.frame->line_failed; --left) {
    const Workspace::Scope scope(call.shell.expansion.workspace);
    RunWords(call.shell, call.words.subspan(2), Turn::kOrdinary);
    CheckSignals();
  }
}

void Eval(const Call& call) {
  const std::string text = JoinFields(call.ExpandedArguments());
  if (!text.empty()) RunText(call.shell, text);
}

// Gives a variable other words for a scope.
class ShadowedVariable {
 public:
  ShadowedVariable(Variable& variable, Fields words)
      : variable_(variable),
        was_set_(variable.is_set()),
        saved_(variable.words().begin(), variable.words().end()) {
    variable.Assign(words);
  }
  ShadowedVariable(const ShadowedVariable&) = delete;
  ShadowedVariable& operator=(const ShadowedVariable&) = delete;
  ~ShadowedVariable() {
    variable_.Assign(std::move(saved_));
    if (!was_set_) variable_.Unset();
  }

 private:
  Variable& variable_;
  bool was_set_;
  std::vector<std::string> saved_;
};

// `$_` holds the command while the file runs, so that it can learn its own path.
void Source(const Call& call) {
  Shell& shell = call.shell;
  const Fields words = call.ExpandedArguments();
  const bool as_history = !words.empty() && words[0].text == "-h";
  if (words.size() < (as_history ? 2 : 1)) call.Reject("Too few arguments.");
  const std::string path(words[as_history ? 1 : 0].text);
  if (as_history) return LoadHistory(shell, path, HistoryLoad::kAppend);

  const Fd file = OpenForShell(shell, path, O_RDONLY);
  if (!file) FailSystem(path, Cause::Last());
  const Field command{shell.expansion.workspace.Keep(Concat("source ", JoinFields(words)))};
  const ShadowedVariable last_command(shell.state.variables.Permanent("_"), {&command, 1});
  std::optional<ShadowedVariable> arguments;
  if (words.size() > 1) arguments.emplace(shell.state.switches.argv, words.subspan(1));
  SourceFile(shell, path, file);
}

void Onintr(const Call& call) {
  Frame* frame = call.shell.frame;
  while (frame->kind == Frame::Kind::kText && frame->outer != nullptr) frame = frame->outer;
  if (call.shell.settings.interactive && frame->kind == Frame::Kind::kMain)
    call.Reject("Can't from terminal.");
  if (call.shell.self.is_detached) return;
  const std::string_view label = call.arguments().empty() ? "" : call.words[1].text;
  frame->interrupt_label = label == "-" ? "" : label;
  if (label == "-") {
    SetSignalHandler(SIGINT, SIG_IGN);
  } else if (label.empty() && !call.shell.settings.interactive) {
    SetSignalHandler(SIGINT, SIG_DFL);
  } else {
    CatchSignal(SIGINT);
  }
}

constexpr Builtin kControlBuiltins[] = {
    {"if", If, 1, Builtin::kAny, Builtin::kLazy},
    {"else", Else, 0, 0, Builtin::kIgnoresWords},
    {"endif", DoNothing, 0, 0, Builtin::kIgnoresWords},
    {"while", While, 1, Builtin::kAny, Builtin::kLazy},
    {"foreach", Foreach, 3},
    {"end", End, 0, 0},
    {"break", Break, 0, 0},
    {"continue", Continue, 0, 0},
    {"switch", Switch, 1},
    {"case", DoNothing, 0, 0, Builtin::kIgnoresWords},
    {"default", Default, 0, 0, Builtin::kIgnoresWords},
    {"default:", Default, 0, 0, Builtin::kIgnoresWords},
    {"breaksw", Breaksw, 0, 0},
    {"endsw", DoNothing, 0, 0, Builtin::kIgnoresWords},
    {"goto", Goto, 1, 1},
    {"exit", Exit, 0, Builtin::kAny, Builtin::kLazy},
    {"logout", Logout, 0, 0},
    {"repeat", Repeat, 2},
    {"eval", Eval},
    {"source", Source, 1},
    {"onintr", Onintr, 0, 1},
    {":", DoNothing},
};

}  // namespace

std::span<const Builtin> ControlBuiltins() { return kControlBuiltins; }

}  // namespace pwb::csh
