#include "applets/m4/expander.h"

#include "applets/m4/builtins/builtin.h"
#include "applets/m4/chunk.h"
#include "core/base/concat.h"
#include "core/text/strings.h"

namespace pwb::m4 {
namespace {

[[noreturn]] void ThrowUnclosed(Location start, std::string_view what) {
  throw Error(start.position(), Concat("ERROR: end of file in ", what));
}

[[noreturn]] void ThrowTooManyCalls(Location location, size_t limit) {
  throw Error(location.position(),
              Concat("recursion limit of ", limit, " exceeded, use -L<N> to change it"));
}

}  // namespace

Expander::Expander(State& state)
    : state_(state),
      input_(state.input),
      syntax_(state.syntax),
      arguments_(state.settings.limits.text_bytes),
      token_(state.settings.limits.text_bytes) {}

void Expander::Run() {
  ++state_.changes;  // The input is new.
  try {
    while (input_.Fill()) Step();
  } catch (const Error& error) {
    if (error.kind() == ErrorKind::kSystem)
      throw;  // A failed read or write is no fault of the text.
    throw error.At((IsCollecting() ? calls_.back().location : input_.Here()).position());
  }
  if (IsCollecting()) ThrowUnclosed(calls_.back().location, "argument list");
}

void Expander::RunWrapped() {
  while (!state_.wrapped.empty()) {
    const std::vector<State::WrappedText> round = std::exchange(state_.wrapped, {});
    for (const auto& [text, location] : round) input_.PushText(text, location);
    const uint64_t changes_if_idle = state_.changes + 1;
    Run();
    if (state_.changes == changes_if_idle && state_.wrapped == round)
      throw Error(round[0].location.position(), "endless expansion of wrapped text");
  }
}

[[gnu::always_inline]] inline void Expander::Step() {
  if (!IsCollecting()) return state_.output.syncs_lines() ? ReadToken() : Scan<Sink::kOutput>();
  if (AtReadableSlice() && calls_.back().parentheses == 0) return SpliceSlice();
  Scan<Sink::kArgument>();
}

template <Expander::Sink kSink>
[[gnu::always_inline]] inline void Expander::Emit(const char* begin, const char* end) {
  if constexpr (kSink == Sink::kArgument) {
    arguments_.text().AppendPadded({begin, end});
  } else {
    state_.output.WritePadded({begin, end});
  }
}

template <Expander::Sink kSink>
[[gnu::always_inline]] inline void Expander::EmitAndMove(const char* begin, const char* end,
                                                         const char* next) {
  Emit<kSink>(begin, end);
  input_.MoveTo(next);
}

// Passes on plain and quoted text, and then handles the first token that is more than that.
template <Expander::Sink kSink>
[[gnu::always_inline]] inline void Expander::Scan() {
  const char* start = input_.next();  // Of what has been passed over, but not emitted.
  const char* const end = input_.end();
  for (const char* at = start; at != end;) {
    const Role role = syntax_.RoleOf(*at);
    if (role == Role::kName) {
      const std::string_view word(at, SkipWord(at, end));
      if (word.end() == end) {
        EmitAndMove<kSink>(start, at, at);
        return ReadName(input_.Here());
      }
      if (const Symbol* const symbol = state_.symbols.FindMacro(word)) {
        EmitAndMove<kSink>(start, at, word.end());
        return BeginCall(*symbol);
      }
      at = word.end();
    } else if (role == Role::kQuote || role == Role::kMaybeComment) {
      EmitAndMove<kSink>(start, at, at);
      start = at = EmitQuoted<kSink>(at, end);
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

// Returns what follows the quoted string at `at`; null, having done nothing, if no whole one is
// there.
template <Expander::Sink kSink>
[[gnu::always_inline]] inline const char* Expander::EmitQuoted(const char* at, const char* end) {
  const auto& [open, close] = syntax_.quotes();
  if (syntax_.RoleOf(*at) != Role::kQuote) return nullptr;
  if (open.size() > 1 && !std::string_view(at, end).starts_with(open)) return nullptr;
  size_t depth = 1;
  const char* const stop = syntax_.ScanQuoted(at + open.size(), end, depth);
  if (depth > 0) return nullptr;
  Emit<kSink>(at + open.size(), stop);
  return stop + close.size();
}

// Keeps count of the parentheses in the open argument.
inline bool Expander::EndsArgument(Role role) {
  size_t& parentheses = calls_.back().parentheses;
  if (role == Role::kOpen) {
    ++parentheses;
    return false;
  }
  if (parentheses == 0) return role == Role::kComma || role == Role::kClose;
  if (role == Role::kClose) --parentheses;
  return false;
}

void Expander::ReadToken() {
  const Location start = input_.Here();
  if (input_.Take(syntax_.comments().open)) return ReadComment(start);
  if (Syntax::UsualRoleOf(*input_.next()) == Role::kName) return ReadName(start);
  if (input_.Take(syntax_.quotes().open)) return ReadQuoted(start);
  ReadPunctuation(start);
}

void Expander::ReadName(Location start) {
  token_.Truncate(0);
  do {
    input_.Fill();
    const char* const stop = SkipWord(input_.next(), input_.end());
    token_.AppendPadded({input_.next(), stop});
    input_.MoveTo(stop);
  } while (IsWordChar(static_cast<char>(input_.Peek())));
  if (const Symbol* const symbol = state_.symbols.FindMacro(token_.view()))
    return BeginCall(*symbol);
  EmitToken(token_.view(), start);
}

void Expander::ReadQuoted(Location start) {
  const auto& [open, close] = syntax_.quotes();
  Buffer& text = StartToken();
  for (size_t depth = 1;;) {
    if (!input_.Fill()) ThrowUnclosed(start, "string");
    if (IsCollecting() && AtReadableSlice()) {
      arguments_.AddInsert(input_.TakeSlice());
      continue;
    }
    const char* const stop = syntax_.ScanQuoted(input_.next(), input_.end(), depth);
    text.AppendPadded({input_.next(), stop});
    input_.MoveTo(depth == 0 ? stop + close.size() : stop);
    if (depth == 0) break;
    if (stop == input_.end()) continue;
    // What is left of the window may start a quote.
    if (input_.Take(close)) {
      if (--depth == 0) break;
      text.Append(close);
    } else if (input_.Take(open)) {
      ++depth;
      text.Append(open);
    } else {
      text.Put(input_.TakeByte());
    }
  }
  EndToken(start);
}

void Expander::ReadComment(Location start) {
  const auto& [open, close] = syntax_.comments();
  Buffer& text = StartToken();
  text.Append(open);
  while (!input_.Take(close)) {
    if (!input_.Fill()) ThrowUnclosed(start, "comment");
    const std::string_view window = input_.window();
    const std::string_view passed = window.substr(0, window.find(close[0], 1));
    text.AppendPadded(passed);
    input_.MoveTo(passed.end());
  }
  text.Append(close);
  EndToken(start);
}

void Expander::ReadPunctuation(Location start) {
  const char c = input_.TakeByte();
  if (!IsCollecting() || !EndsArgument(Syntax::UsualRoleOf(c))) return EmitToken({&c, 1}, start);
  arguments_.Close();
  AfterArgument(c);
}

void Expander::EmitToken(std::string_view token, Location start) {
  if (IsCollecting()) return arguments_.text().Append(token);
  state_.output.WriteToken(token, start);
}

// Where to put a token together. One for the output is held back until it is known to be whole.
Buffer& Expander::StartToken() {
  token_.Truncate(0);
  return IsCollecting() ? arguments_.text() : token_;
}

void Expander::EndToken(Location start) {
  if (!IsCollecting()) state_.output.WriteToken(token_.view(), start);
}

// Whether a comment or a quoted string comes next. Its first byte is `next`.
inline bool Expander::AtDelimiter(char next) {
  const Role role = syntax_.RoleOf(next);
  return (role == Role::kQuote || role == Role::kMaybeComment) &&
         (input_.LookingAt(syntax_.comments().open) || input_.LookingAt(syntax_.quotes().open));
}

inline bool Expander::AtReadableSlice() const {
  const Slice* const slice = input_.slice();
  return slice != nullptr && slice->list->ReadsAsItems(syntax_);
}

// The items become arguments as they are, but for a first or last one that has text beside it.
void Expander::SpliceSlice() {
  Slice slice = input_.TakeSlice();
  if (arguments_.OpenIsEmpty()) {
    arguments_.DiscardOpen();
  } else {
    arguments_.text().AppendPadded(slice.list->Item(slice.first++));
    arguments_.Close();
  }
  if (const int next = input_.Peek(); next == ',' || next == ')') {
    arguments_.AddSplice(calls_.back().mark, std::move(slice));
    return AfterArgument(input_.TakeByte());
  }
  const std::string_view last = slice.list->Item(--slice.end);
  arguments_.AddSplice(calls_.back().mark, std::move(slice));
  arguments_.Open();
  arguments_.text().AppendPadded(last);
}

// The name has just been read.
void Expander::BeginCall(const Symbol& symbol) {
  const Location location = input_.Here();
  const bool has_arguments = input_.Peek() == '(' && !AtDelimiter('(');
  const Builtin* const builtin = symbol.definition()->builtin();
  if (!has_arguments && builtin != nullptr && builtin->fewest_arguments > 0 &&
      state_.settings.dialect != Dialect::kTraditional)
    return EmitToken(symbol.name(), location);

  const size_t limit = state_.settings.limits.nested_calls;
  if (calls_.size() >= limit) ThrowTooManyCalls(location, limit);
  OpenCall& call = calls_.emplace_back();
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
  if (punctuation == ',') return BeginArgument();
  FinishCall();
}

void Expander::FinishCall() {
  const OpenCall& open = calls_.back();
  const Call call{state_, open.symbol->name(), open.location, Arguments(arguments_, open.mark),
                  input_.StartExpansion()};
  if (open.is_traced) state_.tracer.Collected(TraceOf(open), call.arguments);
  call.Invoke(*open.definition);
  if (open.is_traced) state_.tracer.Expanded(TraceOf(open), call.arguments, call.out.rope());
  if (LoopDetector::Watches(call_count_) || call_count_ > state_.settings.limits.calls) [[unlikely]]
    CheckProgress(call.out.rope());

  arguments_.PopTo(open.mark);
  calls_.pop_back();
  input_.PushExpansion(call.location);
  if (call.out.builtin() != nullptr && IsCollecting()) arguments_.AddBuiltin(*call.out.builtin());
}

TracedCall Expander::TraceOf(const OpenCall& call) const {
  const Builtin* const builtin = call.definition->builtin();
  return {call.symbol->name(), call.location, calls_.size(), call.id,
          builtin != nullptr && (builtin->traits & Builtin::kTakesBuiltins) != 0};
}

// The innermost call has been expanded, and is still on the stack.
void Expander::CheckProgress(const Rope& expansion) {
  const OpenCall* const outer = calls_.size() > 1 ? &calls_.end()[-2] : nullptr;
  const LoopDetector::Surroundings surroundings{
      input_.progress(), calls_.size(), outer != nullptr ? outer->id : 0,
      outer != nullptr ? outer->parentheses : 0, state_.changes};
  if (call_count_ > state_.settings.limits.calls || loop_detector_.Repeats(surroundings, expansion))
    throw Error(Concat("endless expansion of `", calls_.back().symbol->name(), '\''));
}

}  // namespace pwb::m4
