#!/bin/sh

test_description='The installed git fetches over file://, by what its release can do

The repositories lie in a folder with @ in its name, which a careless reader of
URLs would take for the end of a user name.'

# shellcheck source=/dev/null
. "${SHPORT_LIB:-$(dirname "$0")/../dist/shport-lib.sh}"

skip_all_unless 'git>=2.0'

# Usage: commit_upstream MESSAGE
commit_upstream () {
	git -C "$upstream" commit -q --allow-empty -m "$1"
}

# Usage: remote_head_is BRANCH
remote_head_is () {
	echo "refs/remotes/origin/$1" >expect &&
	git symbolic-ref refs/remotes/origin/HEAD >actual &&
	test_cmp expect actual
}

# Usage: fetch_with_head_at BRANCH FOLLOW [ARGUMENT...]
# Points origin/HEAD at BRANCH, and fetches with followRemoteHEAD set to FOLLOW.
fetch_with_head_at () {
	git remote set-head origin "$1" &&
	follow=$2 &&
	shift 2 &&
	git -c remote.origin.followRemoteHEAD="$follow" fetch origin "$@" >output 2>&1
}

upstream=$PWD/user@host/upstream
url=file://$upstream

test_expect_success 'clone from a folder with @ in its name' '
	git init -q "$upstream" &&
	git -C "$upstream" symbolic-ref HEAD refs/heads/main &&
	commit_upstream first &&
	git -C "$upstream" branch side &&
	git clone -q "$url" user@host/clone &&
	cd user@host/clone &&
	remote_head_is main
'

test_expect_success 'FETCH_HEAD names each branch, and the one to merge' '
	commit_upstream second &&
	git fetch -q origin &&
	test_line_count = 2 .git/FETCH_HEAD &&
	test_grep "^$(git -C "$upstream" rev-parse main)		branch .main. of " .git/FETCH_HEAD &&
	test_grep "	not-for-merge	branch .side. of " .git/FETCH_HEAD
'

test_expect_success 'git>=2.29' '--no-write-fetch-head leaves FETCH_HEAD alone' '
	rm .git/FETCH_HEAD &&
	git fetch -q --no-write-fetch-head origin &&
	test_path_is_missing .git/FETCH_HEAD
'

test_expect_success 'git>=2.18' 'protocol v2 asks for references with ls-refs' '
	test_env GIT_TRACE_PACKET="$PWD/v2.trace" git -c protocol.version=2 fetch -q origin &&
	test_grep "< version 2" v2.trace &&
	test_grep "> command=ls-refs" v2.trace
'

test_expect_success 'git>=2.28' 'protocol v2 is the default' '
	test_env GIT_TRACE_PACKET="$PWD/default.trace" git fetch -q origin &&
	test_grep "< version 2" default.trace
'

# Moving "ahead" back to upstream's side branch is no fast-forward, so it is refused.
test_expect_success 'a fetch that is partly refused updates the other references' '
	git branch --no-track ahead origin/main &&
	test_must_fail git fetch -q origin side:ahead main:partial &&
	git rev-parse --verify refs/heads/partial
'

test_expect_success 'git>=2.31' 'with --atomic it updates none, and FETCH_HEAD is empty' '
	test_must_fail git fetch -q --atomic origin side:ahead main:atomic &&
	test_must_fail git rev-parse --verify -q refs/heads/atomic &&
	test_must_be_empty .git/FETCH_HEAD
'

test_expect_success 'git>=2.31' '--atomic updates all references when none is refused' '
	git fetch -q --atomic origin main:one side:two &&
	git rev-parse refs/heads/one refs/heads/two >actual &&
	git -C "$upstream" rev-parse main side >expect &&
	test_cmp expect actual
'

test_expect_success 'git<2.31' '--atomic is unknown' '
	test_expect_code 129 git fetch --atomic origin
'

test_expect_success 'git<2.48' 'a fetch never creates origin/HEAD' '
	git remote set-head origin -d &&
	git fetch -q origin &&
	test_must_fail git symbolic-ref -q refs/remotes/origin/HEAD
'

test_expect_success 'git>=2.48' 'followRemoteHEAD=never creates no origin/HEAD' '
	fetch_with_head_at -d never &&
	test_must_fail git symbolic-ref -q refs/remotes/origin/HEAD
'

test_expect_success 'git>=2.48' 'followRemoteHEAD=create makes origin/HEAD, but does not move it' '
	fetch_with_head_at -d create &&
	remote_head_is main &&
	fetch_with_head_at side create &&
	remote_head_is side
'

test_expect_success 'git>=2.48' 'followRemoteHEAD=warn tells of a difference' '
	fetch_with_head_at side warn &&
	test_grep "HEAD. at .origin. is .main." output &&
	remote_head_is side
'

test_expect_success 'git>=2.48' 'followRemoteHEAD=warn-if-not-main keeps quiet about main' '
	fetch_with_head_at side warn-if-not-main &&
	test_grep ! HEAD output
'

test_expect_success 'git>=2.48' 'followRemoteHEAD=always moves origin/HEAD' '
	fetch_with_head_at side always &&
	remote_head_is main
'

test_expect_success 'git>=2.50' 'followRemoteHEAD does not apply to a fetch that names its refspec' '
	fetch_with_head_at side always main &&
	remote_head_is side
'

test_done
