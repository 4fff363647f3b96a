"""Has the kernel refuse new sockets and programs, should a call get past the lists of what is safe."""

import ctypes
import errno
import platform
import struct

# socket, connect, execve, execveat
FORBIDDEN = {"x86_64": (41, 42, 59, 322), "aarch64": (198, 203, 221, 281)}
PR_SET_SECCOMP, PR_SET_NO_NEW_PRIVS, MODE_FILTER = 22, 38, 2
LOAD_NUMBER, JUMP_IF_EQUAL, RETURN = 0x20, 0x15, 0x06
REFUSE, ALLOW = 0x50000 | errno.EPERM, 0x7FFF0000


def confine():
    steps = [(LOAD_NUMBER, 0, 0, 0)]
    for number in FORBIDDEN[platform.machine()]:
        steps += [(JUMP_IF_EQUAL, 0, 1, number), (RETURN, 0, 0, REFUSE)]
    steps.append((RETURN, 0, 0, ALLOW))
    code = ctypes.create_string_buffer(b"".join(struct.pack("HBBI", *step) for step in steps))
    program = struct.pack("HP", len(steps), ctypes.addressof(code))
    prctl = ctypes.CDLL(None, use_errno=True).prctl
    if prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) or prctl(PR_SET_SECCOMP, MODE_FILTER, program, 0, 0):
        raise OSError(ctypes.get_errno(), "the kernel does not take a seccomp filter")
