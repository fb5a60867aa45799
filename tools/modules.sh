#!/usr/bin/env bash
# Keeps the nested modules installable. Each one that users install requires a commit of this repository by its
# pseudo-version, and has no replace line. In a clone, go.work puts the working tree in that commit's place.
#
#   tools/modules.sh release   makes them require HEAD, and commits that; run it on main, and push without rewriting
#   tools/modules.sh check     installs each one from HEAD through git, as a user would
set -euo pipefail
cd "$(dirname "$0")/.."

ours=$(GOWORK=off go list -m)
mapfile -t nested < <(git ls-files '*/go.mod' | grep -v testdata/ | sed 's|/go.mod$||')
mapfile -t installed < <(printf '%s\n' "${nested[@]}" | grep -Ev '^tools/|/proof$')

# The go command gets our modules from a copy of HEAD, and keeps them in a cache of its own.
tmp=$(mktemp -d)
GOPROXY="file://$(go env GOMODCACHE)/cache/download,$(go env GOPROXY)"
export GOPROXY GOMODCACHE=$tmp/cache GOPRIVATE=$ours GOWORK=off GOBIN=$tmp/bin
export GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0="url.file://$tmp/origin.insteadOf" GIT_CONFIG_VALUE_0="https://$ours"
trap 'go clean -modcache; rm -rf "$tmp"' EXIT
git init -q --bare -b main "$tmp/origin"

publish() { git push -q "$tmp/origin" HEAD:refs/heads/main; }

# required prints those of our modules that a module requires, each with its version.
required() { sed -nE "s|^(require)?[[:space:]]+($ours[^ ]*) (v[^ ]+).*|\2@\3|p" "$1/go.mod"; }

# pin has modules require HEAD of one of ours, if they require it at all.
pin() {
	local path=$1 version module
	shift
	publish
	version=$(cd "$tmp" && go list -m -f '{{.Version}}' "$path@$(git -C "$OLDPWD" rev-parse HEAD)")
	for module in "$@"; do
		if required "$module" | grep -q "^$path@"; then
			go mod edit -require "$path@$version" -dropreplace "$path" "$module/go.mod"
		fi
	done
}

# write_workspace lists the modules. The go command reads a required version's go.mod even in a workspace,
# so each is replaced too, or a clone could not build before that commit has been pushed.
write_workspace() {
	local module requirement dir
	rm -f go.work
	GOWORK=auto go work init . "${nested[@]}"
	go work edit -go "$(go list -m -f '{{.GoVersion}}')" go.work
	for requirement in $(for module in "${nested[@]}"; do required "$module"; done | sort -u); do
		dir=${requirement%@*}
		go work edit -replace "$requirement=.${dir#"$ours"}" go.work
	done
}

release() {
	local module on_root=() on_nested=()
	if [ -n "$(git status --porcelain)" ]; then
		echo "commit or drop the changes in the working tree first" >&2
		exit 1
	fi
	for module in "${installed[@]}"; do
		if required "$module" | grep -q "^$ours/"; then on_nested+=("$module"); else on_root+=("$module"); fi
	done
	pin "$ours" "${installed[@]}"
	for module in "${on_root[@]}"; do go mod tidy -C "$module"; done
	git add -A && git commit -qm "Require the current commit of the root in the nested modules"
	# A module that requires a nested one must name a commit at which that one can be installed.
	for module in "${on_root[@]}"; do pin "$ours/$module" "${on_nested[@]}"; done
	for module in "${nested[@]}"; do go mod tidy -C "$module"; done
	write_workspace
	GOWORK=auto go list -deps -test work >/dev/null # for go.work.sum
	git add -A && git commit -qm "Require the current commit of the nested modules that others use"
}

check() {
	local module head
	publish
	head=$(git rev-parse HEAD)
	for module in "${nested[@]}"; do go mod tidy -C "$module" -diff; done
	for module in examples/shell "${installed[@]}"; do
		echo "installing $module"
		if grep -qs '^replace' "$module/go.mod"; then
			echo "$module/go.mod has a replace line; run tools/modules.sh release" >&2
			exit 1
		fi
		mkdir -p "$tmp/user/$module"
		(cd "$tmp/user/$module" && install_as_user "$module" "$head")
	done
}

install_as_user() {
	local path=$ours/$1 import=$ours/$1 peer
	if [[ $1 == examples/* ]]; then
		go install -trimpath "$path@$2"
		return
	fi
	go mod init example.com/user 2>/dev/null
	case $1 in
	compat/replace/chzyer) peer=github.com/chzyer/readline ;;
	compat/replace/ergochat) peer=github.com/ergochat/readline ;;
	compat/replace/goprompt) peer=github.com/c-bata/go-prompt ;;
	compat/replace/liner) peer=github.com/peterh/liner ;;
	*) peer= ;;
	esac
	if [ -n "$peer" ]; then
		import=$peer
		go mod edit -require "$peer@v0.0.0" -replace "$peer=$path@$2"
	else
		go get "$path@$2"
	fi
	printf 'package main\n\nimport _ "%s"\n\nfunc main() {}\n' "$import" >main.go
	go mod tidy
	go build -trimpath -o /dev/null .
}

case ${1:-} in
release | check) "$1" ;;
*)
	echo "usage: tools/modules.sh release | check" >&2
	exit 2
	;;
esac
