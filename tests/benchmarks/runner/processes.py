"""Runs one process, and sees how much time and memory it takes."""

import os
import shlex
import subprocess
import sys
import tempfile
import threading
import time
from dataclasses import dataclass

from . import Failure

TIME_LIMIT_SECONDS = 180
# Extra certificates would add tens of milliseconds to each start of Node.
ENVIRONMENT = {name: value for name, value in os.environ.items() if name != "NODE_EXTRA_CA_CERTS"}
MAXRSS_PER_MEGABYTE = 1 << 20 if sys.platform == "darwin" else 1 << 10


@dataclass(frozen=True)
class Finished:
    output: str
    milliseconds: float
    peak_megabytes: float


def run(command: list[str], seconds: int = 0, variables: dict[str, str] | None = None) -> Finished:
    """Runs a command that needs `seconds`. Its output goes to a file, so that we sleep meanwhile."""
    with tempfile.TemporaryFile("w+") as output:
        start = time.perf_counter()
        process = subprocess.Popen(
            command,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
            env=ENVIRONMENT | (variables or {}),
        )
        watchdog = threading.Timer(seconds + TIME_LIMIT_SECONDS, process.kill)
        watchdog.daemon = True
        watchdog.start()
        _, status, usage = os.wait4(process.pid, 0)
        milliseconds = (time.perf_counter() - start) * 1000
        watchdog.cancel()
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        text = output.read()
    if process.returncode != 0:
        ending = "\n".join(text.splitlines()[-20:])
        raise Failure(f"`{shlex.join(command)}` ended with status {process.returncode}:\n{ending}")
    return Finished(text, milliseconds, usage.ru_maxrss / MAXRSS_PER_MEGABYTE)
