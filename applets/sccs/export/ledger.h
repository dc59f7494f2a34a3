// The account of an export. Every file that is found under the tree is entered here exactly once.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "applets/sccs/commands/session.h"

namespace pwb::sccs {

class Ledger {
 public:
  explicit Ledger(Session& session) : session_(session) {}

  void CountHistory(const History& history);
  void CountWorkingCopy() { ++working_copies_; }  // It says nothing that its history does not.
  void CountAdded() { ++added_; }
  // Names a file that is left out through no fault.
  void Omit(std::string_view path, std::string_view reason);
  // Runs `action`. If that fails, the file is left out with an error, and false is returned.
  bool Attempt(std::string_view path, const std::function<void()>& action);

  std::string Summary(size_t commits) const;

 private:
  Session& session_;
  size_t histories_ = 0;
  size_t working_copies_ = 0;
  size_t added_ = 0;
  size_t left_out_ = 0;
  size_t live_deltas_ = 0;
  size_t removed_deltas_ = 0;
};

}  // namespace pwb::sccs
