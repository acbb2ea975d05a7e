name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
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
      - run: npm ci
      - run: npm run lint
      - run: npm run typecheck
      - run: npm test -- --coverage
      - run: npm run test:slow
      - name: Regression gate
        run: node dist/birel.cjs bench --baseline bench/baseline.json --out reports/bench
      - name: Fuzz with a new seed
        run: node dist/birel.cjs fuzz --seed "$GITHUB_RUN_NUMBER" --duration 60 --out reports/fuzz
      - name: Summary
        if: always() && hashFiles('reports/bench/summary.md') != ''
        run: cat reports/bench/summary.md >>"$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: reports-node-${{ matrix.node }}
          path: reports/*/
