#!/usr/bin/env bash
# Fails if a program written against a release would not compile against the working tree, in any module.
set -euo pipefail
cd "$(dirname "$0")/.."

releases=(f338da7 f10449a)
version=v0.0.0-20261121134650-e1094eeca1b5
# A preset of init-file lines may gain others.
allowed='Modern: value changed'

tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT
GOBIN=$tmp GOWORK=off go install "golang.org/x/exp/cmd/apidiff@$version"

status=0
for release in "${releases[@]}"; do
	mkdir "$tmp/$release"
	git archive "$release" | tar -x -C "$tmp/$release"
	for file in $(git ls-tree -r --name-only "$release" | grep -E '(^|/)go\.mod$' | grep -Ev 'testdata/|^internal/'); do
		module=$(dirname "$file")
		path=$(sed -n 's/^module //p' "$tmp/$release/$file")
		echo "$path against $release"
		(cd "$tmp/$release/$module" && GOWORK=off "$tmp/apidiff" -m -w "$tmp/old" "$path" 2>"$tmp/log") || { cat "$tmp/log" >&2; exit 1; }
		changes=$(cd "$module" && "$tmp/apidiff" -m -incompatible "$tmp/old" "$path" 2>"$tmp/log") || { cat "$tmp/log" >&2; exit 1; }
		if grep -v -e "$allowed" -e '^$' <<<"$changes"; then
			status=1
		fi
	done
done
exit $status
