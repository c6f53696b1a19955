"""The baseline: a SimPy loss model that keeps only a counter of busy lines.

Usage: loss-model.py LINES ERLANGS MEAN_SESSION
Each line of input is a number of seconds to simulate. The answer is the calls and the CPU time so far.
"""
import json
import random
import sys
import time

import simpy

lines, erlangs, mean_session = map(float, sys.argv[1:])
env = simpy.Environment()
offered = busy_lines = 0


def call():
    global busy_lines
    yield env.timeout(random.expovariate(1 / mean_session))
    busy_lines -= 1


def arrivals():
    global offered, busy_lines
    while True:
        yield env.timeout(random.expovariate(erlangs / mean_session))
        offered += 1
        if busy_lines < lines:
            busy_lines += 1
            env.process(call())


random.seed(1)
env.process(arrivals())
for seconds in sys.stdin:
    env.run(until=env.now + float(seconds))
    print(json.dumps({"offered": offered, "cpu": time.process_time()}), flush=True)
