package joint

import (
	"math"
	"slices"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/line"
	"github.com/snug/snug/calc/unit"
)

// Sizing is the smallest bolt that holds a joint.
type Sizing struct {
	Request   Request // the joint with that bolt, tightened to the middle of the window
	Result    Result
	Low, High unit.Torque // the window in which every check keeps its margin
}

// Size finds the smallest coarse thread, and in it the lowest grade, for which
// every check keeps its margin. The grades are of the given bolt's kind. What
// belongs to the old size is left to its default: length, shank, hole, chamfer
// and bearing diameter.
func Size(r Request, style unit.Style) (Sizing, error) {
	start, err := build(r, style)
	if err != nil {
		return Sizing{}, err
	}
	if start.AxialMax == 0 && start.shear == 0 {
		return Sizing{}, start.Refuse(FieldAxialMax, "To size a bolt, give its axial load or its shear load.")
	}
	r.Shank, r.Hole, r.Chamfer = unit.Given[unit.Length]{}, unit.Given[unit.Length]{}, unit.Given[unit.Length]{}
	if start.AxialMax > 0 && !r.AxialMax.IsSet() {
		r.AxialMax = start.line.Bolt.Target.ServiceLoad
	}
	old := start.line.Bolt
	bolt := calc.Request{Head: old.Head, Proof: old.Proof, Yield: old.Yield, Tensile: old.Tensile, Friction: old.Friction,
		Method: old.Method, Scatter: old.Scatter, TighteningFactor: old.TighteningFactor, Unit: old.Unit}
	if old.ConvertTo != (calc.Friction{}) {
		bolt.Friction = old.ConvertTo
	}
	for _, size := range fastener.Sizes(old.Thread.Inch) {
		if size.Diameter < 4 || size == fastener.Metric(7, 0) || size.Inch && size.Diameter < 6 {
			continue
		}
		for _, grade := range gradesLike(start.Bolt.Bolt) {
			bolt.Thread, bolt.Grade = size, grade
			if sizing, ok := try(r, bolt, style); ok {
				return sizing, nil
			}
		}
	}
	return Sizing{}, start.Refuse("", "No single bolt passes every check. Try washers, more engagement, a more exact tightening method, or more bolts.")
}

func gradesLike(b calc.Bolt) []fastener.Grade {
	for _, ladder := range [][]fastener.Grade{{"8.8", "10.9", "12.9"}, {"SAE 5", "SAE 8"}, {"A2-70", "A2-80"}, {"A4-70", "A4-80"}} {
		first, _ := ladder[0].Spec()
		sameKind := first.Standard == b.Spec.Standard && (first.Metal == fastener.Steel || first.Grade[:2] == b.Spec.Grade[:2])
		if sameKind && !b.OwnStrength {
			return ladder
		}
	}
	return []fastener.Grade{b.Spec.Grade}
}

// try looks for a window of torque for one bolt.
func try(r Request, bolt calc.Request, style unit.Style) (Sizing, bool) {
	bolt.Target.OfProof = unit.Of[unit.Share](100, unit.Percent)
	r.Bolt = line.Line{Bolt: bolt}.String()
	m, err := build(r, style)
	if err != nil {
		return Sizing{}, false
	}
	if r.Tapped {
		if m.findStripping(); !r.Engagement.IsSet() {
			r.Engagement = unit.Of[unit.Length](math.Ceil(float64(max(m.EngagementNeeded, m.Shape.Tapped.Thickness))), unit.Millimetre)
			m.Shape.Tapped.Thickness = r.Engagement.Value()
			m.findStripping()
		}
	}
	passes := func(scale float64, kinds ...Kind) bool {
		s := m.at(scale)
		return !slices.ContainsFunc(m.checks(s, nil), func(c Check) bool { return slices.Contains(kinds, c.Kind) && c.Verdict() != calc.OK })
	}
	// A bolt at less than a quarter of its proof load works loose.
	low := boundary(1, 0.25, func(scale float64) bool { return m.at(scale).residual > 0 && passes(scale, Slip, Separation, Fatigue) })
	high := boundary(low, 1, func(scale float64) bool {
		return passes(scale, Yield, Pressure, Stripping) && m.Bolt.TopStress()*unit.Stress(scale) <= m.Bolt.Bolt.Strength.Yield
	})
	// No wrench can be set inside a window of less than ±4 %.
	if wide := high >= 1.08*low; !wide || m.stripsFirst() {
		return Sizing{}, false
	}
	sizing := Sizing{Low: m.Bolt.Torque * unit.Torque(low), High: m.Bolt.Torque * unit.Torque(high)}
	bolt.Target = calc.Target{Torque: unit.Rounded(m.Format, (sizing.Low+sizing.High)/2)}
	r.Bolt = line.Line{Bolt: bolt}.String()
	sizing.Request = r
	sizing.Result, err = Solve(r, style)
	return sizing, err == nil
}

// boundary goes from one value towards another, and returns the last at which a
// condition holds. It is NaN if the condition fails at the start.
func boundary(from, towards float64, holds func(float64) bool) float64 {
	switch {
	case math.IsNaN(from) || !holds(from):
		return math.NaN()
	case holds(towards):
		return towards
	}
	for range 20 {
		if middle := (from + towards) / 2; holds(middle) {
			from = middle
		} else {
			towards = middle
		}
	}
	return from
}

// Summary returns the bolt and its window, in a sentence.
func (s Sizing) Summary() string {
	r := s.Result
	text := r.Format.Pinned(s.High).Sprintf("The smallest bolt that passes is %s, tightened to between %s and %s", r.Bolt.Bolt, s.Low, s.High)
	if r.Shape.Tapped != nil {
		text += r.Format.Sprintf(", with %s engaged", r.Shape.Tapped.Thickness)
	}
	return text + "."
}
