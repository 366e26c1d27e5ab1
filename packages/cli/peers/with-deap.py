# The search of onemax.js in DEAP. Usage: python3 with-deap.py GENERATIONS
import array
import random
import sys
import time

from deap import algorithms, base, creator, tools


def flip_one(bits):
    bits[random.randrange(len(bits))] ^= 1
    return (bits,)


creator.create("Ones", base.Fitness, weights=(1.0,))
creator.create("Bits", array.array, typecode="b", fitness=creator.Ones)
toolbox = base.Toolbox()
toolbox.register("evaluate", lambda bits: (sum(bits),))
toolbox.register("select", tools.selTournament, tournsize=3)
toolbox.register("mate", tools.cxOnePoint)
toolbox.register("mutate", flip_one)

random.seed(1)
population = [creator.Bits(random.choices((0, 1), k=400)) for _ in range(1000)]
algorithms.eaSimple(population, toolbox, 1, 1, 0, verbose=False)
started = time.perf_counter()
algorithms.eaSimple(population, toolbox, 1, 1, int(sys.argv[1]), verbose=False)
print(time.perf_counter() - started, max(map(sum, population)))
