// The syntax tree. Its locations borrow the name of the input, which outlasts it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "applets/bc/syntax/packed_list.h"
#include "core/lang/location.h"

namespace pwb::bc {

enum class Operator : uint8_t {
  kNone,
  kAdd,
  kSubtract,
  kMultiply,
  kDivide,
  kRemainder,
  kPower,
  kPlaces,
  kShiftLeft,
  kShiftRight,
  kLess,
  kLessEqual,
  kGreater,
  kGreaterEqual,
  kEqual,
  kNotEqual,
  kAnd,
  kOr,
};

constexpr bool IsArithmetic(Operator op) {
  return op >= Operator::kAdd && op <= Operator::kShiftRight;
}
constexpr bool IsPosixArithmetic(Operator op) {
  return op >= Operator::kAdd && op <= Operator::kPower;
}
constexpr bool IsRelation(Operator op) {
  return op >= Operator::kLess && op <= Operator::kNotEqual;
}
constexpr bool IsLogical(Operator op) { return op == Operator::kAnd || op == Operator::kOr; }

// As bc writes it.
constexpr std::string_view Spelling(Operator op) {
  constexpr std::string_view kSpellings[] = {"",   "+", "-",  "*", "/",  "%",  "^",  "@",  "<<",
                                             ">>", "<", "<=", ">", ">=", "==", "!=", "&&", "||"};
  static_assert(std::size(kSpellings) == static_cast<size_t>(Operator::kOr) + 1);
  return kSpellings[static_cast<size_t>(op)];
}

struct Expression {
  enum class Kind : uint8_t {
    kNumber,    // `text` is the constant as written.
    kText,      // An item of a print statement, which is printed as it is.
    kString,    // Any other string.
    kVariable,  // `text` is the name; also `scale`, `ibase`, `obase` and `last`.
    kElement,   // text[operands[0]]
    kArray,     // text[], only as an argument, or in length().
    kCall,      // text(operands)
    kRead,
    kLength,
    kScale,
    kSquareRoot,
    kNegate,
    kTruncate,  // $
    kNot,
    // Operands of one precedence, each after the first with the `joiner` that applies it to the
    // result so far. A sum of a million terms is thus wide and not deep.
    kChain,
    kAssign,   // operands[0] = operands[1], or with `op` as in +=.
    kPrefix,   // ++ or --, as `op` says, before operands[0].
    kPostfix,  // Or after it.
  };

  Expression(Kind of_kind, LineLocation place, std::string_view its_text = {})
      : kind(of_kind), where(place), text(its_text) {}

  static void Pack(Expression&& node, Packer& packer);
  static Expression Unpack(Unpacker& unpacker);

  Kind kind;
  Operator op = Operator::kNone;
  Operator joiner = Operator::kNone;
  bool has_effects = false;       // Whether evaluating it may change a variable.
  bool is_parenthesized = false;  // Only the parser asks, so it is not packed.
  LineLocation where;
  std::string text;
  List<Expression> operands;
};

struct Statement {
  enum class Kind : uint8_t {
    kExpression,
    kPrint,  // Also a string by itself.
    kStream,
    kBlock,
    kIf,        // body[0] if `condition` holds, else any body[1].
    kLateElse,  // body[0], if the condition of the `if` with the same `mark` did not hold.
    kLoop,      // While any `condition` holds: body[0], and then any expressions[0].
    kBreak,
    kContinue,
    kReturn,
    kHalt,
  };

  static void Pack(Statement&& node, Packer& packer);
  static Statement Unpack(Unpacker& unpacker);

  Kind kind;
  LineLocation where;
  List<Expression> expressions{};
  std::optional<Expression> condition{};
  List<Statement> body{};
  bool prints = false;  // For kExpression: whether its value is shown.
  uint32_t mark = 0;    // Not 0 for an `if` that runs before it is known whether an `else` follows.
};

struct Local {
  enum class Kind : uint8_t { kNumber, kArray, kArrayReference };

  Kind kind;
  std::string name;
};

struct Definition {
  std::string name;
  LineLocation where{};
  bool is_void = false;
  size_t parameter_count = 0;
  std::vector<Local> locals{};  // The parameters, then the autos.
  List<Statement> body{};
};

// What is run at a time: the statements up to the end of a line or of a definition.
struct Item {
  List<Statement> statements;
  std::optional<Definition> definition;
};

}  // namespace pwb::bc
