"""Runs the calls of the differential search, and reports each result, what it changed and which signals fired."""

import functools
import json
import os
import sys
import warnings

import isolate
import show as showing
from binding import versions
from evaluate import NAMES

isolate.CPU_SECONDS = 0.4
# A forked process can wait for ever on a thread that only its parent has.
isolate.WALL_SECONDS = 3
# Bindings name some enum values differently, and looking a name up is slow.
showing.show_enum = lambda value: str(showing.number_of(value))
showing.is_flags = functools.lru_cache(maxsize=None)(showing.is_flags)
SCOPE = dict(NAMES)
# Destroying a receiver is no part of the trial, and a process ends with its class.
KEPT = []
FAILED = "raises"


@functools.lru_cache(maxsize=None)
def compiled(code, mode):
    return compile(code, "<search>", mode)


def value_of(code, names):
    try:
        return showing.show(eval(compiled(code, "eval"), SCOPE, names))
    except Exception:
        return FAILED


def build(statements):
    names = {}
    KEPT.append(names)
    exec(compiled(statements, "exec"), SCOPE, names)
    return names


def state_of(plan, names):
    return [value_of(getter, names) for getter in plan["getters"]]


def listen(plan, receiver):
    fired = {}
    for name in plan["signals"]:
        try:
            getattr(receiver, name).connect(lambda *_, name=name: fired.update({name: fired.get(name, 0) + 1}))
        except Exception:
            pass
    return fired


def observe(plan, states, task):
    """[result], or for a call that may change something [result, changed getters by index, signals]."""
    receiver, index = task
    code, kind = plan["calls"][index]
    if kind == "static":
        return [value_of(code, {})]
    try:
        names = build(code if kind == "constructor" else plan["receivers"][receiver])
    except Exception:
        return [FAILED]
    if kind == "reads":
        return [value_of(code, names)]
    fired = listen(plan, names["obj"]) if kind == "changes" else {}
    result = value_of(code, names) if kind == "changes" else "None"
    if result == FAILED:
        return [FAILED]
    signals, before = dict(fired), states[receiver]
    changed = {at: value for at, value in enumerate(state_of(plan, names)) if not before or value != before[at]}
    return [result, changed, signals]


def first_state(plan, statements):
    try:
        return state_of(plan, build(statements))
    except Exception:
        return None


def search(plan):
    states = isolate.run_isolated(functools.partial(first_state, plan), plan["receivers"], 100)
    states = [state if isinstance(state, list) else None for state in states]
    is_runnable = lambda task: states[task[0]] is not None or plan["calls"][task[1]][1] in ("static", "constructor")
    tasks = list(filter(is_runnable, plan["tasks"]))
    seen = iter(isolate.run_isolated(functools.partial(observe, plan, states), tasks, 1500))
    results = [next(seen) if is_runnable(task) else [FAILED] for task in plan["tasks"]]
    return {"states": states, "results": [[each] if isinstance(each, str) else each for each in results]}


def main():
    plans = json.load(sys.stdin)
    answer = os.fdopen(os.dup(1), "w")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    os.dup2(1, 2)
    warnings.simplefilter("ignore")
    json.dump({**versions(), "classes": [search(plan) for plan in plans]}, answer)
    answer.flush()
    os._exit(0)


main()
