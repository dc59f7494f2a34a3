// A form that spells an expression twice, as `a[k] = a[k] + x` does, evaluates it only once. So
// such forms must be free of assignments and calls.
#include "applets/awk/split/forms.h"

#include <algorithm>
#include <span>

namespace pwb::awk {
namespace {

using Action = Effect::Action;

template <typename Predicate>
bool AnyNode(const Node& node, Predicate holds) {
  return holds(node) || std::ranges::any_of(node.children, [&holds](const Node* child) {
           return child != nullptr && AnyNode(*child, holds);
         });
}

bool FillsArray(const Node& node) {
  return node.builtin != nullptr && node.builtin->parameters.find('a') != std::string_view::npos;
}

// Evaluating it twice is like evaluating it once.
bool IsRepeatable(const Node& node) {
  return !node.assigns && !node.calls && !AnyNode(node, FillsArray);
}

// Evaluating it is like not evaluating it: it does not even make an element.
bool IsTraceless(const Node& node) {
  return IsRepeatable(node) &&
         !AnyNode(node, [](const Node& part) { return part.kind == Kind::kElement; });
}

bool AreAlike(const Node& a, const Node& b) {
  const bool is_same_node = a.kind == b.kind && a.text == b.text && a.number == b.number &&
                            a.op == b.op && a.index == b.index && a.builtin == b.builtin;
  return is_same_node &&
         std::ranges::equal(a.children, b.children,
                            [](const Node* x, const Node* y) { return AreAlike(*x, *y); });
}

// Null for a field.
const Node* NameOf(const Node& target) {
  if (target.kind == Kind::kVariable) return &target;
  return target.kind == Kind::kElement ? &target[0] : nullptr;
}

Form MakeForm(Node& node, Action action, Node& target, std::vector<Node*> operand = {}) {
  const Node* const name = NameOf(target);
  return {&node, {action, name->index}, &target, std::move(operand), {name}};
}

// Whether `node` spells the form's target again; if so, the form accounts for it.
bool Absorb(Form& form, const Node& node) {
  if (!AreAlike(node, *form.target)) return false;
  form.names.push_back(NameOf(node));
  return true;
}

bool TrySum(Form& form, ArithmeticOp op, Node& amount) {
  if (op != ArithmeticOp::kAdd && op != ArithmeticOp::kSubtract) return false;
  const bool is_one = amount.kind == Kind::kNumber && amount.number == 1;
  const Action addition = is_one ? Action::kCount : Action::kAdd;
  form.effect.action = op == ArithmeticOp::kAdd ? addition : Action::kSubtract;
  form.operand = {&amount};
  return true;
}

// `x > most` and its like, where it is true for the challenger to win or, if not `wins`, to lose.
bool TryComparison(Form& form, const Node& test, bool wins) {
  const Orders holding = Orders::Satisfying(test.kind);
  if (holding.Has(Order::kLess) == holding.Has(Order::kGreater)) return false;
  const Node& challenger = *form.operand[0];
  const bool is_first = AreAlike(test[0], challenger) && Absorb(form, test[1]);
  if (!is_first && !(AreAlike(test[1], challenger) && Absorb(form, test[0]))) return false;
  const Orders oriented = is_first ? holding : holding.Mirrored();
  form.effect.action = Action::kContest;
  form.effect.contest.winning = wins ? oriented : oriented.Complement();
  return true;
}

bool TryWalkover(Form& form, const Node& test) {
  Contest::Walkover& walkover = form.effect.contest.walkover;
  if (test.kind == Kind::kEqual && test[1].kind == Kind::kString && test[1].text.empty()) {
    walkover = Contest::Walkover::kIfEmpty;
    return Absorb(form, test[0]);
  }
  const Node& target = *form.target;
  if (test.kind != Kind::kNot || test[0].kind != Kind::kIn || target.kind != Kind::kElement)
    return false;
  walkover = Contest::Walkover::kIfAbsent;
  form.names.push_back(&test[0][0]);
  return AreAlike(test[0][0], target[0]) && AreAlike(test[0][1], target[1]);
}

// The form has its target and its challenger.
bool TryContest(Form& form, const Node& test, const Foresight& foresight) {
  if (test.kind != Kind::kOr) return TryComparison(form, test, true);
  const std::optional<bool> truth = foresight.TruthOf(test[0]);
  const bool is_never = truth.has_value() && !*truth;
  return (is_never || TryWalkover(form, test[0])) && TryComparison(form, test[1], true);
}

// `most = x > most ? x : most`, either way round.
bool TryChoice(Form& form, const Node& choice, const Foresight& foresight) {
  if (Absorb(form, choice[2])) {
    form.operand = {&choice[1]};
    return TryContest(form, choice[0], foresight);
  }
  form.operand = {&choice[2]};
  return Absorb(form, choice[1]) && TryComparison(form, choice[0], false);
}

// `v = v + x`, `v = v x`, and the choice above.
bool TrySelfAssignment(Form& form, const Node& value, const Foresight& foresight) {
  if (value.kind == Kind::kConditional) return TryChoice(form, value, foresight);
  if (value.kind == Kind::kArithmetic) {
    if (Absorb(form, value[0])) return TrySum(form, value.op, value[1]);
    return value.op == ArithmeticOp::kAdd && Absorb(form, value[1]) &&
           TrySum(form, value.op, value[0]);
  }
  if (value.kind != Kind::kConcat || !Absorb(form, value[0])) return false;
  form.effect.action = Action::kAppend;
  form.operand.assign(value.children.begin() + 1, value.children.end());
  return true;
}

bool IsPlainAssignment(const Node* statement) {
  return statement->kind == Kind::kAssign && NameOf((*statement)[0]) != nullptr;
}

// A worker evaluates it whenever the challenger may have won.
bool CanAccompany(const Node& assignment, const Node& holder) {
  const Node& target = assignment[0];
  if (NameOf(target)->index == NameOf(holder)->index || !IsTraceless(assignment[1])) return false;
  return target.kind == Kind::kVariable || IsTraceless(target[1]) ||
         (holder.kind == Kind::kElement && AreAlike(target[1], holder[1]));
}

std::optional<ContestForm> WithCompanions(ContestForm contest, std::span<Node* const> statements) {
  for (Node* const statement : statements) {
    if (statement == contest.assignment) continue;
    if (!CanAccompany(*statement, *contest.test.target)) return std::nullopt;
    contest.companions.push_back(
        MakeForm(*statement, Action::kAssignIfWon, (*statement)[0], {&(*statement)[1]}));
  }
  return contest;
}

}  // namespace

std::optional<Form> FormOf(Node& statement, const Foresight& foresight) {
  if (statement.kind == Kind::kElement) return MakeForm(statement, Action::kMention, statement);
  const bool is_update = statement.kind == Kind::kUpdate || statement.kind == Kind::kPostIncrement;
  if ((!is_update && statement.kind != Kind::kAssign) || NameOf(statement[0]) == nullptr)
    return std::nullopt;
  const Form assignment = MakeForm(statement, Action::kAssign, statement[0], {&statement[1]});
  Form form = assignment;
  if (is_update)
    return TrySum(form, statement.op, statement[1]) ? std::optional(form) : std::nullopt;
  const bool is_repeatable = IsRepeatable(statement[0]) && IsRepeatable(statement[1]);
  return is_repeatable && TrySelfAssignment(form, statement[1], foresight) ? form : assignment;
}

// The contest may follow other conditions, as in `$1 == "a" && $2 > most`.
std::optional<ContestForm> ContestFormOf(const GuardedAction& guarded, const Foresight& foresight) {
  Node& test = guarded.condition->kind == Kind::kAnd ? (*guarded.condition)[1] : *guarded.condition;
  const bool is_block = guarded.action->kind == Kind::kBlock;
  const std::span<Node* const> statements =
      is_block ? std::span<Node* const>(guarded.action->children) : std::span(&guarded.action, 1);
  if (!IsRepeatable(test) || !std::ranges::all_of(statements, IsPlainAssignment))
    return std::nullopt;
  for (Node* const assignment : statements) {
    Form form = MakeForm(test, Action::kContest, (*assignment)[0], {&(*assignment)[1]});
    if (TryContest(form, test, foresight)) return WithCompanions({form, assignment}, statements);
  }
  return std::nullopt;
}

}  // namespace pwb::awk
