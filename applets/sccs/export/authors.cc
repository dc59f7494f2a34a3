#include "applets/sccs/export/authors.h"

#include "applets/sccs/base/faults.h"
#include "applets/sccs/base/lines.h"
#include "core/base/concat.h"
#include "core/lang/source.h"
#include "core/text/strings.h"

namespace pwb::sccs {
namespace {

bool BreaksIdentity(char c) { return c == '<' || c == '>' || c == '\0'; }

// git has no way to quote these characters.
std::string FormatIdentity(std::string name, std::string address) {
  std::ranges::replace_if(name, BreaksIdentity, '_');
  std::ranges::replace_if(address, BreaksIdentity, '_');
  return Concat(name.empty() ? "unknown" : name, " <", address, '>');
}

}  // namespace

Authors::Authors(std::string_view text) {
  for (size_t number = 1; !text.empty(); ++number) {
    const std::string_view whole = Trim(TakeThrough(text, '\n'));
    if (whole.empty() || whole.starts_with('#')) continue;
    std::string_view line = whole;
    const std::string login(Trim(TakeThrough(line, '=')));
    const std::string name(Trim(TakeThrough(line, '<')));
    if (login.empty() || !LookalikeHint(login).empty() || !line.ends_with('>'))
      Fail(Fault::kBadAuthor, Concat(number, LookalikeHint(whole)));
    line.remove_suffix(1);
    identities_[login] = FormatIdentity(name.empty() ? login : name, std::string(line));
  }
}

std::string Authors::IdentityOf(const std::string& login) const {
  const auto found = identities_.find(login);
  return found == identities_.end() ? FormatIdentity(login, login) : found->second;
}

}  // namespace pwb::sccs
