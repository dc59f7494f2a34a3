#include "core/editor/line_input.h"

#include "core/base/check.h"
#include "core/editor/preferred_style.h"
#include "core/lang/source.h"
#include "core/os/fd.h"
#include "core/os/interrupt.h"
#include "core/text/strings.h"

namespace pwb {

LineInput LineInput::StandardInput(std::string_view program, std::string name, Writer& out) {
  LineInput input(Reader(kStandardInput, std::move(name)), out);
  if (editor::LineEditor::CanEdit(kStandardInput, out.fd()))
    input.editor_.emplace(kStandardInput, out.fd(), editor::PreferredStyle(program));
  return input;
}

LineInput LineInput::Of(const ProgramPart& program, Writer& out) {
  PWB_CHECK(program.kind != ProgramPart::Kind::kInput);
  if (program.kind == ProgramPart::Kind::kText) return {"(expression)", program.value};
  return {Reader(Open(program.value), program.value), out};
}

bool LineInput::AppendLine(std::string& text) {
  if (offset_ == text_.size() && !Refill()) return false;
  const size_t end = std::min(text_.find('\n', offset_), text_.size() - 1) + 1;
  text.append(text_, offset_, end - offset_);
  if (text.back() != '\n') text += '\n';
  offset_ = end;
  if (offset_ == text_.size()) {  // A huge line is not kept while it runs.
    std::string().swap(text_);
    offset_ = 0;
  }
  ++line_number_;
  return true;
}

// Takes all the whole lines that have arrived. UTF-16 cannot be cut at a byte, so it is read to
// its end.
bool LineInput::Refill() {
  if (!reader_) return false;
  out_->Flush();
  if (editor_) return RefillFromEditor();
  size_t size = 0;
  for (size_t searched = 0; size == 0; searched = reader_->buffered().size()) {
    const bool at_end = !reader_->Fill();
    const std::string_view bytes = reader_->buffered();
    const size_t newline = bytes.substr(searched).rfind('\n');
    if (at_end) {
      size = bytes.size();
      break;
    }
    if (newline != std::string_view::npos && !Utf16Mark(bytes)) size = searched + newline + 1;
  }
  text_ = decoder_.Decode(std::string(reader_->buffered().substr(0, size)));
  offset_ = 0;
  reader_->Consume(size);
  reader_->Shrink();
  return !text_.empty();
}

bool LineInput::RefillFromEditor() {
  using Kind = editor::LineResult::Kind;
  const editor::LineResult line = editor_->ReadLine({.prompt = "", .history = history_});
  if (line.kind == Kind::kInterrupted) ThrowInterrupted();
  if (line.kind != Kind::kLine) return false;
  if (!Trim(line.text).empty() && (history_.empty() || history_.back() != line.text))
    history_.push_back(line.text);
  text_ = line.text + '\n';
  offset_ = 0;
  return true;
}

}  // namespace pwb
