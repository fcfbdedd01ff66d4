#!/bin/sh
# Runs ShellCheck on all shell code, as POSIX sh. It needs a build.
set -eu
cd "$(dirname "$0")/.."

# The library's parts share variables, so it is checked whole.
shellcheck --shell=sh dist/shport-lib.sh

shellcheck --shell=sh .ci/run hooks/* scripts/*.sh harness/adapters/*.sh harness/prereqs/*.sh \
	harness/calibrate/*.sh harness/remote/*.sh suites/*/*.sh

# Test bodies are single-quoted on purpose (SC2016), and ShellCheck can't see them
# use variables (SC2034) or call functions (SC2317).
shellcheck --shell=sh --exclude=SC2016,SC2034,SC2317 suites/*.t harness/cli/*.sh test/fixtures/library/*.sh

# The parts of a wrapper get their variables from its generated head (SC2154), and
# call each other's functions (SC2317).
shellcheck --exclude=SC2154,SC2317 shims/wrapper/*.sh shims/polyfills/*.sh shims/shells/*.sh \
	shims/shells/ash/*.sh shims/shells/pdksh/*.sh shims/shells/bash32/shell/*.sh
