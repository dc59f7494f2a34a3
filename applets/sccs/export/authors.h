#pragma once

#include <map>
#include <string>
#include <string_view>

namespace pwb::sccs {

// Turns login names into git's `Full Name <address>`.
class Authors {
 public:
  Authors() = default;
  // Parses lines of `login = Full Name <address>`, as git-svn and git-cvsimport take them.
  explicit Authors(std::string_view text);

  // A login that is not listed is its own name and address.
  std::string IdentityOf(const std::string& login) const;

 private:
  std::map<std::string, std::string> identities_;
};

}  // namespace pwb::sccs
