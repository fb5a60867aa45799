// Package proof shows that real programs work on the compatibility packages. Its tests download each program,
// switch it by its import path or its go.mod, build it and drive it on a pseudo-terminal. They need the network,
// and run only when asked:
//
//	go test -tags proof -count 1 -v ./tools/proof
package proof
