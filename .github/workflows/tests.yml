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
          - os: ubuntu-latest
            python: "3.10"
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
          python-version: ${{ matrix.python || '3.11' }}
      - run: python dev.py lint
        if: runner.os == 'Linux' && !matrix.python
      - name: The C kernel is built
        shell: bash
        run: |
          python dev.py run --version
          .venv/[bS]*/python -c "import minreq._kernel._native"
      - run: python dev.py test ${{ matrix.only }}
