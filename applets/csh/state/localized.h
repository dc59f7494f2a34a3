#pragma once

#include <string_view>

#include "applets/csh/base/settings.h"
#include "applets/csh/state/variables.h"

namespace pwb::csh {

// `english`, or under `--traditional` with MSG=r the message of DEMOS.
std::string_view Localized(const Settings& settings, const Variables& variables,
                           std::string_view english);

}  // namespace pwb::csh
