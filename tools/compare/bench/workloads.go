package bench

import "fmt"

// A workload is a task for a probe. It yields one value for each figure.
type workload struct {
	figures      []figure
	run          measurement
	withoutPeers bool
}

type measurement func(subject) ([]float64, error)

func workloads(scale int) []workload {
	line, plain, large, entries, words := 1500*scale, 100_000*scale, 1_000_000*scale, 1_000_000*scale, 200_000*scale
	edit := fmt.Sprintf("insert at the start of %d characters: ", line)
	history := fmt.Sprintf("history of %dM entries: ", entries/1e6)
	huge := fmt.Sprintf("line of %d MB: CPU for a key ", large/1e6)
	frame := amount(16)
	return []workload{
		{run: startUp, figures: []figure{{"start to prompt", "ms", ratio(1.4)}}},
		{run: typing, figures: []figure{
			{"key to echo", "µs", ratio(1.75)},
			{"output for a typed key", "B", ratio(1)},
		}},
		{run: insertAtStart(line), figures: []figure{
			{edit + "CPU", "µs", ratio(1.1)},
			{edit + "output", "B", ratio(0.25)},
		}},
		{run: paste(large, true), figures: []figure{{fmt.Sprintf("bracketed paste of %d MB", large/1e6), "ms", ratio(0.01)}}},
		{run: paste(plain, false), figures: []figure{{fmt.Sprintf("plain paste of %d kB", plain/1e3), "ms", ratio(0.5)}}},
		{run: searchHistory(entries), figures: []figure{
			{history + "start to prompt", "ms", ratio(0.03)},
			{history + "C-r to the oldest", "ms", ratio(0.2)},
			{history + "peak memory", "MB", ratio(0.3)},
		}},
		{run: complete(words), figures: []figure{{fmt.Sprintf("complete among %dk words", words/1e3), "ms", ratio(0.05)}}},
		{run: editHugeLine(large), withoutPeers: true, figures: []figure{
			{huge + "at the start", "ms", frame},
			{huge + "in the middle", "ms", frame},
			{huge + "at the end", "ms", frame},
		}},
		{run: missSuggestion(entries), withoutPeers: true, figures: []figure{
			{fmt.Sprintf("autosuggest from %dM entries: echo of a key that misses", entries/1e6), "ms", frame},
		}},
		{run: idle, withoutPeers: true, figures: []figure{{"idle at a prompt: CPU", "µs/s", amount(0)}}},
	}
}
