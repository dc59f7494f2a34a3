#include <utility>

#include "applets/yacc/syntax/reading.h"
#include "core/base/concat.h"
#include "core/lang/location.h"

namespace pwb::yacc {
namespace {

std::string_view TakeLabel(Scanner& scanner) {
  const std::optional<Token> label = scanner.TakeIf(TokenKind::kLabel);
  return label ? label->text : "";
}

// Reads one alternative, and adds its rule after those of the actions inside it.
class AlternativeReader {
 public:
  AlternativeReader(Reading& reading, SymbolId lhs, std::string_view lhs_label,
                    SourceLocation location)
      : reading_(reading), scanner_(reading.scanner), first_rule_(reading.grammar.rule_count()) {
    rule_.lhs = lhs;
    rule_.lhs_label = lhs_label;
    rule_.location = location;
  }

  void Read() {
    const SourceLocation first_location = scanner_.Peek().location;
    while (ReadPart()) rule_.location = first_location;
    CheckEmptiness();
    if (rule_.is_predicate) MoveActionIntoOwnRule();
    if (!action_tag_.empty()) {
      reading_.reporter.Warn(Warning::kOther, rule_.location,
                             "only an inner action can have a type");
    }
    std::vector<Rule>& rules = reading_.grammar.rules;
    const RuleId id = reading_.grammar.rule_count();
    for (RuleId inner = first_rule_; inner < id; ++inner) rules[inner].host_distance = id - inner;
    rules.push_back(std::move(rule_));
  }

 private:
  bool ReadPart() {
    if (scanner_.At(TokenKind::kDirective)) return ReadModifier();
    const bool at_action = scanner_.At(TokenKind::kBraces) || scanner_.At(TokenKind::kTag) ||
                           scanner_.At(TokenKind::kPredicate);
    if (!at_action && !scanner_.AtSymbol()) return false;
    if (rule_.action) MoveActionIntoOwnRule();
    if (at_action) {
      ReadAction();
    } else {
      rule_.rhs.push_back(reading_.symbols.Intern(TakeNoting(reading_)));
      rule_.labels.push_back(TakeLabel(scanner_));
    }
    return true;
  }

  void ReadAction() {
    if (const std::optional<Token> tag = scanner_.TakeIf(TokenKind::kTag)) action_tag_ = tag->text;
    rule_.is_predicate = scanner_.At(TokenKind::kPredicate);
    if (!rule_.is_predicate && !scanner_.At(TokenKind::kBraces))
      throw scanner_.Unexpected("an action");
    rule_.action = scanner_.CodeOf(TakeNoting(reading_).text);
    action_label_ = TakeLabel(scanner_);
  }

  void MoveActionIntoOwnRule() {
    Rule& inner = reading_.grammar.rules.emplace_back();
    inner.action.swap(rule_.action);
    inner.is_predicate = std::exchange(rule_.is_predicate, false);
    inner.expected_conflicts = std::exchange(rule_.expected_conflicts, {});
    inner.location = inner.action->location;
    inner.lhs = reading_.symbols.AddInnerAction(inner.location);
    inner.lhs_label = action_label_;
    inner.host_position = rule_.length();
    reading_.symbols.SetTag(inner.lhs, action_tag_, inner.location);
    action_tag_ = {};
    rule_.rhs.push_back(inner.lhs);
    rule_.labels.push_back(action_label_);
  }

  // Any other directive starts a declaration, and so ends the rule.
  bool ReadModifier() {
    const Token directive = scanner_.Peek();
    const std::string_view name = directive.text;
    const bool is_expectation = name == "expect" || name == "expect-rr" || name == "expect_rr";
    const bool is_for_glr = name == "dprec" || name == "merge";
    if (name != "prec" && name != "empty" && !is_expectation && !is_for_glr) return false;
    TakeNoting(reading_);
    if (name != "prec") NoteExtension(reading_, directive);
    if (is_for_glr) reading_.glr_directives.push_back(directive);
    if (is_expectation) ReadExpectation(reading_, directive, rule_.expected_conflicts);
    if (name == "prec") ReadPrecedenceToken();
    if (name == "empty") empty_marker_ = directive.location;
    if (name == "dprec") ReadPreference();
    if (name == "merge") ReadMerger();
    return true;
  }

  void ReadPreference() {
    const Token number = scanner_.Expect(TokenKind::kNumber, "a number after %dprec");
    if (number.value == 0) reading_.reporter.Fail(number.location, "%dprec must be at least 1");
    if (rule_.preference != 0) reading_.reporter.Fail(number.location, "a second %dprec");
    rule_.preference = number.value;
  }

  void ReadMerger() {
    const Token name = scanner_.Expect(TokenKind::kTag, "a <function> after %merge");
    if (name.text.empty()) reading_.reporter.Fail(name.location, "%merge must name a function");
    if (!rule_.merger.empty()) reading_.reporter.Fail(name.location, "a second %merge");
    rule_.merger = name.text;
  }

  void ReadPrecedenceToken() {
    if (!scanner_.AtSymbol()) throw scanner_.Unexpected("a token after %prec");
    const Token token = scanner_.Take();
    if (rule_.precedence_token != kNone) reading_.reporter.Fail(token.location, "a second %prec");
    rule_.precedence_token = reading_.symbols.Intern(token);
    if (reading_.symbols[rule_.precedence_token].kind == Symbol::Kind::kUndecided) {
      reading_.reporter.Warn(Warning::kOther, token.location,
                             Concat("the token ", token.text, " has not been declared"));
    }
    reading_.symbols.SetKind(rule_.precedence_token, Symbol::Kind::kToken, token.location);
  }

  void CheckEmptiness() {
    if (empty_marker_ && !rule_.rhs.empty()) {
      reading_.reporter.Fail(*empty_marker_, "%empty in a rule that is not empty");
    } else if (!empty_marker_ && rule_.rhs.empty()) {
      reading_.reporter.Warn(Warning::kEmptyRule, rule_.location, "empty rule without %empty");
    }
  }

  Reading& reading_;
  Scanner& scanner_;
  RuleId first_rule_;
  Rule rule_;  // Its action is the last one read, until something follows that.
  std::string_view action_tag_;
  std::string_view action_label_;
  std::optional<SourceLocation> empty_marker_;
};

// name: alternative | alternative ; | alternative
void ReadRuleGroup(Reading& reading) {
  Scanner& scanner = reading.scanner;
  const Token name = scanner.Take();
  const SymbolId lhs = reading.symbols.Intern(name);
  reading.symbols.Define(lhs, Symbol::Kind::kNonterminal, name.location);
  if (!reading.first_rule_name) reading.first_rule_name = name;
  const std::string_view label = TakeLabel(scanner);
  do {
    AlternativeReader(reading, lhs, label, scanner.Take().location).Read();
    while (scanner.At(TokenKind::kSemicolon)) scanner.Take();
  } while (scanner.At(TokenKind::kBar));
}

}  // namespace

void ReadRules(Reading& reading) {
  Scanner& scanner = reading.scanner;
  while (!scanner.At(TokenKind::kMark) && !scanner.At(TokenKind::kEnd)) {
    if (scanner.At(TokenKind::kRuleName)) {
      ReadRuleGroup(reading);
    } else if (scanner.At(TokenKind::kDirective)) {
      ReadDeclaration(reading);
    } else if (scanner.At(TokenKind::kPrologue)) {
      reading.grammar.sections[kCodePlain].push_back(scanner.CodeOf(scanner.Take().text));
    } else if (!scanner.TakeIf(TokenKind::kSemicolon)) {
      throw scanner.Unexpected("a rule (a name and a colon)");
    }
  }
}

}  // namespace pwb::yacc
