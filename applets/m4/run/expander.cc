#include "applets/m4/run/expander.h"

#include "applets/m4/run/call.h"
#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/bytes/buffer.h"
#include "core/bytes/text.h"
#include "core/lang/location.h"
#include "core/text/strings.h"

namespace pwb::m4 {
namespace {

[[noreturn]] void ThrowUnclosed(LineLocation start, std::string_view what) {
  throw Error(ErrorKind::kSyntax, start.position(), Concat("ERROR: end of file in ", what));
}

[[noreturn]] void ThrowTooManyCalls(LineLocation location, size_t limit) {
  throw Error(ErrorKind::kLimit, location.position(),
              Concat("recursion limit of ", limit, " exceeded, use -L<N> to change it"));
}

}  // namespace

Expander::Expander(State& state)
    : state_(state),
      input_(state.input),
      syntax_(state.syntax),
      scans_in_bulk_(state.settings.takes_fast_paths),
      arguments_(state.settings.limits),
      token_(LimitedBuffer(state.settings.limits)) {}

void Expander::Run() {
  ++state_.changes;  // The input is new.
  try {
    if (scans_in_bulk_) {
      while (input_.Fill()) Step();
    } else {
      while (input_.Fill()) ReadToken();
    }
  } catch (const Error& error) {
    // A failed read or write is no fault of the text.
    if (error.kind() == ErrorKind::kSystem) throw;
    const LineLocation location = IsCollecting() ? InnermostCall().location : input_.Here();
    throw error.At(location.position());
  }
  if (IsCollecting()) ThrowUnclosed(InnermostCall().location, "argument list");
}

void Expander::RunWrapped() {
  while (!state_.wrapped.empty()) {
    const std::vector<State::WrappedText> round = std::exchange(state_.wrapped, {});
    for (const auto& [text, location] : round) input_.PushText(text, location);
    const uint64_t changes_if_idle = state_.changes + 1;
    Run();
    if (state_.changes == changes_if_idle && state_.wrapped == round)
      throw Error(ErrorKind::kLimit, round[0].location.position(),
                  "endless expansion of wrapped text");
  }
}

[[gnu::always_inline]] inline void Expander::Step() {
  if (!IsCollecting()) {
    if (state_.output.syncs_lines()) return Scan<Sink::kSyncedOutput>();
    return Scan<Sink::kOutput>();
  }
  if (AtSliceOfItems() && InnermostCall().parentheses == 0) return SpliceSlice();
  Scan<Sink::kArgument>();
}

// For names and single bytes.
template <Expander::Sink kSink>
[[gnu::always_inline]] inline void Expander::Emit(const char* begin, const char* end) {
  if constexpr (kSink == Sink::kArgument) {
    arguments_.text().Append(input_.Between(begin, end));
  } else if constexpr (kSink == Sink::kOutput) {
    state_.output.Write(input_.Between(begin, end));
  } else if (begin != end) {
    input_.MoveTo(begin);
    state_.output.WriteLines(input_.Between(begin, end), input_.Here(), input_.is_in_file());
  }
}

// For the text of one token, which began at the input's place.
template <Expander::Sink kSink>
[[gnu::always_inline]] inline void Expander::EmitWhole(const char* begin, const char* end) {
  if constexpr (kSink == Sink::kSyncedOutput) {
    state_.output.WriteToken(input_.Between(begin, end), input_.Here());
  } else {
    Emit<kSink>(begin, end);
  }
}

template <Expander::Sink kSink>
[[gnu::always_inline]] inline void Expander::EmitAndMove(const char* begin, const char* end,
                                                         const char* next) {
  Emit<kSink>(begin, end);
  input_.MoveTo(next);
}

// Passes on plain text, quotations and comments, and then handles the first token that is more than
// that.
template <Expander::Sink kSink>
[[gnu::always_inline]] inline void Expander::Scan() {
  const char* start = input_.next();  // Of what has been passed over, but not emitted.
  const char* const end = input_.end();
  for (const char* at = start; at != end;) {
    const Role role = syntax_.RoleOf(*at);
    if (role == Role::kName) {
      const Text rest = input_.Between(at, end);
      const Text word = rest.Slice(0, WordPrefixSize(rest));
      if (word.end() == end) {
        EmitAndMove<kSink>(start, at, at);
        return ReadName(input_.Here());
      }
      if (Symbol* const symbol = state_.symbols.FindMacro(word)) {
        EmitAndMove<kSink>(start, at, word.end());
        return BeginCall(*symbol);
      }
      at = word.end();
    } else if (role == Role::kQuote || role == Role::kMaybeComment) {
      EmitAndMove<kSink>(start, at, at);
      start = at = EmitDelimited<kSink>(role, at, end);
      if (at == nullptr) return ReadToken();
    } else if (kSink == Sink::kArgument && role != Role::kPlain && EndsArgument(role)) {
      EmitAndMove<kSink>(start, at, at + 1);
      arguments_.Close();
      if (role == Role::kClose) return FinishCall();
      arguments_.Open();
      start = at = SkipPlainSpace(at + 1, end);
      if (at == end || IsSpace(*at)) return SkipSpaceFrom(at);
    } else {
      ++at;
    }
  }
  EmitAndMove<kSink>(start, end, end);
}

// Returns what follows the quoted string or comment at `at`, whose first byte has `role`; null,
// having done nothing, if no whole one is there.
template <Expander::Sink kSink>
[[gnu::always_inline]] inline const char* Expander::EmitDelimited(Role role, const char* at,
                                                                  const char* end) {
  return role == Role::kQuote ? EmitQuoted<kSink>(at, end) : EmitComment<kSink>(at, end);
}

template <Expander::Sink kSink>
[[gnu::always_inline]] inline const char* Expander::EmitQuoted(const char* at, const char* end) {
  const auto& [open, close] = syntax_.quotes();
  if (open.size() > 1 && !std::string_view(at, end).starts_with(open)) return nullptr;
  size_t depth = 1;
  const char* const inside = at + open.size();
  const char* const stop = inside + syntax_.ScanQuoted(input_.Between(inside, end), depth);
  if (depth > 0) return nullptr;
  EmitWhole<kSink>(inside, stop);
  return stop + close.size();
}

template <Expander::Sink kSink>
const char* Expander::EmitComment(const char* at, const char* end) {
  const auto& [open, close] = syntax_.comments();
  const std::string_view rest(at, end);
  if (open.size() > 1 && !rest.starts_with(open)) return nullptr;
  const size_t found =
      close.size() == 1 ? rest.find(close[0], open.size()) : rest.find(close, open.size());
  if (found == std::string_view::npos) return nullptr;
  const char* const stop = at + found + close.size();
  EmitWhole<kSink>(at, stop);
  return stop;
}

// Keeps count of the parentheses in the open argument.
inline bool Expander::EndsArgument(Role role) {
  size_t& parentheses = InnermostCall().parentheses;
  if (role == Role::kOpen) {
    ++parentheses;
    return false;
  }
  if (parentheses == 0) return role == Role::kComma || role == Role::kClose;
  if (role == Role::kClose) --parentheses;
  return false;
}

void Expander::ReadToken() {
  const LineLocation start = input_.Here();
  if (input_.Accept(syntax_.comments().open)) return ReadComment(start);
  if (Syntax::UsualRoleOf(*input_.next()) == Role::kName) return ReadName(start);
  if (input_.Accept(syntax_.quotes().open)) return ReadQuoted(start);
  ReadPunctuation(start);
}

void Expander::ReadName(LineLocation start) {
  token_.Clear();
  do {
    input_.Fill();
    const Text window = input_.window();
    const Text part = window.Slice(0, WordPrefixSize(window));
    token_.Append(part);
    input_.MoveTo(part.end());
  } while (IsWordChar(static_cast<char>(input_.Peek())));
  if (Symbol* const symbol = state_.symbols.FindMacro(token_.text())) return BeginCall(*symbol);
  EmitToken(token_.text(), start);
}

void Expander::ReadQuoted(LineLocation start) {
  const auto& [open, close] = syntax_.quotes();
  Buffer& text = StartToken();
  for (size_t depth = 1;;) {
    if (!input_.Fill()) ThrowUnclosed(start, "string");
    if (IsCollecting() && AtBalancedSlice()) {
      arguments_.AddInsert(input_.TakeSlice());
      continue;
    }
    const char* const stop = input_.next() + syntax_.ScanQuoted(input_.window(), depth);
    text.Append(input_.Between(input_.next(), stop));
    input_.MoveTo(depth == 0 ? stop + close.size() : stop);
    if (depth == 0) break;
    if (stop == input_.end()) continue;
    // What is left of the window may start a quote.
    if (input_.Accept(close)) {
      if (--depth == 0) break;
      text.Append(close);
    } else if (input_.Accept(open)) {
      ++depth;
      text.Append(open);
    } else {
      text.Append(input_.TakeByte());
    }
  }
  EndToken(start);
}

void Expander::ReadComment(LineLocation start) {
  const auto& [open, close] = syntax_.comments();
  Buffer& text = StartToken();
  text.Append(open);
  while (!input_.Accept(close)) {
    if (!input_.Fill()) ThrowUnclosed(start, "comment");
    const Text window = input_.window();
    const Text passed = window.Slice(0, std::min(window.find(close[0], 1), window.size()));
    text.Append(passed);
    input_.MoveTo(passed.end());
  }
  text.Append(close);
  EndToken(start);
}

void Expander::ReadPunctuation(LineLocation start) {
  const Text token = input_.window().Slice(0, 1);
  const char c = input_.TakeByte();
  if (!IsCollecting() || !EndsArgument(Syntax::UsualRoleOf(c))) return EmitToken(token, start);
  arguments_.Close();
  AfterArgument(c);
}

void Expander::EmitToken(Text token, LineLocation start) {
  if (IsCollecting()) return arguments_.text().Append(token);
  state_.output.WriteToken(token, start);
}

// Where to put a token together. One for the output is held back until it is known to be whole.
Buffer& Expander::StartToken() {
  token_.Clear();
  return IsCollecting() ? arguments_.text() : token_;
}

void Expander::EndToken(LineLocation start) {
  if (!IsCollecting()) state_.output.WriteToken(token_.text(), start);
}

// Whether a comment or a quoted string comes next. Its first byte is `next`.
inline bool Expander::AtDelimiter(char next) {
  const Role role = syntax_.RoleOf(next);
  return (role == Role::kQuote || role == Role::kMaybeComment) &&
         (input_.LookingAt(syntax_.comments().open) || input_.LookingAt(syntax_.quotes().open));
}

inline bool Expander::AtSliceOfItems() const {
  const Slice* const slice = input_.slice();
  return slice != nullptr && slice->ReadsAsItems(syntax_);
}

inline bool Expander::AtBalancedSlice() const {
  const Slice* const slice = input_.slice();
  return slice != nullptr && slice->Balances(syntax_);
}

// The items become arguments as they are, but for a first or last one that has text beside it.
void Expander::SpliceSlice() {
  Slice slice = input_.TakeSlice();
  PWB_CHECK(slice.count() >= 2);  // The first item and the last are not one.
  if (arguments_.OpenIsEmpty()) {
    arguments_.DiscardOpen();
  } else {
    arguments_.text().Append(slice.Item(0));
    ++slice.first;
    arguments_.Close();
  }
  if (const int next = input_.Peek(); next == ',' || next == ')') {
    arguments_.AddSplice(InnermostCall().mark, std::move(slice));
    return AfterArgument(input_.TakeByte());
  }
  const Text last = slice.Item(slice.count() - 1);
  --slice.end;
  arguments_.AddSplice(InnermostCall().mark, std::move(slice));
  arguments_.Open();
  arguments_.text().Append(last);
}

// The name has just been read.
void Expander::BeginCall(Symbol& symbol) {
  PWB_CHECK(symbol.is_defined());
  const LineLocation location = input_.Here();
  const bool has_arguments = input_.Peek() == '(' && !AtDelimiter('(');
  const Builtin* const builtin = symbol.definition()->builtin();
  if (!has_arguments && builtin != nullptr && builtin->fewest_arguments > 0 &&
      state_.settings.dialect != Dialect::kTraditional)
    return EmitToken(symbol.name(), location);

  const size_t limit = state_.settings.limits.nested_calls;
  if (calls_.size() >= limit) ThrowTooManyCalls(location, limit);
  OpenCall& call = calls_.emplace_back();
  symbol.BeginCall();
  call.symbol = &symbol;
  call.definition = symbol.definition();
  call.location = location;
  call.mark = arguments_.mark();
  call.id = ++call_count_;
  call.is_traced = symbol.is_traced() || state_.tracer.flags().Has(DebugFlags::kAllMacros);
  if (call.is_traced) state_.tracer.Named(TraceOf(call));
  if (!has_arguments) return FinishCall();
  input_.TakeByte();
  BeginArgument();
}

inline void Expander::BeginArgument() {
  arguments_.Open();
  const char* const at = SkipPlainSpace(input_.next(), input_.end());
  if (at == input_.end() || IsSpace(*at)) return SkipSpaceFrom(at);
  input_.MoveTo(at);
}

// Stops at white space that may start a delimiter.
inline const char* Expander::SkipPlainSpace(const char* at, const char* end) const {
  while (at != end && IsSpace(*at) && syntax_.RoleOf(*at) == Role::kPlain) ++at;
  return at;
}

void Expander::SkipSpaceFrom(const char* at) {
  input_.MoveTo(at);
  while (input_.Fill() && IsSpace(*input_.next()) && !AtDelimiter(*input_.next()))
    input_.TakeByte();
}

inline void Expander::AfterArgument(char punctuation) {
  PWB_CHECK(punctuation == ',' || punctuation == ')');
  if (punctuation == ',') return BeginArgument();
  FinishCall();
}

void Expander::FinishCall() {
  const OpenCall& open = InnermostCall();
  const Call call{state_, open.symbol->name(), open.location, Arguments(arguments_, open.mark),
                  input_.StartExpansion()};
  if (open.is_traced) state_.tracer.Collected(TraceOf(open), call.arguments);
  call.Invoke(*open.definition);
  if (open.is_traced) state_.tracer.Expanded(TraceOf(open), call.arguments, call.out.rope());
  if (LoopDetector::Watches(call_count_) || call_count_ > state_.settings.limits.calls) [[unlikely]]
    CheckProgress(call.out.rope());

  arguments_.PopTo(open.mark);
  open.symbol->EndCall();
  calls_.pop_back();
  input_.PushExpansion(call.location);
  if (call.out.builtin() != nullptr && IsCollecting()) arguments_.AddBuiltin(*call.out.builtin());
}

TracedCall Expander::TraceOf(const OpenCall& call) const {
  const Builtin* const builtin = call.definition->builtin();
  return {call.symbol->name(), call.location, calls_.size(), call.id,
          builtin != nullptr && builtin->Has(Builtin::kTakesBuiltins)};
}

// The innermost call has been expanded, and is still on the stack.
void Expander::CheckProgress(const Rope& expansion) {
  LoopDetector::Surroundings surroundings{};
  surroundings.input = input_.progress();
  surroundings.open_calls = calls_.size();
  surroundings.changes = state_.changes;
  if (calls_.size() > 1) {
    const OpenCall& outer = calls_[calls_.size() - 2];
    surroundings.innermost_call = outer.id;
    surroundings.parentheses = outer.parentheses;
  }
  if (call_count_ > state_.settings.limits.calls || loop_detector_.Repeats(surroundings, expansion))
    throw Error(ErrorKind::kLimit,
                Concat("endless expansion of `", InnermostCall().symbol->name(), '\''));
}

}  // namespace pwb::m4
