package flange

import (
	"cmp"
	"math"
	"slices"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/internal/formula"
	"github.com/snug/snug/calc/unit"
)

const (
	// capOfYield is the top of PCC-1's usual 40 to 70 % of yield.
	capOfYield = 0.7
	// hydrotestFactor is the test pressure over the working pressure.
	hydrotestFactor            = 1.5
	usualRetained   unit.Share = 0.7
)

// limit is a stud stress that a flange must reach, or must not pass.
type limit struct {
	stress unit.Stress
	name   string // a low one's purpose, "to seat the gasket", or a high one's cause, "the flange's limit"
	mend   string // what to change where it leaves no window

	code     calc.Code
	field    calc.Field
	headline string // for a load on its wrong side
	// Beyond ruin the verdict is danger, under the headline ruined. It is 0 where there is no such load.
	ruin   unit.Stress
	ruined string

	isOfPressure bool
	givesWay     bool // to a limit of pressure, as a chart's does
}

// window is every limit that there is data for.
type window struct {
	lows, highs []limit
	unchecked   []string
}

func byStress(a, b limit) int { return cmp.Compare(a.stress, b.stress) }

func (w window) least() limit    { return slices.MaxFunc(append([]limit{{}}, w.lows...), byStress) }
func (w window) greatest() limit { return slices.MinFunc(w.highs, byStress) }
func (w window) isShut() bool    { return formula.Exceeds(w.least().stress, w.greatest().stress) }

func findWindow(p pattern, g sealing, s studs, pressure service, n *calc.Notes) window {
	w := window{highs: []limit{studLimit(p.Limits, s)}}
	add := func(to *[]limit, what string, limits ...limit) {
		limits = slices.DeleteFunc(limits, func(l limit) bool { return !(l.stress > 0) })
		if len(limits) == 0 {
			w.unchecked = append(w.unchecked, what)
		}
		*to = append(*to, limits...)
	}
	add(&w.lows, "seating of the gasket", seatingLimit(p, g, s, n))
	if pressure.isKnown && g.diameter > 0 {
		w.lows = append(w.lows, pressureLimits(p.Request, g, s, pressure, n)...)
	} else {
		w.unchecked = append(w.unchecked, "sealing under pressure")
	}
	add(&w.highs, "crushing of the gasket", crushingLimit(p, g, s, n))
	add(&w.highs, "strength of the flange", flangeLimit(p.Request, s))
	add(&w.highs, "rotation of the flange", rotationLimit(p.Request))
	if least := p.Limits.StudMin; least.IsSet() {
		w.lows = append(w.lows,
			limit{stress: least.Value(), name: "for your least stud stress", mend: "lower the least stud stress",
				code: "studs-slack", field: FieldStudMin, headline: "the studs may work loose"})
	}
	return w
}

func studLimit(l Limits, s studs) limit {
	found := limit{stress: capOfYield * s.yield, name: "the studs' limit, 70 % of yield", mend: "use stronger studs",
		code: "studs-over-limit", field: calc.FieldGrade}
	if l.StudMax.Or(found.stress) < found.stress {
		found.stress, found.name, found.mend = l.StudMax.Value(), "your limit on stud stress",
			"raise your limit on stud stress"
	}
	return found
}

func seatingLimit(p pattern, g sealing, s studs, n *calc.Notes) limit {
	l := limit{name: "to seat " + g.name, mend: "use a narrower or a softer gasket",
		code: "gasket-not-seated", field: FieldSeating, headline: "this does not seat " + g.name}
	const step = "Stud stress to seat the gasket"
	seating, all := calc.Is("SgS", g.seating), calc.Is("Ab", s.all)
	switch {
	case p.Material == Plastic && !p.Gasket.Seating.IsSet() && g.kind == Rubber:
		least, _ := plasticTorques(s.bolt.Bolt.Thread)
		l.stress, l.name = s.stressAt(least), "for a PVC flange, after one maker"
	case g.seating == 0:
	case g.area > 0:
		l.stress = formula.StudStress(g.seating, g.area, s.all)
		n.Show(step, calc.Is("SbS", l.stress), "SgS · Ag / Ab", appendixO+", O-7", seating, calc.Is("Ag", g.area), all)
	case g.width > 0:
		l.stress = formula.StudStress(g.seating, unit.Area(math.Pi*g.width*g.diameter), s.all)
		n.Show(step, calc.Is("SbS", l.stress), "SgS · π · b · G / Ab", "ASME VIII, appendix 2",
			seating, calc.Is("b", g.width), calc.Is("G", g.diameter), all)
	}
	return l
}

// pressureLimits returns the loads that hold the pressure and its hydrotest, each at the bottom of the preload band.
func pressureLimits(r Request, g sealing, s studs, p service, n *calc.Notes) []limit {
	f := n.Format
	mend := "lower the pressure"
	if !p.isGiven {
		mend = "give the working pressure, if it is below the rating"
	}
	diameter, all, scatter := calc.Is("G", g.diameter), calc.Is("Ab", s.all), calc.Is("s", s.bolt.Scatter)
	atBottom := func(load unit.Force) unit.Stress { return load.Over(s.all) / unit.Stress(1-s.bolt.Scatter) }

	test := limit{stress: atBottom(formula.EndForce(p.test, g.diameter)),
		name: f.Sprintf("to hold the hydrotest of %s", p.test), mend: mend,
		code: "lifts-in-test", field: FieldPressure, headline: "the hydrotest may lift this flange", isOfPressure: true}
	n.Show("Stud stress to hold the hydrotest", calc.Is("SbT", test.stress), "π / 4 · G² · PT / (Ab · (1 − s))",
		"the end force, at the bottom of the preload band", diameter, calc.Is("PT", p.test), all, scatter)

	tight := limit{name: f.Sprintf("to seal at %s", p.working), mend: mend,
		code: "leaks-in-service", field: FieldPressure, headline: "this may leak under pressure", isOfPressure: true}
	if g.operating > 0 && g.area > 0 {
		tight.stress = findSealingStress(r, g, s, p.working, n)
	} else {
		tight.stress = atBottom(formula.OperatingLoad(p.working, g.diameter, g.width, g.factor))
		n.Show("Stud stress to seal in service", calc.Is("SbO", tight.stress),
			"(π / 4 · G² + 2 · π · b · G · m) · P / (Ab · (1 − s))",
			"ASME VIII, appendix 2, at the bottom of the preload band",
			diameter, calc.Is("b", g.width), calc.Is("m", g.factor), calc.Is("P", p.working), all, scatter)
	}
	if p.isGiven {
		tight.ruin, tight.ruined = formula.EndForce(p.working, g.diameter).Over(s.all), "the pressure opens this flange"
	}
	return []limit{test, tight}
}

// findSealingStress follows PCC-1, for a gasket whose maker gives its least stress in service.
func findSealingStress(r Request, g sealing, s studs, pressure unit.Pressure, n *calc.Notes) unit.Stress {
	retained := r.Gasket.Retained.Or(usualRetained)
	if !r.Gasket.Retained.IsSet() {
		n.Default("usual-retained", FieldRetained,
			"The gasket retains %s of its load (an unconfirmed figure)", retained)
	}
	needed := formula.SealingStress(g.operating, pressure, g.area, g.inner.Circle(), s.all, retained)
	n.Show("Stud stress to seal in service", calc.Is("SbO", needed),
		"(SgO · Ag + π / 4 · P · ID²) / (φ · Ab)", appendixO+", O-8",
		calc.Is("SgO", g.operating), calc.Is("Ag", g.area), calc.Is("P", pressure),
		calc.Is("ID", g.inner), calc.Is("φ", retained), calc.Is("Ab", s.all))
	return needed
}

func crushingLimit(p pattern, g sealing, s studs, n *calc.Notes) limit {
	if g.area == 0 || g.most == 0 {
		return limit{}
	}
	l := limit{
		stress: formula.StudStress(g.most, g.area, s.all),
		name:   n.Format.Sprintf("what %s bears, %s", g.name, g.most), mend: "use a harder gasket",
		code: "gasket-crushed", field: FieldGasket, headline: "this may crush " + g.name,
		ruin: formula.StudStress(g.crushed, g.area, s.all), ruined: "this crushes " + g.name,
	}
	n.Show("Stud stress that the gasket bears", calc.Is("SbG", l.stress), "SgMax · Ag / Ab", appendixO+", O-9",
		calc.Is("SgMax", g.most), calc.Is("Ag", g.area), calc.Is("Ab", s.all))
	// Snug's guesses alone do not condemn a given torque.
	switch {
	case p.Gasket.Max.IsSet():
	case g.crushed == 0:
		l.givesWay = p.Standard == "" // the charts for B16.47 are made for its large flanges
		l.mend = "use a ring joint, or give the greatest stress of this gasket's maker"
		l.headline = "this is more than charts allow on " + g.name
	case p.Gasket.Kind == "":
		l.ruin = 0
	default:
		l.ruin *= g.mayBeWider
	}
	return l
}

func rotationLimit(r Request) limit {
	l := r.Limits
	bends := l.FlangeMax.Value() * unit.Stress(r.Gasket.Rotation.Value()/l.RotationAtFlangeMax.Value())
	return limit{stress: bends, name: "the flange's rotation", mend: "use a gasket that bears more rotation",
		code: "flange-rotates", field: FieldRotation, headline: "the flange rotates too far for the gasket"}
}
