/* The reference probe: the system's GNU Readline behind the protocol in ../../README.md. */
#define _GNU_SOURCE
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#if !__has_include(<readline/readline.h>)
#error "GNU Readline is missing: install the Debian package libreadline-dev"
#endif
#include <readline/history.h>
#include <readline/readline.h>

static char **words;
static size_t nwords;

/* Folds a byte as completion-ignore-case and completion-map-case ask. */
static int fold(int c, int ignore_case, int map_case) {
	if (ignore_case && c >= 'A' && c <= 'Z') return c + 'a' - 'A';
	if (ignore_case && map_case && c == '_') return '-';
	return c;
}

static char *next_word(const char *text, int state) {
	static size_t next;
	static int ignore_case, map_case;
	if (state == 0) {
		next = 0;
		ignore_case = !strcmp(rl_variable_value("completion-ignore-case"), "on");
		map_case = !strcmp(rl_variable_value("completion-map-case"), "on");
	}
	while (next < nwords) {
		const char *word = words[next++];
		size_t i = 0;
		while (text[i] && fold(text[i], ignore_case, map_case) == fold(word[i], ignore_case, map_case)) i++;
		if (!text[i]) return strdup(word);
	}
	return NULL;
}

static void load_words(const char *path) {
	FILE *f = fopen(path, "r");
	char *line = NULL;
	size_t size = 0, room = 0;
	ssize_t n;
	if (!f) exit(2);
	while ((n = getline(&line, &size, f)) > 0) {
		if (nwords == room) words = realloc(words, (room = room * 2 + 16) * sizeof *words);
		words[nwords++] = strndup(line, n - 1);
	}
	fclose(f);
	rl_completion_entry_function = next_word;
}

int main(void) {
	FILE *out = fdopen(3, "w");
	char *line;
	setlocale(LC_ALL, "");
	rl_readline_name = "probe";
	using_history();
	if (getenv("PROBE_HISTORY")) read_history(getenv("PROBE_HISTORY"));
	if (getenv("PROBE_WORDS")) load_words(getenv("PROBE_WORDS"));
	while ((line = readline(getenv("PROBE_PROMPT")))) {
		if (*line) add_history(line);
		fwrite(line, 1, strlen(line) + 1, out);
		fflush(out);
		free(line);
	}
	return 0;
}
