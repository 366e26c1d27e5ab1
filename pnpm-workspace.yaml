packages:
  - packages/*
  - benchmarks
  - examples

onlyBuiltDependencies:
  - esbuild
  - msgpackr-extract
