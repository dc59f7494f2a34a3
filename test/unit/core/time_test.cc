// glibc is the oracle for the calendar, the formats and the zones.
#include <array>
#include <cstdlib>
#include <ctime>
#include <random>
#include <string>

#include "core/base/concat.h"
#include "core/os/fd.h"
#include "core/os/local_zone.h"
#include "core/os/status.h"
#include "core/text/calendar.h"
#include "core/text/time_format.h"
#include "core/text/version_order.h"
#include "test/unit/catch.h"

namespace pwb {
namespace {

constexpr const char* kWholeDate = "%F %T %a %j %z %Z";

std::string Local(const char* zone, int64_t seconds) {
  return FormatTime(kWholeDate, ZoneFor(zone).DateAt(seconds).value());
}

TEST_CASE("dates are shown in their zone") {
  CHECK(Local("", 0) == "1970-01-01 00:00:00 Thu 001 +0000 UTC");
  CHECK(Local("<+0545>-5:45", 4107542400) == "2100-03-01 05:45:00 Mon 060 +0545 +0545");
  CHECK(Local("AAA5BBB", 1720000000) == "2024-07-03 05:46:40 Wed 185 -0400 BBB");
  CHECK(Local("Nowhere/Town", -1) == "1969-12-31 23:59:59 Wed 365 +0000 Nowhere");
  CHECK(FormatTime("%k|%l|%P|%^a|%Q|%s|%", UtcDate(3600).value()) == " 1| 1|am|THU|%Q|3600|%");
  CHECK(!UtcDate(INT64_MAX));
  CHECK(!ZoneFor("AAA5BBB").DateAt(INT64_MIN));
}

TEST_CASE("a damaged zone file is refused") {
  const std::string path = "/usr/share/zoneinfo/Europe/Paris";
  const std::string whole = ReadFile(path);
  CHECK(TimeZone::FromFile(whole));
  for (size_t size = 0; size < 100; ++size) CHECK(!TimeZone::FromFile(whole.substr(0, size)));
}

TEST_CASE("versions are ordered by their numbers") {
  CHECK(IsEarlierVersion("4.9", "4.10"));
  CHECK(IsEarlierVersion("4.9", "4.9.1"));
  CHECK(IsEarlierVersion("L2.1a", "L2.1b"));
  CHECK(IsEarlierVersion("01", "1"));
  CHECK(!IsEarlierVersion("1", "01"));
  CHECK(!IsEarlierVersion("4.9", "4.9"));
}

#ifdef __GLIBC__

std::string OracleText(const std::string& format, const tm& date) {
  std::array<char, 256> text{};
  return {text.data(), strftime(text.data(), text.size(), format.c_str(), &date)};
}

void SetOracleZone(const char* zone) {
  setenv("TZ", zone, 1);
  tzset();
}

TEST_CASE("every conversion, with every flag, is glibc's") {
  SetOracleZone("AAA3:30");
  std::string differences;
  for (const time_t seconds : {0LL, 1704067199LL, 1609600000LL, -62000000000LL, -70000000000LL}) {
    const tm date = LocalZone().DateAt(seconds).value();
    for (const char* const flags : {"", "_", "-", "0", "^", "#", "7", "_7", "-7", "07", "E", "O"}) {
      for (char letter = '%'; letter <= 'z'; ++letter) {
        const std::string format = Concat('%', flags, letter);
        const std::string ours = FormatTime(format, date);
        if (ours != OracleText(format, date))
          Append(differences, format, " [", ours, "] [", OracleText(format, date), "]\n");
      }
    }
  }
  INFO(differences);
  CHECK(differences.empty());
}

TEST_CASE("zones convert as glibc's do") {
  const char* const zone = GENERATE("America/New_York", "Europe/Dublin", "Australia/Lord_Howe",
                                    "Asia/Kathmandu", "EST5EDT", "Pacific/Apia", ":Europe/Paris",
                                    "NZST-12NZDT,M9.5.0,M4.1.0/3", "AAA3BBB,J60/-1,300/26");
  SetOracleZone(zone);
  std::mt19937_64 random(1);
  // glibc does not apply a rule in TZ to the years before 1970.
  const bool is_rule = std::string_view(zone).find(',') != std::string_view::npos;
  std::uniform_int_distribution<int64_t> times(is_rule ? 0 : -4000000000, 6000000000);
  for (int i = 0; i < 500; ++i) {
    const time_t seconds = times(random);
    tm expected{};
    localtime_r(&seconds, &expected);
    tm date = LocalZone().DateAt(seconds).value();
    INFO(zone << ' ' << seconds);
    REQUIRE(FormatTime(kWholeDate, date) == OracleText(kWholeDate, expected));
    REQUIRE(FormatTime("%G %V %U %W", date) == OracleText("%G %V %U %W", expected));
    date.tm_mon += i % 40 - 20;
    date.tm_isdst = i % 3 - 1;
    const int64_t ours = LocalZone().SecondsAt(date);
    REQUIRE(ours == mktime(&date));
  }
}

TEST_CASE("text is read as glibc reads it") {
  SetOracleZone("UTC");
  const char* const format = GENERATE("%F %T", "%c", "%D %r", "%Y%m%d%H%M%S", "%A, %B %e %Y %z",
                                      "%Y %j", "%Y %U %a", "%Y %W %u", "%C%y-%b-%d %Z %%");
  for (const int64_t seconds : {86399, 951782400, 1704110400, 2000000000}) {
    const std::string text = FormatTime(format, UtcDate(seconds).value());
    tm expected{};
    INFO(format << ": " << text);
    REQUIRE(strptime(text.c_str(), format, &expected) != nullptr);
    CHECK(UtcSeconds(ParseTime(text, format).value().date) == timegm(&expected));
    CHECK(!ParseTime("?" + text, format));
  }
}

#endif

TEST_CASE("skipped and repeated times have one reading") {
  const auto seconds = [](const char* zone, const char* text, int is_summer) {
    tm date = ParseTime(text, "%F %R").value().date;
    date.tm_isdst = is_summer;
    return ZoneFor(zone).SecondsAt(date);
  };
  CHECK(seconds("EST5EDT,M3.2.0,M11.1.0", "2024-03-10 02:30", -1) == 1710055800);
  CHECK(seconds("EST5EDT,M3.2.0,M11.1.0", "2024-11-03 01:30", -1) == 1730611800);
  CHECK(seconds("EST5EDT,M3.2.0,M11.1.0", "2024-11-03 01:30", 0) == 1730615400);
  CHECK(seconds("CET-1CEST,M3.5.0,M10.5.0/3", "2024-03-31 02:30", -1) == 1711848600);
  CHECK(ParseTime("@1711848600", "@%s").value().seconds == 1711848600);
}

}  // namespace
}  // namespace pwb
