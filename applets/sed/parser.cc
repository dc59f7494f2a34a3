#include "applets/sed/parser.h"

#include <algorithm>
#include <cstring>

#include "core/base/concat.h"
#include "core/base/hash_map.h"
#include "core/text/escape.h"
#include "core/text/strings.h"

namespace pwb::sed {
namespace {

// The size of the bracket expression that `text` starts with; 1 if it is not closed on its line.
size_t BracketSize(std::string_view text) {
  size_t end = text.starts_with("[^") ? 2 : 1;
  if (text.substr(end).starts_with(']')) ++end;
  for (; end < text.size() && text[end] != '\n'; ++end) {
    if (text[end] == ']') return end + 1;
    if (text[end] != '[' || !Contains(":.=", text[end + 1])) continue;
    const size_t close = text.find(std::string{text[end + 1], ']'}, end + 2);
    if (close != std::string_view::npos) end = close + 1;
  }
  return 1;
}

bool StartsLongChar(char c) {
  return static_cast<uint8_t>(c) >= 0xC2 && static_cast<uint8_t>(c) <= 0xF4;
}

class UnterminatedError : public Error {
  using Error::Error;
};

// The text always ends with a newline, so one more character can be looked at after any other.
class Parser {
 public:
  Parser(const ScriptText& text, const Settings& settings)
      : text_(text), settings_(settings), rest_(text.text()) {}

  Script Parse() && {
    script_.is_quiet = rest_.starts_with("#n");
    try {
      ParseCommands();
    } catch (const Error& error) {
      throw error.At(text_.PositionAt(offset()));
    }
    if (!open_blocks_.empty())
      FailAt(script_.commands[open_blocks_.back()].offset, "unmatched `{'");
    ResolveBranches();
    return std::move(script_);
  }

  // Such text runs to the end of its line.
  bool ends_with_text() const {
    return !script_.commands.empty() && Contains("aic", script_.commands.back().code) &&
           !script_.commands.back().text.empty();
  }

  void ParseCommands() {
    constexpr std::string_view kBetweenCommands = " \t\n\r\f\v;";
    for (SkipAny(kBetweenCommands); !rest_.empty(); SkipAny(kBetweenCommands)) ParseCommand();
  }

 private:
  using Kind = Address::Kind;

  size_t offset() const { return text_.text().size() - rest_.size(); }
  char Peek() const { return rest_.empty() ? '\n' : rest_.front(); }
  bool Accept(char c) { return ConsumePrefix(rest_, {&c, 1}); }
  std::string_view Take(size_t size) {
    size = std::min(size, rest_.size());
    return std::exchange(rest_, rest_.substr(size)).substr(0, size);
  }
  std::string_view TakeUntil(std::string_view stops) { return Take(rest_.find_first_of(stops)); }
  void SkipAny(std::string_view set) { Take(rest_.find_first_not_of(set)); }
  void SkipBlanks() { SkipAny(" \t\r\f\v"); }

  [[noreturn]] void FailAt(size_t place, std::string message) const {
    throw Error(text_.PositionAt(place), std::move(message));
  }

  int64_t TakeNumber() {
    constexpr int64_t kHugeNumber = INT64_MAX / 4;  // Still safe to add to a line number.
    const std::string_view digits = Take(rest_.find_first_not_of("0123456789"));
    return digits.empty() ? 0 : std::min(ParseInteger(digits).value_or(kHugeNumber), kHugeNumber);
  }

  // Regular expressions

  // Up to the delimiter, which is dropped. In a regex, an escaped delimiter loses its backslash.
  std::string TakeDelimited(char delimiter, bool is_regex, std::string_view owner) {
    std::string part;
    while (!Accept(delimiter)) {
      if (Peek() == '\n') throw UnterminatedError(Concat("unterminated ", owner));
      if (is_regex && Peek() == '[') {
        part += Take(BracketSize(rest_));
      } else if (Accept('\\')) {
        if (!is_regex || (Peek() != delimiter && Peek() != '\n')) part += '\\';
        part += Take(1);
      } else {
        part += Take(1);
      }
    }
    return part;
  }

  char TakeDelimiter(std::string_view owner) {
    if (Peek() == '\n' || Peek() == '\\') throw Error(Concat("unterminated ", owner));
    if (settings_.utf8 && StartsLongChar(Peek()))
      throw Error("delimiter character is not a single-byte character");
    return Take(1).front();
  }

  regex::Syntax PlainSyntax() const {
    return {.dialect = settings_.extended ? regex::Dialect::kExtended : regex::Dialect::kBasic,
            .encoding = settings_.utf8 ? regex::Encoding::kUtf8 : regex::Encoding::kBytes,
            .line_end = settings_.line_end,
            .refuses_bare_classes = !settings_.posix,
            .escapes_in_brackets = !settings_.posix};
  }

  // `known` is the regex sure to have been used last when this one is, if there is such.
  regex::Regex* Compile(const std::string& pattern, const regex::Syntax& syntax, size_t place,
                        regex::Regex* known = nullptr) {
    if (pattern.empty()) {
      if (syntax.ignore_case || syntax.multiline)
        FailAt(place, "cannot specify modifiers on empty regexp");
      if (settings_.traditional && !script_.regexes.empty()) return script_.regexes.back().get();
      script_.reuses_regexes |= known == nullptr;
      return known;
    }
    try {
      return script_.regexes.emplace_back(std::make_unique<regex::Regex>(pattern, syntax)).get();
    } catch (const Error& error) {
      FailAt(place, error.message());
    }
  }

  // Addresses

  Address ParseMatch(char delimiter) {
    const size_t place = offset();
    const std::string pattern = TakeDelimited(delimiter, true, "address regex");
    regex::Syntax syntax = PlainSyntax();
    for (SkipBlanks(); Peek() == 'I' || Peek() == 'M'; SkipBlanks())
      (Take(1) == "I" ? syntax.ignore_case : syntax.multiline) = true;
    return {.kind = Kind::kMatch, .regex = Compile(pattern, syntax, place)};
  }

  Address ParseAddress(bool ends_range) {
    if (Accept('/')) return ParseMatch('/');
    if (Accept('\\')) return ParseMatch(TakeDelimiter("address regex"));
    if (Accept('$')) return {Kind::kLast};
    const bool is_relative = ends_range && (Peek() == '+' || Peek() == '~');
    if (!is_relative && !IsDigit(Peek())) return {};
    script_.counts_lines = true;
    if (is_relative) {
      const Kind kind = Take(1) == "+" ? Kind::kCount : Kind::kMultiple;
      SkipBlanks();
      return {.kind = kind, .step = TakeNumber()};
    }
    const int64_t line = TakeNumber();
    SkipBlanks();
    if (!Accept('~')) return {Kind::kLine, line};
    SkipBlanks();
    const int64_t step = TakeNumber();
    return {step > 0 ? Kind::kStep : Kind::kLine, line, step};
  }

  void ParseAddresses(Command& command) {
    command.first = ParseAddress(false);
    SkipBlanks();
    if (command.first.kind != Kind::kNone && Accept(',')) {
      SkipBlanks();
      command.second = ParseAddress(true);
      if (command.second.kind == Kind::kNone) throw Error("unexpected `,'");
      SkipBlanks();
    }
    command.is_negated = Accept('!');
    SkipBlanks();
    if (Peek() == '!') throw Error("multiple `!'s");
    const bool at_line_zero = command.first.kind == Kind::kLine && command.first.line == 0;
    const bool prepends_file = command.second.kind == Kind::kNone && Peek() == 'r';
    if (at_line_zero && command.second.kind != Kind::kMatch && !prepends_file)
      throw Error("invalid usage of line address 0");
  }

  // Commands

  void ParseCommand() {
    Command command;
    ParseAddresses(command);
    command.offset = offset();
    command.code = Peek();
    if (command.code == '\n' || command.code == ';') throw Error("missing command");
    if (!Contains("#:}v{btTaicerRwWsylqQ=dDFgGhHnNpPxz", command.code))
      throw Error(Concat("unknown command: ", DescribeChar(rest_)));
    if (Contains("#:}", command.code) && command.first.kind != Kind::kNone)
      throw Error(Concat('`', command.code, "' takes no addresses"));
    if (Contains("qQ", command.code) && command.second.kind != Kind::kNone)
      throw Error("command only uses one address");
    Take(1);
    ParseArguments(command);
    if (!Contains("#:}v", command.code)) script_.commands.push_back(std::move(command));
  }

  void ParseArguments(Command& command) {
    switch (command.code) {
      case '#': TakeUntil("\n"); return;
      case ':': return DefineLabel();
      case 'v': return RequireRelease(TakeLabel());
      case '{': return open_blocks_.push_back(script_.commands.size());
      case 'b':
      case 't':
      case 'T': command.text = TakeLabel(); return;
      case 'a':
      case 'i':
      case 'c': command.text = ParseText(); return;
      case 'e':
        RefuseInSandbox();
        SkipBlanks();
        if (Peek() != '\n') command.text = ParseText();
        return;
      case 'r':
      case 'R': command.file = ParseFile(false); return;
      case 'w':
      case 'W': command.file = ParseFile(true); return;
      case '}': CloseBlock(command); break;
      case 's': ParseSubstitution(command); break;
      case 'y': ParseTransliteration(command); break;
      case '=': script_.counts_lines = true; break;
      case 'l':
      case 'q':
      case 'Q':
        SkipBlanks();
        if (IsDigit(Peek())) command.number = TakeNumber();
        break;
      default: break;
    }
    SkipBlanks();
    if (!Contains("\n;}#", Peek())) throw Error("extra characters after command");
  }

  void CloseBlock(const Command& closer) {
    if (open_blocks_.empty()) FailAt(closer.offset, "unexpected `}'");
    script_.commands[open_blocks_.back()].jump = script_.commands.size();
    open_blocks_.pop_back();
  }

  std::string_view TakeLabel() {
    SkipBlanks();
    return settings_.traditional ? TrimRight(TakeUntil("\n")) : TakeUntil("\n;}# \t\r");
  }

  static void RequireRelease(std::string_view wanted) {
    if (strverscmp(std::string(wanted).c_str(), kCompatibleRelease) > 0)
      throw Error(Concat("expected a newer version of sed; this one follows ", kCompatibleRelease));
  }

  void DefineLabel() {
    const std::string_view label = TakeLabel();
    if (label.empty()) throw Error("\":\" lacks a label");
    if (settings_.traditional && labels_.contains(label))
      throw Error(Concat("duplicate label `", label, '\''));
    labels_[label] = script_.commands.size();
  }

  void ResolveBranches() {
    labels_[""] = script_.commands.size();
    for (Command& command : script_.commands) {
      if (!Contains("btT", command.code)) continue;
      const auto target = labels_.find(command.text);
      if (target == labels_.end())
        FailAt(command.offset, Concat("can't find label for jump to `", command.text, '\''));
      command.jump = target->second;
    }
  }

  // With its last newline. A script that ends just after `a\` gives no text at all.
  std::string ParseText() {
    SkipBlanks();
    if (rest_ == "\n") throw Error("expected \\ after `a', `c' or `i'");
    if (Accept('\\')) Accept('\n');
    std::string text;
    while (!rest_.empty()) {
      if (settings_.traditional && (text.empty() || text.back() == '\n')) SkipAny(" \t");
      if (Accept('\n')) return text + '\n';
      const std::optional<char> escaped = Accept('\\') ? TakeSedEscape(rest_) : std::nullopt;
      text += escaped ? *escaped : Take(1).front();
    }
    return text;
  }

  void RefuseInSandbox() const {
    if (settings_.sandbox) FailAt(offset() - 1, "e/r/w commands disabled in sandbox mode");
  }

  size_t ParseFile(bool is_written) {
    RefuseInSandbox();
    SkipBlanks();
    const std::string path(TakeUntil("\n"));
    if (path.empty()) throw Error("missing filename in r/R/w/W commands");
    const auto [entry, is_new] =
        file_numbers_.try_emplace((is_written ? 'w' : 'r') + path, script_.files.size());
    if (is_new) script_.files.push_back({path, is_written});
    return entry->second;
  }

  void ParseSubstitution(Command& command) {
    constexpr std::string_view kOwner = "`s' command";
    const char delimiter = TakeDelimiter(kOwner);
    const size_t place = offset();
    const std::string pattern = TakeDelimited(delimiter, true, kOwner);
    command.substitution = std::make_unique<Substitution>(TakeDelimited(delimiter, false, kOwner),
                                                          delimiter, settings_.utf8);
    regex::Syntax syntax = PlainSyntax();
    bool has_number = false;
    for (SkipBlanks(); !Contains("\n;}#", Peek()); SkipBlanks()) {
      if (!IsDigit(Peek())) {
        ParseFlag(command, syntax);
      } else if (std::exchange(has_number, true)) {
        throw Error("multiple number options to `s' command");
      } else if ((command.substitution->occurrence = TakeNumber()) == 0) {
        throw Error("number option to `s' command may not be zero");
      }
    }
    command.regex = Compile(pattern, syntax, place,
                            command.second.kind == Kind::kNone ? command.first.regex : nullptr);
    const size_t highest = command.substitution->highest_group();
    if (!pattern.empty() && !settings_.posix && highest > command.regex->group_count())
      FailAt(place, Concat("invalid reference \\", highest, " on `s' command's RHS"));
  }

  void ParseFlag(Command& command, regex::Syntax& syntax) {
    Substitution& substitution = *command.substitution;
    const char flag = Peek();
    if (!Contains("gpewiImM", flag)) throw Error("unknown option to `s'");
    if ((flag == 'g' && substitution.is_global) || (flag == 'p' && substitution.prints))
      throw Error(Concat("multiple `", flag, "' options to `s' command"));
    Take(1);
    switch (ToLower(flag)) {
      case 'g': substitution.is_global = true; break;
      case 'p': substitution.prints = true; break;
      case 'i': syntax.ignore_case = true; break;
      case 'm': syntax.multiline = true; break;
      case 'w': command.file = ParseFile(true); break;
      default:
        RefuseInSandbox();
        substitution.runs = true;
        substitution.prints_before_running |= std::exchange(substitution.prints, false);
    }
  }

  void ParseTransliteration(Command& command) {
    constexpr std::string_view kOwner = "`y' command";
    const char delimiter = TakeDelimiter(kOwner);
    const std::string from = TakeDelimited(delimiter, false, kOwner);
    const std::string to = TakeDelimited(delimiter, false, kOwner);
    command.transliteration =
        std::make_unique<Transliteration>(from, to, delimiter, settings_.utf8);
  }

  const ScriptText& text_;
  const Settings& settings_;
  std::string_view rest_;
  Script script_;
  std::vector<size_t> open_blocks_;
  StringMap<size_t> labels_;
  StringMap<size_t> file_numbers_;  // By `r` or `w`, and the path.
};

}  // namespace

Script ParseScript(const ScriptText& text, const Settings& settings) {
  return Parser(text, settings).Parse();
}

// Only the parser knows which character a command has chosen as its delimiter.
bool StopsInsideArgument(std::string_view line, const Settings& settings) {
  ScriptText text;
  text.AddExpression(std::string(line));
  try {
    Parser parser(text, settings);
    parser.ParseCommands();
    return parser.ends_with_text();
  } catch (const UnterminatedError&) {
    return true;
  } catch (const Error&) {
    return false;  // It is reported when the whole script is parsed.
  }
}

}  // namespace pwb::sed
