"""Times the course framework's metrics. Usage: framework.py FRAMEWORK_FOLDER LEVEL...

Prints the seconds that one pass over the levels takes.
"""
import sys
import time

sys.path.insert(0, sys.argv[1])
import metrics  # noqa: E402

levels = [open(path).read().split() for path in sys.argv[2:]]
metrics.metrics(levels[0])
started = time.perf_counter()
for level in levels:
    metrics.metrics(level)
print(time.perf_counter() - started)
