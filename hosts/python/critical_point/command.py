"""The `critical-point` command, without the window."""

import signal
import sys

from ._native import command


def main() -> int:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    return command(["critical-point", *sys.argv[1:]])
