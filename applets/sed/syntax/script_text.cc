#include "applets/sed/syntax/script_text.h"

#include <algorithm>

#include "core/base/check.h"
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
  starts_.push_back(text_.size());
  text_ += source.text();
  parts_.push_back(std::move(source));
}

SourceLocation ScriptText::LocationAt(size_t offset) const {
  PWB_CHECK(!empty());
  offset = std::min(offset, text_.size() - 1);
  const auto part =
      static_cast<size_t>(std::ranges::upper_bound(starts_, offset) - starts_.begin()) - 1;
  return {&parts_[part], offset - starts_[part]};
}

}  // namespace pwb::sed
