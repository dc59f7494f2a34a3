/* Writes to the current terminal, and chooses between commands that do the same. */
#include "terminal.h"

static void drain(Terminal* terminal) {
  size_t done = 0;
  while (done < terminal->output_size && !terminal->output_failed) {
    const ssize_t count =
        write(terminal->fd, terminal->output + done, terminal->output_size - done);
    if (count >= 0) {
      done += (size_t)count;
    } else if (errno == EAGAIN) {
      struct pollfd writable = {.fd = terminal->fd, .events = POLLOUT};
      poll(&writable, 1, -1);
    } else if (errno != EINTR) {
      terminal->output_failed = true;
    }
  }
  terminal->output_size = 0;
}

int curses_put_byte(int byte) {
  Terminal* const terminal = current_terminal();
  if (terminal->output_size == sizeof terminal->output) drain(terminal);
  terminal->output[terminal->output_size++] = (char)byte;
  return byte;
}

void curses_send(const char* text) { tputs(text, 1, curses_put_byte); }

int curses_flush(void) {
  Terminal* const terminal = current_terminal();
  drain(terminal);
  const bool failed = terminal->output_failed;
  terminal->output_failed = false;
  return failed ? ERR : OK;
}

Command curses_repeated(const char* capability, int times) {
  const long long cost = (long long)curses_cost(capability) * times;
  return (Command){.capability = capability,
                   .times = times,
                   .cost = cost < kImpossible ? (int)cost : kImpossible};
}

Command curses_parameterized(const char* capability, int first, int second) {
  return (Command){.capability = capability,
                   .has_parameters = true,
                   .first = first,
                   .second = second,
                   .times = 1,
                   .cost = curses_cost(curses_with(capability, first, second))};
}

Command curses_cheaper(Command a, Command b) { return b.cost < a.cost ? b : a; }

Command curses_counted(const char* once, const char* with_count, int count) {
  return curses_cheaper(curses_repeated(once, count), curses_parameterized(with_count, count, 0));
}

void curses_run(Command command) {
  const char* const text = command.has_parameters
                               ? curses_with(command.capability, command.first, command.second)
                               : command.capability;
  for (int i = 0; i < command.times; ++i) curses_send(text);
}
