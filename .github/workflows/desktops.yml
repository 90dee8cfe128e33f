# The README's two commands on each system. The full check, .ci/run, needs Debian.
name: Desktops

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  readme:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - name: Run the paper
        if: runner.os != 'Windows'
        run: ./run-all.sh
      - name: Run the paper on Windows
        if: runner.os == 'Windows'
        shell: cmd
        run: powershell -ExecutionPolicy Bypass -File run-all.ps1
      # Ubuntu 24.04 denies Chromium the user namespace that its sandbox needs, and the test of the page would be skipped.
      - name: Let Chromium have its sandbox
        if: runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - name: Test
        run: dotnet test
