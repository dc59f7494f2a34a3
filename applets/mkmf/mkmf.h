// mkmf: writes or updates a makefile for the sources in the current folder.
#pragma once

#include "core/cli/invocation.h"

namespace pwb::mkmf {

int Main(const Invocation& invocation);

}  // namespace pwb::mkmf
