package boltup

import (
	"encoding/json"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/snug/snug/app/internal/book"
	"github.com/snug/snug/app/internal/session"
	"github.com/snug/snug/calc/unit"
	"github.com/snug/snug/internal/ask"
)

func fixture(t *testing.T) string {
	t.Helper()
	data, err := os.ReadFile("testdata/run-v1.json")
	if err != nil {
		t.Fatal(err)
	}
	return strings.TrimSpace(string(data))
}

func stored(r *run) string {
	data, _ := json.Marshal(r)
	return string(data)
}

func TestAVersion1RunOpensWhole(t *testing.T) {
	r := readRun(fixture(t))
	if r == nil || stored(r) != fixture(t) || r.progress().Current[0] != 3 {
		t.Errorf("got %s", stored(r))
	}
}

func wrench(id string, from, to float64) book.Wrench {
	return book.Wrench{ID: id, Serial: id, Calibrated: "2026-01-01",
		Min: unit.Of[unit.Torque](from, unit.NewtonMetre), Max: unit.Of[unit.Torque](to, unit.NewtonMetre)}
}

func TestEachPassGetsAWrenchThatCoversIt(t *testing.T) {
	const today = "2026-06-01"
	a, err := ask.Question{Line: "8 bolts M20 8.8 300 Nm"}.Answer(unit.Style{})
	if err != nil {
		t.Fatal(err)
	}
	small, large := wrench("small", 40, 250), wrench("large", 150, 700)
	serials := func(r *run) (all []string) {
		for _, pass := range r.Passes {
			all = append(all, pass.Wrench.Serial)
		}
		return all
	}
	r := newRun(session.Start{Plan: *a.Plan})
	if got := r.beyond(small); !r.Choosing || !slices.Equal(got, []string{"Snug", "Pass 3", "Around"}) {
		t.Errorf("beyond the small wrench: %q", got)
	}
	r.equip([]book.Wrench{small})
	r.swap(book.Wrench{}, today)
	for r.Passes[r.Pass].trouble(today, a.Format) == "" {
		r.advanceWhole(time.Unix(1, 0))
	}
	overdue := wrench("overdue", 100, 400)
	overdue.Calibrated = "2020-01-01"
	if got := r.offers([]*book.Wrench{&small, &overdue, &large}, today); !slices.Equal(got, []book.Wrench{large}) {
		t.Errorf("for %s it offers %v", r.Passes[r.Pass].Name, got)
	}
	r.swap(large, today)
	if got, want := serials(r), []string{"", "small", "small", "large", "large"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}

	work := r.work(a.Format)
	kit := new(book.Book).KitOf(book.Record{Wrench: work.Wrench, Uses: work.Uses})
	next := newRun(session.Start{Plan: *a.Plan, Kit: kit, HasKit: true})
	if got, want := serials(next), serials(r); next.Choosing || !slices.Equal(got, want) {
		t.Errorf("the next joint takes %q, and the last took %q", got, want)
	}
}

func TestADamagedRunIsNotFollowed(t *testing.T) {
	for from, to := range map[string]string{`"version":1`: `"version":2`, `"step":1`: `"step":9`, `[1,2,3,4]`: `[1,2,3,5]`, `"tools":1`: `"tools":0`, `"rows":0`: `"rows":3`, `}]`: ``} {
		if readRun(strings.Replace(fixture(t), from, to, 1)) != nil {
			t.Errorf("a run with %s is followed", to)
		}
	}
}

func TestUndoTakesBackEveryStep(t *testing.T) {
	r := readRun(fixture(t))
	var history []string
	for !r.finished() {
		history = append(history, stored(r))
		switch repeats := r.Passes[r.Pass].Repeats; {
		case r.asking() && repeats < 2:
			r.again()
		case r.Step == 1 && repeats == 1:
			r.advanceWhole(time.Unix(1, 0))
		default:
			r.advance(time.Unix(1, 0))
		}
	}
	if len(history) != 3+3*5-2 {
		t.Errorf("%d steps", len(history))
	}
	for i := len(history) - 1; i >= 0; i-- {
		if r.undo(); stored(r) != history[i] {
			t.Fatalf("undo gives\n%s, want\n%s", stored(r), history[i])
		}
	}
}

func TestAStopSpeaksOfItsWrench(t *testing.T) {
	const today = "2026-06-01"
	a, err := ask.Question{Line: "8 bolts 3/4-10 grade 5 passes 100 ft-lb"}.Answer(unit.Style{})
	if err != nil {
		t.Fatal(err)
	}
	coarse := wrench("TW", 10, 400)
	coarse.Accuracy = unit.Of[unit.Share](10, unit.Percent)
	r := newRun(session.Start{Plan: *a.Plan, Kit: []book.Wrench{coarse}, HasKit: true, Accuracy: 0.04})
	r.Pass = len(r.Passes) - 1
	if got := r.preparation(a.Format); got != "Wrench TW: that is 136 N·m" {
		t.Errorf("beside a setting in lbf·ft it says %q", got)
	}
	if got := r.preparation(unit.Style{Torque: unit.NewtonMetre}.For(true)); got != "Wrench TW" {
		t.Errorf("beside a setting in N·m it says %q", got)
	}
	if got := r.Passes[r.Pass].trouble(today, a.Format); got != "Wrench TW is accurate to ±10 %, and this method needs ±4 %." {
		t.Errorf("its trouble is %q", got)
	}
}
