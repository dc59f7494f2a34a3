#include "applets/m4/frozen.h"

#include <algorithm>
#include <charconv>

#include "applets/m4/builtins/builtin.h"
#include "core/base/concat.h"
#include "core/lang/source.h"
#include "core/text/strings.h"

namespace pwb::m4 {
namespace {

constexpr int kFrozenVersion = 1;
constexpr int kLaterVersionStatus = 63;

void WriteRecord(Writer& out, char letter, std::string_view first, std::string_view second) {
  out.Print(letter, first.size(), ',', second.size(), '\n', first, second, '\n');
}

void WriteDefinition(Writer& out, std::string_view name, const Definition& definition) {
  const Builtin* const builtin = definition.builtin();
  if (builtin == nullptr) return WriteRecord(out, 'T', name, definition.text());
  WriteRecord(out, 'F', name, builtin == &kUnknownBuiltin ? definition.text() : builtin->name);
}

void WriteDiversion(Writer& out, int number, std::string_view text) {
  out.Print('D', number, ',', text.size(), '\n', text, '\n');
}

class FrozenReader {
 public:
  FrozenReader(const std::string& file, State& state)
      : rest_(state.frozen.view()), file_(file), state_(state) {}

  void Read() {
    ReadVersion();
    while (SkipComments()) ReadRecord();
  }

 private:
  Error Malformed(std::string_view problem) const {
    const auto line = std::count(state_.frozen.data(), rest_.begin(), '\n') + 1;
    return {{file_, static_cast<int>(line)}, Concat("bad frozen file: ", problem)};
  }

  Error Unexpected(std::string_view wanted) const {
    return Malformed(Concat("expected ", wanted, ", found ",
                            rest_.empty() ? "the end of the file" : DescribeChar(rest_)));
  }

  void Expect(std::string_view text, std::string_view description) {
    if (!ConsumePrefix(rest_, text)) throw Unexpected(description);
  }

  // False at the end of the file.
  bool SkipComments() {
    while (rest_.starts_with('#') || rest_.starts_with('\n')) {
      rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()));
      Expect("\n", "a newline");
    }
    return !rest_.empty();
  }

  int64_t TakeNumber() {
    int64_t number = 0;
    const auto [stop, error] = std::from_chars(rest_.begin(), rest_.end(), number);
    if (error != std::errc()) throw Unexpected("a number");
    rest_ = {stop, rest_.end()};
    return number;
  }

  std::string_view TakeString(int64_t size) {
    if (static_cast<uint64_t>(size) > rest_.size())
      throw Malformed(Concat("no string of ", size, " bytes follows"));
    const std::string_view text = rest_.substr(0, size);
    rest_.remove_prefix(text.size());
    return text;
  }

  void ReadVersion() {
    SkipComments();
    Expect("V", "the version");
    const int64_t version = TakeNumber();
    if (version > kFrozenVersion) {
      throw Error({file_}, Concat("frozen file version ", version,
                                  " greater than max supported of ", kFrozenVersion))
          .WithStatus(kLaterVersionStatus);
    }
    if (version < kFrozenVersion) throw Malformed(Concat("there is no version ", version));
    Expect("\n", "a newline");
  }

  void ReadRecord() {
    const char letter = rest_[0];
    if (!Contains("CDFQT", letter)) throw Unexpected("a record");
    rest_.remove_prefix(1);
    const int64_t number = TakeNumber();
    if (number != static_cast<int>(number)) throw Malformed("number out of range");
    Expect(",", "a comma");
    const int64_t size = TakeNumber();
    Expect("\n", "a newline");
    const std::string_view first = letter == 'D' ? "" : TakeString(number);
    const std::string_view second = TakeString(size);
    Expect("\n", "a newline");

    switch (letter) {
      case 'C': return state_.syntax.SetComments(first, second);
      case 'Q': return state_.syntax.SetQuotes(first, second);
      case 'T': return state_.symbols.Intern(first).Push(std::make_shared<Definition>(second));
      case 'F': return PushBuiltin(first, second);
      default: state_.output.Divert(static_cast<int>(number)); return state_.output.Write(second);
    }
  }

  // A builtin that we lack does no harm until it is used.
  void PushBuiltin(std::string_view name, std::string_view builtin_name) {
    Symbol& symbol = state_.symbols.Intern(name);
    if (const Builtin* const builtin = FindBuiltin(builtin_name)) return symbol.Push("", builtin);
    symbol.Push(builtin_name, &kUnknownBuiltin);
  }

  std::string_view rest_;
  const std::string& file_;
  State& state_;
};

}  // namespace

void Freeze(const State& state, Writer& out) {
  out.Print("# The frozen state of m4, written by pwb\nV", kFrozenVersion, '\n');
  WriteRecord(out, 'Q', state.syntax.quotes().open, state.syntax.quotes().close);
  WriteRecord(out, 'C', state.syntax.comments().open, state.syntax.comments().close);
  for (const Symbol* symbol : state.symbols.AllDefined()) {
    for (const auto& hidden : symbol->hidden()) WriteDefinition(out, symbol->name(), *hidden);
    WriteDefinition(out, symbol->name(), *symbol->definition());
  }
  for (const auto& [number, text] : state.output.diversions())
    WriteDiversion(out, number, text.view());
  WriteDiversion(out, state.output.number(), "");
  out.Write("# End of the frozen state\n");
}

void Thaw(const std::string& file, State& state) { FrozenReader(file, state).Read(); }

}  // namespace pwb::m4
