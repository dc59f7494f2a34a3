// One walk over the rules, in the order of evaluation, carries the set of the variables that the
// record has certainly set by that point. Reading any other may see an earlier record's work.
//
// The set only grows along a path, so one round of a loop tells all, and where paths meet, what
// they have in common goes on. A function is walked again at each call, with its parameters
// standing for the arrays that are passed there. A recursive call is not: it starts with no fewer
// variables set than the call in progress did, so it can find nothing new.
#include "applets/awk/split/usage.h"

#include <algorithm>
#include <optional>
#include <span>
#include <utility>

#include "applets/awk/split/obstacle.h"
#include "applets/awk/syntax/specials.h"
#include "core/base/concat.h"
#include "core/base/scoped_value.h"
#include "core/os/stack.h"

namespace pwb::awk {
namespace {

// What is certain at one point of the rules. By default no path leads there.
class Certainty {
 public:
  static Certainty AtStartOfRecord() { return Certainty(true); }
  Certainty() = default;

  bool is_reachable() const { return is_reachable_; }
  bool IsSet(uint32_t variable) const { return std::ranges::binary_search(set_, variable); }
  void Set(uint32_t variable) {
    if (!IsSet(variable)) set_.insert(std::ranges::lower_bound(set_, variable), variable);
  }
  // Another path leads here too.
  void Join(const Certainty& other) {
    if (!other.is_reachable_) return;
    if (!is_reachable_) *this = other;
    std::erase_if(set_, [&other](uint32_t variable) { return !other.IsSet(variable); });
  }

 private:
  explicit Certainty(bool is_reachable) : is_reachable_(is_reachable) {}

  bool is_reachable_ = false;
  std::vector<uint32_t> set_;  // Sorted.
};

// Whether its result depends on its arguments alone, and it changes nothing but them.
bool IsSelfContained(const Node& call) {
  using enum BuiltinId;
  constexpr BuiltinId kAlways[] = {
      kInt,    kLength, kSubstr, kIndex,  kTolower, kToupper,  kSprintf, kStrtonum,
      kMatch,  kSub,    kGsub,   kGensub, kSplit,   kPatsplit, kSqrt,    kExp,
      kLog,    kSin,    kCos,    kAtan2,  kAnd,     kOr,       kXor,     kCompl,
      kLshift, kRshift, kMktime, kOrd,    kChr,     kFnmatch,  kStrptime};
  const BuiltinId id = call.builtin->id;
  if (id == kStrftime) return call.children.size() >= 2;                // Or it reads the clock.
  if (id == kAsort || id == kAsorti) return call.children.size() <= 2;  // Or it may call anything.
  return std::ranges::count(kAlways, id) > 0;
}

// The other special variables change how later records are read or written.
bool BelongsToTheRecord(uint32_t special) {
  return special == kNF || special == kRSTART || special == kRLENGTH;
}

class UsageWalk {
 public:
  UsageWalk(const Ast& ast, const std::vector<Variable>& variables, const Foresight& foresight)
      : ast_(ast),
        variables_(variables),
        foresight_(foresight),
        bindings_(variables.size()),
        is_in_progress_(ast.functions.size()) {
    usage_.variables.resize(variables.size());
  }

  Usage Run() && {
    for (const Rule& rule : ast_.rules) {
      if (!now_.is_reachable()) break;
      if (rule.range_end != nullptr) throw Obstacle("the rules have a range");
      if (rule.pattern != nullptr) {
        If(*rule.pattern, *rule.action, nullptr);
      } else {
        Statement(rule.action);
      }
    }
    return std::move(usage_);
  }

 private:
  using Binding = std::optional<uint32_t>;  // The global variable that a name stands for.

  // Calls within calls could make the walk take exponential time.
  static constexpr int kMostVisits = 100'000;

  // Whether the node can be reached.
  bool Enter() {
    if (++visits_ > kMostVisits || StackIsLow())
      throw Obstacle("the program is too large to check");
    return now_.is_reachable();
  }
  void LeaveFor(Certainty& destination) { destination.Join(std::exchange(now_, {})); }

  // Statements

  void Statement(Node* statement) {
    if (statement == nullptr || !Enter()) return;
    Node& node = *statement;
    switch (node.kind) {
      case Kind::kBlock:
        for (Node* const child : node.children) Statement(child);
        return;
      case Kind::kPrint:
      case Kind::kPrintf: return Print(node);
      case Kind::kIf: return If(node[0], node[1], node.children[2]);
      case Kind::kFor: return For(node);
      case Kind::kDo: return Do(node);
      case Kind::kForIn: return ForIn(node);
      case Kind::kSwitch: return Switch(node);
      case Kind::kDelete: return Delete(node);
      case Kind::kBreak: return LeaveFor(at_break_);
      case Kind::kContinue: return LeaveFor(at_continue_);
      case Kind::kReturn: Expression(node.children[0]); return LeaveFor(at_return_);
      case Kind::kNext:
      case Kind::kNextFile:
      case Kind::kExit: return LeaveRecord(node);
      default: return ExpressionStatement(node);
    }
  }

  void LeaveRecord(Node& node) {
    if (node.kind == Kind::kNextFile) usage_.file_skips.push_back(&node);
    Expressions(node.children);
    now_ = {};
  }

  // An element that stands alone is there to be made.
  void ExpressionStatement(Node& node) {
    usage_.expression_statements.push_back(&node);
    if (!is_conditional_) usage_.unconditional_statements.push_back(&node);
    if (node.kind == Kind::kElement) return Update(node);
    Expression(&node);
  }

  void Print(Node& node) {
    if (node.redirect == Redirect::kToCommand || node.redirect == Redirect::kToCoprocess)
      throw Obstacle("the rules write to a command");
    if (usage_.first_print == nullptr) usage_.first_print = &node;
    Expressions(std::span(node.children).subspan(1));
    Expression(node.children[0]);
  }

  void If(Node& condition, Node& then, Node* otherwise) {
    Certainty other_way = Test(condition);
    const bool has_two_ways = now_.is_reachable() && other_way.is_reachable();
    const ScopedValue branching(is_conditional_, is_conditional_ || has_two_ways);
    if (otherwise == nullptr && now_.is_reachable())
      usage_.guarded_actions.push_back({&condition, &then});
    Statement(&then);
    std::swap(now_, other_way);
    Statement(otherwise);
    now_.Join(other_way);
  }

  // Returns what holds at a `break`, and goes on from the end of a round.
  Certainty LoopBody(Node& body) {
    const ScopedValue breaking(at_break_, Certainty());
    const ScopedValue continuing(at_continue_, Certainty());
    Statement(&body);
    now_.Join(at_continue_);
    return at_break_;
  }

  void For(Node& node) {
    Statement(node.children[0]);
    Certainty after = node.children[1] != nullptr ? Test(node[1]) : Certainty();
    after.Join(LoopBody(node[3]));
    Statement(node.children[2]);
    now_ = std::move(after);
  }

  void Do(Node& node) {
    Certainty after = LoopBody(node[0]);
    after.Join(Test(node[1]));
    now_ = std::move(after);
  }

  void ForIn(Node& node) {
    usage_.has_loop_over_keys = true;
    ReadWhole(ArrayName(node[1]));
    Certainty before = now_;
    Assign(node[0]);
    LoopBody(node[2]);
    now_ = std::move(before);
  }

  void Switch(Node& node) {
    Expression(&node[0]);
    const ScopedValue breaking(at_break_, Certainty());
    const Certainty before = now_;
    for (Node* const one : std::span(node.children).subspan(1)) {
      Expression(one->children[0]);
      now_ = before;
      Statement(one->children[1]);
      now_ = before;
    }
  }

  void Delete(Node& node) {
    if (node.children[1] == nullptr) return Replace(ArrayName(node[0]));
    Update(node);
  }

  // Expressions

  // Goes on where the condition holds, and returns what is certain where it does not.
  Certainty Test(Node& condition) {
    if (!Enter()) return {};
    if (const std::optional<bool> truth = foresight_.TruthOf(condition))
      return *truth ? Certainty() : std::exchange(now_, {});
    if (condition.kind == Kind::kNot) return std::exchange(now_, Test(condition[0]));
    if (condition.kind == Kind::kAnd) {
      Certainty failed = Test(condition[0]);
      failed.Join(Test(condition[1]));
      return failed;
    }
    if (condition.kind == Kind::kOr) {
      const Certainty held = std::exchange(now_, Test(condition[0]));
      Certainty failed = Test(condition[1]);
      now_.Join(held);
      return failed;
    }
    Expression(&condition);
    return now_;
  }

  void Expressions(std::span<Node* const> nodes) {
    for (Node* const node : nodes) Expression(node);
  }

  void Expression(Node* expression) {
    if (expression == nullptr || !Enter()) return;
    Node& node = *expression;
    switch (node.kind) {
      case Kind::kVariable: return ReadWhole(node);
      case Kind::kElement: return LookUp(node);
      case Kind::kIn: ReadWhole(ArrayName(node[0])); return Expression(&node[1]);
      case Kind::kAnd:
      case Kind::kOr: return now_.Join(Test(node));
      case Kind::kConditional: return Choose(node);
      case Kind::kAssign: Expression(&node[1]); return Assign(node[0]);
      case Kind::kUpdate:
      case Kind::kPostIncrement: Expression(&node[1]); return Update(node[0]);
      case Kind::kCall: return node.builtin != nullptr ? CallBuiltin(node) : CallFunction(node);
      case Kind::kIndirectCall: throw Obstacle("the rules call a function by its name");
      case Kind::kGetline: throw Obstacle("the rules use getline");
      default: return Expressions(node.children);
    }
  }

  void Choose(Node& node) {
    Certainty other_way = Test(node[0]);
    Expression(&node[1]);
    std::swap(now_, other_way);
    Expression(&node[2]);
    now_.Join(other_way);
  }

  void CallBuiltin(Node& call) {
    if (!IsSelfContained(call)) throw Obstacle(Concat("the rules call ", call.builtin->name));
    const BuiltinId id = call.builtin->id;
    const bool sorts = id == BuiltinId::kAsort || id == BuiltinId::kAsorti;
    std::vector<const Node*> filled;
    for (size_t i = 0; i < call.children.size(); ++i) {
      const Passing passing = call.builtin->PassingOf(i);
      if (passing == Passing::kArray) {
        const bool is_source = sorts && i == 0;
        if (is_source) ReadWhole(ArrayName(call[i]));
        if (!is_source || call.children.size() == 1) filled.push_back(&ArrayName(call[i]));
      } else if (passing == Passing::kTarget && IsAssignable(call[i])) {
        Update(call[i]);
      } else {
        Expression(&call[i]);
      }
    }
    for (const Node* const array : filled) Replace(*array);
    if (id != BuiltinId::kMatch) return;
    for (const Special result : {kRSTART, kRLENGTH}) {
      usage_.variables[result].mentions.insert(&call);
      Change(result);
      now_.Set(result);
    }
  }

  void CallFunction(Node& call) {
    if (call.index == kUndefinedFunction)
      throw Obstacle(Concat("function ", call.text, " is not defined"));
    const Function& function = ast_.functions[call.index];
    std::vector<Binding> passed(std::max(call.children.size(), function.parameters.size()));
    for (size_t i = 0; i < call.children.size(); ++i) {
      const bool wants_array =
          i < function.parameters.size() && variables_[function.first_variable + i].used_as_array;
      if (wants_array && call[i].kind == Kind::kElement) RefuseSubarray();
      passed[i] = Pass(call[i]);
    }
    passed.resize(function.parameters.size());
    const auto bindings = std::span(bindings_).subspan(function.first_variable, passed.size());
    if (is_in_progress_[call.index]) {
      if (std::ranges::equal(passed, bindings)) return;
      throw Obstacle(Concat("function ", function.name, " passes other arrays to itself"));
    }
    std::ranges::copy(passed, bindings.begin());
    is_in_progress_[call.index] = true;
    const ScopedValue returning(at_return_, Certainty());
    Statement(function.body);
    now_.Join(at_return_);
    is_in_progress_[call.index] = false;
  }

  // Returns the global array that is passed, if one is.
  Binding Pass(Node& argument) {
    if (argument.kind != Kind::kVariable || !variables_[argument.index].may_be_array) {
      Expression(&argument);
      return std::nullopt;
    }
    const Binding array = Mention(argument);
    if (array && !now_.IsSet(*array)) usage_.variables[*array].is_passed_inherited = true;
    return array;
  }

  // Variables

  [[noreturn]] static void RefuseSubarray() { throw Obstacle("the rules use arrays of arrays"); }
  static const Node& ArrayName(const Node& array) {
    if (array.kind != Kind::kVariable) RefuseSubarray();
    return array;
  }

  // None for a local variable, which starts afresh in each call.
  Binding Mention(const Node& name) {
    const Binding global = variables_[name.index].is_local ? bindings_[name.index] : name.index;
    if (!global) return std::nullopt;
    const Variable& variable = variables_[*global];
    if (variable.may_be_table) throw Obstacle(Concat("the rules use ", variable.name));
    if (variable.type_is_asked) throw Obstacle(Concat("typeof is asked about ", variable.name));
    if (variable.may_be_array && variable.used_as_scalar)
      throw Obstacle(Concat(variable.name, " is used as an array and as a scalar"));
    usage_.variables[*global].mentions.insert(&name);
    return global;
  }

  Binding Read(const Node& name) {
    const Binding global = Mention(name);
    if (global && !now_.IsSet(*global)) usage_.variables[*global].is_inherited = true;
    return global;
  }

  void ReadWhole(const Node& name) {
    if (const Binding global = Read(name)) usage_.variables[*global].is_seen_whole = true;
  }

  void LookUp(Node& element) {
    const Binding global = Read(ArrayName(element[0]));
    if (global == element[0].index) usage_.variables[*global].look_ups.push_back(&element);
    // Through a parameter, it is out of the reach of a rewriting.
    if (global && global != element[0].index) usage_.variables[*global].is_seen_whole = true;
    Expression(&element[1]);
  }

  void Change(uint32_t global) {
    if (global < kSpecialCount && !BelongsToTheRecord(global))
      throw Obstacle(Concat("the rules change ", variables_[global].name));
    if (global != kNF) usage_.variables[global].is_changed = true;
  }

  // Sets all of a variable, whatever it held.
  void Replace(const Node& name) {
    const Binding global = Mention(name);
    if (!global) return;
    Change(*global);
    now_.Set(*global);
  }

  void Assign(Node& target) { target.kind == Kind::kVariable ? Replace(target) : Update(target); }

  // A change that leaves, or depends on, some of what was there. A `delete` is like its element.
  void Update(Node& target) {
    if (target.kind == Kind::kField) return Expression(&target[0]);
    const bool is_variable = target.kind == Kind::kVariable;
    if (const Binding global = Read(is_variable ? target : ArrayName(target[0]))) Change(*global);
    if (!is_variable) Expression(&target[1]);
  }

  const Ast& ast_;
  const std::vector<Variable>& variables_;
  const Foresight& foresight_;
  Usage usage_;
  Certainty now_ = Certainty::AtStartOfRecord();
  Certainty at_break_;
  Certainty at_continue_;
  Certainty at_return_;
  std::vector<Binding> bindings_;     // By variable, for the parameters of the calls in progress.
  std::vector<bool> is_in_progress_;  // By function.
  bool is_conditional_ = false;
  int visits_ = 0;
};

}  // namespace

Usage FindUsage(const Ast& ast, const std::vector<Variable>& variables,
                const Foresight& foresight) {
  return UsageWalk(ast, variables, foresight).Run();
}

}  // namespace pwb::awk
