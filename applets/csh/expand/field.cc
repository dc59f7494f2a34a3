#include "applets/csh/expand/field.h"

#include <algorithm>

#include "applets/csh/syntax/characters.h"

namespace pwb::csh {

std::vector<std::string> TextsOf(Fields fields) {
  std::vector<std::string> texts;
  texts.reserve(fields.size());
  for (const Field& field : fields) texts.emplace_back(field.text);
  return texts;
}

std::string JoinFields(Fields fields) {
  std::string text;
  for (const Field& field : fields)
    text.append(&field == fields.data() ? "" : " ").append(field.text);
  return text;
}

// A field keeps only the opening backquote of a command.
std::string SpellFields(Fields fields) {
  std::string text;
  for (const Field& field : fields) {
    if (!text.empty()) text += ' ';
    for (size_t i = 0; i < field.text.size() && !field.failed; ++i) {
      text += field.text[i];
      const bool in_command = field.marks != nullptr && field.marks[i] >= Mark::kCommandStart;
      if (in_command && (i + 1 == field.text.size() || field.marks[i + 1] != Mark::kCommandText))
        text += '`';
    }
  }
  return text;
}

void Workspace::OpenBlock(size_t size) {
  constexpr size_t kUsualSize = size_t{32} << 10;
  if (top_.blocks == blocks_.size()) blocks_.emplace_back();
  Block& block = blocks_[top_.blocks];
  if (block.size < size) {
    const size_t generous = std::max(kUsualSize, size + size / 2);
    block = {std::unique_ptr<char[]>(new char[generous]), generous};
  }
  top_ = {top_.lists, top_.blocks + 1, block.bytes.get(), block.bytes.get() + block.size};
}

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
