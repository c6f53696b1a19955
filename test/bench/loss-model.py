"""The baseline: a bare SimPy loss model. Usage: loss-model.py LINES ERLANGS MEAN_SESSION SECONDS"""
import json
import random
import sys
import time

import simpy

lines, erlangs, mean_session, seconds = map(float, sys.argv[1:])
calls = {"offered": 0, "busy": 0}
env = simpy.Environment()
group = simpy.Resource(env, int(lines))


def call():
    with group.request() as line:
        yield line
        yield env.timeout(random.expovariate(1 / mean_session))


def arrivals():
    while True:
        yield env.timeout(random.expovariate(erlangs / mean_session))
        calls["offered"] += 1
        if group.count < group.capacity:
            env.process(call())
        else:
            calls["busy"] += 1


random.seed(1)
env.process(arrivals())
start = time.process_time()
env.run(until=seconds)
print(json.dumps({**calls, "cpu": time.process_time() - start}))
