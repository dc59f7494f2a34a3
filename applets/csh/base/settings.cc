#include "applets/csh/base/settings.h"

#include "core/base/concat.h"
#include "core/os/identity.h"

namespace pwb::csh {

std::string TcshVersionLine() {
  return Concat("tcsh ", kTcshRelease, " (Astron) 2022-12-21 (", FindSystemNames().machine,
                "-unknown-linux) options wide");
}

}  // namespace pwb::csh
