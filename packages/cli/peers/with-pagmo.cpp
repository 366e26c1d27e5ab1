// The search of onemax.js in pagmo, as near as its sga comes: it redraws one bit in 200 by chance, which flips one
// on average, and keeps the best of parents and children. Usage: PROGRAM GENERATIONS
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <numeric>
#include <pagmo/algorithms/sga.hpp>
#include <pagmo/population.hpp>

using pagmo::vector_double;

struct OneMax {
  vector_double fitness(const vector_double& bits) const { return {-std::accumulate(bits.begin(), bits.end(), 0.0)}; }
  std::pair<vector_double, vector_double> get_bounds() const { return {vector_double(400, 0), vector_double(400, 1)}; }
  vector_double::size_type get_nix() const { return 400; }
};

int main(int, char** arguments) {
  pagmo::population population(OneMax{}, 1000, 1);
  pagmo::sga search(std::atoi(arguments[1]), 1, 1, 1.0 / 200, 1, 3, "single", "uniform", "tournament", 1);
  auto started = std::chrono::steady_clock::now();
  population = search.evolve(population);
  std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - started;
  std::printf("%f %f\n", seconds.count(), -population.champion_f()[0]);
}
