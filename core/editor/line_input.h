// Program text for a language that runs each line before it reads the next.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/editor/line_editor.h"
#include "core/lang/source.h"
#include "core/os/reader.h"
#include "core/os/writer.h"

namespace pwb {

// A part of such a program, as a command line gives it.
struct ProgramPart {
  enum class Kind { kText, kFile, kInput };  // The last is standard input.

  static ProgramPart Given(std::string_view text) { return {Kind::kText, std::string(text)}; }
  // The path "-" is standard input.
  static ProgramPart Named(std::string_view path) {
    return {path == "-" ? Kind::kInput : Kind::kFile, std::string(path)};
  }

  Kind kind;
  std::string value{};  // The text, or the file's path.
};

// It decodes as the loader in lang/source.h does. Before it waits for input it flushes `out`, so
// that a program at the other end of a pair of pipes has its answer.
class LineInput {
 public:
  // At a terminal, its lines are edited and remembered, with the keys that the user prefers for
  // `program`.
  static LineInput StandardInput(std::string_view program, std::string name, Writer& out);
  // Not for standard input, whose one LineInput all its readers share.
  static LineInput Of(const ProgramPart& program, Writer& out);
  LineInput(std::string name, std::string text) : name_(std::move(name)), text_(std::move(text)) {}

  // Appends the next line, with a newline. False at the end. ^C throws an Error of the kind
  // kInterrupted.
  bool AppendLine(std::string& text);

  const std::string& name() const { return name_; }
  int line_number() const { return line_number_; }  // Of the line last read.

 private:
  LineInput(Reader reader, Writer& out)
      : name_(reader.name()), reader_(std::move(reader)), out_(&out) {}

  bool Refill();
  bool RefillFromEditor();

  std::string name_;
  std::string text_;  // Decoded; the lines from `offset_` on are still to be handed out.
  size_t offset_ = 0;
  int line_number_ = 0;
  std::optional<Reader> reader_;
  PiecewiseDecoder decoder_;
  Writer* out_ = nullptr;
  std::optional<editor::LineEditor> editor_;
  std::vector<std::string> history_;
};

}  // namespace pwb
