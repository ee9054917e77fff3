"""A host at its prompt on a pseudo-terminal, where Ctrl-C is a keystroke."""

import os
import pty
import re
import select
import signal
import time
from typing import Self

from hosts import Host, System

PATIENCE = 300


class Terminal:
    def __init__(self, host: Host) -> None:
        self.host = host
        self.unread = ""
        self.process, self.screen = pty.fork()
        if self.process == 0:
            try:
                os.execvpe(host.interactive[0], host.interactive, host.environment)
            finally:
                os._exit(127)

    def __enter__(self) -> Self:
        try:
            self.wait_for(self.host.prompt)
            self.enter(self.host.load())
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        os.killpg(self.process, signal.SIGKILL)
        os.waitpid(self.process, 0)
        os.close(self.screen)

    def wait_for(self, pattern: str) -> re.Match[str]:
        deadline = time.monotonic() + PATIENCE
        while not (found := re.search(pattern, self.unread)):
            if not select.select([self.screen], [], [], max(0, deadline - time.monotonic()))[0]:
                raise AssertionError(f"{self.host.name} never said {pattern!r}:\n{self.unread}")
            try:
                self.unread += os.read(self.screen, 1 << 16).decode(errors="replace")
            except OSError as error:
                raise AssertionError(f"{self.host.name} ended:\n{self.unread}") from error
        self.unread = self.unread[found.end() :]
        return found

    def type(self, keys: str) -> None:
        os.write(self.screen, keys.encode())

    def enter(self, line: str) -> str:
        """Types a line, and returns what comes before the next prompt."""
        self.type(line + "\n")
        return self.wait_for(rf"(?s)\n(.*?)(?<![^\r\n]){self.host.prompt}")[1]

    def interrupt_long_call(self, after: float) -> float:
        """Presses Ctrl-C in a long call, and returns the seconds until the prompt is back."""
        self.enter(self.host.define(System.cyclic(10)))
        self.type(self.host.locus_with_progress + "\n")
        self.wait_for("nondeg: .*degree")
        time.sleep(after)
        pressed = time.monotonic()
        self.type("\x03")
        self.wait_for("interrupted|InterruptException")
        self.wait_for(r"[\r\n]" + self.host.prompt)
        return time.monotonic() - pressed
