#include "applets/sed/script_text.h"

#include "core/base/concat.h"

namespace pwb::sed {

void ScriptText::AddExpression(std::string text) {
  text += '\n';
  Add({Concat("-e expression #", ++expression_count_), std::move(text)});
}

// A file's own last newline is not ours: after `i\` it starts a line of text, which is empty.
void ScriptText::AddFile(const std::string& path, const QuoteTest& quoting) {
  Add({path, DecodeProgramText(ReadProgramFile(path, path), quoting) + '\n'});
}

void ScriptText::Add(Source source) {
  text_ += source.text();
  parts_.push_back(std::move(source));
}

Position ScriptText::PositionAt(size_t offset) const {
  offset = std::min(offset, text_.size() - 1);
  auto part = parts_.begin();
  for (; offset >= part->text().size(); ++part) offset -= part->text().size();
  return part->PositionAt(offset);
}

}  // namespace pwb::sed
