#!/usr/bin/env python3
"""on_tty.py COMMAND...: run it with a new pseudo-terminal of 9600 baud as its standard input.

Descriptor 3 is the other end, where the command can type to itself and read what it has sent.
"""

import os
import sys
import termios

OUTPUT_SPEED = 5

keyboard, line = os.openpty()
mode = termios.tcgetattr(line)
mode[OUTPUT_SPEED] = termios.B9600
termios.tcsetattr(line, termios.TCSANOW, mode)
os.dup2(line, 0)
os.dup2(os.dup(keyboard), 3)
os.execvp(sys.argv[1], sys.argv[1:])
