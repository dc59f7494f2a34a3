#include "applets/sccs/store/p_file.h"

#include "applets/sccs/base/faults.h"
#include "applets/sccs/base/lines.h"
#include "applets/sccs/store/modes.h"
#include "core/base/cause.h"
#include "core/base/check.h"
#include "core/base/concat.h"
#include "core/os/fd.h"
#include "core/os/path.h"
#include "core/text/strings.h"

namespace pwb::sccs {
namespace {

std::optional<Edit> ParseEdit(std::string_view line) {
  constexpr size_t kFixedFields = 5;
  const std::vector<std::string_view> fields = SplitWords(line);
  if (fields.size() < kFixedFields || !line.ends_with('\n')) return std::nullopt;
  const Sid base = Sid::TryParse(fields[0]).value_or(Sid{});
  const Sid next = Sid::TryParse(fields[1]).value_or(Sid{});
  const std::optional<Date> date = Date::TryParse(fields[3], fields[4]);
  if (!base.complete() || !next.complete() || !date || !date->IsValid()) return std::nullopt;
  Edit edit{base, next, std::string(fields[2]), *date};
  for (std::string_view field : std::span(fields).subspan(kFixedFields)) {
    if (ConsumePrefix(field, "-i")) {
      edit.included = field;
    } else if (ConsumePrefix(field, "-x")) {
      edit.excluded = field;
    } else {
      Append(edit.other_fields, ' ', field);
    }
  }
  return edit;
}

}  // namespace

std::string Edit::Summary() const {
  return Concat(base.ToString(), ' ', next.ToString(), ' ', user, ' ', date.Stored());
}

std::string Edit::ToString() const {
  return Concat(Summary(), included.empty() ? "" : " -i", included, excluded.empty() ? "" : " -x",
                excluded, other_fields);
}

std::vector<Edit> ParseEdits(std::string_view text) {
  std::vector<Edit> edits;
  size_t number = 0;
  for (const std::string_view line : SplitLines(text)) {
    ++number;
    if (Trim(line).empty()) continue;
    std::optional<Edit> edit = ParseEdit(line);
    if (!edit) Fail(Fault::kBadPFile, Concat(number));
    edits.push_back(*std::move(edit));
  }
  return edits;
}

PFile::PFile(const FileNames& names) : names_(names) {
  const std::string path = names.p_file();
  if (const Fd fd = TryOpen(path)) {
    edits_ = ParseEdits(ReadAll(fd.get(), path));
  } else if (Cause::Last() != Cause::Missing()) {
    throw Error::System(path, Cause::Last());
  }
}

const Edit& PFile::Find(std::string_view user, const std::optional<Sid>& sid) const {
  for (const Sid Edit::*field : {&Edit::next, &Edit::base}) {
    const Edit* found = nullptr;
    for (const Edit& edit : edits_) {
      if (edit.user != user || (sid && edit.*field != *sid)) continue;
      if (found != nullptr) Fail(Fault::kSeveralEdits);
      found = &edit;
    }
    if (found != nullptr) return *found;
  }
  Fail(Fault::kNoEdit);
}

void PFile::StageWith(const Edit& added) {
  std::string text;
  for (const Edit& edit : edits_) Append(text, edit.ToString(), '\n');
  Stage(Concat(text, added.ToString(), '\n'));
}

void PFile::StageWithout(const Edit& closed) {
  PWB_CHECK(&closed >= edits_.data() && &closed < edits_.data() + edits_.size());
  std::string text;
  for (const Edit& edit : edits_) {
    if (&edit != &closed) Append(text, edit.ToString(), '\n');
  }
  if (!text.empty()) Stage(text);
}

void PFile::Stage(std::string_view text) {
  // Syncing protects the edits that were open before. `get -e -g` remakes a first one.
  const auto sync = edits_.empty() ? StagedFile::Sync::kNo : StagedFile::Sync::kYes;
  staged_.emplace(names_.p_file(), names_.q_file(), kWritableMode, std::span(&text, 1), sync);
}

void PFile::Commit() {
  if (staged_) {
    staged_->Commit();
  } else {
    RemoveFile(names_.q_file());  // Left by a command that was killed.
    RemoveFile(names_.p_file());
  }
}

}  // namespace pwb::sccs
