package ask

import (
	"math"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/flange"
	"github.com/snug/snug/calc/joint"
	"github.com/snug/snug/calc/unit"
)

func count(n int) unit.Given[unit.Number] { return unit.Of[unit.Number](float64(n), unit.Plain) }

// Circle returns the pattern of some bolts in a circle.
func Circle(bolts int) flange.Request { return flange.Request{Bolts: count(bolts)} }

// Grid returns the pattern of bolts in rows and columns.
func Grid(rows, columns int) flange.Request {
	return flange.Request{Rows: count(rows), Columns: count(columns)}
}

// GroupPattern returns the pattern of a joint check's group, if that is a row, a rectangle or a circle.
func (a Answer) GroupPattern() (flange.Request, bool) {
	if a.Joint == nil || a.Joint.Group == nil || a.Joint.Group.Layout == joint.AnyPositions {
		return flange.Request{}, false
	}
	g := a.Joint.Group
	if g.Layout == joint.Circle {
		return Circle(len(g.Bolts)), true
	}
	return Grid(g.Rows, g.Columns), true
}

// BoltUpLine returns the line that tightens a group to the torque that was checked. There
// is none for a group that fails, or that no plan can follow.
func (a Answer) BoltUpLine() (string, bool) {
	pattern, isRegular := a.GroupPattern()
	if !isRegular || a.Verdict == calc.Danger {
		return "", false
	}
	l := a.Line.OneBolt()
	l.Pattern = pattern
	switch b := &l.Bolt; {
	case a.Bolt.Readings.AppliedLoad > 0:
		b.Target = calc.Target{Force: unit.Rounded(a.Format, a.Preload)}
		b.Tool.Grip = unit.Rounded(a.Format.Digits(4), a.Joint.Shape.Grip)
	case !b.Target.Torque.IsSet():
		b.Target = calc.Target{Torque: unit.Rounded(a.Format, a.Torque)}
	}
	plan, err := Question{Line: l.String(), Kind: Pattern}.Answer(unit.Style{})
	return l.String(), err == nil && math.Abs(float64(plan.Torque/a.Torque)-1) < 0.01
}
