// The arguments of the calls in progress. An inner call ends before the one around it goes on, so
// they all share one stack, and a call allocates nothing.
//
// Most arguments are *collected*: read from the input, onto the stack's text. But a slice of a
// shared list (see rope.h) becomes many arguments at once, as a *splice*. A call's arguments are
// its collected ones and its splices, interleaved; each splice records where it falls, so that an
// argument is found by its number with a binary search among them.
//
// Only the last collected argument can be open, and only the innermost call can be looked at.
#pragma once

#include <forward_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "applets/m4/base/builtin.h"
#include "applets/m4/base/limits.h"
#include "applets/m4/data/rope.h"
#include "core/base/check.h"
#include "core/bytes/buffer.h"
#include "core/bytes/text.h"

namespace pwb::m4 {

class ArgumentStack {
 public:
  // How high each part of the stack stands.
  struct Mark {
    uint32_t text;
    uint32_t collected;
    uint32_t inserts;
    uint32_t splices;
  };

  explicit ArgumentStack(const Limits& limits)
      : text_(LimitedBuffer(limits)), text_limit_(limits.text_bytes) {}

  Mark mark() const {
    return {static_cast<uint32_t>(text_.size()), static_cast<uint32_t>(collected_.size()),
            static_cast<uint32_t>(inserts_.size()), static_cast<uint32_t>(splices_.size())};
  }
  void PopTo(const Mark& mark) {
    PWB_CHECK(mark.collected <= collected_.size());
    text_.Truncate(mark.text);
    collected_.erase(collected_.begin() + mark.collected, collected_.end());
    if (inserts_.size() != mark.inserts || splices_.size() != mark.splices) [[unlikely]]
      PopSlices(mark);
  }

  // One argument at a time is open. It is what is added to the text until it is closed.
  [[gnu::always_inline]] void Open() {
    CheckSize(collected_.size() * sizeof(Collected));
    Collected& open = collected_.emplace_back();
    open.begin = open.end = static_cast<uint32_t>(text_.size());
    open.inserts_begin = open.inserts_end = static_cast<uint32_t>(inserts_.size());
  }
  Buffer& text() { return text_; }
  void AddInsert(Slice slice);
  // An argument that starts with a builtin is that builtin, and has no text.
  void AddBuiltin(const Builtin& builtin);
  bool OpenIsEmpty() const;
  void Close() {
    PWB_CHECK(!collected_.empty());
    Collected& open = collected_.back();
    if (open.builtin != nullptr) [[unlikely]]
      return;
    open.end = static_cast<uint32_t>(text_.size());
    open.inserts_end = static_cast<uint32_t>(inserts_.size());
  }
  void DiscardOpen() {
    PWB_CHECK(OpenIsEmpty());
    collected_.pop_back();
  }

  // Makes each item an argument of the call that began at `call`. None may be open.
  void AddSplice(const Mark& call, Slice slice);

 private:
  friend class Arguments;

  // An argument that was read from the input.
  struct Collected {
    uint32_t begin;
    uint32_t end;
    uint32_t inserts_begin;
    uint32_t inserts_end;
    const Builtin* builtin;
  };
  // Arguments that were taken over from a shared list.
  struct Splice {
    size_t position;          // Of the first, among all the call's arguments, from 0.
    size_t collected_before;  // How many of those before it were collected.
    Slice slice;

    size_t end() const { return position + slice.count(); }
  };

  void PopSlices(const Mark& mark);
  // What is not text takes memory like it, and has the same limit.
  void CheckSize(size_t bytes) const {
    if (bytes > text_limit_) [[unlikely]]
      ThrowTooMuchText(text_limit_);
  }

  Buffer text_;
  size_t text_limit_;
  std::vector<Collected> collected_;
  std::vector<Insert> inserts_;
  std::vector<Splice> splices_;
  std::forward_list<Buffer> flattened_;  // Ropes that the innermost call needed as plain text.
};

// The arguments of the innermost call, numbered from 1. Those past the last are empty.
class Arguments {
 public:
  // The consecutive arguments that are alike in being items of one list, or in being collected.
  struct Run {
    size_t count;
    const Slice* slice;  // Of which they are the last items; null if they were collected.
  };

  Arguments(ArgumentStack& stack, const ArgumentStack::Mark& call)
      : stack_(stack),
        collected_(std::span(stack.collected_).subspan(call.collected)),
        splices_(std::span(stack.splices_).subspan(call.splices)),
        count_(collected_.size()) {
    if (!splices_.empty()) count_ += splices_.back().end() - splices_.back().collected_before;
  }

  size_t count() const { return count_ - skipped_; }
  Arguments WithoutFirst() const {
    PWB_CHECK(count() > 0);
    Arguments rest = *this;
    ++rest.skipped_;
    return rest;
  }

  Rope RopeAt(size_t number) const {
    PWB_CHECK(number >= 1);
    if (number > count()) return {};
    const size_t position = number - 1 + skipped_;
    return splices_.empty() ? RopeOf(collected_[position]) : RopeAmongSplices(position);
  }
  // The text lasts as long as the call.
  Text operator[](size_t number) const {
    const Rope rope = RopeAt(number);
    return rope.is_flat() ? rope.bytes : Flatten(rope);
  }
  // Null unless the argument is a builtin, from `defn`.
  const Builtin* BuiltinAt(size_t number) const;
  Run RunFrom(size_t number) const;
  std::string Join(char separator) const;

 private:
  using Collected = ArgumentStack::Collected;
  using Splice = ArgumentStack::Splice;

  // Where an argument is kept.
  struct Place {
    const Splice* splice;  // That holds it; if null, `index` is into `collected_`.
    size_t index;
    size_t run_end;  // The position after the run that it is in.
  };

  Rope RopeOf(const Collected& argument) const {
    return {stack_.text_.text().Slice(argument.begin, argument.end),
            {stack_.inserts_.data() + argument.inserts_begin,
             argument.inserts_end - argument.inserts_begin}};
  }
  Place Locate(size_t position) const;
  Rope RopeAmongSplices(size_t position) const;
  Text Flatten(const Rope& rope) const;

  ArgumentStack& stack_;
  std::span<const Collected> collected_;
  std::span<const Splice> splices_;
  size_t count_;
  size_t skipped_ = 0;
};

}  // namespace pwb::m4
