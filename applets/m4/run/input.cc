#include "applets/m4/run/input.h"

#include <algorithm>
#include <climits>

#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/base/error.h"
#include "core/bytes/text.h"
#include "core/lang/location.h"
#include "core/os/fd.h"

namespace pwb::m4 {

Input::Input(const Settings& settings, const Syntax& syntax, Output& output, Tracer& tracer)
    : limits_(settings.limits),
      output_(output),
      tracer_(tracer),
      frames_(1),
      top_(frames_.data()),
      text_(LimitedBuffer(limits_)),
      expansion_(text_, syntax, settings.takes_fast_paths) {
  PWB_CHECK(limits_.nested_files <= UINT16_MAX);
}

void Input::PushFile(Reader reader, LineLocation caller) {
  if (files_.size() >= limits_.nested_files) {
    throw Error(ErrorKind::kLimit, caller.position(),
                Concat("files are included more than ", limits_.nested_files, " deep"));
  }
  tracer_.Note(DebugFlags::kInput, caller, Concat("input read from ", reader.name()));
  const std::string& name = *file_names_.insert(reader.name()).first;
  PushFrame(Kind::kFile, {}, {name.c_str(), 1});
  top_->file = static_cast<uint16_t>(files_.size());
  files_.push_back({std::move(reader)});
  output_.ForgetLine();
}

void Input::PushText(std::string_view text, LineLocation location) {
  StartExpansion().text().Append(text);
  PushExpansion(location);
}

void Input::ThrowTooDeep(LineLocation location) const {
  throw Error(ErrorKind::kLimit, location.position(),
              Concat("more than ", limits_.nested_inputs,
                     " expansions are unfinished: endless recursion?"));
}

// The last piece goes first, to be read last.
void Input::PushRope(const Rope& rope, LineLocation location) {
  Text rest = rope.bytes;
  for (size_t i = rope.inserts.size(); i-- > 0;) {
    const Insert& insert = rope.inserts[i];
    PushFrame(Kind::kText, rest.From(insert.offset), location);
    PushFrame(Kind::kSlice, insert.slice.text(), location);
    slices_.push_back(insert.slice);
    rest = rest.Slice(0, insert.offset);
  }
  PushFrame(Kind::kText, rest, location);
}

void Input::FollowMovedText() {
  for (Frame& frame : frames_) {
    if (frame.kind != Kind::kText) continue;
    frame.next = text_.data() + (reinterpret_cast<uintptr_t>(frame.next) - text_address_);
    frame.end = text_.data() + (reinterpret_cast<uintptr_t>(frame.end) - text_address_);
  }
  text_address_ = reinterpret_cast<uintptr_t>(text_.data());
}

bool Input::Advance() {
  while (top_->next == top_->end) {
    switch (top_->kind) {
      case Kind::kBottom: return false;
      case Kind::kText: PopFrame(); break;
      case Kind::kSlice: TakeSlice(); break;
      case Kind::kFile:
        if (!Refill(*top_)) PopFile();
        break;
    }
  }
  return true;
}

Slice Input::TakeSlice() {
  PWB_CHECK(top_->kind == Kind::kSlice && !slices_.empty());
  Slice slice = std::move(slices_.back());
  slices_.pop_back();
  PopFrame();
  return slice;
}

void Input::PopFile() {
  PWB_CHECK(top_->kind == Kind::kFile && top_->file + size_t{1} == files_.size());
  const LineLocation last = Here();
  files_.pop_back();
  PopFrame();
  output_.ForgetLine();
  const LineLocation resumed = Here();
  if (!resumed.is_known()) return tracer_.Note(DebugFlags::kInput, last, "input exhausted");
  tracer_.Note(DebugFlags::kInput, last,
               Concat("input reverted to ", resumed.file, ", line ", resumed.line));
}

// Adds to a file's unread bytes. False at its end.
bool Input::Refill(Frame& frame) {
  PWB_CHECK(frame.kind == Kind::kFile);
  File& file = files_[frame.file];
  if (file.ended) return false;
  // Whoever types or pipes the input may be waiting for the answer so far.
  if (file.reader.fd() == kStandardInput) output_.Flush();
  ReleaseRead(frame);
  file.ended = !file.reader.Fill();
  ShowBuffered(frame);
  return !file.ended;
}

void Input::ReleaseRead(Frame& frame) {
  CountLines(frame);
  Reader& reader = files_[frame.file].reader;
  reader.Consume(reader.buffered().size() - (frame.end - frame.next));
}

void Input::ShowBuffered(Frame& frame) {
  File& file = files_[frame.file];
  frame.next = file.counted = file.reader.buffered().begin();
  frame.end = file.reader.buffered().end();
  frame.serial = ++serial_;
}

void Input::CountLines(Frame& frame) {
  File& file = files_[frame.file];
  PWB_CHECK(frame.kind == Kind::kFile);
  if (file.counted == nullptr) return;  // Nothing has been read.
  PWB_CHECK(file.counted <= frame.next);
  const Text passed(file.counted, static_cast<size_t>(frame.next - file.counted));
  file.counted = frame.next;
  const size_t line = frame.location.line + CountSparseByte(passed, '\n');
  frame.location.line = static_cast<int>(std::min<size_t>(line, INT_MAX));
}

void Input::GiveBackStandardInput() {
  if (files_.empty() || files_[0].reader.fd() != kStandardInput) return;
  const auto lowest_file = std::ranges::find(frames_, Kind::kFile, &Frame::kind);
  PWB_CHECK(lowest_file != frames_.end());
  Frame& frame = *lowest_file;
  ReleaseRead(frame);
  files_[0].reader.GiveBackUnread();
  files_[0].ended &= frame.next == frame.end;
  ShowBuffered(frame);
}

// Pops nothing, so that the place of what was last read stays known.
int Input::PeekAt(size_t offset) {
  for (Frame* frame = top_; frame->kind != Kind::kBottom; --frame) {
    const auto unread = [frame] { return static_cast<size_t>(frame->end - frame->next); };
    while (offset >= unread() && frame->kind == Kind::kFile) {
      if (!Refill(*frame)) break;
    }
    if (offset < unread()) return static_cast<uint8_t>(frame->next[offset]);
    offset -= unread();
  }
  return kEnd;
}

bool Input::LookingAt(std::string_view text) {
  for (size_t i = 0; i < text.size(); ++i) {
    if (PeekAt(i) != static_cast<uint8_t>(text[i])) return false;
  }
  return !text.empty();
}

bool Input::Accept(std::string_view text) {
  if (!LookingAt(text)) return false;
  for (size_t left = text.size(); left > 0; --left) TakeByte();
  return true;
}

bool Input::SkipLine() {
  while (Fill()) {
    const size_t newline = window().find('\n');
    const bool found = newline != std::string_view::npos;
    MoveTo(found ? next() + newline + 1 : end());
    if (found) return true;
  }
  return false;
}

}  // namespace pwb::m4
