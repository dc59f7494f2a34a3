#include "applets/m4/frozen.h"

#include <charconv>

#include "applets/m4/builtins/catalog.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/bytes/scan.h"
#include "core/bytes/text.h"
#include "core/lang/cursor.h"
#include "core/lang/source.h"
#include "core/text/strings.h"

namespace pwb::m4 {
namespace {

constexpr int kFrozenVersion = 1;
constexpr int kLaterVersionStatus = 63;

// Each is the letter that starts it.
enum class Record : char {
  kComments = 'C',
  kDiversion = 'D',
  kBuiltinMacro = 'F',
  kQuotes = 'Q',
  kTextMacro = 'T',
};

bool IsKnown(Record record) {
  switch (record) {
    case Record::kComments:
    case Record::kDiversion:
    case Record::kBuiltinMacro:
    case Record::kQuotes:
    case Record::kTextMacro: return true;
  }
  return false;
}

void WriteRecord(Writer& out, Record record, std::string_view first, std::string_view second) {
  out.Print(static_cast<char>(record), first.size(), ',', second.size(), '\n', first, second, '\n');
}

void WriteDefinition(Writer& out, std::string_view name, const Definition& definition) {
  const Builtin* const builtin = definition.builtin();
  if (builtin == nullptr) return WriteRecord(out, Record::kTextMacro, name, definition.text());
  WriteRecord(out, Record::kBuiltinMacro, name,
              builtin == &kUnknownBuiltin ? definition.text() : builtin->name);
}

void WriteDiversion(Writer& out, int number, std::string_view text) {
  out.Print(static_cast<char>(Record::kDiversion), number, ',', text.size(), '\n', text, '\n');
}

class FrozenReader {
 public:
  FrozenReader(const std::string& file, State& state)
      : cursor_(state.frozen.text()), file_(file), state_(state) {}

  void Read() {
    ReadVersion();
    while (SkipComments()) ReadRecord();
  }

 private:
  Error Malformed(std::string_view problem) const {
    const size_t line = CountByte(cursor_.Since(0), '\n') + 1;
    return {
        ErrorKind::kCorrupt, {file_, static_cast<int>(line)}, Concat("bad frozen file: ", problem)};
  }

  Error Unexpected(std::string_view wanted) const {
    const std::string found =
        cursor_.AtEnd() ? "the end of the file" : DescribeChar(cursor_.rest());
    return Malformed(Concat("expected ", wanted, ", found ", found));
  }

  void Expect(std::string_view text, std::string_view description) {
    if (!cursor_.Accept(text)) throw Unexpected(description);
  }

  // False at the end of the file.
  bool SkipComments() {
    while (cursor_.At('#') || cursor_.At('\n')) {
      cursor_.TakeUntil('\n');
      Expect("\n", "a newline");
    }
    return !cursor_.AtEnd();
  }

  // It may be negative, as the number of a diversion is.
  int64_t TakeNumber() {
    const std::string_view rest = cursor_.rest();
    int64_t number = 0;
    const auto [stop, error] = std::from_chars(rest.begin(), rest.end(), number);
    if (error != std::errc()) throw Unexpected("a number");
    cursor_.Skip(stop - rest.begin());
    return number;
  }

  Text TakeString(int64_t size) {
    if (static_cast<uint64_t>(size) > cursor_.rest().size())
      throw Malformed(Concat("no string of ", size, " bytes follows"));
    const size_t start = cursor_.offset();
    cursor_.Skip(size);
    return state_.frozen.text().Slice(start, cursor_.offset());
  }

  void ReadVersion() {
    SkipComments();
    Expect("V", "the version");
    const int64_t version = TakeNumber();
    if (version > kFrozenVersion) {
      throw Error(ErrorKind::kCorrupt, {file_},
                  Concat("frozen file version ", version, " greater than max supported of ",
                         kFrozenVersion))
          .WithStatus(kLaterVersionStatus);
    }
    if (version < kFrozenVersion) throw Malformed(Concat("there is no version ", version));
    Expect("\n", "a newline");
  }

  void ReadRecord() {
    const auto record = static_cast<Record>(cursor_.Peek());
    if (!IsKnown(record)) throw Unexpected("a record");
    cursor_.Skip();
    const int64_t number = TakeNumber();
    if (number != static_cast<int>(number)) throw Malformed("number out of range");
    Expect(",", "a comma");
    const int64_t size = TakeNumber();
    Expect("\n", "a newline");
    const Text first = record == Record::kDiversion ? Text() : TakeString(number);
    const Text second = TakeString(size);
    Expect("\n", "a newline");

    switch (record) {
      case Record::kComments: return state_.syntax.SetComments(first, second);
      case Record::kQuotes: return state_.syntax.SetQuotes(first, second);
      case Record::kTextMacro:
        return state_.symbols.Intern(first).Push(Shared<Definition>::Make(Definition(second)));
      case Record::kBuiltinMacro: return PushBuiltin(first, second);
      case Record::kDiversion:
        state_.output.Divert(static_cast<int>(number));
        return state_.output.Write(second);
    }
  }

  // A builtin that we lack does no harm until it is used.
  void PushBuiltin(std::string_view name, std::string_view builtin_name) {
    Symbol& symbol = state_.symbols.Intern(name);
    if (const Builtin* const builtin = FindBuiltin(builtin_name)) return symbol.Push("", builtin);
    symbol.Push(builtin_name, &kUnknownBuiltin);
  }

  Cursor cursor_;
  const std::string& file_;
  State& state_;
};

}  // namespace

void Freeze(const State& state, Writer& out) {
  out.Print("# The frozen state of m4, written by pwb\nV", kFrozenVersion, '\n');
  WriteRecord(out, Record::kQuotes, state.syntax.quotes().open, state.syntax.quotes().close);
  WriteRecord(out, Record::kComments, state.syntax.comments().open, state.syntax.comments().close);
  for (const Symbol* symbol : state.symbols.AllDefined()) {
    for (const auto& hidden : symbol->hidden()) WriteDefinition(out, symbol->name(), *hidden);
    WriteDefinition(out, symbol->name(), *symbol->definition());
  }
  for (const auto& [number, text] : state.output.diversions())
    WriteDiversion(out, number, text.text());
  WriteDiversion(out, state.output.number(), "");
  out.Write("# End of the frozen state\n");
}

void Thaw(const std::string& file, State& state) { FrozenReader(file, state).Read(); }

}  // namespace pwb::m4
