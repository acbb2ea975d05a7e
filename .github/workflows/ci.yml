name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

env:
  # Each run tries the property tests on new cases. A failure prints the seed.
  BIREL_SEED: ${{ github.run_number }}

jobs:
  core:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      matrix:
        node: [20, 22, 24]
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: .ci/run core
      - name: Summary
        if: always() && hashFiles('reports/bench/summary.md') != ''
        run: cat reports/bench/summary.md >>"$GITHUB_STEP_SUMMARY"
      - name: Fuzz with a new seed
        run: node dist/birel.cjs fuzz --seed "$BIREL_SEED" --duration 60 --out reports/fuzz
      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: reports-node-${{ matrix.node }}
          path: reports/*/

  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        step: [package, rocq, latex, browsers, provers, slurm]
    container:
      # The steps name Debian 12's packages. Slurm's check makes namespaces of its own, which takes privileges.
      image: node:20-bookworm
      options: ${{ matrix.step == 'slurm' && '--init --privileged' || '--init' }}
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      # The check of the package clones this checkout, which belongs to another user than the container's.
      - run: git config --global --add safe.directory '*'
      - run: .ci/run ${{ matrix.step }}

  action:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v6
      - name: Install actionlint
        run: |
          go install github.com/rhysd/actionlint/cmd/actionlint@v1.7.12
          echo "$(go env GOPATH)/bin" >>"$GITHUB_PATH"
      - run: .ci/run workflows
      - name: Gate birel itself as a user's prover
        uses: ./
        with:
          tool: node dist/birel.cjs decide --file "$BIREL_FILE" --logic "$BIREL_LOGIC" | grep -oE '^(in)?valid'
          file: corpus/named.csv
