#!/bin/sh
# Fuzzes the readers with stable Rust and a C++ compiler. The arguments are libFuzzer's.
set -eu
host=$(rustc -vV | sed -n 's/^host: //p')
coverage="-Cllvm-args=-sanitizer-coverage"
# With --target, these flags stay away from build scripts, which could not link them.
export RUSTFLAGS="-Cpasses=sancov-module $coverage-level=3 $coverage-inline-8bit-counters $coverage-pc-table --cfg fuzzing"
export CARGO_PROFILE_DEV_OPT_LEVEL=1 CARGO_PROFILE_DEV_DEBUG=0
exec cargo run --manifest-path "$(dirname "$0")/Cargo.toml" --target "$host" -- "$@"
