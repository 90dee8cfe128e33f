#!/usr/bin/env bash
# Writes a download for each system into a folder. Each unpacks to a folder that runs with no .NET installed.
set -euo pipefail
root=$(cd -- "$(dirname -- "${BASH_SOURCE[0]}")" >/dev/null && pwd)
known=(win-x64 linux-x64 linux-arm64 osx-arm64 osx-x64)

refuse() {
  printf '%s\n' "$1" "Usage: ./publish.sh FOLDER [SYSTEM]..., where SYSTEM is one of: ${known[*]}" >&2
  exit 2
}

[[ $# -gt 0 && $1 != -* && " ${known[*]} " != *" $1 "* ]] || refuse 'Name the folder for the downloads first.'
folder=$1
shift
[ $# -gt 0 ] || set -- "${known[@]}"
for system in "$@"; do
  [[ " ${known[*]} " == *" $system "* ]] || refuse "There is no download for '$system'."
done

mkdir -p -- "$folder"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
commit=$(git --git-dir "$root/.git" --work-tree "$root" describe --always --dirty --abbrev=40 --exclude='*' 2>/dev/null || true)

for system in "$@"; do
  name=reproduce-$system
  [[ $system == win-* ]] && zip=$scratch/$name.zip || zip=
  dotnet publish "$root/src/Reproduce" --runtime "$system" -p:Download=true -p:DownloadZip="$zip" -p:Commit="$commit" \
    -p:RunAnalyzers=false --output "$scratch/$system/$name" --artifacts-path "$scratch/build" \
    --disable-build-servers --nologo --verbosity quiet >&2
  download=${zip:-$scratch/$name.tar.gz}
  [ -n "$zip" ] || tar -czf "$download" --numeric-owner -C "$scratch/$system" "$name"
  mv -- "$download" "$folder/"
  echo "$folder/${download##*/}"
done
