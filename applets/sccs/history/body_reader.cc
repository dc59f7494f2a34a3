#include "applets/sccs/history/body_reader.h"

#include "applets/sccs/base/lines.h"
#include "core/base/concat.h"
#include "core/text/strings.h"

namespace pwb::sccs {

BodyReader::BodyReader(const Archive& archive)
    : archive_(archive),
      cursor_(archive.body),
      open_(archive.history.deltas.size(), BodyItem::kText),
      inserters_(open_.size()) {
  if (!archive.body.empty() && !archive.body.ends_with('\n'))
    archive_.FailAt(&archive.body.back(), "the file ends in the middle of a line");
}

std::optional<BodyItem> BodyReader::Next() {
  if (!cursor_.AtEnd()) return cursor_.At(kControl) ? TakeControlLine() : TakeText();
  CheckEnd();
  return std::nullopt;
}

BodyItem BodyReader::TextItem(std::string_view text) const {
  if (inserters_.empty()) archive_.FailAt(text.data(), "text that no delta inserted");
  return {BodyItem::kText, inserters_.newest(), text};
}

BodyItem BodyReader::TakeText() { return TextItem(cursor_.Take(FindControlLine(cursor_.rest()))); }

// In the v6 format, `^A^Atext` is a line that starts with ^A, and `^ANtext` one with no newline.
BodyItem BodyReader::TakeControlLine() {
  if (archive_.history.format != Format::kV6) return TakeBracket();
  if (cursor_.Peek(1) == 'N') return TextItem(cursor_.TakeLine().substr(2));
  if (cursor_.Peek(1) != kControl) return TakeBracket();
  cursor_.Skip(1);
  return TextItem(cursor_.Take(cursor_.rest().find('\n') + 1));
}

// `^AI 3`, `^AD 3` or `^AE 3`. A delta has at most one block open, so `^AE` needs no kind.
BodyItem BodyReader::TakeBracket() {
  const char* const start = Here();
  const std::string_view line = cursor_.TakeLine();
  if (line.size() < 4 || line[2] != ' ') archive_.FailAt(start, "bad control line");
  std::string_view number = line.substr(3);
  // BitKeeper may put a letter after the serial.
  if (archive_.history.format == Format::kBitKeeper && IsAlpha(number.back()))
    number.remove_suffix(1);
  const Delta* const delta = archive_.history.FindSerial(ParseNumber(number).value_or(0));
  if (delta == nullptr) archive_.FailAt(start, "unknown serial");

  BodyItem item{BodyItem::kText, archive_.history.IndexOf(*delta), {start, Here()}};
  BodyItem::Kind& open = open_[item.delta];
  if (line[1] == 'E') {
    if (open == BodyItem::kText) archive_.FailAt(start, "the end of a block that is not open");
    item.kind = open == BodyItem::kInsert ? BodyItem::kEndInsert : BodyItem::kEndDelete;
    open = BodyItem::kText;
  } else if (line[1] == 'I' || line[1] == 'D') {
    if (open != BodyItem::kText) archive_.FailAt(start, "a block is opened twice");
    item.kind = line[1] == 'I' ? BodyItem::kInsert : BodyItem::kDelete;
    open = item.kind;
  } else {
    archive_.FailAt(start, "bad control line");
  }
  if (item.kind == BodyItem::kInsert) inserters_.Add(item.delta);
  if (item.kind == BodyItem::kEndInsert) inserters_.Erase(item.delta);
  return item;
}

void BodyReader::CheckEnd() const {
  for (size_t index = 0; index < open_.size(); ++index) {
    if (open_[index] == BodyItem::kText) continue;
    archive_.FailAt(Here(), Concat("the file ends inside a block of delta ",
                                   archive_.history.deltas[index].sid.ToString()));
  }
}

void CheckBody(const Archive& archive) {
  for (BodyReader reader(archive); reader.Next();) {
  }
}

}  // namespace pwb::sccs
