#include "applets/lex/syntax/rules.h"

#include <algorithm>
#include <utility>

#include "applets/lex/syntax/pattern_parser.h"
#include "applets/lex/syntax/user_code.h"
#include "core/base/concat.h"
#include "core/bytes/scan.h"
#include "core/lang/location.h"
#include "core/text/strings.h"

namespace pwb::lex {
namespace {

constexpr std::string_view kEndOfFile = "<<EOF>>";

class RulesReader {
 public:
  RulesReader(Input& input, const Definitions& definitions, Specification& specification)
      : input_(input),
        definitions_(definitions),
        specification_(specification),
        patterns_(definitions, specification),
        has_end_rule_(specification.conditions.size()) {}

  void Read() {
    ReadEntryCode();
    // Most lines are rules. The bound keeps a long last section from taking memory for nothing.
    constexpr size_t kMostReservedRules = 16384;
    specification_.rules.reserve(std::min(CountByte(input_.rest(), '\n'), kMostReservedRules));
    while (input_.HasMore() && !input_.Accept("%%")) ReadItem();
    if (!open_scopes_.empty()) {
      throw open_scopes_.back().brace.SyntaxError("missing '}' for this scope of start conditions");
    }
    if (last_bar_) throw last_bar_->SyntaxError("no rule follows this '|'");
  }

 private:
  struct OpenScope {
    SourceLocation brace;
    Scope scope;  // With the conditions of those around it.
  };

  void ReadEntryCode() {
    while (input_.HasMore()) {
      Input indented = input_;
      indented.SkipBlanks();
      if (indented.At("%{")) {
        input_.SkipBlanks();
        AppendCode(specification_.entry_code, TakeBlock());
      } else if (input_.AtBlank() || input_.At("/*") || AtTraditionalBegin()) {
        AppendCode(specification_.entry_code, input_.TakeCodeLine());
      } else if (!input_.Accept("\n")) {
        return;
      }
    }
  }

  // `BEGIN NAME;` may stand as the first rule. As a pattern and an action it would do nothing.
  bool AtTraditionalBegin() const {
    Input ahead = input_;
    if (!specification_.settings.traditional || ahead.TakeName().text != "BEGIN") return false;
    ahead.SkipBlanks();
    return definitions_.conditions.contains(ahead.TakeName().text) && ahead.At(";");
  }

  Excerpt TakeBlock() {
    const Excerpt code = input_.TakeEnclosedCode();
    input_.TakeLine();
    return code;
  }

  std::vector<Excerpt>& PlaceForCode() {
    if (specification_.actions.empty()) return specification_.entry_code;
    return specification_.actions.back().code_after;
  }

  // After the first rule, an indented line is a rule like any other.
  void ReadItem() {
    input_.SkipBlanksAndComments();
    if (input_.AtEnd() || input_.Accept("\n")) return;
    if (input_.At("%{")) {
      PlaceForCode().push_back(TakeBlock());
    } else if (!open_scopes_.empty() && input_.Accept("}")) {
      open_scopes_.pop_back();
    } else {
      ReadRuleOrScope();
    }
  }

  void ReadRuleOrScope() {
    const SourceLocation start = input_.here();
    Scope scope = open_scopes_.empty() ? Scope() : open_scopes_.back().scope;
    if (!input_.At(kEndOfFile) && input_.Accept("<")) {
      ReadConditionList(scope);
      if (const std::optional<SourceLocation> brace = TakeScopeBrace()) {
        return open_scopes_.push_back({*brace, std::move(scope)});
      }
    }
    if (input_.Accept(kEndOfFile)) {
      AddEndRule(start, scope);
    } else {
      specification_.rules.push_back({start, std::move(scope), patterns_.Parse(input_)});
      pending_.rules.push_back(static_cast<RuleNumber>(specification_.rules.size()));
    }
    ReadAction();
  }

  // After `<`. The list may go on over several lines.
  void ReadConditionList(Scope& scope) {
    do {
      input_.SkipWhiteSpace();
      if (input_.Accept("*")) {
        scope.everywhere = true;
      } else {
        ReadCondition(scope);
      }
      input_.SkipWhiteSpace();
    } while (input_.Accept(","));
    if (!input_.Accept(">")) throw input_.Unexpected("',' or '>'");
  }

  void ReadCondition(Scope& scope) {
    const Excerpt name = input_.TakeName();
    if (name.text.empty()) throw input_.Unexpected("the name of a start condition");
    const auto found = definitions_.conditions.find(name.text);
    if (found == definitions_.conditions.end()) {
      specification_.warnings.push_back(
          {name.start, Concat("undeclared start condition ", name.text)});
    } else if (std::ranges::count(scope.conditions, found->second) == 0) {
      scope.conditions.push_back(found->second);
    }
  }

  // A brace opens a scope unless it begins `{name}`. It may stand on a later line.
  std::optional<SourceLocation> TakeScopeBrace() {
    Input ahead = input_;
    ahead.SkipWhiteSpace();
    const SourceLocation brace = ahead.here();
    if (!ahead.Accept("{") || NameSize(ahead.rest()) > 0) return std::nullopt;
    input_ = ahead;
    return brace;
  }

  void AddEndRule(SourceLocation place, const Scope& scope) {
    const auto add = [this](ConditionNumber condition) {
      has_end_rule_[condition] = true;
      pending_.end_of_file_in.push_back(condition);
    };
    for (const ConditionNumber condition : scope.conditions) {
      if (has_end_rule_[condition]) {
        specification_.warnings.push_back(
            {place, Concat("start condition ", specification_.conditions[condition].name,
                           " already has an <<EOF>> rule")});
      } else {
        add(condition);
      }
    }
    if (!scope.everywhere && !scope.conditions.empty()) return;
    for (ConditionNumber condition = 0; condition < has_end_rule_.size(); ++condition) {
      if (!has_end_rule_[condition]) add(condition);
    }
  }

  void ReadAction() {
    input_.SkipBlanks();
    if (input_.At("|")) {
      last_bar_ = input_.TakeCodeLine().start;
      return;
    }
    pending_.code = input_.At("%{") ? TakeBlock() : input_.TakeAction();
    specification_.actions.push_back(std::move(pending_));
    pending_ = {};
    last_bar_.reset();
  }

  Input& input_;
  const Definitions& definitions_;
  Specification& specification_;
  PatternParser patterns_;
  std::vector<OpenScope> open_scopes_;
  std::vector<bool> has_end_rule_;          // By condition.
  Action pending_;                          // The rules that wait for an action,
  std::optional<SourceLocation> last_bar_;  // and the last `|` among them.
};

}  // namespace

void ReadRules(Input& input, const Definitions& definitions, Specification& specification) {
  RulesReader(input, definitions, specification).Read();
}

}  // namespace pwb::lex
