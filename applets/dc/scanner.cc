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
constexpr Letter kRegisterCommands[] = {
    {'s', Opcode::kStore},       {'l', Opcode::kLoad},         {'S', Opcode::kPushRegister},
    {'L', Opcode::kPopRegister}, {':', Opcode::kStoreElement}, {';', Opcode::kLoadElement},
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

Command Malformed(std::string message) {
  return {.opcode = Opcode::kMalformed, .literal = StringValue(std::move(message))};
}

class Scanner {
 public:
  Scanner(std::string& text, LineInput* more) : text_(text), more_(more), cursor_(text) {}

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
    return Malformed(Concat(DescribeChar(character), " is not a command"));
  }

  // Any byte names a register, even a blank or a newline.
  Command WithRegister(Command command) {
    if (cursor_.AtEnd()) return Malformed("a register name is missing at the end");
    command.name = cursor_.TakeByte();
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
    if (cursor_.Accept('_')) cursor_.SkipWhile(IsBlank);
    SkipDigits();
    if (cursor_.Accept('.')) SkipDigits();
    return {Opcode::kNumber};
  }

  Command ScanString() {
    const size_t begin = cursor_.offset();
    int64_t deepest = 1;
    for (int64_t depth = 1; depth > 0;) {
      if (cursor_.AtEnd() && !ReadMore()) return Malformed("this string is never closed");
      const char c = cursor_.TakeByte();
      if (c == '[') ++depth;
      if (c == ']') --depth;
      deepest = std::max(deepest, depth);
    }
    if (deepest > kMaxBracketDepth) return Malformed("brackets nested too deeply");
    std::string_view contents = cursor_.Since(begin);
    contents.remove_suffix(1);
    return {.opcode = Opcode::kString, .literal = StringValue(std::string(contents))};
  }

  Command ScanTest(Command::Outcome outcome, bool is_negated) {
    constexpr int kAllOutcomes = Command::kLess | Command::kEqual | Command::kGreater;
    const auto outcomes = static_cast<uint8_t>(is_negated ? kAllOutcomes & ~outcome : outcome);
    Command test = WithRegister({Opcode::kTest, outcomes});
    if (cursor_.rest().size() > 1 && cursor_.Accept('e')) test.second = cursor_.TakeByte();
    return test;
  }

  Command ScanExtension() {
    if (cursor_.rest().size() > 2 && cursor_.Accept('C')) {
      Command copy = WithRegister({Opcode::kCopyArray});
      copy.second = cursor_.TakeByte();
      return copy;
    }
    const Letter* found = FindLetter(kPlainExtensions, cursor_.Peek());
    if (found == nullptr) return Malformed("'`' is not a command");
    cursor_.Skip();
    return {found->opcode};
  }

  std::string& text_;
  LineInput* more_;
  Cursor cursor_;
};

}  // namespace

std::vector<Command> Scan(std::string& text, LineInput* more) {
  return Scanner(text, more).ScanAll();
}

}  // namespace pwb::dc
