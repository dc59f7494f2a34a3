#include "applets/dc/scanner.h"

#include <algorithm>
#include <optional>

#include "core/base/concat.h"
#include "core/lang/cursor.h"
#include "core/lang/source.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::dc {
namespace {

template <typename Meaning>
struct Letter {
  char letter;
  Meaning meaning;
};

constexpr Letter<Opcode> kPlainCommands[] = {
    {'+', Opcode::kAdd},      {'-', Opcode::kSubtract},       {'*', Opcode::kMultiply},
    {'/', Opcode::kDivide},   {'%', Opcode::kRemainder},      {'~', Opcode::kDivideWithRemainder},
    {'^', Opcode::kPower},    {'|', Opcode::kPowerModulo},    {'v', Opcode::kSquareRoot},
    {'p', Opcode::kShow},     {'n', Opcode::kPrint},          {'P', Opcode::kPrintBytes},
    {'f', Opcode::kShowAll},  {'c', Opcode::kClear},          {'d', Opcode::kDuplicate},
    {'r', Opcode::kSwap},     {'R', Opcode::kRotate},         {'z', Opcode::kDepth},
    {'Z', Opcode::kLength},   {'X', Opcode::kScaleOf},        {'a', Opcode::kCharacter},
    {'k', Opcode::kSetScale}, {'i', Opcode::kSetInputBase},   {'o', Opcode::kSetOutputBase},
    {'K', Opcode::kGetScale}, {'I', Opcode::kGetInputBase},   {'O', Opcode::kGetOutputBase},
    {'x', Opcode::kExecute},  {'?', Opcode::kReadAndExecute}, {'q', Opcode::kQuit},
    {'Q', Opcode::kLeave},
};
constexpr Letter<Opcode> kRegisterCommands[] = {
    {'s', Opcode::kStore},       {'l', Opcode::kLoad},         {'S', Opcode::kPushRegister},
    {'L', Opcode::kPopRegister}, {':', Opcode::kStoreElement}, {';', Opcode::kLoadElement},
};
// After a backquote.
constexpr Letter<Opcode> kPlainExtensions[] = {
    {'d', Opcode::kClampDigits},
    {'f', Opcode::kCallLibrary},
    {'n', Opcode::kLengthAsInBc},
    {'w', Opcode::kSetLineWidth},
};

// The BSD dc's, on letters that mean nothing to GNU's.
constexpr Letter<BsdOpcode> kBsdCommands[] = {
    {'b', BsdOpcode::kMagnitude},
    {'$', BsdOpcode::kTruncate},
    {'@', BsdOpcode::kSetPlaces},
    {'H', BsdOpcode::kShiftLeft},
    {'h', BsdOpcode::kShiftRight},
    {'N', BsdOpcode::kNot},
    {'M', BsdOpcode::kAnd},
    {'m', BsdOpcode::kOr},
    {'u', BsdOpcode::kIsNumber},
    {'t', BsdOpcode::kIsString},
    {',', BsdOpcode::kMacroDepth},
    {'\'', BsdOpcode::kDraw},
    {'"', BsdOpcode::kDrawBelow},
    {'j', BsdOpcode::kSetSeed},
    {'J', BsdOpcode::kGetSeed},
    {'T', BsdOpcode::kGetLargestInputBase},
    {'U', BsdOpcode::kGetLargestOutputBase},
    {'V', BsdOpcode::kGetLargestScale},
    {'W', BsdOpcode::kGetLargestDraw},
};
constexpr Letter<int> kComparisons[] = {
    {'G', Command::kEqual},
    {'(', Command::kLess},
    {'{', Command::kLess | Command::kEqual},
    {')', Command::kGreater},
    {'}', Command::kGreater | Command::kEqual},
};
// After a `g`.
constexpr Letter<BsdOpcode> kSettingQueries[] = {
    {'l', BsdOpcode::kGetLineLength},
    {'x', BsdOpcode::kGetDialect},
    {'z', BsdOpcode::kGetLeadingZero},
};
constexpr Letter<BsdOpcode> kBsdRegisterCommands[] = {
    {'y', BsdOpcode::kRegisterDepth},
    {'Y', BsdOpcode::kArrayLength},
};

template <typename Meaning, size_t kCount>
std::optional<Meaning> FindLetter(const Letter<Meaning> (&letters)[kCount], char c) {
  const auto found = std::ranges::find(letters, c, &Letter<Meaning>::letter);
  return found == std::end(letters) ? std::nullopt : std::optional(found->meaning);
}

Command BsdCommand(BsdOpcode opcode) { return {Opcode::kBsd, opcode}; }

bool IsDcDigit(char c) { return IsDigit(c) || (c >= 'A' && c <= 'F'); }

bool IsNameLetter(char c) { return IsLower(c) || IsDigit(c) || c == '_'; }

std::string WithoutEscapes(std::string_view text) {
  std::string plain;
  for (Cursor cursor(text); !cursor.AtEnd(); plain += cursor.Take(1)) cursor.Accept('\\');
  return plain;
}

Command Malformed(std::string message) {
  return {.opcode = Opcode::kMalformed, .literal = StringValue(std::move(message))};
}

class Scanner {
 public:
  Scanner(std::string& text, bool is_bsd, RegisterNames& names, LineInput* more)
      : text_(text), is_bsd_(is_bsd), names_(names), more_(more), cursor_(text) {}

  std::vector<Command> ScanAll() {
    std::vector<Command> commands;
    for (cursor_.SkipWhile(IsSpace); !cursor_.AtEnd(); cursor_.SkipWhile(IsSpace)) {
      if (cursor_.At('#')) {
        cursor_.TakeUntil('\n');
        continue;
      }
      const size_t begin = cursor_.offset();
      commands.push_back(ScanCommand());
      commands.back().begin = begin;
      commands.back().end = cursor_.offset();
    }
    return commands;
  }

 private:
  bool ReadMore() {
    if (more_ == nullptr || !more_->AppendLine(text_)) return false;
    cursor_.Resume(text_);
    return true;
  }

  Command ScanCommand() {
    const char c = cursor_.Peek();
    if (IsDcDigit(c) || c == '_' || c == '.') return ScanNumber();
    if (cursor_.Accept('[')) return ScanString();
    if (cursor_.Accept('`')) return ScanExtension();
    if (is_bsd_ && cursor_.Accept('R')) return BsdCommand(BsdOpcode::kDrop);
    const bool is_negated = cursor_.Accept('!');
    if (cursor_.Accept('<')) return ScanTest(Command::kLess, is_negated);
    if (cursor_.Accept('=')) return ScanTest(Command::kEqual, is_negated);
    if (cursor_.Accept('>')) return ScanTest(Command::kGreater, is_negated);
    if (is_negated)
      return {.opcode = Opcode::kShell,
              .literal = StringValue(std::string(cursor_.TakeUntil('\n')))};
    const std::string_view character = cursor_.Take(DecodeChar(cursor_.rest()).size);
    if (const auto opcode = FindLetter(kPlainCommands, c)) return {*opcode};
    if (const auto opcode = FindLetter(kRegisterCommands, c)) return WithRegister({*opcode});
    return ScanBsdCommand(character);
  }

  // Its first character has been taken.
  Command ScanBsdCommand(std::string_view character) {
    const char c = character[0];
    if (const auto opcode = FindLetter(kBsdCommands, c)) return BsdCommand(*opcode);
    if (const auto opcode = FindLetter(kBsdRegisterCommands, c))
      return WithRegister(BsdCommand(*opcode));
    if (const auto outcomes = FindLetter(kComparisons, c))
      return {.opcode = Opcode::kCompare, .outcomes = static_cast<uint8_t>(*outcomes)};
    const auto query = FindLetter(kSettingQueries, cursor_.Peek());
    if (c != 'g' || !query) return Malformed(Concat(DescribeChar(character), " is not a command"));
    cursor_.Skip();
    return BsdCommand(*query);
  }

  // Any byte names a register, even a blank or a newline. But under -x, a word follows a blank.
  std::optional<Register> TakeRegister() {
    if (cursor_.AtEnd() || (is_bsd_ && cursor_.At('\n'))) return std::nullopt;
    if (!is_bsd_ || !IsBlank(cursor_.Peek())) return static_cast<uint8_t>(cursor_.TakeByte());
    cursor_.SkipWhile(IsBlank);
    if (!IsLower(cursor_.Peek())) return std::nullopt;
    return names_.Find(cursor_.TakeWhile(IsNameLetter));
  }

  Command MissingRegister() const {
    return Malformed(Concat("a register name is missing", cursor_.AtEnd() ? " at the end" : ""));
  }

  Command WithRegister(Command command) {
    const std::optional<Register> name = TakeRegister();
    if (!name) return MissingRegister();
    command.name = *name;
    return command;
  }

  // A backslash and a newline may come between digits, as in dc's own output.
  void SkipDigits() {
    constexpr std::string_view kSplit = "\\\n";
    do {
      cursor_.SkipWhile([](char c) { return IsDcDigit(c); });
      if (!cursor_.At('\\')) return;
      if (cursor_.rest() == kSplit) ReadMore();
    } while (cursor_.Accept(kSplit));
  }

  // Its value depends on the input base, and is found when it runs.
  Command ScanNumber() {
    if (cursor_.Accept('_')) {
      if (is_bsd_ && !IsDcDigit(cursor_.Peek()) && !cursor_.At('.'))
        return BsdCommand(BsdOpcode::kNegate);
      cursor_.SkipWhile(IsBlank);
    }
    SkipDigits();
    if (cursor_.Accept('.')) SkipDigits();
    return {.opcode = Opcode::kNumber, .has_exponent = cursor_.At('e') && AcceptExponent()};
  }

  bool AcceptExponent() {
    const size_t marker_size = cursor_.At("e_") ? 2 : 1;
    if (!IsDcDigit(cursor_.Peek(marker_size))) return false;
    cursor_.Skip(marker_size);
    SkipDigits();
    return true;
  }

  Command ScanString() {
    const size_t begin = cursor_.offset();
    int64_t deepest = 1;
    for (int64_t depth = 1; depth > 0;) {
      if (cursor_.AtEnd() && !ReadMore()) return Malformed("this string is never closed");
      const char c = cursor_.TakeByte();
      if (c == '[') deepest = std::max(deepest, ++depth);
      if (c == ']') --depth;
      if (c == '\\' && is_bsd_) cursor_.Skip();
    }
    if (deepest > kMaxBracketDepth) return Malformed("brackets nested too deeply");
    std::string_view contents = cursor_.Since(begin);
    contents.remove_suffix(1);
    return {.opcode = Opcode::kString,
            .literal = StringValue(is_bsd_ ? WithoutEscapes(contents) : std::string(contents))};
  }

  Command ScanTest(Command::Outcome outcome, bool is_negated) {
    constexpr int kAllOutcomes = Command::kLess | Command::kEqual | Command::kGreater;
    const auto outcomes = static_cast<uint8_t>(is_negated ? kAllOutcomes & ~outcome : outcome);
    Command test = WithRegister({.opcode = Opcode::kTest, .outcomes = outcomes});
    if (is_bsd_) cursor_.SkipWhile(IsBlank);
    if (cursor_.rest().size() < 2 || !cursor_.Accept('e')) return test;
    test.second = TakeRegister();
    return test.second ? test : MissingRegister();
  }

  Command ScanExtension() {
    if (cursor_.rest().size() > 2 && cursor_.Accept('C')) {
      Command copy = WithRegister({Opcode::kCopyArray});
      copy.second = static_cast<uint8_t>(cursor_.TakeByte());
      return copy;
    }
    const auto opcode = FindLetter(kPlainExtensions, cursor_.Peek());
    if (!opcode) return Malformed("'`' is not a command");
    cursor_.Skip();
    return {*opcode};
  }

  std::string& text_;
  bool is_bsd_;
  RegisterNames& names_;
  LineInput* more_;
  Cursor cursor_;
};

}  // namespace

std::vector<Command> Scan(std::string& text, bool is_bsd, RegisterNames& names, LineInput* more) {
  return Scanner(text, is_bsd, names, more).ScanAll();
}

}  // namespace pwb::dc
