#include "applets/awk/split/division.h"

#include <algorithm>
#include <span>
#include <utility>

#include "applets/awk/split/obstacle.h"
#include "core/base/concat.h"

namespace pwb::awk {
namespace {

class Divider {
 public:
  Divider(Usage usage, const std::vector<Variable>& variables, const Foresight& foresight)
      : variables_(variables), foresight_(foresight), forms_(variables.size()) {
    division_.usage = std::move(usage);
    division_.roles.resize(variables.size());
  }

  Division Run() && {
    for (const GuardedAction& guarded : usage().guarded_actions) {
      if (const std::optional<ContestForm> contest = ContestFormOf(guarded, foresight_))
        AddContest(*contest);
    }
    for (Node* const statement : usage().expression_statements) {
      const std::optional<Form> form = FormOf(*statement, foresight_);
      if (form && IsDeferred(form->effect.variable)) Add(*form);
    }
    for (uint32_t variable = 0; variable < variables_.size(); ++variable)
      division_.roles[variable] = Settle(variable);
    return std::move(division_);
  }

 private:
  using enum Effect::Action;

  const Usage& usage() const { return division_.usage; }
  bool IsDeferred(uint32_t variable) const {
    return usage().variables[variable].is_carried() || !forms_[variable].empty();
  }

  void Add(const Form& form) {
    if (claimed_.insert(form.node).second) forms_[form.effect.variable].push_back(form);
  }

  // A worker does not know who has won, so it cannot keep a companion either.
  void AddContest(const ContestForm& contest) {
    const auto is_plain_global = [this](const Form& form) {
      return form.effect.variable >= kSpecialCount && !variables_[form.effect.variable].is_local;
    };
    if (!usage().variables[contest.test.effect.variable].is_carried()) return;
    if (!std::ranges::all_of(contest.companions, is_plain_global)) return;
    Add(contest.test);
    for (const Form& companion : contest.companions) Add(companion);
    if (claimed_.insert(contest.assignment).second) division_.dropped.push_back(contest.assignment);
  }

  Role Settle(uint32_t variable) {
    const VariableUsage& used = usage().variables[variable];
    if (used.mentions.empty()) return Role::kUnused;
    if (IsDeferred(variable)) return SettleDeferred(variable);
    if (used.is_changed) return Role::kScratch;
    // awk itself may notice a new element in a special array.
    if (!used.is_seen_whole && variable >= kSpecialCount) {
      for (Node* const element : used.look_ups) Add({element, {kLookUp, variable}, element});
      std::ranges::move(forms_[variable], std::back_inserter(division_.deferred));
    }
    return Role::kConstant;
  }

  Role SettleDeferred(uint32_t variable) {
    std::vector<Form>& forms = forms_[variable];
    RequireFormsOnly(variable);
    const auto all_are = [&forms](Effect::Action one, Effect::Action other) {
      return std::ranges::all_of(forms, [=](const Form& form) {
        return form.effect.action == one || form.effect.action == other;
      });
    };
    const bool counts_in_vain = all_are(kCount, kCount) && foresight_.ExpectsFewRepeats(variable);
    if (all_are(kCount, kMention) && !counts_in_vain) return Role::kCounted;
    if (variables_[variable].may_be_array && all_are(kAssign, kAssign)) return Role::kFilled;
    std::ranges::move(forms, std::back_inserter(division_.deferred));
    return Role::kDeferred;
  }

  void RequireFormsOnly(uint32_t variable) const {
    absl::flat_hash_set<const Node*> others = usage().variables[variable].mentions;
    for (const Form& form : forms_[variable]) {
      for (const Node* const name : form.names) others.erase(name);
    }
    if (!others.empty())
      throw Obstacle(
          Concat("a record may read what an earlier one left in ", variables_[variable].name));
  }

  const std::vector<Variable>& variables_;
  const Foresight& foresight_;
  Division division_;
  std::vector<std::vector<Form>> forms_;  // By variable.
  absl::flat_hash_set<const Node*> claimed_;
};

Node* OperandOf(Ast& ast, const Form& form) {
  if (form.operand.size() > 1) return ast.Add(Kind::kConcat, form.node->location, form.operand);
  return form.operand.empty() ? nullptr : form.operand[0];
}

}  // namespace

Division Divide(const Ast& ast, const std::vector<Variable>& variables,
                const Foresight& foresight) {
  return Divider(FindUsage(ast, variables, foresight), variables, foresight).Run();
}

void RewriteForWorker(Ast& ast, const Division& division) {
  const auto become = [](Node& node, Kind kind, std::vector<Node*> children) {
    node.kind = kind;
    node.children = std::move(children);
  };
  for (uint32_t i = 0; i < division.deferred.size(); ++i) {
    const Form& form = division.deferred[i];
    Node* const subscript = form.target->kind == Kind::kElement ? &(*form.target)[1] : nullptr;
    become(*form.node, Kind::kDeferred, {OperandOf(ast, form), subscript});
    form.node->index = i;
  }
  for (Node* const statement : division.dropped) become(*statement, Kind::kBlock, {});
  // A worker that exits declines its chunk.
  for (Node* const skip : division.usage.file_skips) become(*skip, Kind::kExit, {nullptr});
}

}  // namespace pwb::awk
