"""Starts each translated example under PySide6, in a process of its own, and prints how each fared, as JSON."""

import json
import os
import signal
import sys
import traceback

from PySide6 import QtCore, QtWidgets

SECONDS = 30


def start(code, report):
    def fail(kind, error, trace):
        frames = [frame for frame in traceback.extract_tb(trace) if frame.filename == "example"]
        line = code.split("\n")[frames[-1].lineno - 1].strip() if frames else ""
        report(f"{kind.__name__}: {' '.join(str(error).split())[:140]} | {line[:140]}")

    def run_briefly(*_):
        # It has started once its event loop has run, and its windows are painted, without an exception.
        loop = QtCore.QEventLoop()
        QtCore.QTimer.singleShot(50, loop.quit)
        loop.exec()
        report("started")

    sys.excepthook = fail
    QtWidgets.QApplication.exec = QtWidgets.QDialog.exec = run_briefly
    sys.argv = ["example"]
    try:
        exec(compile(code, "example", "exec"), {"__name__": "__main__"})
    except BaseException:
        fail(*sys.exc_info())
    report("Exit: it ran no event loop")


def outcome_of(code):
    reader, writer = os.pipe()
    if os.fork() == 0:
        quiet = os.open(os.devnull, os.O_WRONLY)
        os.dup2(quiet, 1)
        os.dup2(quiet, 2)
        signal.alarm(SECONDS)
        start(code, lambda text: (os.write(writer, text.encode()), os._exit(0)))
    os.close(writer)
    with open(reader) as pipe:
        text = pipe.read()
    os.wait()
    return text or "Crash: it crashed or hung"


json.dump([outcome_of(code) for code in json.load(sys.stdin)], sys.stdout)
