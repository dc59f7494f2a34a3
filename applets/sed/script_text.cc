#include "applets/sed/script_text.h"

#include "core/base/concat.h"

namespace pwb::sed {

void ScriptText::AddExpression(std::string text) {
  text += '\n';
  Add({Concat("-e expression #", ++expression_count_), std::move(text)});
}

void ScriptText::AddFile(const std::string& path) { Add(Source::Load(path, "-")); }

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
