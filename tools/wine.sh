#!/usr/bin/env bash
# Runs the Windows build under Wine: the tests, and then the demo shell, at which it types.
#
#   tools/wine.sh               every package of the root module, and the demo shell
#   tools/wine.sh ./term demo   only those; RUN=regexp chooses among the tests
#
# On Debian 12 it needs: apt-get install --no-install-recommends wine wine64 binutils-mingw-w64-x86-64 tmux
#
# The console of Wine 8.0 differs from that of Windows:
#   - It ends the process at C-c even in raw mode, so the tests inject that key as a record.
#   - It delivers tmux's Home as an empty record.
#   - It counts the bytes of an escape sequence as cells, and wraps as soon as a row is full, so lines can be misdrawn.
#     The demo is therefore judged by the lines that it accepts.
set -euo pipefail
cd "$(dirname "$0")/.."

for program in wine wineserver x86_64-w64-mingw32-ld tmux; do
	if ! command -v "$program" >/dev/null; then
		echo "$0 needs $program; its first lines say what to install" >&2
		exit 2
	fi
done

tmp=$(mktemp -d)
export WINEPREFIX=$tmp/wine WINEDEBUG=-all GOOS=windows GOARCH=amd64 LC_ALL=C.UTF-8
terminal() { tmux -f /dev/null -S "$tmp/tmux" "$@"; }
clean_up() {
	terminal kill-server 2>/dev/null || true
	wineserver --kill || true # only the server of this prefix
	wineserver --wait
	rm -rf "$tmp"
}
trap clean_up EXIT

prepare() {
	mkdir "$WINEPREFIX"
	wineserver --persistent
	wineboot --init >/dev/null 2>&1

	# Wine 8.0 lacks bcryptprimitives.dll, without which no Go program starts. This one forwards what Go needs.
	local dll=$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll
	if [ ! -e "$dll" ]; then
		printf 'LIBRARY bcryptprimitives\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n' >"$tmp/shim.def"
		x86_64-w64-mingw32-as -o "$tmp/empty.o" /dev/null
		x86_64-w64-mingw32-ld --shared -e 0 -o "$dll" "$tmp/empty.o" "$tmp/shim.def"
	fi

	# It also lacks the call with which Go removes a test's temporary directory, so switch on Go's fallback.
	local source
	source=$(go env GOROOT)/src/internal/syscall/windows/at_windows.go
	sed 's/^var TestDeleteatFallback bool/var TestDeleteatFallback = true/' "$source" >"$tmp/at_windows.go"
	printf '{"Replace": {"%s": "%s"}}' "$source" "$tmp/at_windows.go" >"$tmp/overlay.json"

	terminal new-session -d -x 100 -y 30
}

# start runs a command in a new window. Only with a terminal does Wine give a program a console.
start() {
	rm -f "$tmp/status"
	terminal new-window -c "$1" "$2; echo \$? >$tmp/exited; mv $tmp/exited $tmp/status"
}

# eventually waits until a command succeeds, for so many seconds.
eventually() {
	local deadline=$((SECONDS + $1))
	until "${@:2}"; do
		((SECONDS < deadline)) || return 1
		sleep 0.1
	done
}

exits_cleanly() { eventually "$1" test -e "$tmp/status" && [ "$(cat "$tmp/status")" = 0 ]; }

test_package() {
	local flags=(-test.v -test.timeout=10m "-test.run=${RUN:-}")
	go test -overlay "$tmp/overlay.json" -c -o "$tmp/test.exe" "$1" || return
	if go list -test -deps "$1" | grep -x pgregory.net/rapid >/dev/null; then
		flags+=(-rapid.checks=5) # files are slow under Wine
	fi
	start "$(go list -f '{{.Dir}}' "$1")" "wine $tmp/test.exe ${flags[*]@Q} >$tmp/log 2>&1"
	if ! exits_cleanly 630; then
		grep -av -e '^=== ' -e '--- PASS' "$tmp/log" | head -n 100
		return 1
	fi
	echo "$(grep -ac '^--- PASS' "$tmp/log") passed, $(grep -ac '^--- SKIP' "$tmp/log") skipped"
}

shows() { terminal capture-pane -p | grep -F -e "$1" >/dev/null; }

# enter types keys and Enter, and waits for a line to reach the shell's history file.
enter() {
	terminal send-keys "${@:2}" Enter
	eventually 30 grep -sqxF -e "$1" "$tmp/history" && return
	echo "the keys ${*:2} did not give \"$1\". The history and the screen:"
	cat "$tmp/history"
	terminal capture-pane -p
	return 1
}

# The locale is one that MSYS users have. The console is Unicode all the same.
test_demo() {
	go build -o "$tmp/shell.exe" ./examples/shell || return
	mkdir -p "$tmp/home/Documents"
	start "$tmp/home" "wine cmd /c 'set LC_ALL=ja_JP.SJIS&& ..\\shell.exe -history $(winepath -w "$tmp/history")'"
	eventually 30 shows 'Type help' &&
		enter 'export A=one.two' 'export A=two.one' M-b M-t &&
		enter 'export B=éa' 'export B=éü' BSpace a &&
		enter 'export A=one.two.three' C-r A=one Enter C-e .three &&
		enter 'cd Documents/' 'cd doc' Tab &&
		eventually 30 shows 'Documents $' &&
		enter exit exit &&
		exits_cleanly 30 && echo "edited, searched, completed and exited"
}

if [ $# = 0 ]; then
	# The tests under tools/ run the go command, which Wine does not have.
	mapfile -t all < <(go list -f '{{if or .TestGoFiles .XTestGoFiles}}{{.ImportPath}}{{end}}' ./... | grep -v /tools/)
	set -- "${all[@]}" demo
fi
prepare
failed=()
for target; do
	echo "== $target"
	if [ "$target" = demo ]; then test_demo; else test_package "$target"; fi || failed+=("$target")
done
if [ ${#failed[@]} != 0 ]; then
	echo "failed: ${failed[*]}" >&2
	exit 1
fi
