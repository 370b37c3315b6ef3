package flange

import (
	"cmp"
	"math"
	"slices"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/internal/code"
	"github.com/snug/snug/calc/internal/formula"
	"github.com/snug/snug/calc/unit"
)

// byFlangeLimits names the findings on one bolt that PCC-1's limits on the stud stress replace.
var byFlangeLimits = []calc.Code{code.Holds, code.OverUsual, code.BandYields}

// byTheGasket names the warnings of a mistyped target, which do not hold for one that suits the gasket.
var byTheGasket = []calc.Code{code.UnitSlip, code.HardlyTight}

// studs are all the bolts of a flange.
type studs struct {
	bolt      calc.Result // one of them, at its usual preload
	each, all unit.Area   // that the stud stress acts on
	onRoot    bool
	yield     unit.Stress
	drag      unit.Torque
}

// stressAt returns the stud stress that a torque gives, less any drag.
func (s studs) stressAt(t unit.Torque) unit.Stress {
	return formula.Preload(s.bolt.K, t, s.bolt.Bolt.Thread.Diameter).Over(s.each)
}

func findStuds(p pattern, style unit.Style, n *calc.Notes) (studs, error) {
	probe := p.bolt
	probe.Target, probe.Tool, probe.ConvertTo = calc.Target{}, calc.Tool{RamArea: probe.Tool.RamArea}, calc.Friction{}
	usual, err := calc.Solve(probe, style)
	if err != nil {
		return studs{}, err
	}
	n.Format = usual.Format
	if p.bolt.Target.RootArea && p.StressArea {
		return studs{}, n.Refuse(calc.FieldTarget, "Give the root area or the stress area, not both.")
	}
	t := usual.Bolt.Thread
	followsPCC1 := t.Inch && !p.StressArea && p.Standard != API6A
	s := studs{bolt: usual, each: t.StressArea(), yield: usual.Bolt.Strength.Yield,
		onRoot: p.bolt.Target.RootArea || followsPCC1, drag: p.bolt.Prevailing.Or(0)}
	if s.onRoot {
		s.each = t.RootArea()
	}
	s.all = s.each * unit.Area(p.layout.Bolts)
	return s, nil
}

// seal finds the window of a gasketed joint and its target, and judges the one by the other.
func seal(p pattern, style unit.Style, n *calc.Notes) (Plan, error) {
	if p.Standard == API6A {
		p.bolt = withWellheadFriction(p.bolt, n)
	}
	studs, err := findStuds(p, style, n)
	if err != nil {
		return Plan{}, err
	}
	service := findService(p, n)
	gasket, err := findGasket(p, service.working, n)
	if err != nil {
		return Plan{}, err
	}
	window := findWindow(p, gasket, studs, service, n)

	// Snug's own choice is worked out beside a given target too, to know it again when it is typed back.
	choice := calc.Notes{Format: n.Format}
	own, err := selectStress(p, gasket, studs, window, &choice)
	request, governs := p.bolt, own.governs
	if !request.Target.IsSet() {
		if err != nil {
			return Plan{}, err
		}
		n.Merge(choice)
		request.Target.Stress = unit.Of[unit.Stress](float64(own.stress), unit.Megapascal)
	}
	bolt, err := calc.Solve(onStudArea(request, studs, n), style)
	if err != nil {
		return Plan{}, err
	}
	if p.bolt.Target.IsSet() {
		governs = "the given target, " + bolt.Basis
	}
	n.Format = bolt.Format.Pinned(bolt.Torque)
	load := loadOf(bolt, studs, own.stress)
	mergeBolt(bolt, load.aim == own.stress || window.holds(load), n)

	plan := Plan{Bolt: bolt, StudStress: bolt.Preload.Over(studs.each), OnRootArea: studs.onRoot, Governs: governs,
		Unchecked: window.unchecked, Pressure: service.working, Gasket: gasket.kind, Face: gasket.face,
		Window: Window{Least: load.bound(window.least()), Greatest: load.bound(window.greatest())}}
	if gasket.area > 0 {
		plan.GasketStress = formula.GasketStress(plan.StudStress, gasket.area, studs.all)
		n.Show("Gasket stress", calc.Is("Sg", plan.GasketStress), "Sb · Ab / Ag", appendixO,
			calc.Is("Sb", plan.StudStress), calc.Is("Ab", studs.all), calc.Is("Ag", gasket.area))
	}
	judgeWindow(window, load, n)
	warnOfFragile(p.Request, n)
	warnOfGasket(p, gasket, service, load.top >= own.stress && own.stress > 0, n)
	judgeStuds(p.Limits, window, gasket, studs, load, slices.Contains(bolt.Codes(), code.NeedsMore), n)
	return plan, nil
}

// onStudArea makes a target stress act on the root area, where the studs' does.
func onStudArea(r calc.Request, s studs, n *calc.Notes) calc.Request {
	t := r.Target
	isStress := t.Stress.IsSet() || cmp.Or(t.OfProof, t.OfYield, t.OfTensile).IsSet()
	if s.onRoot && !t.RootArea && isStress {
		r.Target.RootArea = true
		n.Default("root-area", calc.FieldTarget, "The stud stress acts on the root area, as in PCC-1")
	}
	return r
}

func mergeBolt(bolt calc.Result, suitsGasket bool, n *calc.Notes) {
	if suitsGasket {
		n.Merge(bolt.Notes, slices.Concat(byFlangeLimits, byTheGasket)...)
	} else {
		n.Merge(bolt.Notes, byFlangeLimits...)
	}
}

// load is the stud stress that is aimed at, and those at the ends of a given range of torque.
type load struct {
	bottom, aim, top unit.Stress
	torque, drag     unit.Torque // at the aim
	isPulled         bool
}

// loadOf takes a target that is Snug's own, as it prints, for just that.
func loadOf(bolt calc.Result, s studs, own unit.Stress) load {
	aim := bolt.Preload.Over(s.each)
	l := load{aim: aim, torque: bolt.Torque, drag: s.drag, isPulled: bolt.Readings.AppliedLoad > 0}
	if math.Abs(float64(aim/own)-1) <= formula.PrintedRounding {
		l.aim = own
		l.torque = formula.Scaled(l.torque, l.drag, float64(own/aim))
	}
	l.top = l.aim * unit.Stress((max(bolt.TorqueHigh, bolt.Torque)-s.drag)/(bolt.Torque-s.drag))
	l.bottom = l.aim * unit.Stress(bolt.PreloadMin/bolt.Preload) / unit.Stress(1-bolt.Scatter)
	return l
}

func (l load) bound(at limit) Bound {
	if at.stress == 0 {
		return Bound{}
	}
	return Bound{Stress: at.stress, Torque: formula.Scaled(l.torque, l.drag, float64(at.stress/l.aim)), SetBy: at.name}
}

// figure returns a limit in the terms that the user works in.
func (l load) figure(at limit) unit.Quantity {
	if l.isPulled {
		return at.stress
	}
	return l.bound(at).Torque
}
