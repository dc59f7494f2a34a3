#include "applets/dc/scanner.h"

#include "core/base/concat.h"
#include "core/lang/source.h"
#include "core/text/strings.h"
#include "core/text/utf8.h"

namespace pwb::dc {
namespace {

constexpr std::string_view kPlainCommands = "+-*/%~^|vpnPfcdrRzZXkioKIOaxqQ?";
constexpr std::string_view kRegisterCommands = "slSL:;";
constexpr std::string_view kPlainExtensions = "dfnw";

bool IsDcDigit(char c) { return IsDigit(c) || (c >= 'A' && c <= 'F'); }

Command Malformed(std::string message) {
  return {.code = Command::kMalformed, .literal = StringValue(std::move(message))};
}

class Scanner {
 public:
  Scanner(std::string& text, LineInput* more) : text_(text), more_(more) {}

  std::vector<Command> ScanAll() {
    std::vector<Command> commands;
    while (!AtEnd()) {
      const size_t begin = offset_;
      if (Accept('#')) {
        TakeRestOfLine();
      } else if (IsSpace(text_[offset_])) {
        ++offset_;
      } else {
        commands.push_back(ScanCommand());
        commands.back().begin = begin;
        commands.back().end = offset_;
      }
    }
    return commands;
  }

 private:
  bool AtEnd() const { return offset_ == text_.size(); }
  bool ReadMore() { return more_ != nullptr && more_->AppendLine(text_); }
  std::string_view rest() const { return std::string_view(text_).substr(offset_); }

  bool Accept(char c) {
    if (!rest().starts_with(c)) return false;
    ++offset_;
    return true;
  }

  std::string TakeRestOfLine() {
    std::string line(rest().substr(0, rest().find('\n')));
    offset_ += line.size();
    return line;
  }

  Command ScanCommand() {
    const char c = text_[offset_];
    if (IsDcDigit(c) || c == '_' || c == '.') return ScanNumber();
    if (Accept('[')) return ScanString();
    if (Accept('`')) return ScanExtension();
    const bool is_negated = Accept('!');
    if (!AtEnd() && Contains("<=>", text_[offset_])) return ScanTest(is_negated);
    if (is_negated) return {.code = Command::kShell, .literal = StringValue(TakeRestOfLine())};
    const std::string_view start = rest();
    offset_ += DecodeChar(start).size;
    if (Contains(kPlainCommands, c)) return {c};
    if (Contains(kRegisterCommands, c)) return WithRegister({c});
    return Malformed(Concat(DescribeChar(start), " is not a command"));
  }

  Command WithRegister(Command command) {
    if (AtEnd()) return Malformed("a register name is missing at the end");
    command.name = text_[offset_++];
    return command;
  }

  // A backslash and a newline may come between digits, as in dc's own output.
  void SkipDigits() {
    for (;; offset_ += 2) {
      while (!AtEnd() && IsDcDigit(text_[offset_])) ++offset_;
      if (rest() == "\\\n") ReadMore();
      if (!rest().starts_with("\\\n")) return;
    }
  }

  Command ScanNumber() {
    if (Accept('_')) {
      while (!AtEnd() && IsBlank(text_[offset_])) ++offset_;
    }
    SkipDigits();
    if (Accept('.')) SkipDigits();
    return {Command::kNumber};
  }

  Command ScanString() {
    const size_t begin = offset_;
    int64_t deepest = 1;
    for (int64_t depth = 1; depth > 0; ++offset_) {
      if (AtEnd() && !ReadMore()) return Malformed("this string is never closed");
      if (text_[offset_] == '[') deepest = std::max(deepest, ++depth);
      if (text_[offset_] == ']') --depth;
    }
    if (deepest > kMaxBracketDepth) return Malformed("brackets nested too deeply");
    return {.code = Command::kString,
            .literal = StringValue(text_.substr(begin, offset_ - 1 - begin))};
  }

  Command ScanTest(bool is_negated) {
    constexpr int kAllOutcomes = Command::kLess | Command::kEqual | Command::kGreater;
    const int outcome = Command::kLess << (text_[offset_++] - '<');
    Command test = WithRegister(
        {Command::kTest, static_cast<char>(is_negated ? kAllOutcomes ^ outcome : outcome)});
    if (rest().size() > 1 && Accept('e')) test.second = text_[offset_++];
    return test;
  }

  Command ScanExtension() {
    if (rest().size() > 2 && Accept('C')) {
      Command copy = WithRegister({Command::kExtension, 'C'});
      copy.second = text_[offset_++];
      return copy;
    }
    if (AtEnd() || !Contains(kPlainExtensions, text_[offset_]))
      return Malformed("'`' is not a command");
    return {Command::kExtension, text_[offset_++]};
  }

  std::string& text_;
  LineInput* more_;
  size_t offset_ = 0;
};

}  // namespace

std::vector<Command> Scan(std::string& text, LineInput* more) {
  return Scanner(text, more).ScanAll();
}

}  // namespace pwb::dc
