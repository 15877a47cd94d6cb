packages:
  - packages/*
  - examples
  - test
  - bench
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - esbuild
  - protobufjs
  - unrs-resolver
