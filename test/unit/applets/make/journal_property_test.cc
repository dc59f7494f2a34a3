// Whatever has happened before, a build with --checksum gives the same files as a clean build, and
// a second one does nothing. The makefiles and their histories are random, from fixed seeds.
#include <algorithm>
#include <optional>
#include <random>
#include <string>
#include <vector>

#include "core/base/concat.h"
#include "test/unit/applets/make/fake_make.h"
#include "test/unit/catch.h"

namespace pwb::make {
namespace {

constexpr size_t kSources = 4;
constexpr size_t kRules = 7;
constexpr size_t kVariables = 3;

class History {
 public:
  explicit History(uint32_t seed) : random_(seed), makefile_(WriteMakefile()), make_(makefile_) {
    for (size_t i = 0; i < kSources; ++i) Edit(Source(i));
    make_.files.Touch("calm");
    make_.launcher.choose = [this](size_t count) { return Below(count); };
  }

  void Happen() {
    const std::string source = Source(Below(kSources));
    switch (Below(9)) {
      case 0: return Edit(source);
      case 1: return EditKeepingTime(source);
      case 2: return make_.files.Touch(source);
      case 3: values_[Below(kVariables)] = Below(3); return;
      case 4: return TouchOrRemove(products_[Below(products_.size())]);
      case 5: return FailBuild();
      case 6: make_.Run(Arguments() + ' ' + products_[Below(products_.size())]); return;
      default: return KillBuild();
    }
  }

  void CheckAgainstCleanBuild() {
    INFO(makefile_);
    FakeMake clean(makefile_, "calm");
    for (size_t i = 0; i < kSources; ++i)
      clean.files.Write(Source(i), make_.files.Read(Source(i)).value_or(""));
    REQUIRE(clean.Run(Assignments()) == 0);
    const int answer = make_.Run(Arguments() + " -q");
    make_.launcher.started.clear();
    REQUIRE(make_.Run(Arguments()) == 0);
    CHECK((answer == 0) == make_.launcher.started.empty());
    for (const std::string& product : products_) {
      INFO(product);
      REQUIRE(make_.files.Read(product) == clean.files.Read(product));
    }
    REQUIRE(make_.Run(Arguments()) == 0);
    REQUIRE(make_.output == "make: Nothing to be done for 'all'.\n");
  }

 private:
  static std::string Source(size_t index) { return Concat('s', index); }
  size_t Below(size_t bound) { return random_() % bound; }

  std::string SomeInput() {
    const size_t index = Below(kSources + products_.size());
    return index < kSources ? Source(index) : products_[index - kSources];
  }

  // A job that fails has already spoilt its file.
  std::string WriteRule(const std::string& name) {
    const std::string inputs = Concat(SomeInput(), ' ', SomeInput());
    const std::string words = Concat("$^ $(V", Below(kVariables), ')');
    const std::string spoil = "@write $@ spoilt; need calm; ";
    products_.push_back(name);
    switch (Below(5)) {
      case 0:  // A group.
        products_.push_back(name + 'b');
        return Concat(name, ' ', name, "b &: ", inputs, " ; ", spoil, "join ", name, ' ', words,
                      "; join ", name, "b $<\n");
      case 1:  // Through an intermediate file, which others may share.
        intermediates_ += " " + name + 'i';
        products_.push_back(name + 'b');
        return Concat(name, ' ', name, "b: ", name, "i ; ", spoil, "join $@ $< $(V0)\n", name,
                      "i: ", inputs, " ; ", spoil, "join $@ ", words, '\n');
      case 2:  // A variable decides on a prerequisite.
        return Concat(name, ": ", inputs, " $(if $(filter 1,$(V1)),s0) ; ", spoil, "join $@ ",
                      words, '\n');
      case 3:  // The result does not depend on all that it is remade for.
        return Concat(name, ": ", inputs, " ; ", spoil, "join $@ $<; : $? ", words, '\n');
      default: return Concat(name, ": ", inputs, " ; ", spoil, "join $@ ", words, '\n');
    }
  }

  std::string WriteMakefile() {
    std::string rules;
    for (size_t i = 0; i < kRules; ++i) rules += WriteRule(Concat('t', i));
    return Concat("all: ", Join(products_, " "), '\n', rules, ".INTERMEDIATE:", intermediates_,
                  '\n');
  }

  std::string Assignments() const {
    return Concat("V0=", values_[0], " V1=", values_[1], " V2=", values_[2]);
  }
  std::string Arguments() { return Concat("--checksum -j", 1 + Below(3), ' ', Assignments()); }

  // There are so few texts that an edit often undoes an earlier one.
  void Edit(const std::string& source) { make_.files.Write(source, Concat("text", Below(3))); }

  void EditKeepingTime(const std::string& source) {
    const FileTime time = make_.files.TimeOf(source);
    Edit(source);
    make_.files.SetTime(source, time);
  }

  void TouchOrRemove(const std::string& product) {
    if (make_.files.Has(product) && Below(2) == 0) return make_.files.Touch(product);
    make_.files.Remove(product.c_str());
  }

  void FailBuild() {
    size_t jobs_left = Below(4);
    make_.launcher.before_end = [&](const std::string&) {
      if (jobs_left-- == 0) make_.files.Remove("calm");
    };
    constexpr const char* kOptions[] = {"", " -k", " -i"};
    make_.Run(Arguments() + kOptions[Below(3)]);
    make_.launcher.before_end = nullptr;
    make_.files.Touch("calm");
  }

  // The disk is put back as it was just before some write, of a job's or of the journal's.
  void KillBuild() {
    std::optional<FakeFileSystem> at_death;
    size_t writes_left = Below(25);
    make_.files.before_write = [&] {
      if (writes_left-- == 0) at_death = make_.files;
    };
    make_.Run(Arguments());
    if (at_death) make_.files = *at_death;
    make_.files.before_write = nullptr;
  }

  std::mt19937 random_;
  std::vector<std::string> products_;
  std::string intermediates_;
  std::string makefile_;
  FakeMake make_;
  size_t values_[kVariables] = {};
};

TEST_CASE("after any history, --checksum gives what a clean build does, and then does nothing") {
  for (uint32_t seed = 1; seed <= 25; ++seed) {
    INFO("seed " << seed);
    History history(seed);
    for (int round = 0; round < 5; ++round) {
      for (int event = 0; event < 5; ++event) history.Happen();
      history.CheckAgainstCleanBuild();
    }
  }
}

}  // namespace
}  // namespace pwb::make
