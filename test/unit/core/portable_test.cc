// What stands in for a part of the compiler or of the C library is compared with that part.
#include <algorithm>
#include <cstring>
#include <numeric>
#include <random>
#include <vector>

#include "core/base/cause.h"
#include "core/base/sort.h"
#include "core/base/trigonometry.h"
#include "core/base/wide.h"
#include "core/bytes/memory.h"
#include "test/unit/catch.h"

namespace pwb {
namespace {

#ifdef __SIZEOF_INT128__

template <typename Ours>
Ours FromNative(Wide value) {
  return static_cast<Ours>(TwoWords<false>(HighWord(value)) << 64 | LowWord(value));
}

// The names of the operations in which they differ. The native signed ones must not overflow.
template <typename Ours, typename Native>
std::string Disagreements(Native a, Native b, int shift) {
  const auto x = FromNative<Ours>(a);
  const auto y = FromNative<Ours>(b);
  std::string names;
  const auto compare = [&names](const char* name, Ours ours, Wide native) {
    if (ours != FromNative<Ours>(native)) names += name;
  };
  compare("+", x + y, static_cast<Wide>(a) + static_cast<Wide>(b));
  compare("-", x - y, static_cast<Wide>(a) - static_cast<Wide>(b));
  compare("*", x * y, static_cast<Wide>(a) * static_cast<Wide>(b));
  compare("<<", x << shift, static_cast<Wide>(a) << shift);
  compare(">>", x >> shift, a >> shift);
  compare("^", (x ^ y) & ~y, (a ^ b) & ~b);
  if (b != 0) compare("/", x / y, a / b);
  if (b != 0) compare("%", x % y, a % b);
  if ((x <=> y) != (a <=> b)) names += "<=>";
  if (static_cast<double>(x) != static_cast<double>(a)) names += " to double";
  const double quarter = static_cast<double>(a) / 4;
  compare(" from double", static_cast<Ours>(quarter), static_cast<Native>(quarter));
  return names;
}

TEST_CASE("two words act as the compiler's 128 bits do") {
  std::mt19937_64 random(3);
  const auto next = [&random] {
    const Wide bits = random() % 4 == 0 ? ~Wide{0} : Wide{random()} << 64 | random();
    const Wide value = bits >> random() % 128;
    return random() % 2 == 0 ? value : -value;
  };
  for (int i = 0; i < 3000; ++i) {
    const Wide a = next();
    const Wide b = next();
    const std::string names = Disagreements<TwoWords<false>>(a, b, i % 128) +
                              Disagreements<TwoWords<true>, SignedWide>(a, b, i % 128);
    INFO(names);
    REQUIRE(names.empty());
  }
}

#endif

TEST_CASE("the compact sort gives the order of std::stable_sort") {
  using Item = std::pair<int, std::string>;
  std::minstd_rand random(1);
  for (size_t size = 0; size < 70; ++size) {
    std::vector<Item> ours;
    while (ours.size() < size) ours.emplace_back(random() % 9, std::to_string(ours.size()));
    std::vector<Item> expected = ours;
    std::ranges::stable_sort(expected, std::greater(), &Item::first);
    SortCompactly(ours, std::greater(), &Item::first);
    REQUIRE(ours == expected);
  }
}

std::vector<size_t> SizesToTry() {
  std::vector<size_t> sizes(140);
  std::iota(sizes.begin(), sizes.end(), 0);
  sizes.insert(sizes.end(), {2047, 2048, 3001});
  return sizes;
}

TEST_CASE("memory is moved as memmove moves it, however the ranges overlap") {
  constexpr size_t kMiddle = 3200;
  std::vector<char> original(3 * kMiddle);
  std::ranges::generate(original, std::minstd_rand());
  for (const size_t size : SizesToTry()) {
    for (const int distance : {-3100, -70, -33, -1, 0, 1, 31, 70, 3100}) {
      std::vector<char> ours = original;
      std::vector<char> expected = original;
      MoveMemory(&ours[kMiddle] + distance, &ours[kMiddle], size);
      std::memmove(&expected[kMiddle] + distance, &expected[kMiddle], size);
      INFO(size << " bytes by " << distance);
      REQUIRE(std::memcmp(ours.data(), expected.data(), ours.size()) == 0);
    }
  }
}

// Of 96 bytes, only the one at `place` is not 0.
bool RangeIsSeenRightly(size_t place, size_t begin, size_t size) {
  static constexpr std::array<char, 96> kPlain{};
  alignas(Block::kSize) std::array<char, 96> marked{};
  marked[place] = '\xff';
  const bool is_inside = place >= begin && place < begin + size;
  const char* const expected = is_inside ? &marked[place] : nullptr;
  return FindInMemory(&marked[begin], '\xff', size) == expected &&
         FindLastInMemory(&marked[begin], '\xff', size) == expected &&
         CompareMemory(&marked[begin], kPlain.data(), size) == (is_inside ? 255 : 0);
}

TEST_CASE("a byte is found and compared at every place, and only within the range") {
  int faults = 0;
  for (size_t place = 0; place < 96; ++place) {
    for (size_t begin = 16; begin < 33; ++begin) {
      for (size_t size = 0; size < 50; ++size)
        faults += RangeIsSeenRightly(place, begin, size) ? 0 : 1;
    }
  }
  CHECK(faults == 0);
}

#ifdef __GLIBC__
TEST_CASE("sine, cosine and arctangent are glibc's, but for one last bit in two hundred") {
  constexpr int kRounds = 10000;
  std::mt19937_64 random(5);
  std::uniform_real_distribution<double> unit(-1, 1);
  int differences = 0;
  int faults = 0;
  const auto compare = [&](double ours, double theirs) {
    differences += ours == theirs ? 0 : 1;
    faults += std::nextafter(ours, theirs) == theirs ? 0 : 1;
  };
  for (int i = 0; i < kRounds; ++i) {
    const double x = i % 8 == 0 ? i * M_PI_2 : std::ldexp(unit(random), i % 32 - 10);
    const double y = std::ldexp(unit(random), i % 29 - 10);
    compare(NearestSine(x), std::sin(x));
    compare(NearestCosine(x), std::cos(x));
    compare(NearestArctangent(y, x), std::atan2(y, x));
  }
  CHECK(faults == 0);
  CHECK(differences < 3 * kRounds / 200);
  CHECK(NearestArctangent(0, -1) == M_PI);
  CHECK(NearestArctangent(-0.0, -1) == -M_PI);
  CHECK(NearestArctangent(1, 1) == M_PI_4);
  CHECK(NearestArctangent(HUGE_VAL, 1) == M_PI_2);
}

TEST_CASE("every cause is worded as glibc words it") {
  for (int number = 0; number <= EHWPOISON; ++number)
    CHECK(std::string(Cause(number).text()) == std::strerror(number));
}
#endif

}  // namespace
}  // namespace pwb
