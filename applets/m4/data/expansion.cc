#include "applets/m4/data/expansion.h"

#include <algorithm>
#include <charconv>

namespace pwb::m4 {
namespace {

// A shorter list is copied. On the m4-autoconf race, 4 takes 0.3% more instructions and 16 takes
// 0.1% more; walking lists of 20, 4 takes 6% fewer and 16 takes 38% more.
constexpr size_t kFewestShared = 8;
// Each slice costs a little wherever its text goes, so a text with this many gets no more. That
// also lets the limit on text stop an expansion that doubles them.
constexpr size_t kMostInserts = 1024;

// Null if the arguments cannot be shared.
std::shared_ptr<const SharedList> ShareArguments(const Arguments& arguments, size_t first,
                                                 size_t count, const Syntax& syntax) {
  if (!syntax.lists_are_unambiguous()) return nullptr;
  auto list = std::make_shared<SharedList>(syntax.quotes());
  for (size_t number = first; number < first + count; ++number) {
    const Rope item = arguments.RopeAt(number);
    const auto is_list = [](const Insert& insert) { return insert.slice.list != nullptr; };
    if (std::ranges::any_of(item.inserts, is_list)) return nullptr;
    if (!list->Add(arguments[number], syntax)) return nullptr;
  }
  return list;
}

}  // namespace

void Expansion::AddWithInserts(const Rope& rope) {
  size_t done = 0;
  for (const Insert& insert : rope.inserts) {
    text_.Append(rope.bytes.Slice(done, insert.offset));
    AddSlice(insert.slice);
    done = insert.offset;
  }
  text_.Append(rope.bytes.From(done));
}

void Expansion::AddSlice(Slice slice) {
  if (inserts_.size() == kMostInserts) return text_.Append(slice.text());
  inserts_.push_back({text_.size() - start_, std::move(slice)});
}

void Expansion::AddDelimiter(const std::string& delimiter) {
  if (delimiter.size() == 1) return text_.Append(delimiter[0]);
  text_.Append(delimiter);
}

void Expansion::AddQuoted(const Rope& rope) {
  AddDelimiter(syntax_.quotes().open);
  Add(rope);
  AddDelimiter(syntax_.quotes().close);
}

void Expansion::AddNumber(int64_t number) {
  constexpr size_t kLongest = 20;  // A minus and 19 digits.
  char* const start = text_.Reserve(kLongest);
  text_.Commit(std::to_chars(start, start + kLongest, number).ptr);
}

void Expansion::AddList(const Arguments& arguments, size_t first) {
  for (size_t number = first; number <= arguments.count(); ++number) {
    if (number > first) text_.Append(',');
    Add(arguments.RopeAt(number));
  }
}

void Expansion::AddQuotedList(const Arguments& arguments, size_t first) {
  for (size_t number = first; number <= arguments.count();) {
    if (number > first) text_.Append(',');
    const Arguments::Run run = arguments.RunFrom(number);
    if (run.count < kFewestShared || !TryAddShared(arguments, number, run)) {
      for (size_t i = 0; i < run.count; ++i) {
        if (i > 0) text_.Append(',');
        AddQuoted(arguments.RopeAt(number + i));
      }
    }
    number += run.count;
  }
}

bool Expansion::TryAddShared(const Arguments& arguments, size_t first, const Arguments::Run& run) {
  if (!shares_) return false;
  if (run.slice != nullptr && run.slice->list->ReadsAsItems(syntax_)) {
    AddSlice({run.slice->list, run.slice->end - run.count, run.slice->end});
    return true;
  }
  auto list = ShareArguments(arguments, first, run.count, syntax_);
  if (list == nullptr) return false;
  AddSlice({std::move(list), 0, run.count});
  return true;
}

}  // namespace pwb::m4
