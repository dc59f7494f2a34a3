/* Delays, which a capability asks for with `$<milliseconds>`. */
#include "terminal.h"

enum { kMaxDelay = 30000, kBitsPerPad = 9 };

typedef struct {
  int milliseconds;
  bool mandatory;
} Delay;

/* Takes a delay off the text, if it starts with one. After the number, `*` makes it per row and `/`
 * makes it mandatory. */
static bool take_delay(const char** text, int affected_rows, Delay* delay) {
  const char* next = *text;
  if (next[0] != '$' || next[1] != '<') return false;
  next += 2;
  if (!isdigit((unsigned char)*next) && *next != '.') return false;
  long long tenths = 0;
  for (; isdigit((unsigned char)*next); ++next) {
    tenths = lesser((int)tenths + (*next - '0'), kMaxDelay) * 10;
  }
  if (*next == '.' && isdigit((unsigned char)*++next)) tenths += *next - '0';
  next += strspn(next, "0123456789");
  const size_t suffix_size = strspn(next, "*/");
  if (next[suffix_size] != '>') return false;
  if (memchr(next, '*', suffix_size) != NULL) tenths *= greater(affected_rows, 0);
  delay->milliseconds = tenths / 10 > kMaxDelay ? kMaxDelay : (int)(tenths / 10);
  delay->mandatory = memchr(next, '/', suffix_size) != NULL;
  *text = next + suffix_size + 1;
  return true;
}

/* Flow control, or a line slower than the terminal, makes ordinary delays needless. */
static bool needs_padding(void) { return !xon_xoff && baudrate() >= padding_baud_rate; }

static int pad_count(int milliseconds) {
  return (int)((long long)milliseconds * current_terminal()->baud / (kBitsPerPad * 1000));
}

static void pad(int milliseconds, PutByte put) {
  if (no_pad_char) {
    if (put == curses_put_byte) {
      curses_flush();
    } else {
      fflush(stdout);
    }
    napms(milliseconds);
    return;
  }
  const int byte = pad_char == NULL ? 0 : (unsigned char)pad_char[0];
  for (int count = pad_count(milliseconds); count > 0; --count) put(byte);
}

int tputs(const char* text, int affected_rows, int (*put)(int)) {
  if (text == NULL || (intptr_t)text == -1) return ERR;
  /* The library's own output leaves out what flow control makes needless. */
  const bool always = put != curses_put_byte || text == bell || text == flash_screen;
  while (*text != '\0') {
    Delay delay;
    if (!take_delay(&text, affected_rows, &delay)) {
      put((unsigned char)*text++);
    } else if (cur_term != NULL && (always || delay.mandatory || needs_padding())) {
      pad(delay.milliseconds, put);
    }
  }
  return OK;
}

int putp(const char* text) { return tputs(text, 1, putchar); }

int curses_cost(const char* text) {
  if (text == NULL) return kImpossible;
  int cost = 0;
  while (*text != '\0' && cost < kImpossible) {
    Delay delay;
    if (!take_delay(&text, 1, &delay)) {
      ++text;
      ++cost;
    } else if (delay.mandatory || needs_padding()) {
      cost += pad_count(delay.milliseconds);
    }
  }
  return lesser(cost, kImpossible);
}

int delay_output(int milliseconds) {
  if (cur_term == NULL) return ERR;
  fflush(stdout);
  pad(lesser(milliseconds, kMaxDelay), curses_put_byte);
  return curses_flush();
}

int napms(int milliseconds) {
  if (milliseconds < 0) return ERR;
  struct timespec left = {milliseconds / 1000, milliseconds % 1000 * 1000000L};
  while (nanosleep(&left, &left) != 0) {
    if (errno != EINTR) return ERR;
  }
  return OK;
}
