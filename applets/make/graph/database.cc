#include "applets/make/graph/database.h"

#include "applets/make/disk/file_names.h"

namespace pwb::make {

Target& Database::Mention(std::string_view name) {
  Target& target = targets.Intern(name);
  target.mentioned = true;
  return target;
}

void Database::AddPlain(std::string_view name, std::vector<Prerequisite>& out) {
  const Prerequisite prerequisite{&Mention(WithoutDotSlash(name))};
  out.push_back(prerequisite);
}

void Database::MentionAll(std::span<const std::string_view> plain_names,
                          std::vector<Prerequisite>& out) {
  for (const std::string_view name : plain_names) AddPlain(name, out);
}

void Database::ParsePrerequisites(std::string_view text, Disk& disk,
                                  std::vector<Prerequisite>& out) {
  if (takes_plain_names && IsPlainNameList(text)) {
    for (const std::string_view name : Words(text)) AddPlain(name, out);
    return;
  }
  for (const PrerequisiteName& parsed : PrerequisiteParser(&disk).Parse(text))
    out.push_back({&Mention(parsed.name), parsed.order_only, parsed.after_wait});
}

}  // namespace pwb::make
