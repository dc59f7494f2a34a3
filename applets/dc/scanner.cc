#include "applets/dc/scanner.h"

#include <algorithm>
#include <span>

#include "core/base/concat.h"
#include "core/lang/cursor.h"
#include "core/lang/source.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::dc {
namespace {

struct Letter {
  char letter;
  Opcode opcode;
  uint8_t outcomes = 0;
};

constexpr Letter kPlainCommands[] = {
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
// The BSD dc's, on letters that mean nothing to GNU's.
constexpr Letter kBsdCommands[] = {
    {'b', Opcode::kMagnitude},
    {'$', Opcode::kTruncate},
    {'@', Opcode::kSetPlaces},
    {'H', Opcode::kShiftLeft},
    {'h', Opcode::kShiftRight},
    {'N', Opcode::kNot},
    {'M', Opcode::kAnd},
    {'m', Opcode::kOr},
    {'u', Opcode::kIsNumber},
    {'t', Opcode::kIsString},
    {',', Opcode::kMacroDepth},
    {'\'', Opcode::kDraw},
    {'"', Opcode::kDrawBelow},
    {'j', Opcode::kSetSeed},
    {'J', Opcode::kGetSeed},
    {'T', Opcode::kGetLargestInputBase},
    {'U', Opcode::kGetLargestOutputBase},
    {'V', Opcode::kGetLargestScale},
    {'W', Opcode::kGetLargestDraw},
};
constexpr Letter kComparisons[] = {
    {'G', Opcode::kCompare, Command::kEqual},
    {'(', Opcode::kCompare, Command::kLess},
    {'{', Opcode::kCompare, Command::kLess | Command::kEqual},
    {')', Opcode::kCompare, Command::kGreater},
    {'}', Opcode::kCompare, Command::kGreater | Command::kEqual},
};
// After a `g`.
constexpr Letter kSettingQueries[] = {
    {'l', Opcode::kGetLineLength},
    {'x', Opcode::kGetDialect},
    {'z', Opcode::kGetLeadingZero},
};
constexpr Letter kRegisterCommands[] = {
    {'s', Opcode::kStore},         {'l', Opcode::kLoad},         {'S', Opcode::kPushRegister},
    {'L', Opcode::kPopRegister},   {':', Opcode::kStoreElement}, {';', Opcode::kLoadElement},
    {'y', Opcode::kRegisterDepth}, {'Y', Opcode::kArrayLength},
};
// After a backquote.
constexpr Letter kPlainExtensions[] = {
    {'d', Opcode::kClampDigits},
    {'f', Opcode::kCallLibrary},
    {'n', Opcode::kLengthAsInBc},
    {'w', Opcode::kSetLineWidth},
};

const Letter* FindLetter(std::span<const Letter> letters, char c) {
  const auto found = std::ranges::find(letters, c, &Letter::letter);
  return found == letters.end() ? nullptr : &*found;
}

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
    if (is_bsd_ && cursor_.Accept('R')) return {Opcode::kDrop};
    const bool is_negated = cursor_.Accept('!');
    if (cursor_.Accept('<')) return ScanTest(Command::kLess, is_negated);
    if (cursor_.Accept('=')) return ScanTest(Command::kEqual, is_negated);
    if (cursor_.Accept('>')) return ScanTest(Command::kGreater, is_negated);
    if (is_negated)
      return {.opcode = Opcode::kShell,
              .literal = StringValue(std::string(cursor_.TakeUntil('\n')))};
    const std::string_view character = cursor_.Take(DecodeChar(cursor_.rest()).size);
    if (const Letter* found = FindLetter(kPlainCommands, c)) return {found->opcode};
    if (const Letter* found = FindLetter(kRegisterCommands, c))
      return WithRegister({found->opcode});
    if (std::optional<Command> command = ScanBsdCommand(c)) return *std::move(command);
    return Malformed(Concat(DescribeChar(character), " is not a command"));
  }

  // `letter` has been taken.
  std::optional<Command> ScanBsdCommand(char letter) {
    if (const Letter* found = FindLetter(kBsdCommands, letter)) return Command{found->opcode};
    if (const Letter* found = FindLetter(kComparisons, letter))
      return Command{found->opcode, found->outcomes};
    const Letter* query = letter == 'g' ? FindLetter(kSettingQueries, cursor_.Peek()) : nullptr;
    if (query == nullptr) return std::nullopt;
    cursor_.Skip();
    return Command{query->opcode};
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
      cursor_.SkipWhile(IsDcDigit);
      if (cursor_.rest() == kSplit) ReadMore();
    } while (cursor_.Accept(kSplit));
  }

  // Its value depends on the input base, and is found when it runs.
  Command ScanNumber() {
    if (cursor_.Accept('_')) {
      if (is_bsd_ && !IsDcDigit(cursor_.Peek()) && !cursor_.At('.')) return {Opcode::kNegate};
      cursor_.SkipWhile(IsBlank);
    }
    SkipDigits();
    if (cursor_.Accept('.')) SkipDigits();
    const size_t marker_size = cursor_.At("e_") ? 2 : 1;
    if (cursor_.At('e') && IsDcDigit(cursor_.Peek(marker_size))) {
      cursor_.Skip(marker_size);
      SkipDigits();
    }
    return {Opcode::kNumber};
  }

  Command ScanString() {
    const size_t begin = cursor_.offset();
    int64_t deepest = 1;
    for (int64_t depth = 1; depth > 0;) {
      if (cursor_.AtEnd() && !ReadMore()) return Malformed("this string is never closed");
      const char c = cursor_.TakeByte();
      if (c == '\\' && is_bsd_) cursor_.Skip();
      if (c == '[') ++depth;
      if (c == ']') --depth;
      deepest = std::max(deepest, depth);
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
    Command test = WithRegister({Opcode::kTest, outcomes});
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
    const Letter* found = FindLetter(kPlainExtensions, cursor_.Peek());
    if (found == nullptr) return Malformed("'`' is not a command");
    cursor_.Skip();
    return {found->opcode};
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
