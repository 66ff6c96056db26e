"""The dialogue with Peer.java. It needs no package, so any Python can use it."""
import os
import sys
import time

# Only answers go down the pipe; whatever else a library prints goes to standard error.
answers = os.fdopen(os.dup(1), "w", buffering=1)
os.dup2(2, 1)


def serve(work, facts):
    """Answers "time" with the seconds that work() takes, and a fact's name with facts(latest result)[name]."""
    result = known = None
    print("ready", file=answers)
    for request in map(str.strip, sys.stdin):
        if request == "time":
            result = known = None  # freed first, so that the allocator can reuse its pages
            start = time.perf_counter()
            result = work()
            print(time.perf_counter() - start, file=answers)
        else:
            known = known or facts(result)
            print(float(known[request]), file=answers)
