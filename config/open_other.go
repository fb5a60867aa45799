//go:build !unix

package config

const withoutWaiting = 0
