// Solves flows on plane lattices with LEMON's network simplex, and times the solving alone.
// Reads lines "width height supply…"; prints the largest cost and the seconds.

#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <algorithm>
#include <chrono>
#include <iostream>
#include <map>
#include <memory>
#include <utility>

using Graph = lemon::SmartDigraph;
using Simplex = lemon::NetworkSimplex<Graph, long long, long long>;

struct Lattice {
  Graph graph;
  Graph::NodeMap<long long> supply{graph};
  std::unique_ptr<Simplex> simplex;

  Lattice(int width, int height) {
    for (int cell = 0; cell < width * height; ++cell) {
      graph.addNode();
      if (cell % width > 0) join(cell, cell - 1);
      if (cell >= width) join(cell, cell - width);
    }
    // Arcs cost 1 and have no capacity by default.
    simplex = std::make_unique<Simplex>(graph);
  }

  void join(int one, int other) {
    graph.addArc(Graph::nodeFromId(one), Graph::nodeFromId(other));
    graph.addArc(Graph::nodeFromId(other), Graph::nodeFromId(one));
  }
};

int main() {
  std::ios::sync_with_stdio(false);
  std::map<std::pair<int, int>, Lattice> lattices;
  std::chrono::duration<double> solving{};
  long long largest = 0;
  for (int width = 0, height = 0; std::cin >> width >> height;) {
    Lattice& lattice = lattices.try_emplace({width, height}, width, height).first->second;
    for (int cell = 0; cell < width * height; ++cell) std::cin >> lattice.supply[Graph::nodeFromId(cell)];
    const auto start = std::chrono::steady_clock::now();
    if (lattice.simplex->supplyMap(lattice.supply).run() != Simplex::OPTIMAL) return 1;
    largest = std::max(largest, lattice.simplex->totalCost());
    solving += std::chrono::steady_clock::now() - start;
  }
  std::cout << largest << ' ' << solving.count() << '\n';
}
