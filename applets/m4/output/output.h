// Standard output and the diversions.
#pragma once

#include <cstring>
#include <map>
#include <string_view>

#include "applets/m4/base/reporter.h"
#include "core/bytes/block.h"
#include "core/bytes/buffer.h"
#include "core/bytes/text.h"
#include "core/lang/location.h"
#include "core/os/writer.h"

namespace pwb::m4 {

class Output {
 public:
  explicit Output(Writer& standard) : standard_(standard) {}

  void Write(std::string_view text) {
    if (diversion_ != nullptr) {
      diversion_->Append(text);
    } else if (number_ == 0) {
      standard_.Write(text);
    }
  }
  // Most texts are short, and a copy of fixed size has no branch to mispredict.
  void Write(Text text) {
    if (diversion_ != nullptr) return diversion_->Append(text);
    if (number_ != 0 || text.size() > kShortText) return Write(std::string_view(text));
    char* const start = standard_.Reserve(kShortText);
    std::memcpy(start, text.data(), kShortText);
    standard_.Commit(start + text.size());
  }
  // Writes a token, after a `#line` directive if one is wanted and needed.
  void WriteToken(Text token, LineLocation origin) {
    if (syncs_lines_ && number_ >= 0) SyncLine(token, origin);
    Write(token);
  }
  // Does what WriteToken would for each of a run of tokens, in which a newline is one by itself.
  // They start at `origin`, and stay there unless `is_from_file`.
  void WriteLines(Text tokens, LineLocation origin, bool is_from_file);
  void Flush() { standard_.Flush(); }

  // 0 is standard output, and a negative number discards.
  int number() const { return number_; }
  void Divert(int number);
  // Moves a diversion's text to the current one.
  void Undivert(int number);
  void UndivertAll();
  const std::map<int, Buffer>& diversions() const { return diversions_; }

  bool syncs_lines() const { return syncs_lines_; }
  void StartSyncingLines() { syncs_lines_ = true; }
  // Makes the next directive name its file.
  void ForgetLine() { line_ = kUnknownLine; }

 private:
  static constexpr int kUnknownLine = -1;
  // What Buffer copies at once for a diversion. It may not pass the padding.
  static constexpr size_t kShortText = 2 * Block::kSize;
  static_assert(kShortText <= Text::kPadding);

  void SyncLine(Text token, LineLocation origin);
  void BeginLine(LineLocation origin);
  void SpellDirective(LineLocation origin);

  Writer& standard_;
  std::map<int, Buffer> diversions_;  // Only the current one may be empty.
  int number_ = 0;
  Buffer* diversion_ = nullptr;  // The current one, if its number is positive.
  bool syncs_lines_ = false;
  bool at_line_start_ = true;
  int64_t line_ = kUnknownLine;  // What a compiler would take the last line begun to be.
  // Every line of an expansion needs the same directive, so the last one is kept.
  Buffer directive_;
  int directive_line_ = kUnknownLine;  // That too if the directive names a file.
};

}  // namespace pwb::m4
