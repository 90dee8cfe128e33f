#!/usr/bin/env bash
# Runs this checkout's `reproduce`, building it first if its source has changed.
set -euo pipefail
root=$(cd -- "$(dirname -- "${BASH_SOURCE[0]}")" >/dev/null && pwd)
tool=$root/artifacts/tool

if ! command -v dotnet >/dev/null; then
  echo "The .NET SDK, version 10 or later, is needed: https://dotnet.microsoft.com/download" >&2
  exit 3
fi

if [ ! -f "$tool/built" ] || [ -n "$(find "$root/src" "$root"/*.props -newer "$tool/built" -print -quit)" ]; then
  echo "Building reproduce..." >&2
  # Precompiling saves two seconds at every start. Analyzers are for those who change the code, and run in `dotnet build`.
  dotnet publish "$root/src/Reproduce" --output "$tool" --use-current-runtime --no-self-contained -p:PublishReadyToRun=true -p:RunAnalyzers=false \
    --artifacts-path "$root/artifacts/precompiled" --disable-build-servers --nologo --verbosity quiet >&2 || exit 3
  touch "$tool/built"
fi

exec dotnet "$tool/reproduce.dll" "$@"
