packages:
  # The umbrella, so that changesets versions and publishes it too.
  - .
  - packages/*
  - apps/*
  - tools/*
  - examples/*
  # Their frameworks are large, so only the conformance run installs them.
  - "!examples/next"
  - "!examples/sveltekit"

# Its binary comes as an optional dependency; the install script only checks it.
ignoredBuiltDependencies:
  - esbuild
