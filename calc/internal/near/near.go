// Package near compares numbers in tests, in a way that NaN always fails.
package near

import "math"

// Failer is the part of testing.T and rapid.T that a comparison needs.
type Failer interface {
	Helper()
	Errorf(format string, args ...any)
}

// Relative fails unless got is within a fraction of want.
func Relative[F ~float64](t Failer, what string, got F, want, fraction float64) {
	t.Helper()
	Absolute(t, what, got, want, math.Abs(want)*fraction)
}

// Absolute fails unless got is within a distance of want.
func Absolute[F ~float64](t Failer, what string, got F, want, distance float64) {
	t.Helper()
	if math.Abs(float64(got)-want) <= distance {
		return
	}
	t.Errorf("%s = %v, want %v ± %.3g", what, got, want, distance)
}
