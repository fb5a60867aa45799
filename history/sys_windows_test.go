package history

import (
	"errors"
	"os"
	"path/filepath"
	"testing"
)

func TestWritersWaitWhileTheReplacementIsLocked(t *testing.T) {
	path := filepath.Join(t.TempDir(), "history")
	if err := errors.Join(os.WriteFile(path, nil, 0o600), os.WriteFile(path+tempSuffix, nil, 0o600)); err != nil {
		t.Fatal(err)
	}
	guard, err := openLocked(path+tempSuffix, os.O_RDONLY, readTimeout)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := openLocked(path, os.O_RDWR, readTimeout); !errors.Is(err, errLocked) {
		t.Errorf("during a replacement: %v, want errLocked", err)
	}
	release(guard)
	fd, err := openLocked(path, os.O_RDWR, readTimeout)
	if err != nil {
		t.Fatalf("beside what a killed process left: %v", err)
	}
	release(fd)
}
