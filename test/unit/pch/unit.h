// The slow headers, compiled once per test program.
#include "core/base/precompiled.h"
#include "test/unit/catch.h"
