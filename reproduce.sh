#!/usr/bin/env bash
# Runs this checkout's `reproduce`, building it first if its source has changed.
set -euo pipefail
root=$(cd -- "$(dirname -- "${BASH_SOURCE[0]}")" >/dev/null && pwd)
tool=$root/artifacts/tool

if ! command -v dotnet >/dev/null; then
  echo "The .NET SDK, version 10 or later, is needed: https://dotnet.microsoft.com/download" >&2
  exit 3
fi

# Analyzers are for those who change the code, and run in `dotnet build`.
build() {
  dotnet publish "$root/src/Reproduce" --output "$tool" -p:RunAnalyzers=false --artifacts-path "$root/artifacts/precompiled" \
    --disable-build-servers --nologo --verbosity quiet "$@"
}

if [ ! -f "$tool/built" ] || [ -n "$(find "$root/src" "$root"/*.props -newer "$tool/built" -print -quit)" ]; then
  echo "Building reproduce..." >&2
  # Precompiling saves two seconds at every start, but needs a package that not every feed or platform has.
  if ! build --use-current-runtime --no-self-contained -p:PublishReadyToRun=true >/dev/null 2>&1; then
    echo "Precompiling failed; building without it..." >&2
    build >&2 || exit 3
  fi
  touch "$tool/built"
fi

exec dotnet "$tool/reproduce.dll" "$@"
