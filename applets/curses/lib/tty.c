/* The tty driver's modes and facts, for the current terminal. */
#include "terminal.h"

static const struct {
  speed_t code;
  int baud;
} kSpeeds[] = {
    {B50, 50},         {B75, 75},         {B110, 110},       {B134, 134},     {B150, 150},
    {B200, 200},       {B300, 300},       {B600, 600},       {B1200, 1200},   {B1800, 1800},
    {B2400, 2400},     {B4800, 4800},     {B9600, 9600},     {B19200, 19200}, {B38400, 38400},
    {B57600, 57600},   {B115200, 115200}, {B230400, 230400},
#ifdef B921600
    {B460800, 460800}, {B921600, 921600},
#endif
};

static int baud_of(const struct termios* mode) {
  for (int i = 0; i < COUNT_OF(kSpeeds); ++i) {
    if (kSpeeds[i].code == cfgetospeed(mode)) return kSpeeds[i].baud;
  }
  return 0;
}

static bool has_tty(void) { return cur_term != NULL && current_terminal()->is_tty; }

static int read_mode(struct termios* mode) {
  return tcgetattr(current_terminal()->fd, mode) == 0 ? OK : ERR;
}

static int write_mode(const struct termios* mode) {
  while (tcsetattr(current_terminal()->fd, TCSADRAIN, mode) != 0) {
    if (errno != EINTR) return ERR;
  }
  return OK;
}

/* A tab is a command to some terminals, so the driver must let it through. That the driver was
 * expanding tabs suggests that the terminal's own stops are not set. */
static void stop_tab_expansion(Terminal* terminal) {
  if ((terminal->program_mode.c_oflag & TABDLY) != TAB3) return;
  terminal->program_mode.c_oflag &= ~(tcflag_t)TABDLY;
  tab = back_tab = NULL;
  reset_prog_mode();
}

void curses_open_tty(int fd) {
  Terminal* const terminal = current_terminal();
  terminal->fd = fd;
  terminal->is_tty = read_mode(&terminal->shell_mode) == OK;
  if (!terminal->is_tty) return;
  terminal->program_mode = terminal->saved_mode = terminal->shell_mode;
  terminal->baud = baud_of(&terminal->shell_mode);
  stop_tab_expansion(terminal);
}

int def_prog_mode(void) { return has_tty() ? read_mode(&current_terminal()->program_mode) : ERR; }
int def_shell_mode(void) { return has_tty() ? read_mode(&current_terminal()->shell_mode) : ERR; }
int savetty(void) { return has_tty() ? read_mode(&current_terminal()->saved_mode) : ERR; }

int reset_prog_mode(void) {
  return has_tty() ? write_mode(&current_terminal()->program_mode) : ERR;
}

int reset_shell_mode(void) { return has_tty() ? write_mode(&current_terminal()->shell_mode) : ERR; }

int resetty(void) {
  if (!has_tty()) return ERR;
  current_terminal()->program_mode = current_terminal()->saved_mode;
  return reset_prog_mode();
}

int saveterm(void) { return def_prog_mode(); }
int fixterm(void) { return reset_prog_mode(); }
int resetterm(void) { return reset_shell_mode(); }

typedef struct {
  tcflag_t local_on;
  tcflag_t local_off;
  tcflag_t input_on;
  tcflag_t input_off;
} ModeChange;

static int change_mode(ModeChange change) {
  if (!has_tty()) return ERR;
  struct termios* const mode = &current_terminal()->program_mode;
  mode->c_lflag = (mode->c_lflag | change.local_on) & ~change.local_off;
  mode->c_iflag = (mode->c_iflag | change.input_on) & ~change.input_off;
  if ((change.local_off & ICANON) != 0) {
    mode->c_cc[VMIN] = 1;
    mode->c_cc[VTIME] = 0;
  }
  return reset_prog_mode();
}

int cbreak(void) {
  return change_mode((ModeChange){.local_on = ISIG, .local_off = ICANON, .input_off = ICRNL});
}

int nocbreak(void) { return change_mode((ModeChange){.local_on = ICANON, .input_on = ICRNL}); }
int crmode(void) { return cbreak(); }
int nocrmode(void) { return nocbreak(); }

int raw(void) {
  return change_mode((ModeChange){.local_off = ICANON | ISIG | IEXTEN,
                                  .input_off = ICRNL | IXON | BRKINT | PARMRK | ISTRIP});
}

int noraw(void) {
  if (!has_tty()) return ERR;
  const struct termios* const shell = &current_terminal()->shell_mode;
  return change_mode(
      (ModeChange){.local_on = ICANON | ISIG | (shell->c_lflag & IEXTEN),
                   .input_on = ICRNL | (shell->c_iflag & (IXON | BRKINT | PARMRK | ISTRIP))});
}

int intrflush(WINDOW* window, bool on) {
  (void)window;
  return change_mode(on ? (ModeChange){.local_off = NOFLSH} : (ModeChange){.local_on = NOFLSH});
}

int baudrate(void) { return has_tty() ? current_terminal()->baud : ERR; }

static char control_character(int index) {
  return (char)(has_tty() ? current_terminal()->shell_mode.c_cc[index] : ERR);
}

char erasechar(void) { return control_character(VERASE); }
char killchar(void) { return control_character(VKILL); }

int draino(int milliseconds) {
  enum { kBitsPerByte = 10 };
  if (!has_tty() || baudrate() == 0) return ERR;
  for (;;) {
    int queued = 0;
    if (ioctl(current_terminal()->fd, TIOCOUTQ, &queued) != 0) return ERR;
    const int needed = (int)(queued * 1000LL * kBitsPerByte / baudrate());
    if (needed <= greater(milliseconds, 0)) return OK;
    napms(needed - greater(milliseconds, 0));
  }
}
