// Turns recursion that would overflow the stack into an Error.
#pragma once

#include <cstddef>
#include <functional>
#include <string_view>

namespace pwb {

// True when little of the current stack would remain beyond `needed` bytes. For the main thread
// only.
bool StackIsLow(size_t needed = 0);

// Throws "`what` nested too deeply" when the stack is low. Every recursion whose depth the user
// controls calls this, or counts against a limit of its own.
void CheckStack(std::string_view what);

// Call this after changing the limit on the stack's size.
void ForgetStackLimit();

// Runs `body` on a stack of `bytes`, of which only the pages used take memory. Under a MemoryLimit
// the stack is smaller, and where none is to be had, the body runs on the current one.
void RunOnLargeStack(size_t bytes, const std::function<void()>& body);

}  // namespace pwb
