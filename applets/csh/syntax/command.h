// The tree of one command line. Control structures are not in it: they are commands that move the
// place from which the next line is read.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "applets/csh/syntax/lexer.h"
#include "applets/csh/syntax/word.h"

namespace pwb::csh {

struct Builtin;  // Only remembered here: see run/builtin.h.

struct Redirections {
  std::optional<Word> input;
  std::optional<std::string> terminator;  // Of a here-document, as written.
  Word document;
  std::optional<Word> output;
  bool append = false;       // >>
  bool with_errors = false;  // >&
  bool force = false;        // >!
};

struct Node {
  enum class Kind : uint8_t {
    kSimple,
    kSubshell,  // One child.
    kPipeline,
    kAnd,
    kOr,
    kSequence,
    kBackground,  // One child.
    kTimed,       // One child.
  };

  Kind kind = Kind::kSequence;
  bool pipes_errors = false;  // `|&` follows.
  std::vector<Word> words{};
  std::vector<Node> children{};
  std::unique_ptr<Redirections> redirections{};
  std::string_view text{};  // For the list of jobs.
  // Which builtin a constant first word names, once that has been looked up.
  mutable std::optional<const Builtin*> builtin{};
};

// It does not move, since the nodes view its text.
struct CommandTree {
  // Throws for a syntax error.
  CommandTree(std::span<const Token> tokens, const Dialect& dialect);
  CommandTree(const CommandTree&) = delete;
  CommandTree& operator=(const CommandTree&) = delete;

  std::string text;
  std::vector<Redirections*> documents;  // Those whose bodies follow the line, in order.
  Node root;
};

}  // namespace pwb::csh
