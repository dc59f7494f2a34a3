// sin, cos and atan2 that round as glibc's do, which is to the nearest double nearly always. musl's
// are a unit off in the last place for one argument in ten to thirty.
#pragma once

#include <cmath>

namespace pwb {

// From 2^20 on, these two are the C library's.
double NearestSine(double angle);
double NearestCosine(double angle);
double NearestArctangent(double y, double x);

#ifdef __GLIBC__
inline double Sine(double angle) { return std::sin(angle); }
inline double Cosine(double angle) { return std::cos(angle); }
inline double Arctangent(double y, double x) { return std::atan2(y, x); }
#else
inline double Sine(double angle) { return NearestSine(angle); }
inline double Cosine(double angle) { return NearestCosine(angle); }
inline double Arctangent(double y, double x) { return NearestArctangent(y, x); }
#endif

}  // namespace pwb
