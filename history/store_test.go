package history_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/readline/readline/history"
)

type sliceStore struct {
	entries            []string
	gate               chan struct{} // Load waits for it, if set
	loadErr, appendErr error
}

func (s *sliceStore) Load() ([]string, error) {
	if s.gate != nil {
		<-s.gate
	}
	return s.entries, s.loadErr
}

func (s *sliceStore) Append(entry string) error {
	if s.appendErr == nil {
		s.entries = append(s.entries, entry)
	}
	return s.appendErr
}

type fullStore struct {
	sliceStore
	closes int
}

func (s *fullStore) Replace(entries []string) error { s.entries = entries; return nil }
func (s *fullStore) Close() error                   { s.closes++; return nil }

func TestStore(t *testing.T) {
	s := &fullStore{sliceStore: sliceStore{entries: []string{"a", "b", "a"}}}
	h := add(t, history.From(s, history.Options{Limit: 3}), "c", "a")
	wantEntries(t, h, "a", "c", "a")
	check(t, h.Delete(0))
	if want := []string{"a", "b", "c", "a"}; !slices.Equal(s.entries, want) {
		t.Errorf("the store holds %q, want %q", s.entries, want)
	}
	check(t, h.Clear())
	wantEntries(t, h)
	check(t, errors.Join(h.Close(), h.Close()))
	if len(s.entries) != 0 || s.closes != 1 {
		t.Errorf("the store holds %q and was closed %d times", s.entries, s.closes)
	}
}

func TestStoreWithoutReplace(t *testing.T) {
	h := add(t, history.From(&sliceStore{}, history.Options{}), "a")
	for _, err := range []error{h.Delete(0), h.Clear()} {
		wantError(t, err, "sliceStore has no Replace method")
		if !errors.Is(err, errors.ErrUnsupported) {
			t.Errorf("%v is not ErrUnsupported", err)
		}
	}
	wantEntries(t, h, "a")
}

func TestSyncDoesNotWaitForTheLoad(t *testing.T) {
	s := &sliceStore{entries: []string{"old"}, gate: make(chan struct{})}
	h := history.From(s, history.Options{Shared: true})
	check(t, h.Sync())
	select {
	case <-h.Loaded():
		t.Fatal("Loaded is closed before Load has returned")
	default:
	}
	close(s.gate)
	wantEntries(t, h, "old")
}

func TestStoreFailures(t *testing.T) {
	broken := errors.New("broken")
	s := &sliceStore{entries: []string{"a"}, loadErr: broken, appendErr: broken}
	h := history.From(s, history.Options{Shared: true})
	for _, err := range []error{h.Err(), h.Add("unsaved"), h.Sync()} {
		if !errors.Is(err, broken) {
			t.Errorf("error = %v, want the store's", err)
		}
	}
	wantEntries(t, h, "a", "unsaved")

	s.entries, s.loadErr = []string{"a", "other"}, nil
	check(t, h.Sync())
	wantEntries(t, h, "a", "other", "unsaved")
	check(t, h.Delete(2))
	check(t, h.Sync())
	wantEntries(t, h, "a", "other")
}
