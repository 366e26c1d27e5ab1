// The search of onemax.js in GAlib. Usage: PROGRAM GENERATIONS
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <ga/ga.h>

// GAlib's own tournament is between two roulette draws.
struct TournamentOfThree : GASelectionScheme {
  TournamentOfThree() : GASelectionScheme(RAW) {}
  GASelectionScheme* clone() const override { return new TournamentOfThree; }
  GAGenome& select() const override {
    GAGenome* winner = nullptr;
    for (int round = 0; round < 3; round++) {
      GAGenome& rival = pop->individual(GARandomInt(0, pop->size() - 1));
      if (!winner || rival.score() > winner->score()) winner = &rival;
    }
    return *winner;
  }
};

float countOnes(GAGenome& genome) {
  auto& bits = static_cast<GA1DBinaryStringGenome&>(genome);
  int ones = 0;
  for (int bit = 0; bit < bits.length(); bit++) ones += bits.gene(bit);
  return ones;
}

int flipOne(GAGenome& genome, float) {
  auto& bits = static_cast<GA1DBinaryStringGenome&>(genome);
  int bit = GARandomInt(0, bits.length() - 1);
  bits.gene(bit, 1 - bits.gene(bit));
  return 1;
}

int main(int, char** arguments) {
  GA1DBinaryStringGenome genome(400, countOnes);
  genome.mutator(flipOne);
  genome.crossover(GA1DBinaryStringGenome::OnePointCrossover);
  GASimpleGA search(genome);
  search.populationSize(1000);
  search.pCrossover(1);
  search.scaling(GANoScaling());
  search.selector(TournamentOfThree());
  search.initialize(1);
  auto started = std::chrono::steady_clock::now();
  for (int left = std::atoi(arguments[1]); left > 0; left--) search.step();
  std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - started;
  std::printf("%f %f\n", seconds.count(), search.population().max());
}
