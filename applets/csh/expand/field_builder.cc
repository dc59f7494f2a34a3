#include "applets/csh/expand/field_builder.h"

#include "applets/csh/base/characters.h"

namespace pwb::csh {

void FieldBuilder::AddMarked(std::string_view text, Mark mark) {
  if (mark != Mark::kLiteral) {
    marks_.resize(text_.size(), static_cast<char>(Mark::kLiteral));
    marks_.append(text.size(), static_cast<char>(mark));
  }
  text_ += text;
}

// After one pattern character all others are marked too, for the commas and braces among them.
void FieldBuilder::AddBare(std::string_view text) {
  const bool live = !marks_.empty() || (text_.empty() && !quoted_ && IsStackReference(text));
  const size_t plain = live ? 0 : kPatternStarts.FindIn(text);
  text_ += text.substr(0, plain);
  if (plain < text.size()) AddMarked(text.substr(plain), Mark::kPattern);
}

void FieldBuilder::AddSplit(std::string_view text, Mark patterns) {
  while (!text.empty()) {
    const std::string_view word = text.substr(0, kSeparators.FindIn(text));
    if (patterns == Mark::kPattern) {
      AddBare(word);
    } else if (!word.empty()) {
      AddQuoted(word);
    }
    if (word.size() == text.size()) return;
    Break();
    text.remove_prefix(word.size() + 1);
  }
}

void FieldBuilder::Break() {
  if (text_.empty() && !quoted_) return;
  Field field{workspace_.Keep(text_), nullptr, quoted_ ? Op::kNone : ClassifyWord(text_), quoted_};
  if (!marks_.empty()) {
    marks_.resize(text_.size(), static_cast<char>(Mark::kLiteral));
    field.marks = reinterpret_cast<const Mark*>(workspace_.Keep(marks_).data());
  }
  out_.push_back(field);
  text_.clear();
  marks_.clear();
  quoted_ = false;
}

void FieldBuilder::BreakWithFailure(std::string_view message) {
  text_ = message;
  marks_.clear();
  quoted_ = true;
  Break();
  out_.back().failed = true;
}

}  // namespace pwb::csh
