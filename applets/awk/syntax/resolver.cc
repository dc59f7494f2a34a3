// A program never declares its arrays, and passing a variable to a function says nothing of its
// type. So one walk binds every name, notes how each variable is used, and links each argument that
// is a plain variable to its parameter. Two searches along those links then finish the work: an
// argument is an array if its parameter is used as one, and a parameter may be one if any argument
// is.
#include "applets/awk/syntax/resolver.h"

#include <algorithm>
#include <utility>

#include "applets/awk/syntax/nesting.h"
#include "applets/awk/syntax/specials.h"
#include "core/base/concat.h"
#include "core/base/hash_map.h"

namespace pwb::awk {
namespace {

// Whether the node itself, apart from its children, may change a variable or a field.
bool AssignsDirectly(const Node& node) {
  if (node.builtin != nullptr)
    return node.builtin->changes_its_target() || node.builtin->id == BuiltinId::kMatch;
  return node.kind == Kind::kAssign || node.kind == Kind::kUpdate ||
         node.kind == Kind::kPostIncrement || node.kind == Kind::kGetline;
}

class Resolver {
 public:
  Resolver(Ast& ast, const Settings& settings) : ast_(ast), settings_(settings) {}

  std::vector<Variable> Run() && {
    DeclareSpecials();
    for (Function& function : ast_.functions) DeclareFunction(function);
    for (const auto* actions : {&ast_.begin_file, &ast_.end_file, &ast_.begin, &ast_.end}) {
      between_files_ = actions == &ast_.begin_file || actions == &ast_.end_file;
      for (Node* const action : *actions) Visit(action);
    }
    for (const Rule& rule : ast_.rules) {
      for (Node* const part : {rule.pattern, rule.range_end, rule.action}) Visit(part);
    }
    for (const Function& function : ast_.functions) VisitFunction(function);
    SpreadAlongLinks();
    MentionWhatNamesCanReach();
    return std::move(variables_);
  }

 private:
  using Scope = StringMap<uint32_t>;

  // The variables that are passed for a parameter, and the parameters that it is passed on to.
  struct Links {
    std::vector<uint32_t> arguments;
    std::vector<uint32_t> parameters;
  };

  uint32_t Declare(std::string_view name, Scope& scope) {
    const auto [entry, is_new] =
        scope.try_emplace(std::string(name), static_cast<uint32_t>(variables_.size()));
    if (is_new) {
      variables_.push_back({.name = std::string(name), .is_local = &scope != &globals_});
      links_.emplace_back();
    }
    return entry->second;
  }

  void DeclareSpecials() {
    constexpr size_t kUsualCount = 2 * kSpecialCount;
    variables_.reserve(kUsualCount);
    links_.reserve(kUsualCount);
    globals_.reserve(kSpecialCount);
    for (const std::string_view name : kSpecialNames) {
      const uint32_t index = Declare(name, globals_);
      variables_[index].used_as_array = IsSpecialArray(index);
      if (!IsSpecialUnder(settings_, index))
        globals_.erase(std::exchange(variables_[index].name, ""));
    }
  }

  bool IsSpecialName(std::string_view name) const {
    const auto global = globals_.find(name);
    return global != globals_.end() && global->second < kSpecialCount;
  }

  void DeclareFunction(Function& function) {
    const auto fail = [&function](std::string_view problem, std::string_view name = "") {
      throw function.location.SyntaxError(Concat("function ", function.name, problem, name));
    };
    const Builtin* const builtin = FindBuiltin(function.name);
    if ((builtin != nullptr && !builtin->may_be_redefined()) || IsSpecialName(function.name))
      fail(" has a built-in name");
    const auto index = static_cast<uint32_t>(functions_.size());
    if (!functions_.try_emplace(function.name, index).second) fail(" is defined twice");
    function.first_variable = static_cast<uint32_t>(variables_.size());
    Scope parameters;
    for (const std::string& name : function.parameters) {
      if (name == function.name) fail(" has a parameter of its own name");
      if (parameters.contains(name)) fail(" has two parameters named ", name);
      Declare(name, parameters);
    }
  }

  void VisitFunction(const Function& function) {
    locals_.clear();
    uint32_t index = function.first_variable;
    for (const std::string& name : function.parameters) locals_.try_emplace(name, index++);
    Visit(function.body);
  }

  void Visit(Node* node, Passing use = Passing::kScalar) {
    if (node == nullptr) return;
    CheckNesting(node->location, "program");
    if (node->kind == Kind::kVariable) return Bind(*node, use);
    if (use == Passing::kArray && node->kind != Kind::kElement)
      throw node->location.SyntaxError("an array is needed here");
    if (between_files_ && node->kind == Kind::kGetline && node->redirect == Redirect::kNone)
      throw node->location.SyntaxError("getline needs a redirection in BEGINFILE and ENDFILE");
    if (node->kind == Kind::kCall) BindCall(*node);
    node->assigns = AssignsDirectly(*node);
    node->calls = node->kind == Kind::kIndirectCall ||
                  (node->kind == Kind::kCall && node->builtin == nullptr);
    for (size_t i = 0; i < node->children.size(); ++i) {
      Node* const child = node->children[i];
      if (child == nullptr) continue;
      Visit(child, UseOfChild(*node, i));
      node->assigns |= child->assigns;
      node->calls |= child->calls;
    }
    if (node->kind == Kind::kCall && node->builtin == nullptr) LinkArguments(*node);
    const bool asks_type = node->builtin != nullptr && node->builtin->id == BuiltinId::kTypeof;
    if (asks_type && (*node)[0].kind == Kind::kVariable)
      variables_[(*node)[0].index].type_is_asked = true;
  }

  static Passing UseOfChild(const Node& node, size_t child) {
    switch (node.kind) {
      case Kind::kElement:
      case Kind::kIn:
      case Kind::kDelete: return child == 0 ? Passing::kArray : Passing::kScalar;
      case Kind::kForIn: return child == 1 ? Passing::kArray : Passing::kScalar;
      case Kind::kIndirectCall: return child == 0 ? Passing::kScalar : Passing::kEither;
      case Kind::kCall:
        return node.builtin != nullptr ? node.builtin->PassingOf(child) : Passing::kEither;
      default: return Passing::kScalar;
    }
  }

  void Bind(Node& node, Passing use) {
    if (const auto local = locals_.find(node.text); local != locals_.end()) {
      node.index = local->second;
    } else if (functions_.contains(node.text)) {
      throw node.location.SyntaxError(
          Concat("function ", node.text, " is used as a variable, or has a blank before its '('"));
    } else {
      node.index = Declare(node.text, globals_);
      if (node.text == kSymbolTableName || node.text == kFunctionTableName)
        variables_[node.index].may_be_table = variables_[node.index].used_as_array = true;
    }
    if (use == Passing::kArray && node.index < kSpecialCount && !IsSpecialArray(node.index))
      throw node.location.SyntaxError(Concat("attempt to use scalar ", node.text, " as an array"));
    Variable& variable = variables_[node.index];
    variable.is_mentioned = true;
    if (use == Passing::kArray) variable.used_as_array = true;
    if (use != Passing::kArray && use != Passing::kEither) variable.used_as_scalar = true;
  }

  void BindCall(Node& call) {
    auto function = functions_.find(call.text);
    if (function == functions_.end() && call.builtin != nullptr)
      function = functions_.find(call.builtin->name);  // From within a namespace.
    if (function != functions_.end()) {
      call.index = function->second;
      call.builtin = nullptr;
      return;
    }
    if (call.builtin == nullptr) call.builtin = FindBuiltin(call.text, ast_.extensions);
    call.index = kUndefinedFunction;
    if (call.builtin != nullptr && !call.builtin->Accepts(call.children.size()))
      throw call.location.SyntaxError(Concat("wrong number of arguments to ", call.builtin->name));
    if (call.text == "index" && call[1].kind == Kind::kRegex)
      throw call[1].location.SyntaxError("index looks for a string; match looks for a regex");
  }

  void LinkArguments(const Node& call) {
    if (call.index == kUndefinedFunction) return;
    const Function& function = ast_.functions[call.index];
    for (uint32_t i = 0; i < std::min(call.children.size(), function.parameters.size()); ++i) {
      if (call[i].kind != Kind::kVariable) continue;
      links_[function.first_variable + i].arguments.push_back(call[i].index);
      links_[call[i].index].parameters.push_back(function.first_variable + i);
    }
  }

  // Sets `mark` on all that can be reached along `direction` from a variable that has it.
  template <typename MayFollow>
  void Spread(bool Variable::*mark, std::vector<uint32_t> Links::*direction, MayFollow may_follow) {
    std::vector<uint32_t> pending;
    for (uint32_t i = 0; i < variables_.size(); ++i) {
      if (variables_[i].*mark) pending.push_back(i);
    }
    while (!pending.empty()) {
      const uint32_t from = pending.back();
      pending.pop_back();
      for (const uint32_t to : links_[from].*direction) {
        if (variables_[to].*mark || !may_follow(from, to)) continue;
        variables_[to].*mark = true;
        pending.push_back(to);
      }
    }
  }

  void SpreadAlongLinks() {
    Spread(&Variable::used_as_array, &Links::arguments, [this](uint32_t parameter, uint32_t to) {
      return to >= kSpecialCount && IsPassedAsArray(&variables_[to], variables_[parameter]);
    });
    const auto always = [](uint32_t, uint32_t) { return true; };
    for (Variable& variable : variables_) variable.may_be_array = variable.used_as_array;
    Spread(&Variable::may_be_array, &Links::parameters, always);
    Spread(&Variable::may_be_table, &Links::parameters, always);
    Spread(&Variable::type_is_asked, &Links::arguments, always);
  }

  // These three are kept up only if they are mentioned.
  void MentionWhatNamesCanReach() {
    if (!globals_.contains(kSymbolTableName) && !settings_.dumps_variables) return;
    for (const Special special : {kRT, kENVIRON, kPROCINFO})
      variables_[special].is_mentioned = true;
  }

  Ast& ast_;
  const Settings& settings_;
  std::vector<Variable> variables_;
  std::vector<Links> links_;  // One for each variable.
  Scope functions_;
  Scope globals_;
  Scope locals_;
  bool between_files_ = false;
};

}  // namespace

std::vector<Variable> Resolve(Ast& ast, const Settings& settings) {
  return Resolver(ast, settings).Run();
}

bool IsPassedAsArray(const Variable* argument, const Variable& parameter) {
  if (!parameter.used_as_array) return false;
  if (argument != nullptr && argument->used_as_scalar) return false;
  return !parameter.used_as_scalar || (argument != nullptr && argument->used_as_array);
}

}  // namespace pwb::awk
