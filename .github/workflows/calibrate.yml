# Compares each simulated system with the real one, at the release that shims/systems/ names.
# This workflow has not yet run on GitHub: see docs/development.md#the-workflows.
name: calibrate

on:
  schedule:
    - cron: '23 4 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  # The Mac only answers. The simulation runs on Linux, so the Mac needs none of GNU's tools,
  # and the file keeps Homebrew off its own PATH.
  ask-macos:
    # The simulated Mac is an Intel one.
    runs-on: macos-26-intel
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - name: Build
        run: node scripts/set-up.js
      - name: Ask macOS
        run: |
          npx --no-install shport calibrate --script --against macos >questions.sh
          /bin/sh questions.sh >answers.txt
      - uses: actions/upload-artifact@v6
        with:
          name: answers-of-macos
          path: answers.txt
          overwrite: true

  compare:
    needs: ask-macos
    # The other systems do not depend on the Mac's answers.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        system: [macos, alpine, freebsd, openbsd]
    env:
      SYSTEM: ${{ matrix.system }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - name: Build
        run: node scripts/set-up.js
      - name: Install what the simulations run
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq --no-install-recommends bmake busybox libarchive-tools mksh
      - name: Allow user namespaces, which AppArmor refuses
        run: sudo sysctl -e -w kernel.apparmor_restrict_unprivileged_userns=0

      - if: matrix.system == 'macos'
        uses: actions/download-artifact@v7
        with:
          name: answers-of-macos
      - if: matrix.system == 'freebsd'
        uses: vmactions/freebsd-vm@v1
        with:
          release: '15.1'
          sync: 'no'
      - if: matrix.system == 'openbsd'
        uses: vmactions/openbsd-vm@v1
        with:
          release: '7.9'
          sync: 'no'
      - if: endsWith(matrix.system, 'bsd')
        name: Ask the virtual machine, which the action has named for ssh
        run: |
          npx --no-install shport calibrate --script --against "$SYSTEM" >questions.sh
          ssh "$SYSTEM" 'cat >questions.sh' <questions.sh
          ssh -n "$SYSTEM" 'sh questions.sh' >answers.txt

      - if: matrix.system != 'alpine'
        name: Compare the answers
        run: npx --no-install shport calibrate --from answers.txt --against "$SYSTEM"
      - if: matrix.system == 'alpine'
        name: Compare the image
        env:
          SHPORT_ENGINE: docker
        run: npx --no-install shport calibrate --on image:alpine:3.23.3 --against alpine

      # With these, "shport calibrate --from" shows the same disagreements on any machine.
      - if: ${{ !cancelled() && endsWith(matrix.system, 'bsd') }}
        uses: actions/upload-artifact@v6
        with:
          name: answers-of-${{ matrix.system }}
          path: answers.txt
          overwrite: true
