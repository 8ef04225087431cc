name: tests
on: [push, pull_request]
permissions:
  contents: read
jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-latest
          - os: macos-latest
          - os: windows-latest
            only: -m windows
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      CI: "" # So that a test is skipped if the runner lacks its tool.
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - run: python dev.py lint
        if: runner.os == 'Linux'
      - run: python dev.py test ${{ matrix.only }}
