// The locations of a parser written by pwb yacc. They may be used for any purpose.

#ifndef @location_guard@
#define @location_guard@

#include <cstddef>
#include <iostream>
#include <string>

@include templates/common_macros.h

@include templates/cxx/location_classes.hh

#endif
