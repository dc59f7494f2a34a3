// Reads the input, collects calls and expands them.
//
// Scan() takes the common case in bulk: it passes over the input's window, and copies in one piece
// all that precedes the next macro or quote. Whatever crosses the end of the window, and comments,
// go to ReadToken(), which is slower and complete. Calls nest on a stack of their own, not on the
// machine's.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "applets/m4/arguments.h"
#include "applets/m4/loop_detector.h"
#include "applets/m4/state.h"

namespace pwb::m4 {

class Expander {
 public:
  explicit Expander(State& state);

  // Expands until the input is exhausted.
  void Run();
  // Then does the same with the texts of `m4wrap`, until there are no more.
  void RunWrapped();

 private:
  enum class Sink : uint8_t { kOutput, kArgument };

  // A call whose arguments are being collected.
  struct OpenCall {
    const Symbol* symbol;
    std::shared_ptr<const Definition> definition;
    Location location;
    ArgumentStack::Mark mark;
    uint64_t id;
    size_t parentheses;  // Unclosed in the open argument.
    bool is_traced;
  };

  bool IsCollecting() const { return !calls_.empty(); }
  void Step();
  template <Sink kSink>
  void Scan();
  template <Sink kSink>
  void Emit(const char* begin, const char* end);
  template <Sink kSink>
  void EmitAndMove(const char* begin, const char* end, const char* next);
  template <Sink kSink>
  const char* EmitQuoted(const char* at, const char* end);
  bool EndsArgument(Role role);

  void ReadToken();
  void ReadName(Location start);
  void ReadQuoted(Location start);
  void ReadComment(Location start);
  void ReadPunctuation(Location start);
  void EmitToken(std::string_view token, Location start);
  Buffer& StartToken();
  void EndToken(Location start);
  bool AtDelimiter(char next);
  bool AtReadableSlice() const;
  void SpliceSlice();

  void BeginCall(const Symbol& symbol);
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
  ArgumentStack arguments_;
  std::vector<OpenCall> calls_;
  uint64_t call_count_ = 0;
  Buffer token_;  // One that is put together from several windows.
  LoopDetector loop_detector_;
};

}  // namespace pwb::m4
