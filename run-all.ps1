#!/usr/bin/env pwsh
# Builds the tool if its source has changed, then runs the paper's five manifests. Takes the options of `reproduce run`.
& (Join-Path $PSScriptRoot 'reproduce.ps1') run @args
exit $LASTEXITCODE
