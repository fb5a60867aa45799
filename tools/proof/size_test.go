//go:build proof && linux

package proof

import (
	"os"
	"testing"

	"github.com/readline/readline/internal/console"
)

// BenchmarkGrowth gives the sizes in docs/migration.md.
func BenchmarkGrowth(b *testing.B) {
	for _, p := range []program{
		{module: "github.com/yuin/gopher-lua@v1.1.2", command: "./cmd/glua", name: "glua", peer: chzyer, compat: "chzyer"},
		{module: "github.com/go-python/gpython@v0.2.0", command: ".", name: "gpython", peer: "github.com/peterh/liner", compat: "liner"},
	} {
		b.Run(p.name, func(b *testing.B) {
			builds := p.pair(b)
			before, after := megabytes(b, builds.original), megabytes(b, builds.switched)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(before, "MB-original")
			b.ReportMetric(after, "MB-switched")
			b.ReportMetric(after/before, "ratio")
		})
	}
}

func megabytes(b *testing.B, path string) float64 {
	info, err := os.Stat(path)
	console.Must(b, err)
	return float64(info.Size()) / 1e6
}
