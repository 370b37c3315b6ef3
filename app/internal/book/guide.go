package book

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"time"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/flange"
	"github.com/snug/snug/calc/unit"
	"github.com/snug/snug/internal/ask"
)

// The passes of a structural bolt that have no figure.
const (
	SnugTight  flange.PassKind = "snug tight"
	untilShown flange.PassKind = "until shown"
	// unknownTurn waits for the bolt's length or grip, or has to be found by a test.
	unknownTurn flange.PassKind = "unknown turn"
)

var passWords = map[flange.PassKind]string{
	SnugTight:   "until the plies are in firm contact",
	untilShown:  "until the spline shears, or the indicator shows the pretension",
	unknownTurn: "the turn, for which Snug has no figure",
}

// Count returns how many bolts a joint with no pattern has, by its quantity or its line, or 0.
func (a Answer) Count() int {
	if a.Joint != nil && a.Joint.Group != nil {
		return len(a.Joint.Group.Bolts)
	}
	return cmp.Or(ask.CountOf(a.question.Quantity), a.Line.Count())
}

// Guides returns the plans that a guided bolt-up of the joint can follow: its own, or else
// those for its quantity in a circle and in a row. Each ends on the joint's own figures.
func (a Answer) Guides() (plans []flange.Plan) {
	if a.Plan != nil {
		return []flange.Plan{*a.Plan}
	}
	n := a.Count()
	if n < 2 || n > flange.MaxBolts {
		return nil
	}
	shapes := []flange.Request{ask.Circle(n), ask.Grid(1, n)}
	if own, isRegular := a.GroupPattern(); isRegular {
		shapes = []flange.Request{own}
	}
	return slices.DeleteFunc(a.guidesOf(shapes...), func(p flange.Plan) bool {
		return p.Passes[len(p.Passes)-1].Kind == unknownTurn
	})
}

// steps returns the plan whose passes a record ticks: the joint's own, or else one with the
// steps of its method. A bolt that is simply tightened to a torque has none.
func (a Answer) steps() flange.Plan {
	if a.Plan != nil {
		return *a.Plan
	}
	if a.Steel == nil && a.IsTorqued() && len(a.Bolt.Turns)+len(a.Bolt.Stages) == 0 {
		return flange.Plan{}
	}
	// A row has no passes of Snug's own, and tensioners need a circle.
	return append(a.guidesOf(ask.Grid(1, 2), ask.Circle(4)), flange.Plan{})[0]
}

func (a Answer) guidesOf(shapes ...flange.Request) (plans []flange.Plan) {
	for _, shape := range shapes {
		find := a.guideOfBolts
		if a.Steel != nil {
			find = a.guideOfSteel
		}
		if plan, ok := find(shape); ok {
			plan.Notes = a.Notes
			plans = append(plans, plan)
		}
	}
	return plans
}

// guideOfBolts pins the target where the pattern would choose another, as it does for studs.
func (a Answer) guideOfBolts(shape flange.Request) (flange.Plan, bool) {
	bolt := a.Line.OneBolt().Bolt
	byTorque, byForce := bolt, bolt
	byTorque.Target = calc.Target{Torque: unit.Of[unit.Torque](unit.In(a.Torque, unit.NewtonMetre), unit.NewtonMetre)}
	byTorque.ConvertTo, byTorque.Friction = calc.Friction{}, cmp.Or(bolt.ConvertTo, bolt.Friction)
	byForce.Target = calc.Target{Force: unit.Of[unit.Force](float64(a.Preload), unit.Newton)}
	isSame := func(x, y float64) bool { return math.Abs(x-y) <= 1e-6*y }
	for _, request := range []calc.Request{bolt, byTorque, byForce} {
		plan, err := flange.Solve(request, shape, unit.Style{})
		endsAlike := isSame(float64(plan.Bolt.Torque), float64(a.Torque)) &&
			isSame(float64(plan.Bolt.Setting), float64(a.Setting)) &&
			isSame(float64(plan.Bolt.Readings.AppliedLoad), float64(a.Bolt.Readings.AppliedLoad))
		if err == nil && endsAlike {
			return plan, true
		}
	}
	return flange.Plan{}, false
}

// guideOfSteel has the steps of the structural method, and no passes of Snug's own.
func (a Answer) guideOfSteel(shape flange.Request) (flange.Plan, bool) {
	s, n := a.Steel, int(shape.Bolts.Number+shape.Columns.Number)
	plan := flange.Plan{Name: strconv.Itoa(n) + " bolts in a row", Tools: 1,
		Layout:    flange.Layout{Bolts: n, Rows: int(shape.Rows.Number), Columns: int(shape.Columns.Number)},
		Bolt:      calc.Result{Sized: true, Bolt: s.Bolt, Torque: s.Torque},
		OrderFrom: "Number the bolts from the stiffest part outwards."}
	var order []int
	for bolt := range n {
		order = append(order, bolt+1)
	}
	if !shape.IsRectangle() {
		order, _ = flange.CrossOrder(n)
		plan.Name, plan.OrderFrom = strconv.Itoa(n)+" bolts in a circle", "Cross order."
	}
	add := func(p flange.Pass) {
		p.Name, p.Kind, p.Order = "Step "+strconv.Itoa(len(plan.Passes)+1), cmp.Or(p.Kind, flange.Outwards), order
		plan.Passes = append(plan.Passes, p)
	}
	add(flange.Pass{Kind: SnugTight})
	for _, torque := range []unit.Torque{s.First, s.Torque} {
		if torque > 0 {
			add(flange.Pass{Share: unit.Share(torque / s.Reference), Torque: torque,
				Setting: torque * (s.Setting / s.Torque)})
		}
	}
	switch {
	case s.Turn > 0:
		add(flange.Pass{Angle: s.Turn})
	case s.Torque+s.Calibration == 0:
		add(flange.Pass{Kind: untilShown})
	case s.First == 0:
		add(flange.Pass{Kind: unknownTurn})
	}
	return plan, shape.IsRectangle() || n > 2
}

// Work is what a finished bolt-up puts into a record.
type Work struct {
	Line     string
	Passes   []string
	Applied  unit.Given[unit.Torque]
	Wrench   Wrench
	Uses     []WrenchUse
	Finished time.Time
}

// WasGuided reports whether a record's passes were ticked in a guided bolt-up.
func (r Record) WasGuided() bool {
	return slices.ContainsFunc(r.Passes, func(pass string) bool { return ReadPass(pass).Way != "" })
}

// KitOf returns the wrenches of a record as they are now, in the order of their use, less any that were
// deleted. A zero wrench at its end says that a pass was made without one.
func (b *Book) KitOf(r Record) (kit []Wrench) {
	for _, use := range append(slices.Clip(r.Uses), WrenchUse{Wrench: r.Wrench}) {
		if w := b.Current(use.Wrench); w.ID != "" && !b.state().removed[w.ID] && !slices.Contains(kit, w) {
			kit = append(kit, w)
		}
	}
	if slices.ContainsFunc(r.Uses, func(use WrenchUse) bool { return use.Wrench.ID == "" }) {
		kit = append(kit, Wrench{})
	}
	return kit
}
