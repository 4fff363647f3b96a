"""Starts each script in a child process, and prints for each "started" or why not.

A script has started once its event loop has run for a moment, painting included, without an exception. One that
has no event loop must run to its end.
"""
import importlib
import json
import os
import runpy
import signal
import sys
import tempfile
import traceback

LOOP_MILLISECONDS = 60
LIMIT_SECONDS = 30

QtCore = importlib.import_module(f"{sys.argv[1]}.QtCore")
importlib.import_module(f"{sys.argv[1]}.QtWidgets")


def run(script, pipe):
    def finish(outcome):
        os.write(pipe, outcome.encode()[:1000])
        os._exit(0)

    def fail(kind, error, trace):
        frame = traceback.extract_tb(trace)[-1]
        finish(f"{kind.__name__}: {error} at {os.path.basename(frame.filename)}:{frame.lineno}: {frame.line}")

    def watch(_frame, event, function):
        if event == "c_call" and function.__name__ in ("exec", "exec_") and function is not exec:
            sys.setprofile(None)
            QtCore.QTimer.singleShot(LOOP_MILLISECONDS, lambda: finish("started"))

    for stream in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    signal.alarm(LIMIT_SECONDS)
    # A program that is stopped leaves its sockets and locks behind.
    os.environ["TMPDIR"] = tempfile.mkdtemp(dir=os.environ["HOME"])
    os.chdir(os.path.dirname(script))
    sys.argv, sys.path[0], sys.excepthook = [script], os.getcwd(), fail
    sys.setprofile(watch)
    try:
        runpy.run_path(script, run_name="__main__")
    except SystemExit as end:
        if end.code:
            finish(f"it exited with {end.code}")
    except BaseException:
        fail(*sys.exc_info())
    finish("it ended before its event loop" if ".exec" in open(script, errors="replace").read() else "started")


outcomes = []
for script in json.load(sys.stdin):
    reading, writing = os.pipe()
    if os.fork() == 0:
        run(script, writing)
    os.close(writing)
    with os.fdopen(reading, errors="replace") as pipe:
        outcomes.append(pipe.read() or "it crashed or hung")
    os.wait()
json.dump(outcomes, sys.stdout)
