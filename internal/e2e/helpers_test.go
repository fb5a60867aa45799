package e2e_test

import (
	"log"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"go.uber.org/goleak"

	"github.com/readline/readline/config"
	"github.com/readline/readline/internal/cluster"
)

// sceneVariable makes the test binary play a program that a test drives from outside.
const sceneVariable = "READLINE_TEST_SCENE"

func TestMain(m *testing.M) {
	if scene := os.Getenv(sceneVariable); scene != "" {
		playScene(scene)
		return
	}
	terminfo, err := filepath.Abs("../../testdata/terminfo")
	if err == nil {
		err = os.Setenv("TERMINFO", terminfo)
	}
	if err != nil {
		log.Fatal(err)
	}
	goleak.VerifyTestMain(m)
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func writeFile(t testing.TB, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "file")
	must(t, os.WriteFile(path, []byte(text), 0o600))
	return path
}

// environment returns a Getenv that knows only these settings.
func environment(settings ...string) func(string) string {
	return func(name string) string {
		for _, setting := range settings {
			if value, ok := strings.CutPrefix(setting, name+"="); ok {
				return value
			}
		}
		return ""
	}
}

func columns(text string) int { return cluster.Ruler(nil).Columns(text) }

func variableNames(c *config.Config) (names []string) {
	for line := range strings.Lines(c.DumpVariables(config.Prose)) {
		names = append(names, strings.Fields(line)[0])
	}
	return append(names, "active-region-start-color", "active-region-end-color", "isearch-terminators", "transient-prompt", "cursor-emacs")
}
