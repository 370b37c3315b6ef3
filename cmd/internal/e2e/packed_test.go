//go:build !js

package e2e

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/unit"
	"github.com/snug/snug/internal/ask"
	"github.com/snug/snug/internal/sample"
)

// The app's wasm is rewritten after Go has built it, and the tests of package calc run natively.
func TestThePackedAppAnswersAsNativeCodeDoes(t *testing.T) {
	_, p := start(t, "")
	random := rand.New(rand.NewPCG(22, 30))
	threads, specs := sample.Threads(), fastener.Specs()
	frictions := []string{"dry", "zinc oiled", "K 0.13", "mu 0.12", "moly"}
	targets := []string{"", "60 % of proof", "95 % of yield", "250 MPa", "vdi"}
	answered := 0
	for range 150 {
		text := fmt.Sprintf("%s %s %s %s", threads[random.IntN(len(threads))], specs[random.IntN(len(specs))].Grade,
			frictions[random.IntN(len(frictions))], targets[random.IntN(len(targets))])
		a, err := ask.Question{Kind: ask.Bolt, Line: text}.Answer(unit.Style{})
		p.put("#ask", text)
		if err != nil {
			p.noTorque()
			continue
		}
		answered++
		p.shows("#preload", a.Bolt.Band())
		p.shows("#verdict", a.Headline())
		p.torqueIs(a.Format.Show(a.Torque))
	}
	if answered < 75 {
		t.Errorf("only %d lines have an answer", answered)
	}
}
