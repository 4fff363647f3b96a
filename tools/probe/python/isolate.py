"""Runs tasks in forked processes, so that a crash or a hang is one task's result and the others still run."""

import json
import os
import resource
import signal

CPU_SECONDS = 1
WALL_SECONDS = 60
MEMORY_BYTES = 4 << 30


def work(run, tasks, pipe):
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
    for task in tasks:
        # Left unhandled, either signal ends the process, even inside C++.
        signal.setitimer(signal.ITIMER_PROF, CPU_SECONDS)
        signal.setitimer(signal.ITIMER_REAL, WALL_SECONDS)
        os.write(pipe, f"{json.dumps(run(task))}\n".encode())


def run_until_death(run, tasks):
    """The results of the tasks that one process finished, and how it ended."""
    reader, writer = os.pipe()
    child = os.fork()
    if child == 0:
        try:
            work(run, tasks, writer)
        finally:
            os._exit(0)
    os.close(writer)
    with os.fdopen(reader) as lines:
        results = [json.loads(line) for line in lines]
    status = os.waitpid(child, 0)[1]
    timed_out = os.WIFSIGNALED(status) and os.WTERMSIG(status) in (signal.SIGPROF, signal.SIGALRM)
    return results, "hangs" if timed_out else "crashes"


def run_isolated(run, tasks, batch_size):
    results = []
    while len(results) < len(tasks):
        finished, ending = run_until_death(run, tasks[len(results) : len(results) + batch_size])
        # A task is blamed only when it was the first in its process: an earlier one may have done the damage.
        results += finished or [ending]
    return results
