#include "applets/yacc/syntax/references.h"

#include <algorithm>

#include "applets/yacc/syntax/reference_scanner.h"
#include "core/base/concat.h"
#include "core/base/hash_map.h"
#include "core/codegen/c_scanner.h"

namespace pwb::yacc {
namespace {

// What an action can see: its own result, and the symbols before it in the rule it was written in.
struct ActionScope {
  const Rule& own;
  const Rule& host;
  int depth;
};

class ReferenceResolver {
 public:
  ReferenceResolver(Grammar& grammar, Settings& settings, Reporter& reporter)
      : grammar_(grammar),
        settings_(settings),
        reporter_(reporter),
        is_set_(grammar.symbols.size()),
        is_used_(grammar.symbols.size()) {}

  void Run() {
    if (settings_.HasVariants()) grammar_.is_typed = true;
    for (Symbol& symbol : grammar_.symbols) AssignMember(symbol);
    for (RuleId id = kAcceptRule + 1; id < grammar_.rule_count(); ++id) {
      Rule& rule = grammar_.rules[id];
      if (!rule.action) {
        CheckDefaultAction(rule);
        continue;
      }
      const int depth = rule.host_distance > 0 ? rule.host_position : rule.length();
      ResolveAction(*rule.action, {rule, grammar_.rules[id + rule.host_distance], depth});
    }
    for (const Rule& rule : grammar_.rules) {
      if (rule.host_distance > 0) ClassifyInnerAction(rule.lhs);
    }
    for (Code& code : grammar_.handlers) ResolveLoneValue(code);
    for (Code& code : grammar_.initial_actions) ResolveLoneValue(code);
  }

 private:
  // With `api.value.type union` a tag is a type, and members are named after the symbols.
  void AssignMember(Symbol& symbol) {
    if (symbol.tag.empty() || symbol.kind == Symbol::Kind::kMergedAlias) return;
    if (settings_.value_type != ValueType::kUnionOfTags || !IsCIdentifier(symbol.identifier)) {
      symbol.member = MemberForTag(symbol.tag);
      return;
    }
    symbol.member = Concat(symbol.is_token() ? settings_.token_prefix : "", symbol.identifier);
    grammar_.union_of_tags.push_back({symbol.tag, symbol.member});
  }

  std::string MemberForTag(std::string_view tag) {
    if (settings_.value_type != ValueType::kUnionOfTags) return std::string(tag);
    std::vector<UnionMember>& members = grammar_.union_of_tags;
    const auto [entry, is_new] =
        unnamed_members_.try_emplace(std::string(tag), static_cast<int>(members.size()));
    if (is_new) members.push_back({tag, Concat("yytype", unnamed_members_.size())});
    return members[entry->second].name;
  }

  void AddReference(Code& code, const Mention& mention, std::optional<int> stack_index,
                    std::string member) {
    if (mention.is_location()) settings_.locations = true;
    if (!mention.tag.empty()) member = MemberForTag(mention.tag);
    const size_t offset = mention.location.offset - code.location.offset;
    code.references.push_back(
        {offset, mention.text.size(), mention.is_location(), stack_index, std::move(member)});
  }

  void ResolveLoneValue(Code& code) {
    for (const Mention& mention : FindMentions(code, reporter_)) {
      if (mention.number || !mention.name.empty()) {
        reporter_.Fail(mention.location, "only $$ and @$ have a meaning here");
      }
      AddReference(code, mention, std::nullopt, "");
    }
  }

  void ResolveAction(Code& code, const ActionScope& scope) {
    std::vector<int> moved;
    for (Mention& mention : FindMentions(code, reporter_)) {
      if (!mention.name.empty() && !ReplaceName(mention, scope)) continue;
      if (mention.number > scope.depth) {
        reporter_.Fail(
            mention.location,
            Concat(mention.text, " is out of range: ", scope.depth,
                   scope.depth == 1 ? " symbol comes" : " symbols come", " before this action"));
        continue;
      }
      if (mention.number) {
        ResolveSymbol(code, mention, scope);
        if (settings_.moves_values && !mention.is_location()) NoteMove(mention, moved);
      } else {
        ResolveResult(code, mention, scope.own);
      }
    }
  }

  void ResolveSymbol(Code& code, const Mention& mention, const ActionScope& scope) {
    const int number = *mention.number;
    const SymbolId symbol = number > 0 ? scope.host.rhs[number - 1] : kNone;
    if (scope.own.is_predicate && settings_.IsGlr()) CheckSeenByPredicate(mention, scope);
    AddReference(code, mention, number - scope.depth,
                 mention.is_location() ? "" : UseValue(mention, symbol));
  }

  void ResolveResult(Code& code, const Mention& mention, const Rule& rule) {
    if (rule.host_distance > 0 && settings_.HasVariants()) TypeInnerAction(rule.lhs, mention.tag);
    AddReference(code, mention, std::nullopt,
                 mention.is_location() ? "" : UseValue(mention, rule.lhs));
  }

  // While a parse is split only tokens have values, and branches may differ beneath a nonterminal.
  void CheckSeenByPredicate(const Mention& mention, const ActionScope& scope) {
    const auto is_token = [&](SymbolId symbol) { return grammar_.symbols[symbol].is_token(); };
    const auto first = scope.host.rhs.begin();
    if (*mention.number > 0 &&
        std::all_of(first + *mention.number - 1, first + scope.depth, is_token))
      return;
    const std::string message = Concat(
        mention.text,
        " may not be known when this predicate is tested; only the tokens just before it are");
    if (settings_.HasVariants() && !mention.is_location())
      return reporter_.Fail(mention.location, message);
    reporter_.Warn(Warning::kOther, mention.location, message);
  }

  void NoteMove(const Mention& mention, std::vector<int>& moved) {
    if (std::ranges::count(moved, *mention.number) == 0) return moved.push_back(*mention.number);
    reporter_.Warn(Warning::kOther, mention.location,
                   Concat("multiple occurrences of ", mention.text, " with api.value.automove"));
  }

  // A variant must be made before it is set, so `$<tag>$` gives an inner action its type.
  void TypeInnerAction(SymbolId id, std::string_view tag) {
    Symbol& symbol = grammar_.symbols[id];
    if (!symbol.tag.empty()) return;
    symbol.tag = tag;
    symbol.member = tag;
  }

  // Returns the symbol's member.
  std::string UseValue(const Mention& mention, SymbolId symbol) {
    std::string member;
    if (symbol != kNone) {
      member = grammar_.symbols[symbol].member;
      if (mention.number) {
        is_used_[symbol] = true;
      } else {
        is_set_[symbol] = true;
      }
    }
    if (grammar_.is_typed && member.empty() && mention.tag.empty()) {
      const bool can_be_declared = symbol != kNone && !grammar_.symbols[symbol].is_internal;
      reporter_.Fail(mention.location,
                     Concat(mention.text, " has no declared type; ",
                            can_be_declared ? Concat("give one to ", grammar_.NameOf(symbol))
                                            : Concat("write $<tag>", mention.text.substr(1))));
    }
    return member;
  }

  // Gives a named mention its number, or none if it names the result. A label hides a name.
  bool ReplaceName(Mention& mention, const ActionScope& scope) {
    const auto is_called = [&](SymbolId symbol, std::string_view label) {
      return mention.name == (label.empty() ? grammar_.symbols[symbol].identifier : label);
    };
    int matches = is_called(scope.own.lhs, scope.own.lhs_label) ? 1 : 0;
    for (int i = 0; i < scope.depth; ++i) {
      if (!is_called(scope.host.rhs[i], scope.host.labels[i])) continue;
      ++matches;
      mention.number = i + 1;
    }
    if (matches == 1) return true;
    reporter_.Fail(
        mention.location,
        Concat(mention.text, matches == 0 ? " names no symbol that this action can see"
                                          : " is ambiguous; label the symbols, as in expr[left]"));
    return false;
  }

  void CheckDefaultAction(const Rule& rule) {
    const std::string_view tag = grammar_.symbols[rule.lhs].tag;
    if (tag.empty()) return;
    if (rule.rhs.empty()) {
      reporter_.Warn(Warning::kOther, rule.location,
                     "empty rule for a typed nonterminal, and no action");
    } else if (const std::string_view first = grammar_.symbols[rule.rhs[0]].tag; first != tag) {
      reporter_.Warn(Warning::kOther, rule.location,
                     Concat("type clash on the default action: <", tag, "> != <", first, '>'));
    }
  }

  // An inner action has a value, to be printed and destroyed, only if something refers to it.
  void ClassifyInnerAction(SymbolId id) {
    Symbol& symbol = grammar_.symbols[id];
    if (!is_set_[id] && !is_used_[id]) return;
    symbol.is_internal = false;
    symbol.name.erase(0, 1);  // $@1 becomes @1.
    if (is_set_[id] == is_used_[id]) return;
    reporter_.Warn(Warning::kMidruleValues, symbol.location,
                   is_set_[id] ? "the value of this action is never used"
                               : "the value of this action is used but never set");
  }

  Grammar& grammar_;
  Settings& settings_;
  Reporter& reporter_;
  std::vector<bool> is_set_;  // By symbol.
  std::vector<bool> is_used_;
  StringMap<int> unnamed_members_;  // By type, their places in Grammar::union_of_tags.
};

}  // namespace

void ResolveReferences(Grammar& grammar, Settings& settings, Reporter& reporter) {
  ReferenceResolver(grammar, settings, reporter).Run();
}

}  // namespace pwb::yacc
