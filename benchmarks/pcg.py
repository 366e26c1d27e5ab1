"""The PCG Benchmark's evaluator, for levels whose symbols are its numbers. Usage: pcg.py FOLDER PROBLEM [LEVEL...]

Without levels it is a meter, and adds a byte to the file `evaluations` for each level that it is asked about.
With levels, it prints how many pass the quality test, and how many of those the diversity test.
"""
import json
import sys

sys.dont_write_bytecode = True
sys.path.insert(0, sys.argv[1])
import numpy  # noqa: E402
import pcg_benchmark  # noqa: E402

problem = pcg_benchmark.make(sys.argv[2])


def content_of(rows):
    return numpy.array([[int(symbol) for symbol in row] for row in rows])


if sys.argv[3:]:
    _, qualities, infos = problem.quality([content_of(open(path).read().split()) for path in sys.argv[3:]])
    good = [info for info, quality in zip(infos, qualities) if quality >= 1]
    distinct = int((problem.diversity(good)[1] >= 1).sum()) if good else 0
    print(json.dumps({"good": len(good), "distinct": distinct}))
else:
    with open("evaluations", "ab", buffering=0) as tally:
        for line in sys.stdin:
            tally.write(b".")
            _, quality, _ = problem.quality(content_of(json.loads(line)["rows"]))
            print(json.dumps({"quality": float(quality)}), flush=True)
