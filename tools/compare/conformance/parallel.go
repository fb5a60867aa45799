package conformance

import (
	"cmp"
	"sync"
)

// inParallel maps f over items, a few at a time, since a probe mostly waits. It returns the first error.
func inParallel[In, Out any](items []In, f func(In) (Out, error)) ([]Out, error) {
	results, errs := make([]Out, len(items)), make([]error, len(items))
	slots := make(chan struct{}, 4)
	var wg sync.WaitGroup
	for i, item := range items {
		slots <- struct{}{}
		wg.Go(func() {
			results[i], errs[i] = f(item)
			<-slots
		})
	}
	wg.Wait()
	return results, cmp.Or(errs...)
}
