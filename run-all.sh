#!/usr/bin/env bash
# Builds the tool if its source has changed, then runs the paper's five manifests. Takes the options of `reproduce run`.
set -euo pipefail
exec "$(dirname "${BASH_SOURCE[0]}")/reproduce.sh" run "$@"
