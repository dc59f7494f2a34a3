// Reads the input, collects calls and expands them.
//
// The plain way is ReadToken(). It takes one name, quotation, comment or byte, and sends it to the
// output, or to the open argument if a call is being collected. A name with a definition starts a
// call; at the call's `)` the macro runs, and its result is pushed back on the input.
//
// - Scan() takes the common case in bulk: it passes over the input's window, and copies in one
//   piece all that precedes the next macro or quote. It leaves whatever crosses the end of the
//   window to ReadToken(). Under -s it tells the output where each piece stands.
// - A slice of a shared list becomes arguments without being read: see data/rope.h.
// - Calls nest on a stack of their own, not on the machine's, so depth costs only memory.
//
// Between steps, an argument is open exactly when a call is being collected, and it is the last
// argument of the innermost call.
#pragma once

#include <string_view>
#include <vector>

#include "applets/m4/data/arguments.h"
#include "applets/m4/run/loop_detector.h"
#include "applets/m4/run/state.h"
#include "core/base/check.h"
#include "core/base/shared.h"
#include "core/bytes/buffer.h"
#include "core/lang/location.h"

namespace pwb::m4 {

class Expander {
 public:
  explicit Expander(State& state);

  // Expands until the input is exhausted.
  void Run();
  // Then does the same with the texts of `m4wrap`, until there are no more.
  void RunWrapped();

 private:
  enum class Sink : uint8_t { kOutput, kSyncedOutput, kArgument };

  // A call whose arguments are being collected.
  struct OpenCall {
    Symbol* symbol;
    Shared<Definition> definition;
    LineLocation location;
    ArgumentStack::Mark mark;
    uint64_t id;
    size_t parentheses;  // Unclosed in the open argument.
    bool is_traced;
  };

  bool IsCollecting() const { return !calls_.empty(); }
  OpenCall& InnermostCall() {
    PWB_CHECK(IsCollecting());
    return calls_.back();
  }
  void Step();
  template <Sink kSink>
  void Scan();
  template <Sink kSink>
  void Emit(const char* begin, const char* end);
  template <Sink kSink>
  void EmitAndMove(const char* begin, const char* end, const char* next);
  template <Sink kSink>
  const char* EmitDelimited(Role role, const char* at, const char* end);
  template <Sink kSink>
  const char* EmitQuoted(const char* at, const char* end);
  template <Sink kSink>
  void EmitWhole(const char* begin, const char* end);
  template <Sink kSink>
  const char* EmitComment(const char* at, const char* end);
  bool EndsArgument(Role role);

  void ReadToken();
  void ReadName(LineLocation start);
  void ReadQuoted(LineLocation start);
  void ReadComment(LineLocation start);
  void ReadPunctuation(LineLocation start);
  void EmitToken(Text token, LineLocation start);
  Buffer& StartToken();
  void EndToken(LineLocation start);
  bool AtDelimiter(char next);
  bool AtSliceOfItems() const;
  bool AtBalancedSlice() const;
  void SpliceSlice();

  void BeginCall(Symbol& symbol);
  void BeginArgument();
  const char* SkipPlainSpace(const char* at, const char* end) const;
  void SkipSpaceFrom(const char* at);
  void AfterArgument(char punctuation);
  void FinishCall();
  TracedCall TraceOf(const OpenCall& call) const;
  void CheckProgress(const Rope& expansion);

  State& state_;
  Input& input_;
  const Syntax& syntax_;
  const bool scans_in_bulk_;
  ArgumentStack arguments_;
  std::vector<OpenCall> calls_;
  uint64_t call_count_ = 0;
  Buffer token_;  // One that is put together from several windows.
  LoopDetector loop_detector_;
};

}  // namespace pwb::m4
