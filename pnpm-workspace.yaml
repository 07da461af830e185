packages:
  - packages/*
  - apps/*
  - tools/*
  - examples/*

# Its binary comes as an optional dependency; the install script only checks it.
ignoredBuiltDependencies:
  - esbuild
