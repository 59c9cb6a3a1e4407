# The library's tests on three systems. The site and the long sweeps are tested by .ci/run, on Linux.
name: Test the library

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    name: ${{ matrix.os }}, Python ${{ matrix.python }}, ${{ matrix.fast && 'with' || 'without' }} fast
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        python: ["3.11", "3.15"]
        fast: [true, false]
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: ${{ matrix.python }}
          cache: pip
          cache-dependency-path: requirements/tested.txt
      - run: python -m pip install -r requirements/test.txt
      - if: matrix.fast
        run: python -m pip install -r requirements/fast.txt
      - run: python -m pytest -n auto --dist worksteal --ignore tests/site -rs
