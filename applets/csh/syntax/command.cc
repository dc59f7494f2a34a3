// Recursive descent over the tokens of one line, with a function for each rule of the grammar. The
// tokens are also joined into one text, of which each node views its own stretch.
#include "applets/csh/syntax/command.h"

#include <algorithm>

#include "applets/csh/base/failure.h"
#include "core/base/check.h"
#include "core/os/stack.h"
#include "core/text/strings.h"

namespace pwb::csh {
namespace {

using NodeKind = Node::Kind;

// For these commands parentheses are words, and so are the operators between them.
bool TakesParentheses(const Word& name) {
  constexpr std::string_view kNames[] = {"else", "exit", "foreach", "if", "set", "switch", "while"};
  return name.text.starts_with('@') || std::ranges::find(kNames, name.text) != std::end(kNames);
}

// As in `if (!$?x)` and `if (!-e f)`.
bool IsJoinedNegation(std::string_view word) {
  constexpr std::string_view kOperandStarts = "$-{`\"";
  return word.size() > 1 && word[0] == '!' &&
         (IsDigit(word[1]) || Contains(kOperandStarts, word[1]));
}

Node Wrap(NodeKind kind, Node child) {
  Node node{.kind = kind, .text = child.text};
  node.children.push_back(std::move(child));
  return node;
}

bool HasInput(const Node& node) {
  return node.redirections && (node.redirections->input || node.redirections->terminator);
}

bool HasOutput(const Node& node) { return node.redirections && node.redirections->output; }

class CommandParser {
 public:
  CommandParser(std::span<const Token> tokens, const Dialect& dialect, CommandTree& tree)
      : tokens_(tokens), dialect_(dialect), tree_(tree) {
    starts_.reserve(tokens.size());
    bool may_take_errors = false;  // So that an `&` belongs to the token before it.
    for (const Token& token : tokens) {
      const bool joins = token.Is(";") || (may_take_errors && token.Is("&"));
      may_take_errors = token.Is(">") || token.Is(">>") || token.Is("|");
      if (!tree.text.empty() && !joins) tree.text += ' ';
      starts_.push_back(tree.text.size());
      tree.text += token.text;
    }
  }

  Node ParseLine() {
    Node root = ParseList();
    if (!AtEnd()) Reject("Too many )'s.");
    return root;
  }

 private:
  bool AtEnd() const { return next_ == tokens_.size(); }
  bool At(std::string_view spelling) const { return !AtEnd() && tokens_[next_].Is(spelling); }
  bool Accept(std::string_view spelling) {
    if (!At(spelling)) return false;
    ++next_;
    return true;
  }

  [[noreturn]] void RejectAt(size_t token, std::string_view message) const {
    PWB_CHECK(!tokens_.empty());
    FailAt(tokens_[std::min(token, tokens_.size() - 1)].offset, message);
  }
  [[noreturn]] void Reject(std::string_view message) const { RejectAt(next_, message); }

  // Gives a node the text from token `first` on. A list of one is that one.
  Node Finish(Node node, size_t first) const {
    if (node.children.size() == 1 && node.kind != NodeKind::kSubshell)
      return std::move(node.children[0]);
    if (next_ > first) {
      const size_t end = starts_[next_ - 1] + tokens_[next_ - 1].text.size();
      node.text = std::string_view(tree_.text).substr(starts_[first], end - starts_[first]);
    }
    return node;
  }

  // list: sequence { "&" sequence }. So `a; b &` puts both in the background.
  Node ParseList() {
    const size_t first = next_;
    Node part = ParseSequence();
    if (!At("&")) return part;
    Node list;
    while (Accept("&")) {
      if (!part.text.empty()) list.children.push_back(Wrap(NodeKind::kBackground, std::move(part)));
      part = ParseSequence();
    }
    if (!part.text.empty()) list.children.push_back(std::move(part));
    return Finish(std::move(list), first);
  }

  // sequence: [ or ] { ";" [ or ] }
  Node ParseSequence() {
    const size_t first = next_;
    Node sequence;
    do {
      if (!AtEnd() && !At(";") && !At("&") && !At(")")) sequence.children.push_back(ParseOr());
    } while (Accept(";"));
    return sequence.children.empty() ? Node{} : Finish(std::move(sequence), first);
  }

  // or: and { "||" and }
  Node ParseOr() { return ParseChain(NodeKind::kOr, "||", &CommandParser::ParseAnd); }
  // and: pipeline { "&&" pipeline }
  Node ParseAnd() { return ParseChain(NodeKind::kAnd, "&&", &CommandParser::ParseTimed); }

  Node ParseChain(NodeKind kind, std::string_view link, Node (CommandParser::*parse_operand)()) {
    const size_t first = next_;
    Node operand = (this->*parse_operand)();
    if (!At(link)) return operand;
    Node chain = Wrap(kind, std::move(operand));
    while (Accept(link)) chain.children.push_back((this->*parse_operand)());
    return Finish(std::move(chain), first);
  }

  // `time` covers a whole pipeline, and its report escapes the redirections.
  Node ParseTimed() {
    const bool timed = next_ + 1 < tokens_.size() && tokens_[next_].text == "time" &&
                       (!tokens_[next_ + 1].is_operator || tokens_[next_ + 1].Is("("));
    if (!timed) return ParsePipeline();
    ++next_;
    return Wrap(NodeKind::kTimed, ParsePipeline());
  }

  // pipeline: command { ( "|" | "|&" ) command }
  Node ParsePipeline() {
    const size_t first = next_;
    Node command = ParseCommand();
    if (!At("|")) return command;
    Node pipeline = Wrap(NodeKind::kPipeline, std::move(command));
    while (At("|")) {
      const size_t bar = next_++;
      Node& writer = pipeline.children.back();
      writer.pipes_errors = Accept("&");
      if (HasOutput(writer)) {
        if (!writer.pipes_errors) RejectAt(bar, "Ambiguous output redirect.");
        writer.redirections->with_errors = true;  // `|&` sends errors wherever the output goes.
      }
      pipeline.children.push_back(ParseCommand());
      if (HasInput(pipeline.children.back())) RejectAt(bar, "Ambiguous input redirect.");
    }
    return Finish(std::move(pipeline), first);
  }

  // command: words or "(" list ")", with redirections anywhere among them
  Node ParseCommand() {
    const size_t first = next_;
    Node node{.kind = NodeKind::kSimple};
    while (!AtEnd()) {
      if (!tokens_[next_].is_operator) {
        if (node.kind == NodeKind::kSubshell) Reject("Badly placed ()'s.");
        TakeWord(node);
      } else if (At("(")) {
        TakeParentheses(node);
      } else if (!TakeRedirection(node)) {
        break;
      }
    }
    if (node.kind == NodeKind::kSimple && node.words.empty()) Reject("Invalid null command.");
    return Finish(std::move(node), first);
  }

  void TakeWord(Node& node) {
    // The race `eval` runs 5% more instructions with 1, and within 0.2% of these with 4 or 16.
    constexpr size_t kUsualWords = 8;
    if (node.words.empty()) node.words.reserve(std::min(kUsualWords, tokens_.size() - next_));
    node.words.push_back(ParseWord(tokens_[next_++], dialect_));
  }

  void TakeNegation(Node& node) {
    const Token& token = tokens_[next_++];
    node.words.push_back(ParseWord({"!", token.offset}, dialect_));
    node.words.push_back(ParseWord({token.text.substr(1), token.offset + 1}, dialect_));
  }

  void TakeParentheses(Node& node) {
    const size_t open = next_;
    if (node.words.empty() && node.kind == NodeKind::kSimple) {
      CheckStack("Parentheses");
      ++next_;
      node.kind = NodeKind::kSubshell;
      node.children.push_back(ParseList());
      if (!Accept(")")) RejectAt(open, "Too many ('s.");
      return;
    }
    if (node.words.empty() || !TakesParentheses(node.words[0])) Reject("Badly placed ()'s.");
    const bool is_expression =
        !node.words[0].Is("set") && !node.words[0].Is("foreach") && !node.words[0].Is("switch");
    size_t depth = 0;
    do {
      if (AtEnd()) RejectAt(open, "Too many ('s.");
      if (At("(")) ++depth;
      if (At(")")) --depth;
      if (is_expression && IsJoinedNegation(tokens_[next_].text)) {
        TakeNegation(node);
      } else {
        TakeWord(node);
      }
    } while (depth > 0);
  }

  bool TakeRedirection(Node& node) {
    const bool is_input = At("<") || At("<<");
    if (!is_input && !At(">") && !At(">>")) return false;
    if (is_input && HasInput(node)) Reject("Ambiguous input redirect.");
    if (!is_input && HasOutput(node)) Reject("Ambiguous output redirect.");
    if (!node.redirections) node.redirections = std::make_unique<Redirections>();
    Redirections& redirections = *node.redirections;
    if (Accept("<")) {
      redirections.input = ParseWord(TakeName(), dialect_);
    } else if (Accept("<<")) {
      redirections.terminator = TakeName().text;
      tree_.documents.push_back(&redirections);
    } else {
      TakeOutput(redirections);
    }
    return true;
  }

  void TakeOutput(Redirections& redirections) {
    redirections.append = tokens_[next_++].Is(">>");
    redirections.with_errors = Accept("&");
    Token name = TakeName();
    redirections.force = name.text.starts_with('!');
    if (redirections.force) name.text.erase(0, 1);
    redirections.output = ParseWord(name.text.empty() ? TakeName() : name, dialect_);
  }

  const Token& TakeName() {
    if (AtEnd() || tokens_[next_].is_operator) Reject("Missing name for redirect.");
    return tokens_[next_++];
  }

  std::span<const Token> tokens_;
  const Dialect& dialect_;
  CommandTree& tree_;
  std::vector<size_t> starts_;  // Of each token, in the tree's text.
  size_t next_ = 0;
};

}  // namespace

CommandTree::CommandTree(std::span<const Token> tokens, const Dialect& dialect) {
  root = CommandParser(tokens, dialect, *this).ParseLine();
}

}  // namespace pwb::csh
