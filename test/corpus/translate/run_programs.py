"""Runs each translated program in a process of its own, and prints what each printed, as JSON."""

import contextlib
import importlib
import io
import json
import os
import sys
import traceback

widgets = importlib.import_module(sys.argv[1] + ".QtWidgets")


def output_of(code):
    reader, writer = os.pipe()
    if os.fork() == 0:
        printed = io.StringIO()
        application = widgets.QApplication([])  # noqa: F841
        names = {"__name__": "program"}
        with contextlib.redirect_stdout(printed):
            try:
                exec(code, names)
            except BaseException:
                traceback.print_exc(limit=-1, file=printed)
        os.write(writer, printed.getvalue().encode())
        os._exit(0)
    os.close(writer)
    with open(reader) as pipe:
        text = pipe.read()
    os.wait()
    return text


json.dump([output_of(code) for code in json.load(sys.stdin)], sys.stdout)
