// What is still to be read: a stack of files and expansions, which reads as one text.
//
// Each is a *frame*: a run of unread bytes. A file's lie in its reader, a slice's in its shared
// list, and an expansion's in one stack of text, on top of which the next call writes its result.
// So pushing a result back copies nothing. Three things complicate that:
//
// - The stack of text may move as it grows. The frames are then made to follow it.
// - A name or a delimiter may run on from one frame into those below, so Peek and LookingAt see
//   through frames. They pop none, but may refill a file.
// - Few places are ever asked for, so a file's lines are counted only then, or before its bytes
//   are dropped. All of an expansion is at the place of its call.
//
// There is always a top frame. Files, slices and texts stand in their stacks in the frames' order.
#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "applets/m4/base/reporter.h"
#include "applets/m4/data/expansion.h"
#include "applets/m4/output/output.h"
#include "applets/m4/output/tracer.h"
#include "core/base/check.h"
#include "core/bytes/buffer.h"
#include "core/bytes/text.h"
#include "core/lang/location.h"
#include "core/os/fd.h"
#include "core/os/reader.h"

namespace pwb::m4 {

// Callers scan the *window* in place: the unread bytes of the top frame. Anything that
// looks past the window may move it.
class Input {
 public:
  static constexpr int kEnd = -1;

  // How far reading has come. Equal values mean that nothing was consumed in between.
  struct Progress {
    size_t depth;
    uint64_t serial;
    size_t unread;

    friend bool operator==(const Progress&, const Progress&) = default;
  };

  Input(const Settings& settings, const Syntax& syntax, Output& output, Tracer& tracer);

  // `caller` is the place that asks for the file.
  void PushFile(Reader reader, LineLocation caller);
  void PushText(std::string_view text, LineLocation location);
  // Nothing may be read between writing to an expansion and pushing it.
  Expansion& StartExpansion() {
    // Dropping what is spent first lets a macro that ends by calling itself run in constant space.
    while (top_->next == top_->end && top_->kind == Kind::kText) PopFrame();
    text_.Truncate(top_->text_end);
    expansion_.Start();
    return expansion_;
  }
  void PushExpansion(LineLocation location) {
    if (reinterpret_cast<uintptr_t>(text_.data()) != text_address_) [[unlikely]]
      FollowMovedText();
    const Rope rope = expansion_.rope();
    if (!rope.is_flat()) [[unlikely]]
      return PushRope(rope, location);
    if (!rope.bytes.empty()) PushFrame(Kind::kText, rope.bytes, location);
  }

  // Makes the window non-empty. False at the end of the input.
  bool Fill() { return top_->next != top_->end || Advance(); }
  const char* next() const { return top_->next; }
  const char* end() const { return top_->end; }
  Text window() const { return Between(top_->next, top_->end); }
  // A part of the top frame.
  Text Between(const char* begin, const char* end) const {
    PWB_CHECK(begin <= end && end <= top_->end);
    return Text(begin, static_cast<size_t>(end - begin));
  }
  void MoveTo(const char* next) {
    PWB_CHECK(next >= top_->next && next <= top_->end);
    top_->next = next;
  }

  // The next byte as unsigned, or kEnd.
  int Peek() { return top_->next != top_->end ? static_cast<uint8_t>(*top_->next) : PeekAt(0); }
  // Consumes the byte that Peek has found.
  char TakeByte() {
    Fill();
    PWB_CHECK(top_->next != top_->end);
    return *top_->next++;
  }
  // Both are false for the empty text.
  bool LookingAt(std::string_view text);
  bool Accept(std::string_view text);
  // Consumes through the next newline. False if the input ended first.
  bool SkipLine();

  // The slice that the window is all of, or null.
  const Slice* slice() const {
    const bool whole = top_->kind == Kind::kSlice && top_->next == slices_.back().text().data();
    return whole ? &slices_.back() : nullptr;
  }
  Slice TakeSlice();

  // The place of the window's start.
  LineLocation Here() {
    if (top_->kind == Kind::kFile) CountLines(*top_);
    return top_->location;
  }
  // Otherwise all of the window stands at that one place.
  bool is_in_file() const { return top_->kind == Kind::kFile; }
  Progress progress() const { return {frames_.size(), top_->serial, window().size()}; }

  // Leaves what is unread of a seekable standard input to the next program that reads it.
  void GiveBackStandardInput();

 private:
  enum class Kind : uint8_t { kBottom, kText, kSlice, kFile };

  struct Frame {
    const char* next;
    const char* end;
    LineLocation location;  // In a file, that of File::counted.
    uint64_t serial;        // New whenever the frame gets bytes.
    uint32_t text_end;      // This frame and those below need `text_` up to here.
    uint16_t file;          // In a file, its index in `files_`.
    Kind kind;
  };
  struct File {
    Reader reader;
    const char* counted = nullptr;  // Lines are counted only when a place is asked for.
    bool ended = false;
  };

  void PushFrame(Kind kind, Text bytes, LineLocation location) {
    if (frames_.size() > limits_.nested_inputs) [[unlikely]]
      ThrowTooDeep(location);
    // Set in place: copying a struct that was just written stalls the processor.
    Frame& frame = frames_.emplace_back();
    frame.next = bytes.begin();
    frame.end = bytes.end();
    frame.location = location;
    frame.serial = ++serial_;
    frame.text_end = static_cast<uint32_t>(text_.size());
    frame.kind = kind;
    top_ = &frame;
  }
  void PopFrame() {
    PWB_CHECK(top_ == &frames_.back() && top_->kind != Kind::kBottom);
    frames_.pop_back();
    --top_;
  }
  [[noreturn]] void ThrowTooDeep(LineLocation location) const;
  void PushRope(const Rope& rope, LineLocation location);
  void FollowMovedText();
  bool Advance();
  void PopFile();
  bool Refill(Frame& frame);
  void ReleaseRead(Frame& frame);
  void ShowBuffered(Frame& frame);
  void CountLines(Frame& frame);
  int PeekAt(size_t offset);

  const Limits& limits_;
  Output& output_;
  Tracer& tracer_;
  std::vector<Frame> frames_;  // The first is a kBottom, which is always empty.
  Frame* top_;
  uint64_t serial_ = 0;
  // What the frames of each kind point into, in the same order as they.
  Buffer text_;
  std::vector<Slice> slices_;
  std::vector<File> files_;
  uintptr_t text_address_ = 0;  // Where `text_` was when frames last pointed into it.
  Expansion expansion_;
  std::set<std::string> file_names_;  // For locations to point at.
};

}  // namespace pwb::m4
