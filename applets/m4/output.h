// Standard output and the diversions.
#pragma once

#include <map>
#include <string_view>

#include "applets/m4/buffer.h"
#include "applets/m4/reporter.h"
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
  void WritePadded(std::string_view text) {
    if (diversion_ != nullptr) return diversion_->AppendPadded(text);
    if (number_ != 0 || text.size() > kPadding) return Write(text);
    char* const start = standard_.Reserve(kPadding);
    std::memcpy(start, text.data(), kPadding);
    standard_.Commit(start + text.size());
  }
  // Writes a token, after a `#line` directive if one is wanted and needed.
  void WriteToken(std::string_view token, Location origin) {
    if (syncs_lines_ && number_ >= 0) SyncLine(token, origin);
    Write(token);
  }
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

  void SyncLine(std::string_view token, Location origin);

  Writer& standard_;
  std::map<int, Buffer> diversions_;  // Only the current one may be empty.
  int number_ = 0;
  Buffer* diversion_ = nullptr;  // The current one, if its number is positive.
  bool syncs_lines_ = false;
  bool at_line_start_ = true;
  int64_t line_ = kUnknownLine;  // What a compiler would take the last line begun to be.
};

}  // namespace pwb::m4
