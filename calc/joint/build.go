package joint

import (
	"cmp"
	"math"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/line"
	"github.com/snug/snug/calc/unit"
)

// model is a joint with every default filled in. Once built, it is only read.
type model struct {
	Shape
	loads
	springs
	losses
	bolt    calc.Result
	drag    unit.Torque // of a lock nut
	chamfer unit.Length
	group   *sharing // nil for one bolt. With it, the loads are the greatest of any bolt, until ofBolt picks one
}

// Solve checks a joint. An impossible one gives a [*calc.Error], and a bolt line
// that cannot be read a [*line.Error].
func Solve(r Request, style unit.Style) (Result, error) {
	n := new(calc.Notes)
	m, err := build(r, style, n)
	if err != nil {
		return Result{}, err
	}
	w := m.findWorst()
	checks := m.showWorst(w, n)
	m = m.ofBolt(w.bolt)
	s := m.at(1)
	result := Result{
		Bolt: m.bolt, Shape: m.Shape, AxialMax: m.axialMax, shear: m.shear,
		BoltCompliance: m.boltCompliance, PlateCompliance: m.plateCompliance, LoadFactor: m.loadFactor,
		EmbeddingLoss: m.embedding, ThermalChange: m.thermalChange(),
		Open: s.residual <= 0, ResidualClamp: max(s.residual, 0), LowestPreload: max(s.held, 0),
		Checks: checks,
	}
	if m.group != nil {
		result.Group = &m.group.GroupResult
		result.Group.Governing = w.bolt
		for i, verdict := range w.verdicts {
			result.Group.Bolts[i].Verdict = verdict
		}
	}
	doubtTipping(r, checks, style, n)
	if m.Tapped != nil {
		thread := m.tappedThread()
		result.EngagementNeeded, result.StrippingTorque = thread.engagementNeeded, thread.torque
	}
	m.warn(result, n)
	result.Mend = m.judge(result, n)
	result.Notes = *n
	return result, nil
}

func build(r Request, style unit.Style, n *calc.Notes) (model, error) {
	l, err := line.Parse(r.Bolt)
	if err != nil {
		return model{}, err
	}
	n.Format = style.For(l.Bolt.Thread.Inch)
	if err := cmp.Or(check(r, l.Bolt.Thread, n), checkGroup(r, n)); err != nil {
		return model{}, err
	}
	m := model{drag: l.Bolt.Prevailing.Or(0)}
	m.Parts, m.Grip, err = stack(r, l.Bolt.Thread, n)
	if err != nil {
		return model{}, err
	}
	m.bolt, err = solveBolt(l, r, m.Grip, style, n)
	if err != nil {
		return model{}, err
	}
	usualOuter := 3 * m.bolt.Bolt.Seat.Face
	if r.Group != nil {
		m.group, err = shareOut(r, m.bolt.Bolt, n)
		if err != nil {
			return model{}, err
		}
		usualOuter = min(usualOuter, m.group.spacing) // the material beyond is its neighbour's
	}
	m.Hole, m.chamfer, m.Outer, err = findDiameters(r, m.bolt.Bolt, usualOuter, n)
	if err != nil {
		return model{}, err
	}
	m.Shank, err = findShank(r, l.Bolt, m.Grip, n)
	if err != nil {
		return model{}, err
	}
	m.Tapped, err = findTapped(r, m.bolt.Bolt.Thread, l.Bolt.Length, m.Grip, n)
	if err != nil {
		return model{}, err
	}
	if m.group == nil {
		m.loads = findLoads(r, l.Bolt.Target.ServiceLoad, n)
	} else {
		m.loads = m.group.greatest()
	}
	m.friction, m.planes = findFriction(r, m.shear > 0, n)
	m.springs, err = findSprings(r, m.bolt.Bolt, m.Shape, m.loads, n)
	if err != nil {
		return model{}, err
	}
	m.losses, err = findLosses(r, m, n)
	if m.group != nil {
		m.warnOfGroup(l, n)
	}
	return m, err
}

func check(r Request, t fastener.Thread, n *calc.Notes) error {
	f := n.Format
	const mostForce = 1e9
	switch {
	case t == fastener.Thread{}:
		return n.Refuse(calc.FieldSize, "Give the bolt's size, such as M12 or 1/2-13.")
	case len(r.Layers) == 0 || len(r.Layers) > MaxLayers:
		return n.Refuse(FieldLayers, "A joint has from 1 to %d layers, and this one has %d.", MaxLayers, len(r.Layers))
	case !r.Tapped && (r.Engagement.IsSet() || r.TappedPart != Material{}):
		return n.Refuse(FieldType,
			"An engagement and a tapped material belong to a tapped hole, and this is a through bolt.")
	case r.Tapped && r.NutWasher:
		return n.Refuse(FieldWashers, "A tapped hole has no nut to put a washer under.")
	case r.AxialMin.IsSet() && !r.AxialMax.IsSet():
		return n.Refuse(FieldAxialMax, "Give the highest axial load too.")
	case r.Planes.Number != math.Trunc(r.Planes.Number):
		return n.Refuse(FieldPlanes, "The number of slip planes must be a whole number.")
	}
	return cmp.Or(
		FieldAxialMax.Blame(r.AxialMax.Check("The highest axial load", 0, mostForce, f)),
		FieldAxialMin.Blame(r.AxialMin.Check("The lowest axial load", -mostForce, r.AxialMax.Or(0), f)),
		FieldShear.Blame(r.Shear.Check("The shear load", 0, mostForce, f)),
		FieldFriction.Blame(r.Friction.Check("The friction between the parts", 0.01, 1, f)),
		FieldPlanes.Blame(r.Planes.Check("The number of slip planes", 1, MaxLayers, f)),
		FieldIntroduction.Blame(r.LoadIntroduction.Check("The load introduction factor", 0.01, 1, f)),
		FieldEmbedding.Blame(r.Embedding.Check("The embedding", 0, 0.5, f)),
		FieldAssembly.Blame(r.Assembly.Check("The temperature at assembly", -60, 200, f)),
		FieldService.Blame(r.Service.Check("The temperature in service", -200, 600, f)),
		FieldColdest.Blame(r.Coldest.Check("The coldest temperature", -200, r.Service.Or(r.Assembly.Or(20)), f)))
}

// solveBolt solves the bolt in its grip, and takes in all of its notes.
func solveBolt(l line.Line, r Request, grip unit.Length, style unit.Style, n *calc.Notes) (calc.Result, error) {
	b := &l.Bolt
	if r.TighteningFactor.IsSet() {
		if b.TighteningFactor.IsSet() && b.TighteningFactor != r.TighteningFactor {
			return calc.Result{},
				n.Refuse(calc.FieldScatter, "The bolt's line and the joint give two tightening factors. Keep one.")
		}
		b.TighteningFactor = r.TighteningFactor
	}
	t := &b.Tool
	if t.Grip.IsSet() && math.Abs(float64(t.Grip.Value()/grip)-1) > 0.02 {
		return calc.Result{},
			n.Refuse(calc.FieldGrip,
				"The bolt's line gives a grip of %s, and the parts add up to %s. Leave it out of the line.",
				t.Grip.Value(), grip)
	}
	if b.Length.Or(grip+1) <= grip {
		return calc.Result{},
			n.Refuse(calc.FieldLength, "A bolt of %s does not reach through %s of parts.", b.Length.Value(), grip)
	}
	isStretched := b.Target.Stretch.IsSet() || t.Snug.IsSet() || t.Shank.IsSet()
	if isStretched || t.RamArea.IsSet() || b.Method == fastener.Tensioner {
		t.Grip = unit.Of[unit.Length](float64(grip), unit.Millimetre)
	}
	bolt, err := l.Solve(style)
	if err != nil {
		return calc.Result{}, err
	}
	n.Format = bolt.Format
	n.Merge(bolt.Notes)
	return bolt, nil
}

// loads are what the joint bears in service.
type loads struct {
	axialMax, axialMin, shear unit.Force
	friction                  unit.Friction // between the parts
	planes                    unit.Number
}

func findLoads(r Request, service unit.Given[unit.Force], n *calc.Notes) loads {
	l := loads{axialMax: r.AxialMax.Or(0), axialMin: r.AxialMin.Or(0), shear: r.Shear.Or(0)}
	if service.IsSet() && !r.AxialMax.IsSet() {
		l.axialMax = service.Value()
		n.Default("service-load", FieldAxialMax, "The bolt's service load of %s is the axial load", l.axialMax)
	}
	if l.axialMax == 0 && !r.AxialMax.IsSet() && !r.Shear.IsSet() {
		n.Default("no-load", FieldAxialMax, "No load in service")
	}
	if l.axialMax > 0 && !r.AxialMin.IsSet() {
		n.Default("pulsating-load", FieldAxialMin, "The axial load alternates down to zero")
	}
	return l
}

func findFriction(r Request, isSheared bool, n *calc.Notes) (friction unit.Friction, planes unit.Number) {
	friction, planes = r.Friction.Or(0.1), r.Planes.Or(1)
	if isSheared && !r.Friction.IsSet() {
		n.Default("usual-slip-friction", FieldFriction,
			"A friction of %s between the parts, the least for dry steel", friction)
	}
	if isSheared && !r.Planes.IsSet() {
		n.Default("one-slip-plane", FieldPlanes, "One slip plane")
	}
	return friction, planes
}
