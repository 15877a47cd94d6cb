packages:
  - packages/*
  - examples
  - test
  - bench
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@scarf/scarf"
  - esbuild
  - protobufjs
  - unrs-resolver
