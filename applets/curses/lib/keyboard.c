/* Reads keys: bytes from the terminal, with function keys' sequences turned into their codes. */
#include "screen.h"

enum { kFunctionKeyCount = 64, kAsciiMask = 0x7F };

int ESCDELAY = 1000;

static const struct {
  const char* name;
  int code;
} kNamedKeys[] = {
    {"kcud1", KEY_DOWN}, {"kcuu1", KEY_UP},      {"kcub1", KEY_LEFT}, {"kcuf1", KEY_RIGHT},
    {"khome", KEY_HOME}, {"kbs", KEY_BACKSPACE}, {"kdl1", KEY_DL},    {"kil1", KEY_IL},
    {"kdch1", KEY_DC},   {"kich1", KEY_IC},      {"krmir", KEY_EIC},  {"kclr", KEY_CLEAR},
    {"ked", KEY_EOS},    {"kel", KEY_EOL},       {"kind", KEY_SF},    {"kri", KEY_SR},
    {"knp", KEY_NPAGE},  {"kpp", KEY_PPAGE},     {"khts", KEY_STAB},  {"kctab", KEY_CTAB},
    {"ktbc", KEY_CATAB}, {"kent", KEY_ENTER},    {"kprt", KEY_PRINT}, {"kend", KEY_END},
    {"kll", KEY_LL},     {"ka1", KEY_A1},        {"ka3", KEY_A3},     {"kb2", KEY_B2},
    {"kc1", KEY_C1},     {"kc3", KEY_C3},        {"kcbt", KEY_BTAB},
};

static void learn_key(Keyboard* keyboard, const char* name, int code) {
  const char* const sequence = tigetstr(name);
  if (sequence == NULL || sequence[0] == '\0' || strlen(sequence) > sizeof keyboard->bytes) return;
  keyboard->keys[keyboard->key_count++] = (Key){sequence, code};
}

void curses_open_keyboard(Keyboard* keyboard, int fd) {
  keyboard->fd = fd;
  keyboard->typeahead_fd = isatty(fd) ? fd : -1;
  keyboard->echoes = true;
  keyboard->translates_return = true;
  for (int i = 0; i < COUNT_OF(kNamedKeys); ++i) {
    learn_key(keyboard, kNamedKeys[i].name, kNamedKeys[i].code);
  }
  for (int i = 0; i < kFunctionKeyCount; ++i) {
    char name[sizeof "kf63"];
    snprintf(name, sizeof name, "kf%d", i);
    learn_key(keyboard, name, KEY_F(i));
  }
}

static long long milliseconds_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/* A negative delay has no end. */
static bool wait_for_input(int fd, int delay) {
  const long long deadline = milliseconds_now() + delay;
  struct pollfd readable = {.fd = fd, .events = POLLIN};
  int ready = 0;
  while ((ready = poll(&readable, 1, delay)) < 0 && errno == EINTR) {
    if (delay > 0) delay = greater((int)(deadline - milliseconds_now()), 0);
  }
  return ready > 0;
}

bool curses_has_typeahead(void) {
  const int fd = curses_screen->keyboard.typeahead_fd;
  return fd >= 0 && wait_for_input(fd, 0);
}

/* One byte at a time, so that what the program does not ask for is left for its successor. */
static bool read_byte(Keyboard* keyboard, int delay) {
  if (!wait_for_input(keyboard->fd, delay)) return false;
  ssize_t count = 0;
  do {
    count = read(keyboard->fd, keyboard->bytes + keyboard->byte_count, 1);
  } while (count < 0 && errno == EINTR);
  keyboard->byte_count += count == 1;
  return count == 1;
}

static void consume_bytes(Keyboard* keyboard, int count) {
  keyboard->byte_count -= count;
  memmove(keyboard->bytes, keyboard->bytes + count, keyboard->byte_count);
}

/* Takes the function key that the bytes start with, waiting while they may yet become one. */
static int take_function_key(Keyboard* keyboard) {
  bool may_grow = false;
  do {
    may_grow = false;
    for (int i = 0; i < keyboard->key_count; ++i) {
      const Key* const key = &keyboard->keys[i];
      const int size = (int)strlen(key->sequence);
      if (memcmp(key->sequence, keyboard->bytes, lesser(size, keyboard->byte_count)) != 0) continue;
      if (size <= keyboard->byte_count) {
        consume_bytes(keyboard, size);
        return key->code;
      }
      may_grow = true;
    }
  } while (may_grow && read_byte(keyboard, greater(ESCDELAY, 0)));
  return ERR;
}

static int take_byte(Keyboard* keyboard) {
  int byte = (unsigned char)keyboard->bytes[0];
  consume_bytes(keyboard, 1);
  if (keyboard->strips_meta) byte &= kAsciiMask;
  return byte == '\r' && keyboard->translates_return ? '\n' : byte;
}

static void switch_keypad(bool on) {
  Keyboard* const keyboard = &curses_screen->keyboard;
  if (keyboard->keypad_transmits == on) return;
  const SavedState saved = curses_begin_output();
  keyboard->keypad_transmits = on;
  if (!curses_screen->ended) curses_send(on ? keypad_xmit : keypad_local);
  curses_end_output(&saved);
}

static bool needs_refresh(const WINDOW* window) {
  for (int y = 0; y < window->height; ++y) {
    if (window->rows[y].touched_to > 0) return true;
  }
  return window->cursor_moved;
}

int curses_read_key(WINDOW* window) {
  Keyboard* const keyboard = &curses_screen->keyboard;
  switch_keypad(window->decodes_keys);
  if (!window->is_pad && needs_refresh(window)) {
    wrefresh(window);
  } else if (curses_screen->update_cut_short && !curses_has_typeahead()) {
    doupdate();
  }
  if (keyboard->ungotten_count > 0) return keyboard->ungotten[--keyboard->ungotten_count];
  if (keyboard->byte_count == 0 && !read_byte(keyboard, window->delay)) return ERR;
  const int key = window->decodes_keys ? take_function_key(keyboard) : ERR;
  return key != ERR ? key : take_byte(keyboard);
}

int ungetch(int key) {
  if (curses_screen == NULL) return ERR;
  Keyboard* const keyboard = &curses_screen->keyboard;
  if (keyboard->ungotten_count == COUNT_OF(keyboard->ungotten)) return ERR;
  keyboard->ungotten[keyboard->ungotten_count++] = key;
  return OK;
}

int flushinp(void) {
  if (cur_term == NULL) return ERR;
  tcflush(curses_screen != NULL ? curses_screen->keyboard.fd : current_terminal()->fd, TCIFLUSH);
  if (curses_screen != NULL) {
    curses_screen->keyboard.byte_count = curses_screen->keyboard.ungotten_count = 0;
  }
  return OK;
}

int keypad(WINDOW* window, bool on) {
  if (window == NULL || curses_screen == NULL) return ERR;
  window->decodes_keys = on;
  switch_keypad(on);
  return OK;
}

int meta(WINDOW* window, bool on) {
  (void)window;
  if (curses_screen == NULL) return ERR;
  curses_screen->keyboard.strips_meta = !on;
  struct termios* const mode = &current_terminal()->program_mode;
  if (on) {
    mode->c_cflag = (mode->c_cflag & ~(tcflag_t)(CSIZE | PARENB)) | CS8;
    mode->c_iflag &= ~(tcflag_t)ISTRIP;
    reset_prog_mode();
  }
  const SavedState saved = curses_begin_output();
  curses_send(on ? meta_on : meta_off);
  return curses_end_output(&saved);
}

void wtimeout(WINDOW* window, int milliseconds) {
  if (window != NULL) window->delay = greater(milliseconds, -1);
}

int nodelay(WINDOW* window, bool on) {
  wtimeout(window, on ? 0 : -1);
  return window != NULL ? OK : ERR;
}

int typeahead(int fd) {
  if (curses_screen == NULL) return ERR;
  curses_screen->keyboard.typeahead_fd = fd;
  return OK;
}

static int set_echo(bool on) {
  if (curses_screen == NULL) return ERR;
  curses_screen->keyboard.echoes = on;
  return OK;
}

int echo(void) { return set_echo(true); }
int noecho(void) { return set_echo(false); }

static int set_return_translation(bool on) {
  if (curses_screen == NULL) return ERR;
  curses_screen->keyboard.translates_return = on;
  return OK;
}

int nl(void) { return set_return_translation(true); }
int nonl(void) { return set_return_translation(false); }
