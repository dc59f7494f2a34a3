@note How a C scanner reads, unless the user has defined YY_INPUT.
#ifdef YY_READS_FILES
/* Waits for one byte, and takes what came with it. Only some libraries tell how much that is;
   with the others, the rest of the line is waited for. */
static size_t yy_read_arrived(FILE *yy_file, char *yy_to, size_t yy_room, int yy_one_line)
{
  size_t yy_count = 0;
  int yy_byte = 0;
  while (yy_byte != '\n' && yy_count < yy_room && (yy_byte = getc(yy_file)) != EOF) {
    yy_to[yy_count++] = (char) yy_byte;
#if defined __GLIBC__ && !defined __UCLIBC__
    if (yy_file->_IO_read_ptr >= yy_file->_IO_read_end) break;
    if (!yy_one_line) {
      size_t yy_ready = (size_t) (yy_file->_IO_read_end - yy_file->_IO_read_ptr);
      return 1 + fread(yy_to + 1, 1, yy_ready < yy_room ? yy_ready : yy_room - 1, yy_file);
    }
#endif
  }
  (void) yy_one_line;
  return yy_count;
}

static int yy_read_file(char *yy_to, int yy_room@and_param@)
{@guts@
  FILE *yy_file = yyin ? yyin : stdin;
  int yy_one_line = @g@yy_active->yy_is_interactive;
  if (@g@yy_file_can_wait < 0) {
@if never_interactive
    @g@yy_file_can_wait = 0;
@else
    int yy_errno = errno;
    @g@yy_file_can_wait = ftell(yy_file) < 0;
    errno = yy_errno;
@endif
  }
  for (;;) {
    size_t yy_count = yy_one_line || @g@yy_file_can_wait
                        ? yy_read_arrived(yy_file, yy_to, (size_t) yy_room, yy_one_line)
                        : fread(yy_to, 1, (size_t) yy_room, yy_file);
    if (yy_count > 0 || feof(yy_file) || !ferror(yy_file)) return (int) yy_count;
    if (errno != EINTR) break;
    clearerr(yy_file);
  }
  YY_FAIL("input in flex scanner failed");
  return 0;
}
#endif

