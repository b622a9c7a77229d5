"""The exit codes, which docs/scripting.md promises to keep."""

SOLVED = 0
NO_FIT = 1
WRONG_ANSWER = 1  # of `check`
BAD_INPUT = 2
STRICT_FAILED = 3
INTERRUPTED = 130  # as a shell reports Ctrl-C
CLOSED_PIPE = 141  # as a shell reports SIGPIPE
