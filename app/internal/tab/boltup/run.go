package boltup

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"
	"time"

	"github.com/snug/snug/app/internal/book"
	"github.com/snug/snug/app/internal/draw"
	"github.com/snug/snug/app/internal/session"
	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/flange"
	"github.com/snug/snug/calc/unit"
)

const (
	runVersion = 1
	dwellTime  = 4 * time.Hour
)

// run is a bolt-up that is under way, as it is stored. It holds its own figures
// and orders, so that an update of Snug cannot change them half way through.
type run struct {
	Version   int          `json:"version"`
	ID        string       `json:"id"`
	Line      string       `json:"line"`
	Title     string       `json:"title"`
	Joint     string       `json:"joint,omitempty"` // of a job, whose record the run ends on
	Tag       string       `json:"tag,omitempty"`
	Drive     string       `json:"drive"`
	Unit      unit.Unit    `json:"unit"`
	Verdict   calc.Verdict `json:"verdict"`
	Bolts     int          `json:"bolts,omitempty"` // 0 where the first pass takes them all
	Rows      int          `json:"rows"`
	Columns   int          `json:"columns"`
	Perimeter bool         `json:"perimeter"`
	Tools     int          `json:"tools"`
	OrderFrom string       `json:"order_from"`
	Passes    []runPass    `json:"passes"`

	Pass     int       `json:"pass"`               // len(Passes) once it is finished
	Step     int       `json:"step"`               // the pass's count of steps while it asks whether a nut moved
	Paused   bool      `json:"paused,omitempty"`   // before a pass, until the tool is set for it
	Choosing bool      `json:"choosing,omitempty"` // before the first pause, until the wrench is picked
	Updated  time.Time `json:"updated"`
}

type runPass struct {
	Name    string          `json:"name"`
	Kind    flange.PassKind `json:"kind"`
	Share   unit.Share      `json:"share"`
	Torque  unit.Torque     `json:"torque_Nmm"`
	Setting unit.Torque     `json:"setting_Nmm"`
	Pump    unit.Pressure   `json:"pump_MPa"`
	Load    unit.Force      `json:"load_N,omitempty"`
	Angle   unit.Angle      `json:"turn_deg"`
	Order   []int           `json:"order"`
	Wrench  book.Wrench     `json:"wrench,omitzero"`
	// Accuracy is what the method needs of the wrench, or 0.
	Accuracy unit.Share `json:"accuracy,omitempty"`

	Repeats  int       `json:"repeats"` // rounds in which a nut moved
	Finished time.Time `json:"finished,omitzero"`
	// AtOnce holds, by round, the step from which the rest was ticked with one tap.
	AtOnce map[int]int `json:"at_once,omitempty"`
}

func newRun(start session.Start) *run {
	p := start.Plan
	r := &run{Version: runVersion, ID: start.ID, Line: start.Line, Title: p.Title(),
		Joint: start.Joint, Tag: start.Tag, Paused: true,
		Drive: p.Bolt.Bolt.Seat.Drive, Unit: p.Format.UnitOf(p.Bolt.Torque),
		Verdict: p.Verdict, Bolts: p.Layout.Bolts, Rows: p.Layout.Rows, Columns: p.Layout.Columns,
		Perimeter: p.Layout.Perimeter, Tools: p.Tools, OrderFrom: p.OrderFrom}
	for _, pass := range p.Passes {
		r.Passes = append(r.Passes, runPass{Name: pass.Name, Kind: pass.Kind, Share: pass.Share, Torque: pass.Torque,
			Setting: pass.Setting, Pump: pass.Pump, Load: pass.Load, Angle: pass.Angle, Order: pass.Order,
			Accuracy: start.Accuracy})
	}
	r.equip(start.Kit)
	r.Choosing = r.usesWrench() && !start.HasKit
	return r
}

// readRun returns nil for a row that is damaged or of another version.
func readRun(row string) *run {
	var r run
	if json.Unmarshal([]byte(row), &r) != nil || r.Version != runVersion || len(r.Passes) == 0 || r.Tools < 1 {
		return nil
	}
	if min(r.Rows, r.Columns) < 0 || max(r.Rows, r.Columns) > flange.MaxBolts || !r.isAtAStep() {
		return nil
	}
	l := r.layout()
	isImpossible := r.steps() == 0 || l.Bolts > flange.MaxBolts ||
		len(r.Passes[0].Order)%r.Tools != 0 || l.Rows > 0 && len(l.Cells()) != l.Bolts
	if isImpossible {
		return nil
	}
	for _, pass := range r.Passes {
		if len(pass.Order) != len(r.Passes[0].Order) || slices.Min(pass.Order) < 1 || slices.Max(pass.Order) > l.Bolts {
			return nil
		}
	}
	return &r
}

// isAtAStep reports whether a stored run stands where a run can.
func (r *run) isAtAStep() bool {
	switch {
	case r.Pass < 0 || r.Pass > len(r.Passes), r.Step < 0 || r.Step > r.steps():
		return false
	case r.Choosing:
		return r.atStart() && r.usesWrench()
	case r.Paused:
		return !r.finished() && r.Step == 0
	}
	return true
}

// name returns what the run is known by.
func (r *run) name() string { return strings.TrimPrefix(r.Tag+": "+r.Title, ": ") }

func (r *run) layout() flange.Layout {
	return flange.Layout{Bolts: cmp.Or(r.Bolts, len(r.Passes[0].Order)), Rows: r.Rows,
		Columns: r.Columns, Perimeter: r.Perimeter}
}

// steps returns the count of steps in each pass.
func (r *run) steps() int { return len(r.Passes[0].Order) / r.Tools }

func (r *run) finished() bool { return r.Pass == len(r.Passes) }
func (r *run) asking() bool   { return r.Step == r.steps() }
func (r *run) atStart() bool  { return r.Pass == 0 && r.Step == 0 && r.Passes[0].Repeats == 0 }

func (r *run) canUndo() bool { return !r.atStart() || !r.Paused || r.usesWrench() }

func (r *run) progress() draw.Progress {
	if r.finished() {
		all, _ := flange.CrossOrder(r.layout().Bolts)
		return draw.Progress{Done: all}
	}
	order := r.Passes[r.Pass].Order
	from := func(step int) int { return min(step*r.Tools, len(order)) }
	p := draw.Progress{Done: order[:from(r.Step)], Current: order[from(r.Step):from(r.Step+1)],
		Next: order[from(r.Step+1):from(r.Step+2)]}
	if len(p.Next) == 0 && !r.Passes[r.Pass].Kind.Repeats() && r.Pass+1 < len(r.Passes) {
		p.Next = r.Passes[r.Pass+1].Order[:r.Tools]
	}
	return p
}

// changesSetting reports whether the tool is set otherwise for this pass than for the last.
func (r *run) changesSetting() bool {
	if r.Pass == 0 || r.finished() {
		return r.Pass == 0
	}
	now, last := r.Passes[r.Pass], r.Passes[r.Pass-1]
	return now.Setting != last.Setting || now.Pump != last.Pump || now.Load != last.Load || now.Angle != last.Angle ||
		now.Wrench.ID != last.Wrench.ID || now.Setting == 0 && now.Load == 0
}

// advance marks the current bolts done. At the question it says that no nut moved, and at a pause that the tool is set.
func (r *run) advance(now time.Time) {
	if r.Paused {
		r.Paused = false
		return
	}
	if !r.asking() {
		if r.Step++; !r.asking() || r.Passes[r.Pass].Kind.Repeats() {
			return
		}
	}
	r.Passes[r.Pass].Finished = now
	r.Pass, r.Step = r.Pass+1, 0
	r.Paused = r.changesSetting()
}

// advanceWhole marks all the bolts that are left in this round done.
func (r *run) advanceWhole(now time.Time) {
	pass := &r.Passes[r.Pass]
	if pass.AtOnce == nil {
		pass.AtOnce = map[int]int{}
	}
	pass.AtOnce[pass.Repeats], r.Step, r.Paused = r.Step, r.steps()-1, false
	r.advance(now)
}

// again starts another round, because a nut moved.
func (r *run) again() {
	r.Passes[r.Pass].Repeats++
	r.Step = 0
}

// undo takes back the last tap.
func (r *run) undo() {
	switch {
	case r.Step > 0:
		r.stepBack()
	case !r.finished() && r.Passes[r.Pass].Repeats > 0:
		r.Passes[r.Pass].Repeats--
		r.Step = r.steps()
	case r.changesSetting() && !r.Paused:
		r.Paused = true
	case r.Pass > 0:
		r.Pass, r.Paused = r.Pass-1, false
		r.Passes[r.Pass].Finished, r.Step = time.Time{}, r.steps()
		if !r.Passes[r.Pass].Kind.Repeats() {
			r.stepBack()
		}
	default:
		r.Choosing = r.usesWrench()
	}
}

func (r *run) stepBack() {
	pass := r.Passes[r.Pass]
	from, wasAtOnce := pass.AtOnce[pass.Repeats]
	delete(pass.AtOnce, pass.Repeats)
	if r.Step--; wasAtOnce {
		r.Step = min(max(from, 0), r.Step)
	}
}

// done says how a pass was done, for a record.
func (p runPass) done(f unit.Format) string {
	way := book.TickedByBolt
	if len(p.AtOnce) > 0 {
		way = book.TickedAtOnce
	}
	return p.Name + ": " + p.instruction(f) + way
}

func (p runPass) instruction(f unit.Format) string {
	pass := flange.Pass{Kind: p.Kind, Torque: p.Torque, Setting: p.Setting, Pump: p.Pump, Load: p.Load, Angle: p.Angle}
	return book.Instruction(pass, f)
}
