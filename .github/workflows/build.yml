# Builds the standalone app for each system. This workflow, and the Windows and macOS builds, are untested.
name: build

on:
  workflow_dispatch:
  push:
    tags: ["v*"]

jobs:
  app:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - if: runner.os == 'Linux'
        run: bash packaging/setup.sh dev
      - run: python -m pip install --editable ".[dev]"
      - run: python packaging/build.py
      - run: python packaging/check_builds.py app
      - uses: actions/upload-artifact@v4
        with:
          name: TreeStudio-${{ runner.os }}
          path: dist/TreeStudio-*
