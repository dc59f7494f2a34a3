// Reads a script in one pass, straight into its flat list of commands.
//
// There are no tokens, since each verb has a syntax of its own; its Form in verbs.cc says which. A
// block is a command that jumps past its last member when its address fails, and is patched when it
// closes. Branches are patched at the end, when all labels are known.
#include "applets/sed/syntax/parser.h"

#include <algorithm>
#include <cstring>

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/base/hash_map.h"
#include "core/lang/cursor.h"
#include "core/text/escape.h"
#include "core/text/strings.h"
#include "core/text/version_order.h"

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

// Whether it is the first byte of a UTF-8 character of several.
bool StartsLongChar(char c) {
  return static_cast<uint8_t>(c) >= 0xC2 && static_cast<uint8_t>(c) <= 0xF4;
}

// The line ended inside a part that has delimiters.
class UnterminatedError : public Error {
 public:
  explicit UnterminatedError(std::string_view owner)
      : Error(ErrorKind::kSyntax, Concat("unterminated ", owner)) {}
};

// The text always ends with a newline, so one more character can be looked at after any other.
class Parser {
 public:
  Parser(const ScriptText& text, const Settings& settings)
      : text_(text), settings_(settings), cursor_(text.text()) {}

  Script Parse() && {
    script_.is_quiet = cursor_.At("#n");
    try {
      ParseCommands();
    } catch (const Error& error) {
      throw error.At(here().position());
    }
    if (!open_blocks_.empty())
      throw script_.commands[open_blocks_.back()].location.SyntaxError("unmatched `{'");
    ResolveBranches();
    if (settings_.debug) LinkOutline(script_.outline);
    return std::move(script_);
  }

  // Such text runs to the end of its line.
  bool ends_with_text() const {
    return !script_.commands.empty() &&
           TraitsOf(script_.commands.back().verb).form == Form::kText &&
           !script_.commands.back().text.empty();
  }

  void ParseCommands() {
    constexpr std::string_view kBetweenCommands = " \t\n\r\f\v;";
    for (cursor_.SkipAnyOf(kBetweenCommands); !cursor_.AtEnd(); cursor_.SkipAnyOf(kBetweenCommands))
      ParseCommand();
  }

 private:
  using Kind = Address::Kind;

  SourceLocation here() const { return text_.LocationAt(cursor_.offset()); }
  char Peek() const { return cursor_.AtEnd() ? '\n' : cursor_.Peek(); }
  void SkipBlanks() { cursor_.SkipAnyOf(" \t\r\f\v"); }
  bool AtCommandEnd() const { return cursor_.AtEnd() || cursor_.AtAnyOf("\n;}#"); }
  [[noreturn]] void Fail(std::string message) const {
    throw here().SyntaxError(std::move(message));
  }

  int64_t TakeNumber() {
    constexpr uint64_t kHugeNumber = INT64_MAX / 8;  // Still safe to add to a line number.
    return static_cast<int64_t>(cursor_.TakeNumber(kHugeNumber).value_or(0));
  }

  // Regular expressions

  // Up to the delimiter, which is dropped. In a regex, an escaped delimiter loses its backslash.
  std::string TakeDelimited(char delimiter, bool is_regex, std::string_view owner) {
    std::string part;
    while (!cursor_.Accept(delimiter)) {
      if (Peek() == '\n') throw UnterminatedError(owner);
      if (is_regex && Peek() == '[') {
        part += cursor_.Take(BracketSize(cursor_.rest()));
      } else if (cursor_.Accept('\\')) {
        if (!is_regex || (Peek() != delimiter && Peek() != '\n')) part += '\\';
        part += cursor_.TakeByte();
      } else {
        part += cursor_.TakeByte();
      }
    }
    return part;
  }

  char TakeDelimiter(std::string_view owner) {
    if (Peek() == '\n' || Peek() == '\\') Fail(Concat("unterminated ", owner));
    if (settings_.utf8 && StartsLongChar(Peek()))
      Fail("delimiter character is not a single-byte character");
    return cursor_.TakeByte();
  }

  regex::Syntax PlainSyntax() const {
    return {.dialect = settings_.extended ? regex::Dialect::kExtended : regex::Dialect::kBasic,
            .encoding = settings_.utf8 ? regex::Encoding::kUtf8 : regex::Encoding::kBytes,
            .line_end = settings_.line_end,
            .refuses_bare_classes = !settings_.posix,
            .escapes_in_brackets = !settings_.posix};
  }

  // `known` is the regex sure to have been used last when this one is, if there is such.
  regex::Regex* Compile(const std::string& pattern, const regex::Syntax& syntax,
                        SourceLocation place, regex::Regex* known = nullptr) {
    if (pattern.empty()) {
      if (syntax.ignore_case || syntax.multiline)
        throw place.SyntaxError("cannot specify modifiers on empty regexp");
      if (settings_.traditional && !script_.regexes.empty()) return script_.regexes.back().get();
      script_.reuses_regexes |= known == nullptr;
      return known;
    }
    try {
      return script_.regexes.emplace_back(std::make_unique<regex::Regex>(pattern, syntax)).get();
    } catch (const Error& error) {
      throw error.At(place.position());
    }
  }

  // Addresses

  Address ParseMatch(char delimiter) {
    const SourceLocation place = here();
    const std::string pattern = TakeDelimited(delimiter, true, "address regex");
    regex::Syntax syntax = PlainSyntax();
    for (SkipBlanks(); Peek() == 'I' || Peek() == 'M'; SkipBlanks()) {
      const char flag = cursor_.TakeByte();
      syntax.ignore_case |= flag == 'I';
      syntax.multiline |= flag == 'M';
    }
    return {.kind = Kind::kMatch, .regex = Compile(pattern, syntax, place)};
  }

  Address ParseAddress(bool ends_range) {
    if (cursor_.Accept('/')) return ParseMatch('/');
    if (cursor_.Accept('\\')) return ParseMatch(TakeDelimiter("address regex"));
    if (cursor_.Accept('$')) return {Kind::kLast};
    const bool is_relative = ends_range && (Peek() == '+' || Peek() == '~');
    if (!is_relative && !IsDigit(Peek())) return {};
    script_.counts_lines = true;
    if (is_relative) {
      const Kind kind = cursor_.TakeByte() == '+' ? Kind::kCount : Kind::kMultiple;
      SkipBlanks();
      return {.kind = kind, .step = TakeNumber()};
    }
    const int64_t line = TakeNumber();
    SkipBlanks();
    if (!cursor_.Accept('~')) return {Kind::kLine, line};
    SkipBlanks();
    const int64_t step = TakeNumber();
    return {step > 0 ? Kind::kStep : Kind::kLine, line, step};
  }

  void ParseAddresses(Command& command) {
    command.first = ParseAddress(false);
    SkipBlanks();
    if (command.first.kind != Kind::kNone && cursor_.Accept(',')) {
      SkipBlanks();
      command.second = ParseAddress(true);
      if (command.second.kind == Kind::kNone) Fail("unexpected `,'");
      SkipBlanks();
    }
    command.is_negated = cursor_.Accept('!');
    SkipBlanks();
    if (Peek() == '!') Fail("multiple `!'s");
    const bool prepends_file =
        command.second.kind == Kind::kNone && static_cast<Verb>(Peek()) == Verb::kReadFile;
    if (command.starts_before_input() && command.second.kind != Kind::kMatch && !prepends_file)
      Fail("invalid usage of line address 0");
  }

  // Commands

  void ParseCommand() {
    Command command;
    const size_t start = cursor_.offset();
    ParseAddresses(command);
    const size_t letter = cursor_.offset();
    command.location = here();
    if (Peek() == '\n' || Peek() == ';') Fail("missing command");
    const VerbTraits* const traits = FindVerb(Peek());
    if (traits == nullptr) Fail(Concat("unknown command: ", DescribeChar(cursor_.rest())));
    if (traits->most_addresses == 0 && command.first.kind != Kind::kNone)
      Fail(Concat('`', Peek(), "' takes no addresses"));
    if (traits->most_addresses == 1 && command.second.kind != Kind::kNone)
      Fail("command only uses one address");
    cursor_.Skip();
    command.verb = traits->verb;
    command.is_plain = command.first.kind == Kind::kNone && !command.is_negated && !settings_.debug;
    script_.counts_lines |= command.verb == Verb::kPrintLineNumber;
    ParseArguments(traits->form, command);
    if (settings_.debug) AddToOutline(command, start, letter);
    if (traits->is_run) script_.commands.push_back(std::move(command));
  }

  // The command has just been read, from `start` on, and has its verb at `letter`.
  void AddToOutline(const Command& command, size_t start, size_t letter) {
    if (command.verb == Verb::kComment || command.verb == Verb::kVersion) return;
    const std::string_view addresses = cursor_.Since(start).substr(0, letter - start);
    const bool has_text = TraitsOf(command.verb).form == Form::kText;
    const std::string_view arguments = has_text ? command.text : cursor_.Since(letter + 1);
    script_.outline.push_back(
        MakeOutlineLine(addresses, command.verb, arguments, script_.commands.size()));
  }

  // The forms that return decide for themselves where they end.
  void ParseArguments(Form form, Command& command) {
    switch (form) {
      case Form::kComment: cursor_.TakeUntil('\n'); return;
      case Form::kLabelDefinition: return DefineLabel();
      case Form::kRelease: return RequireRelease(TakeLabel());
      case Form::kBlock: return open_blocks_.push_back(script_.commands.size());
      case Form::kLabel: command.text = TakeLabel(); return;
      case Form::kText: command.text = ParseText(); return;
      case Form::kShellCommand:
        RefuseInSandbox();
        SkipBlanks();
        if (Peek() != '\n') command.text = ParseText();
        return;
      case Form::kFileToRead: command.file = ParseFile(false); return;
      case Form::kFileToWrite: command.file = ParseFile(true); return;
      case Form::kBlockEnd: CloseBlock(command); break;
      case Form::kSubstitution: ParseSubstitution(command); break;
      case Form::kLists: ParseTransliteration(command); break;
      case Form::kNumber:
        SkipBlanks();
        if (IsDigit(Peek())) command.number = TakeNumber();
        break;
      case Form::kNone: break;
    }
    SkipBlanks();
    if (!AtCommandEnd()) Fail("extra characters after command");
  }

  void CloseBlock(const Command& closer) {
    if (open_blocks_.empty()) throw closer.location.SyntaxError("unexpected `}'");
    script_.commands[open_blocks_.back()].jump = script_.commands.size();
    open_blocks_.pop_back();
  }

  std::string_view TakeLabel() {
    SkipBlanks();
    return settings_.traditional ? TrimRight(cursor_.TakeUntil('\n'))
                                 : cursor_.TakeUntilAnyOf("\n;}# \t\r");
  }

  void RequireRelease(std::string_view wanted) const {
    if (IsEarlierVersion(kCompatibleRelease, wanted))
      Fail(Concat("expected a newer version of sed; this one follows ", kCompatibleRelease));
  }

  void DefineLabel() {
    const std::string_view label = TakeLabel();
    if (label.empty()) Fail("\":\" lacks a label");
    if (settings_.traditional && labels_.contains(label))
      Fail(Concat("duplicate label `", label, '\''));
    labels_[label] = script_.commands.size();
  }

  void ResolveBranches() {
    labels_[""] = script_.commands.size();
    for (Command& command : script_.commands) {
      if (TraitsOf(command.verb).form != Form::kLabel) continue;
      const auto target = labels_.find(command.text);
      if (target == labels_.end())
        throw command.location.SyntaxError(
            Concat("can't find label for jump to `", command.text, '\''));
      command.jump = target->second;
    }
  }

  // With its last newline. A script that ends just after `a\` gives no text at all.
  std::string ParseText() {
    SkipBlanks();
    if (cursor_.rest() == "\n") Fail("expected \\ after `a', `c' or `i'");
    if (cursor_.Accept('\\')) cursor_.Accept('\n');
    std::string text;
    while (!cursor_.AtEnd()) {
      if (settings_.traditional && (text.empty() || text.back() == '\n')) cursor_.SkipAnyOf(" \t");
      if (cursor_.Accept('\n')) return text + '\n';
      const std::optional<char> escaped =
          cursor_.Accept('\\') ? cursor_.TakeWith(TakeSedEscape) : std::nullopt;
      text += escaped ? *escaped : cursor_.TakeByte();
    }
    return text;
  }

  void RefuseInSandbox() const {
    if (settings_.sandbox)
      throw text_.LocationAt(cursor_.offset() - 1)
          .SyntaxError("e/r/w commands disabled in sandbox mode");
  }

  size_t ParseFile(bool is_written) {
    RefuseInSandbox();
    SkipBlanks();
    const std::string path(cursor_.TakeUntil('\n'));
    if (path.empty()) Fail("missing filename in r/R/w/W commands");
    const auto [entry, is_new] =
        file_numbers_.try_emplace((is_written ? 'w' : 'r') + path, script_.files.size());
    if (is_new) script_.files.push_back({path, is_written});
    return entry->second;
  }

  void ParseSubstitution(Command& command) {
    constexpr std::string_view kOwner = "`s' command";
    const char delimiter = TakeDelimiter(kOwner);
    const SourceLocation place = here();
    const std::string pattern = TakeDelimited(delimiter, true, kOwner);
    command.substitution = std::make_unique<Substitution>(TakeDelimited(delimiter, false, kOwner),
                                                          delimiter, settings_.utf8);
    regex::Syntax syntax = PlainSyntax();
    bool has_number = false;
    for (SkipBlanks(); !AtCommandEnd(); SkipBlanks()) {
      if (!IsDigit(Peek())) {
        ParseFlag(command, syntax);
        continue;
      }
      if (has_number) Fail("multiple number options to `s' command");
      has_number = true;
      command.substitution->occurrence = TakeNumber();
      if (command.substitution->occurrence == 0)
        Fail("number option to `s' command may not be zero");
    }
    command.regex = Compile(pattern, syntax, place,
                            command.second.kind == Kind::kNone ? command.first.regex : nullptr);
    const size_t highest = command.substitution->highest_group();
    if (!pattern.empty() && !settings_.posix && highest > command.regex->group_count())
      throw place.SyntaxError(Concat("invalid reference \\", highest, " on `s' command's RHS"));
  }

  void ParseFlag(Command& command, regex::Syntax& syntax) {
    Substitution& substitution = *command.substitution;
    const char flag = Peek();
    if ((flag == 'g' && substitution.is_global) || (flag == 'p' && substitution.prints))
      Fail(Concat("multiple `", flag, "' options to `s' command"));
    const SourceLocation place = here();
    cursor_.Skip();
    switch (flag) {
      case 'g': substitution.is_global = true; break;
      case 'p': substitution.prints = true; break;
      case 'i':
      case 'I': syntax.ignore_case = true; break;
      case 'm':
      case 'M': syntax.multiline = true; break;
      case 'w': command.file = ParseFile(true); break;
      case 'e':
        RefuseInSandbox();
        substitution.runs = true;
        // `pe` prints the command, and `ep` its output.
        substitution.prints_before_running |= substitution.prints;
        substitution.prints = false;
        break;
      default: throw place.SyntaxError("unknown option to `s'");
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
  Cursor cursor_;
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
