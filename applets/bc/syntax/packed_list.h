// The lists of the syntax tree, which hold their nodes as bytes. One statement may have millions of
// nodes, and as objects they would take twenty times the room of their text.
//
// A node is packed when it is added to a list, and unpacked each time that it is read. Its own
// lists are packed with it, but reading it does not unpack them: they are views of the same bytes.
// So a node that was read must not outlast the list that was built.
//
// A short list is copied into the bytes of its node. At every level of a deep tree that would be
// quadratic, so a *long* list stays where it is, and the list above takes it over and points to it.
// Every list above a long one is long.
#pragma once

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <memory>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "core/base/check.h"
#include "core/bytes/buffer.h"
#include "core/lang/location.h"

namespace pwb::bc {

class PackedList;

// The bytes of a list that is being built.
class Packer {
 public:
  Packer() { bytes_.Reserve(kUsualBytes); }

  void PutNumber(uint64_t number);
  void PutText(std::string_view text);
  void PutList(PackedList list);

  const char* bytes() const { return bytes_.data(); }
  bool is_long() const { return bytes_.size() > kMostCopiedBytes || !long_lists_.empty(); }

 private:
  static constexpr size_t kUsualBytes = 64;
  // Copying so many takes about as long as parsing one token.
  static constexpr size_t kMostCopiedBytes = 1024;

  Buffer bytes_;
  std::vector<std::unique_ptr<Packer>> long_lists_;
};

// Reads back what a Packer was given, in the same order.
class Unpacker {
 public:
  Unpacker() = default;
  Unpacker(const char* bytes, const char* file) : next_(bytes), file_(file) {}

  uint64_t TakeNumber();
  std::string_view TakeText();
  PackedList TakeList();
  // Only the line was put, as a number: all the nodes of a tree are from one file.
  LineLocation TakeLocation() { return {file_, static_cast<int>(TakeNumber())}; }

 private:
  const char* next_ = nullptr;
  const char* file_ = nullptr;
};

// What a List is, whatever its nodes are.
class PackedList {
 public:
  size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  bool is_long() const { return is_long_; }

 protected:
  friend Packer;
  friend Unpacker;

  std::unique_ptr<Packer> packer_;  // Null in a view, and until a node is added.
  Unpacker first_;
  uint32_t size_ = 0;
  bool is_long_ = false;
};

// A Node has a location `where`, and there is a Pack and an Unpack for it.
template <typename Node>
class List : public PackedList {
 public:
  // Holds the node that it is at.
  class Iterator {
   public:
    using value_type = Node;
    using difference_type = ptrdiff_t;

    Iterator(Unpacker first, size_t size) : rest_(first), left_(size) { ++*this; }

    const Node& operator*() const { return *node_; }
    const Node* operator->() const { return &*node_; }
    bool is_at_last() const { return left_ == 0; }
    bool operator==(std::default_sentinel_t /*end*/) const { return !node_; }
    void operator++(int) { ++*this; }
    Iterator& operator++() {
      node_.reset();
      if (is_at_last()) return *this;
      --left_;
      node_.emplace(Node::Unpack(rest_));
      return *this;
    }

   private:
    Unpacker rest_;
    size_t left_;  // How many nodes `rest_` has.
    std::optional<Node> node_;
  };

  List() = default;
  explicit List(PackedList list) : PackedList(std::move(list)) {}

  void Add(Node&& node) {
    PWB_CHECK(packer_ != nullptr || empty());  // It is no view.
    if (!packer_) packer_ = std::make_unique<Packer>();
    const char* const file = node.where.file;
    Node::Pack(std::move(node), *packer_);
    first_ = Unpacker(packer_->bytes(), file);
    is_long_ = packer_->is_long();
    ++size_;
  }

  Iterator begin() const { return Iterator(first_, size_); }
  std::default_sentinel_t end() const { return {}; }

  // It reads all the nodes before, and so is for the first few.
  Node operator[](size_t index) const {
    PWB_CHECK(index < size_);
    Unpacker rest = first_;
    for (; index > 0; --index) Node::Unpack(rest);
    return Node::Unpack(rest);
  }
};

}  // namespace pwb::bc
