packages:
  - packages/*
  - benchmarks
  - examples

onlyBuiltDependencies:
  - esbuild

# Its binary comes ready-made in a package of its own.
ignoredBuiltDependencies:
  - msgpackr-extract
