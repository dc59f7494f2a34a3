#include "applets/make/disk/file_names.h"

#include <algorithm>
#include <cstdlib>

#include "applets/make/base/lexical.h"
#include "applets/make/base/words.h"
#include "core/base/concat.h"
#include "core/os/accounts.h"
#include "core/os/glob.h"
#include "core/os/identity.h"

namespace pwb::make {
namespace {

// The size of `text` up to and including the first `)` that ends a word, or kNowhere.
size_t EndOfMemberList(std::string_view text) {
  for (size_t close = text.find(')'); close != kNowhere; close = text.find(')', close + 1)) {
    if (close + 1 == text.size() || IsSpace(text[close + 1])) return close + 1;
  }
  return kNowhere;
}

std::vector<std::string> MatchingMembers(const MemberName& name, Disk& disk) {
  std::vector<std::string> matches;
  for (const Archive::Member& member : disk.ArchiveAt(name.archive).members()) {
    if (GlobMatch(name.member, member.name))
      matches.push_back(Concat(name.archive, '(', member.name, ')'));
  }
  std::sort(matches.begin(), matches.end());
  return matches;
}

}  // namespace

std::string TakeFileName(std::string_view& text) {
  std::string name(TakeWord(text));
  while (name.ends_with('\\') && !text.empty() && IsBlank(text[0])) {
    const size_t backslashes = CountBackslashesBefore(name, name.size());
    name.erase(name.size() - (backslashes + 1) / 2);
    if (backslashes % 2 == 0) break;
    name += text[0];
    text.remove_prefix(1);
    if (text.empty() || IsSpace(text[0])) break;
    name += TakeWord(text);
  }
  return name;
}

std::string WithHomeFolder(std::string_view name) {
  if (!name.starts_with('~')) return std::string(name);
  const size_t end = std::min(name.find('/'), name.size());
  const char* const home = std::getenv("HOME");
  if (end == 1 && home != nullptr && *home != '\0') return Concat(home, name.substr(end));
  const std::optional<User> user =
      end == 1 ? FindUser(RealUserId()) : FindUser(name.substr(1, end - 1));
  return user ? Concat(user->home, name.substr(end)) : std::string(name);
}

std::vector<std::string> SplitFileNames(std::string_view text) {
  std::vector<std::string> names;
  bool may_hold_members = Contains(text, ')');
  for (std::string name = TakeFileName(text); !name.empty(); name = TakeFileName(text)) {
    if (name[0] == '.') name = std::string(WithoutDotSlash(name));
    if (name[0] == '~') name = WithHomeFolder(name);
    const size_t open = may_hold_members && !Contains(name, ')') ? name.find('(') : kNowhere;
    if (open != kNowhere && open > 0) {
      const size_t end = EndOfMemberList(text);
      may_hold_members = end != kNowhere;
      if (may_hold_members) {
        const std::string members = Concat(name.substr(open + 1), text.substr(0, end - 1));
        for (const std::string_view member : Words(members))
          names.push_back(Concat(name.substr(0, open + 1), member, ')'));
        text.remove_prefix(end);
        continue;
      }
    }
    names.push_back(std::move(name));
  }
  return names;
}

void AppendMatches(std::vector<std::string>& names, std::string name, Disk& disk) {
  if (HasWildcard(name)) {
    const std::optional<MemberName> member = MemberName::Parse(name);
    const auto matches = member ? MatchingMembers(*member, disk) : disk.Glob(name);
    names.insert(names.end(), matches.begin(), matches.end());
    if (!matches.empty()) return;
  }
  names.push_back(std::move(name));
}

std::vector<std::string> ParseFileNames(std::string_view text, Disk& disk) {
  std::vector<std::string> words = SplitFileNames(text);
  if (!Contains(text, '*') && !Contains(text, '?') && !Contains(text, '[')) return words;
  std::vector<std::string> names;
  for (std::string& word : words) AppendMatches(names, std::move(word), disk);
  return names;
}

std::vector<PrerequisiteName> PrerequisiteParser::Parse(std::string_view text) {
  std::vector<PrerequisiteName> result;
  std::string list(text);
  const size_t bar = order_only_ ? kNowhere : FindAndUnescape(list, "|", References::kAreText);
  AppendNames(result, std::string_view(list).substr(0, bar));
  if (bar != kNowhere) {
    order_only_ = true;
    AppendNames(result, std::string_view(list).substr(bar + 1));
  }
  return result;
}

void PrerequisiteParser::AppendNames(std::vector<PrerequisiteName>& result, std::string_view text) {
  for (std::string& name : disk_ != nullptr ? ParseFileNames(text, *disk_) : SplitFileNames(text)) {
    if (name == ".WAIT") {
      after_wait_ = true;
    } else if (name != "|") {
      result.push_back({std::move(name), order_only_, after_wait_});
      after_wait_ = false;
    }
  }
}

}  // namespace pwb::make
