name: Test and package

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - run: npm ci --ignore-scripts
      - name: Fetch official Electron, so that the fallback is never used
        run: node node_modules/electron/install.js
      - name: Install a display, fonts and the PDF tools that the tests use
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb xauth poppler-utils fonts-dejavu-core fonts-wqy-microhei
      - name: Install the PDF tools that the tests use
        if: runner.os == 'Windows'
        run: |
          "$CONDA/Scripts/conda" create -y -p "$RUNNER_TEMP/poppler" --override-channels -c conda-forge poppler
          echo "$RUNNER_TEMP/poppler/Library/bin" >> "$GITHUB_PATH"
      - run: npm run lint && npm run typecheck
        if: runner.os == 'Linux'
      # Git's own shell would put its older pdftotext first on the path.
      - run: npm test
        shell: pwsh
      - uses: actions/setup-node@v4
        with: { node-version: 24 }
      - name: Run the command line on the Node that Electron carries
        run: npx --no -- vitest run command-line
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: test-results-${{ runner.os }}
          path: test-results

  package:
    needs: test
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - run: npm ci --ignore-scripts
      - name: Fetch official Electron, so that the fallback is never used
        run: node node_modules/electron/install.js
      - run: npm run dist
      - uses: actions/upload-artifact@v4
        with:
          name: Driftline-${{ runner.os }}
          path: release/Driftline-*
          if-no-files-found: error
