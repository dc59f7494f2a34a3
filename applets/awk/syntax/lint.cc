#include "applets/awk/syntax/lint.h"

#include <algorithm>
#include <string>
#include <string_view>

#include "applets/awk/syntax/program_files.h"
#include "core/base/concat.h"
#include "core/base/hash_map.h"

namespace pwb::awk {
namespace {

// Mentioning an element makes it, and a call may do anything.
bool IsIdleStatement(const Node& node) {
  constexpr Kind kIdleKinds[] = {Kind::kNumber,       Kind::kString,    Kind::kRegex,
                                 Kind::kVariable,     Kind::kField,     Kind::kArithmetic,
                                 Kind::kNegate,       Kind::kNot,       Kind::kConcat,
                                 Kind::kLess,         Kind::kLessEqual, Kind::kGreater,
                                 Kind::kGreaterEqual, Kind::kEqual,     Kind::kNotEqual,
                                 Kind::kMatch,        Kind::kNotMatch,  Kind::kIn};
  const auto is_call = [](const Node* child) { return child->kind == Kind::kCall; };
  return std::ranges::count(kIdleKinds, node.kind) > 0 && !node.assigns && !node.calls &&
         std::ranges::none_of(node.children, is_call);
}

// Empty if the 1978 language has it.
std::string_view NameOfLaterFeature(const Node& node) {
  constexpr BuiltinId kOlderThanTheirOrigin[] = {BuiltinId::kIndex, BuiltinId::kSplit,
                                                 BuiltinId::kSubstr};
  if (const Builtin* const builtin = node.builtin) {
    const bool is_old = builtin->origin == Origin::kManual ||
                        std::ranges::count(kOlderThanTheirOrigin, builtin->id) > 0;
    return is_old ? "" : builtin->name;
  }
  if (node.op == ArithmeticOp::kPower) return "the operator ^";
  switch (node.kind) {
    case Kind::kIn: return "the operator in";
    case Kind::kConditional: return "the operator ?:";
    case Kind::kGetline:
      return node.children[0] != nullptr || node.children[1] != nullptr ? "this form of getline"
                                                                        : "";
    case Kind::kDo: return "do";
    case Kind::kSwitch: return "switch";
    case Kind::kDelete: return "delete";
    case Kind::kNextFile: return "nextfile";
    default: return "";
  }
}

// The nodes are in a list as well as in the tree, so nothing here recurses.
class TreeLinter {
 public:
  TreeLinter(const Ast& ast, const Warnings& warnings) : ast_(ast), warnings_(warnings) {}

  void FindMistakes() {
    for (const Node& node : ast_.nodes) {
      if (node.kind == Kind::kCall && node.builtin == nullptr) CheckCall(node);
      if (node.kind == Kind::kString) used_.insert(node.text);  // For a sort, or an indirect call.
      if (node.kind == Kind::kBlock) CheckStatements(node);
    }
    for (const Function& function : ast_.functions) {
      if (!used_.contains(function.name))
        Warn(function.location, Concat("function ", function.name, " is never called"));
    }
  }

  void FindLaterFeatures() const {
    const auto warn = [this](SourceLocation location, std::string_view feature) {
      if (!feature.empty()) Warn(location, Concat("the 1978 language lacks ", feature));
    };
    for (const Function& function : ast_.functions) warn(function.location, "functions");
    for (const Node& node : ast_.nodes) warn(node.location, NameOfLaterFeature(node));
  }

 private:
  void Warn(SourceLocation location, std::string message) const {
    if (!IsFromOwnLibrary(*location.source))
      warnings_.Give({location.source->name(), location.line()}, std::move(message));
  }

  void CheckCall(const Node& call) {
    if (call.index == kUndefinedFunction)
      return Warn(call.location, Concat("function ", call.text, " is not defined"));
    const Function& function = ast_.functions[call.index];
    used_.insert(function.name);
    if (call.children.size() <= function.parameters.size()) return;
    Warn(call.location, Concat("too many arguments: function ", function.name, " takes ",
                               function.parameters.size(), ", not ", call.children.size()));
  }

  void CheckStatements(const Node& block) const {
    for (const Node* const statement : block.children) {
      if (IsIdleStatement(*statement)) Warn(statement->start, "this statement has no effect");
    }
  }

  const Ast& ast_;
  const Warnings& warnings_;
  StringSet used_;  // The names of functions, and all else that may be one.
};

}  // namespace

void LintTree(const Ast& ast, const Settings& settings, const Warnings& warnings) {
  TreeLinter linter(ast, warnings);
  if (settings.lint != Lint::kOff) linter.FindMistakes();
  if (settings.lints_for_1978) linter.FindLaterFeatures();
}

}  // namespace pwb::awk
