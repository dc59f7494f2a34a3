#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "applets/csh/base/field.h"

namespace pwb::csh {

// Memory for the fields of running commands. It is taken like a stack and reused, so that running
// a command seldom allocates.
class Workspace {
 public:
  class Scope;

  // Both last until the innermost Scope ends.
  FieldList& NewList() {
    if (top_.lists == lists_.size()) lists_.push_back(std::make_unique<FieldList>());
    FieldList& list = *lists_[top_.lists++];
    list.clear();
    return list;
  }
  std::string_view Keep(std::string_view text) {
    if (text.size() >= static_cast<size_t>(top_.limit - top_.next)) OpenBlock(text.size() + 1);
    char* const copy = top_.next;
    top_.next[text.copy(copy, text.size())] = '\0';
    top_.next += text.size() + 1;
    return {copy, text.size()};
  }

 private:
  struct Block {
    std::unique_ptr<char[]> bytes;
    size_t size = 0;
  };
  // What is in use: this many lists and blocks, and the last of those blocks up to `next`.
  struct Top {
    size_t lists = 0;
    size_t blocks = 0;
    char* next = nullptr;
    char* limit = nullptr;
  };

  void OpenBlock(size_t size);

  std::vector<std::unique_ptr<FieldList>> lists_;
  std::vector<Block> blocks_;
  Top top_;
};

// Gives back, at its end, all that was taken during it.
class Workspace::Scope {
 public:
  explicit Scope(Workspace& workspace) : workspace_(workspace), top_(workspace.top_) {}
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;
  ~Scope() { workspace_.top_ = top_; }

 private:
  Workspace& workspace_;
  Top top_;
};

}  // namespace pwb::csh
