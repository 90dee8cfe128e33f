# Attaches the downloads, and their hashes, to the release of a tag such as v2.0.0.
name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: write

jobs:
  downloads:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    env:
      # An archive's README then says where to get the tool.
      RepositoryUrl: ${{ github.server_url }}/${{ github.repository }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - name: Build the downloads
        run: ./publish.sh "$RUNNER_TEMP/downloads"
      - name: Check that the Linux one runs, and is of this tag's version
        working-directory: ${{ runner.temp }}
        run: |
          tar -xzf downloads/reproduce-linux-x64.tar.gz
          test "v$(reproduce-linux-x64/reproduce --version)" = "$GITHUB_REF_NAME"
          reproduce-linux-x64/reproduce run extended-triangle hub-graph --strict
      - name: Attach them
        working-directory: ${{ runner.temp }}/downloads
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          sha256sum reproduce-* >SHA256SUMS
          gh release view "$GITHUB_REF_NAME" >/dev/null 2>&1 ||
            gh release create "$GITHUB_REF_NAME" --verify-tag --notes 'CHANGELOG.md says what is new, and how to upgrade.'
          gh release upload "$GITHUB_REF_NAME" --clobber reproduce-* SHA256SUMS
