// Reads a stream back as `git fast-import` would, to tell what a branch then holds. It knows only
// the commands that Stream writes, and keeps a digest in place of each text.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace pwb::sccs {

// FNV-1a. It guards against accidents, not against a forger.
class Digest {
 public:
  void Add(std::string_view bytes);
  friend bool operator==(const Digest&, const Digest&) = default;

 private:
  uint64_t hash_ = 0xcbf29ce484222325;
};

struct GitEntry {
  std::string mode;
  Digest text;

  friend bool operator==(const GitEntry&, const GitEntry&) = default;
};

// By path, quoted as in the stream.
using Checkout = std::map<std::string, GitEntry>;

class Replay {
 public:
  // The stream may be cut into pieces anywhere.
  void Feed(std::string_view bytes);
  Checkout CheckOut(std::string_view branch) const;

 private:
  // A text or a commit, as a mark names it.
  struct Object {
    Digest data;
    size_t parent = 0;    // A mark, or 0.
    std::string changes;  // Its `M` and `D` lines.
  };

  void Obey(std::string_view line);
  void Begin(size_t mark);
  void Apply(std::string_view change, Checkout& checkout) const;

  std::vector<Object> objects_{1};      // By mark.
  std::map<std::string, size_t> tips_;  // By branch, a mark.
  std::string line_;                    // What has come of the next command.
  uint64_t data_left_ = 0;
  std::string branch_;  // Of the present commit; empty in a text.
  size_t mark_ = 0;     // Of the present text or commit.
};

}  // namespace pwb::sccs
