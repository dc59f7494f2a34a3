// Text with `$` references, parsed once into a tree.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "applets/make/lang/variables.h"

namespace pwb::make {

struct Function;
struct Node;
using Sequence = std::vector<Node>;

// A mistake becomes a node, since it is an error only if it is ever expanded.
struct Node {
  enum class Kind {
    kText,          // `text`.
    kVariable,      // `symbol`.
    kSubstitution,  // `$(symbol:text)`, where the text holds a `=`.
    kComputed,      // A variable or a substitution that `arguments[0]` spells.
    kUnknown,       // One that `text` spells, whose name had no symbol.
    kCall,          // `function` and its `arguments`.
    kUnterminated,  // `text` is the missing bracket; `function` may be set.
    kTooDeep,
  };

  Kind kind;
  std::string_view text{};
  Symbol* symbol = nullptr;
  const Function* function = nullptr;
  std::vector<Sequence> arguments{};
};

// How deeply references may nest in one piece of text.
inline constexpr int kDeepestReference = 1000;

// A tree for few uses leaves no symbol behind for an unknown name, but looks that up at each use.
enum class Uses : bool { kFew, kMany };

// The result holds views of `text`.
Sequence ParseSequence(std::string_view text, Variables& variables);
// Likewise, but takes only so much off `text` as makes a few megabytes of nodes: a tree can be ten
// times the size of its text.
Sequence TakeSequence(std::string_view& text, Variables& variables, Uses uses);

// The colon that makes `$(reference)` a substitution, or kNowhere.
size_t FindSubstitution(std::string_view reference);

// A sequence that owns its text. The end of a very long text is left to be parsed at each use.
class Expression {
 public:
  Expression(std::string text, Variables& variables, Uses uses = Uses::kMany)
      : text_(std::move(text)),
        unparsed_(text_),
        nodes_(TakeSequence(unparsed_, variables, uses)) {}
  Expression(const Expression&) = delete;
  Expression& operator=(const Expression&) = delete;

  const Sequence& nodes() const { return nodes_; }
  std::string_view unparsed() const { return unparsed_; }

 private:
  std::string text_;
  std::string_view unparsed_;
  Sequence nodes_;
};

}  // namespace pwb::make
