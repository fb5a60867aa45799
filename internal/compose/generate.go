//go:build ignore

// Generate writes pairs.txt from the UnicodeData.txt that its argument names.
package main

import (
	"fmt"
	"log"
	"os"
	"strings"
)

func main() {
	data, err := os.ReadFile(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	const code, decomposition = 0, 5
	out := []byte("\n")
	for line := range strings.Lines(string(data)) {
		fields := strings.Split(line, ";")
		var composed, first, second rune
		// A decomposition that is not canonical begins with a tag, and does not scan.
		if _, err := fmt.Sscanf(fields[code]+" "+fields[decomposition], "%x %x %x", &composed, &first, &second); err == nil {
			out = fmt.Appendf(out, "%c%c%c\n", first, second, composed)
		}
	}
	if err := os.WriteFile("pairs.txt", out, 0o644); err != nil {
		log.Fatal(err)
	}
}
