// The syntax tree. The parser builds it, and the resolver then binds its names.
#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <utility>
#include <vector>

#include "applets/awk/base/redirect.h"
#include "applets/awk/syntax/builtins.h"
#include "applets/awk/syntax/specials.h"
#include "core/base/check.h"
#include "core/lang/location.h"
#include "core/lang/source.h"

namespace pwb::awk {

enum class ArithmeticOp : uint8_t { kAdd, kSubtract, kMultiply, kDivide, kModulo, kPower };

// The comments name the children. One in brackets may be null.
enum class Kind : uint8_t {
  kNumber,
  kLongInteger,  // Under -M, one that no double holds. Its text is its decimal digits.
  kString,
  kRegex,       // `/re/`: a test of $0, except where a pattern is expected.
  kTypedRegex,  // `@/re/`
  kVariable,
  kField,       // index
  kElement,     // array, subscript. An array is a variable or an element.
  kList,        // The parts of a subscript or of print's arguments, in parentheses.
  kArithmetic,  // left, right; with `op`.
  kNegate,      // operand
  kPlus,        // operand
  kNot,         // operand
  kConcat,      // parts...
  kLess,        // left, right; likewise down to kOr.
  kLessEqual,
  kGreater,
  kGreaterEqual,
  kEqual,
  kNotEqual,
  kMatch,
  kNotMatch,
  kAnd,
  kOr,
  kIn,             // array, subscript
  kConditional,    // condition, then, else
  kAssign,         // target, value
  kUpdate,         // target, amount; with `op`. Also `++x` and `--x`.
  kPostIncrement,  // target, amount
  kCall,           // arguments...; to `builtin`, or else to the function `index`.
  kIndirectCall,   // name, arguments...
  kGetline,        // [target], [source]; with `redirect`.
  kDeferred,       // [operand], [subscript]; of effect `index`. Only in the program of a worker.

  kBlock,   // statements...; an expression is also a statement.
  kPrint,   // [destination], arguments...; with `redirect`.
  kPrintf,  // The same.
  kIf,      // condition, then, [else]
  kFor,     // [first], [condition], [step], body. Also `while`.
  kDo,      // body, condition
  kForIn,   // variable, array, body
  kSwitch,  // subject, cases...
  kCase,    // [label], body
  kDelete,  // array, [subscript]
  kBreak,
  kContinue,
  kNext,
  kNextFile,
  kExit,    // [status]
  kReturn,  // [value]
};

// Calling a function that does not exist is an error only if the call is reached.
inline constexpr uint32_t kUndefinedFunction = UINT32_MAX;

struct Node {
  Node& operator[](size_t child) const {
    PWB_CHECK(child < children.size() && children[child] != nullptr);
    return *children[child];
  }

  Kind kind;
  SourceLocation location;
  std::vector<Node*> children{};
  std::string text{};  // A name, a string or a pattern.
  double number = 0;
  ArithmeticOp op = ArithmeticOp::kAdd;
  Redirect redirect = Redirect::kNone;
  bool parenthesized = false;
  SourceLocation start{};  // Only of what a profile counts: statements, patterns and whole actions.

  // Of a call. The parser sets it by the name alone, and the resolver has the last word.
  const Builtin* builtin = nullptr;

  // Set by the resolver.
  uint32_t index = 0;    // Of a variable or a function.
  bool assigns = false;  // Evaluating it may change a variable or a field by itself,
  bool calls = false;    // or through a function, which cannot reach the caller's locals.
};

struct Rule {
  Node* pattern;    // Null for every record.
  Node* range_end;  // Null unless it is a range.
  Node* action;
};

struct Function {
  std::string name;
  SourceLocation location;
  std::vector<std::string> parameters{};
  Node* body = nullptr;
  uint32_t first_variable = 0;  // Set by the resolver; the other parameters follow it.
};

struct Ast {
  Node* Add(Kind kind, SourceLocation location, std::vector<Node*> children = {}) {
    return &nodes.emplace_back(Node{kind, location, std::move(children)});
  }

  std::deque<Source> sources;
  std::deque<Node> nodes;
  std::vector<Node*> begin;
  std::vector<Node*> begin_file;
  std::vector<Rule> rules;
  std::vector<Node*> end_file;
  std::vector<Node*> end;
  std::vector<Function> functions;
  Extensions extensions;
  std::vector<const Builtin*> builtins_used_as_variables;  // So far, for Origin::kRecent.
  bool edits_in_place = false;                             // It includes "inplace".
};

// `_"text"` marks a string for translation, and leaves it as it is because `_` is unset.
inline bool IsTranslationMark(const Node& node) {
  return node.kind == Kind::kVariable && (node.text == "_" || node.text.ends_with("::_"));
}

// Whether it is `$FI[name]`, under --header. The tree has been resolved.
inline bool IsColumn(const Node& node) {
  if (node.kind != Kind::kField || node[0].kind != Kind::kElement) return false;
  return node[0][0].kind == Kind::kVariable && node[0][0].index == kFI;
}

inline bool IsAssignable(const Node& node) {
  return !node.parenthesized &&
         (node.kind == Kind::kVariable || node.kind == Kind::kField || node.kind == Kind::kElement);
}

}  // namespace pwb::awk
