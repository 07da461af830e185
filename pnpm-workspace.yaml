packages:
  # The umbrella, so that changesets versions and publishes it too.
  - .
  - packages/*
  - apps/*
  - tools/*
  - examples/*

# Its binary comes as an optional dependency; the install script only checks it.
ignoredBuiltDependencies:
  - esbuild
