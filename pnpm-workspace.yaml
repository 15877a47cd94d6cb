packages:
  - packages/*
  - examples
  - test
  - bench
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@scarf/scarf"
  - esbuild
  - msw
  - protobufjs
  - unrs-resolver
