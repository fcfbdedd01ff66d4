# The project's tests. This workflow has not yet run on GitHub: see docs/development.md#the-workflows.
name: test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  ubuntu:
    # A later Ubuntu's coreutils are uutils, and .ci/run does not install GNU's.
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          # The oldest line that package.json allows.
          node-version: 20
      - name: Allow user namespaces, which AppArmor refuses
        run: sudo sysctl -e -w kernel.apparmor_restrict_unprivileged_userns=0
      - name: Install, lint and test
        run: .ci/run

  macos:
    runs-on: macos-26
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - name: Install the GNU tools that the simulated systems are built on
        run: brew install bash coreutils diffutils findutils gawk gnu-sed gnu-tar grep
      - name: Build
        run: node scripts/set-up.js
      - name: Test
        # Naming the shell turns pipefail on.
        shell: bash
        run: node scripts/test.js | node scripts/summarize-tap.js
