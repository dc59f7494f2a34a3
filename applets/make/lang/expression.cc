#include "applets/make/lang/expression.h"

#include <cstdint>

#include "applets/make/base/lexical.h"
#include "applets/make/base/words.h"
#include "applets/make/lang/functions.h"
#include "core/base/scoped_value.h"
#include "core/os/stack.h"

namespace pwb::make {
namespace {

// The function that `text`, the inside of a reference, calls.
const Function* CalledFunction(std::string_view text) {
  size_t size = 0;
  while (size < text.size() && (IsLower(text[size]) || text[size] == '-')) ++size;
  return size > 0 && (size == text.size() || IsSpace(text[size]))
             ? FindFunction(text.substr(0, size))
             : nullptr;
}

// The next comma outside references and outside brackets of the kind that the call uses.
size_t FindArgumentEnd(std::string_view text, char opening) {
  for (size_t i = 0; i < text.size(); ++i) {
    if (text[i] == ',') return i;
    if (text.substr(i).starts_with("$$")) {
      ++i;
    } else if (text[i] == opening) {
      i = std::min(FindClosingBracket(text, i), text.size());
    } else if (text.substr(i).starts_with(opening == '(' ? "${" : "$(")) {
      const size_t close = FindClosingBracket(text, i + 1);
      if (close != kNowhere) i = close;
    }
  }
  return kNowhere;
}

// The reserve below the last check of the stack has room for this many levels.
constexpr int kDepthOfAnyStack = 8;

class SequenceParser {
 public:
  SequenceParser(Variables& variables, Uses uses) : variables_(variables), uses_(uses) {}

  Sequence Parse(std::string_view text) { return Take(text, SIZE_MAX); }

  Sequence Take(std::string_view& text, size_t enough_nodes) {
    if (depth_ > kDeepestReference) return {{Node::Kind::kTooDeep}};
    if (depth_ > kDepthOfAnyStack) CheckStack("references");
    const ScopedValue deeper(depth_, depth_ + 1);
    Sequence nodes;
    while (!text.empty() && nodes.size() < enough_nodes) {
      const size_t dollar = std::min(text.find('$'), text.size());
      // The first `$` of `$$` stands for itself, as does one at the very end.
      const bool literal = dollar + 1 >= text.size() || text[dollar + 1] == '$';
      const std::string_view before = text.substr(0, literal ? dollar + 1 : dollar);
      if (!before.empty()) nodes.push_back({Node::Kind::kText, before});
      text.remove_prefix(std::min(dollar + (literal ? 2 : 1), text.size()));
      if (!literal) nodes.push_back(TakeReference(text));
    }
    return nodes;
  }

 private:
  // `text` follows a `$`.
  Node TakeReference(std::string_view& text) {
    const char opening = text[0];
    if (opening != '(' && opening != '{') {
      text.remove_prefix(1);
      return {Node::Kind::kVariable, {}, &variables_.Intern({&opening, 1})};
    }
    const std::string_view closing = opening == '(' ? ")" : "}";
    const Function* const function = CalledFunction(text.substr(1));
    size_t close = text.find(closing[0]);
    const bool nests =
        function != nullptr || (close != kNowhere && Contains(text.substr(0, close), '$'));
    if (nests) close = FindClosingBracket(text, 0);
    if (close == kNowhere) {
      text = {};
      return {Node::Kind::kUnterminated, closing, nullptr, function};
    }
    const std::string_view inside = text.substr(1, close - 1);
    text.remove_prefix(close + 1);
    if (function != nullptr) return ParseCall(*function, inside, opening);
    if (!nests) return ParseName(inside);
    Node node{Node::Kind::kComputed};
    node.arguments.push_back(Parse(inside));
    return node;
  }

  Node ParseName(std::string_view name) {
    const size_t colon = FindSubstitution(name);
    Symbol* const symbol = uses_ == Uses::kFew ? variables_.Find(name.substr(0, colon))
                                               : &variables_.Intern(name.substr(0, colon));
    if (symbol == nullptr) return {Node::Kind::kUnknown, name};
    if (colon == kNowhere) return {Node::Kind::kVariable, {}, symbol};
    return {Node::Kind::kSubstitution, name.substr(colon + 1), symbol};
  }

  Node ParseCall(const Function& function, std::string_view inside, char opening) {
    Node node{.kind = Node::Kind::kCall, .function = &function};
    const ScopedValue in_loop(uses_, function.name == "foreach" ? Uses::kMany : uses_);
    std::string_view rest = TrimLeft(inside.substr(function.name.size()));
    for (;;) {
      const size_t index = node.arguments.size();
      const size_t end = index + 1 == function.most ? kNowhere : FindArgumentEnd(rest, opening);
      const std::string_view argument = rest.substr(0, end);
      node.arguments.push_back(Parse(index < function.trimmed ? Trim(argument) : argument));
      if (end == kNowhere) return node;
      rest.remove_prefix(end + 1);
    }
  }

  Variables& variables_;
  Uses uses_;
  int depth_ = 0;
};

}  // namespace

Sequence ParseSequence(std::string_view text, Variables& variables) {
  return SequenceParser(variables, Uses::kMany).Parse(text);
}

Sequence TakeSequence(std::string_view& text, Variables& variables, Uses uses) {
  // A bound on memory: a node has 64 bytes, so these just fit in a vector of 4 MB.
  constexpr size_t kEnoughNodes = 60'000;
  return SequenceParser(variables, uses).Take(text, kEnoughNodes);
}

size_t FindSubstitution(std::string_view reference) {
  const size_t colon = reference.find(':');
  return colon != kNowhere && reference.find('=', colon) != kNowhere ? colon : kNowhere;
}

}  // namespace pwb::make
