package calc

import (
	"math"

	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/internal/code"
	"github.com/snug/snug/calc/internal/formula"
	"github.com/snug/snug/calc/unit"
)

// stresses are those in a bolt while it is tightened.
type stresses struct{ tension, torsion unit.Stress }

func stressesAt(b Bolt, preload unit.Force, twist float64) stresses {
	tension := preload.Over(b.Thread.StressArea())
	return stresses{tension: tension, torsion: tension * unit.Stress(twist)}
}

func (s stresses) combined() unit.Stress { return formula.CombinedStress(s.tension, s.torsion) }

// TopStress returns the combined stress at the top of the preload band. The top
// is reached at a lower friction under the same torque, so the tension is
// greater there and the torsion is not.
func (r Result) TopStress() unit.Stress {
	return formula.CombinedStress(r.PreloadMax.Over(r.Bolt.Thread.StressArea()), r.Torsion)
}

func findStresses(r Request, b Bolt, friction tightening, preload unit.Force, n *Notes) stresses {
	s, t := stressesAt(b, preload, friction.twist()), b.Thread
	tension, torsion := Is("σ", s.tension), Is("τ", s.torsion)
	n.Show("Tension", tension, "F / As", "ISO 898-1", Is("F", preload), Is("As", t.StressArea()))
	if !r.tensions() {
		n.Show("Torsion", torsion, "1.5 · σ · t · d2 / ds", "VDI 2230", tension,
			Is("t", unit.Number(friction.screw.Slope(friction.to.threadMu))),
			Is("d2", t.PitchDiameter()), Is("ds", t.StressDiameter()))
		n.Show("Combined stress", Is("σv", s.combined()), "√(σ² + 3 · τ²)", "VDI 2230", tension, torsion)
	}
	return s
}

// isOverloaded reports whether a preload passes the proof load, or with its torsion passes yield.
func isOverloaded(b Bolt, preload unit.Force, twist float64) bool {
	return formula.Exceeds(preload, b.ProofLoad()) ||
		formula.Exceeds(stressesAt(b, preload, twist).combined(), b.Strength.Yield)
}

// judge finds what the preload does to the bolt.
func judge(r Request, result Result, friction tightening, n *Notes) {
	b, twist := result.Bolt, friction.twist()
	preload := judgedPreload(r, result, twist)
	s, share := stressesAt(b, preload, twist), b.OfProof(preload)
	ofYield := unit.Share(s.combined() / b.Strength.Yield)
	atTop := formula.CombinedStress(s.tension*unit.Stress(result.PreloadMax/result.Preload), s.torsion)
	switch {
	case r.Target.VDI:
		n.Judge(code.Holds, OK, "VDI 2230 limit, %s of yield with torsion", ofYield)
	case isOverloaded(b, preload, twist):
		judgeOverload(r, result, friction, n)
	case formula.Exceeds(share, usualShare):
		n.Judge(code.OverUsual, Caution, "%s of proof load, over the usual %s", share, usualShare)
	case formula.Exceeds(atTop, b.Strength.Yield):
		n.Judge(code.BandYields, Caution, "%s of proof load, and the top of the band yields", share)
	default:
		n.Judge(code.Holds, OK, "%s of proof load", share)
	}
}

// judgedPreload takes a target that is Snug's own, as it prints, for just that.
func judgedPreload(r Request, result Result, twist float64) unit.Force {
	usual, _ := usualPreload(result.Bolt, result.Bolt.Thread.StressArea(), twist)
	ofPreload := formula.PrintedRounding * float64(result.Torque/(result.Torque-r.drag()))
	if math.Abs(float64(result.Preload/usual)-1) <= min(ofPreload, 4*formula.PrintedRounding) {
		return usual
	}
	return result.Preload
}

func judgeOverload(r Request, result Result, friction tightening, n *Notes) {
	b, share := result.Bolt, result.Bolt.OfProof(result.Preload)
	if needs := whatMustBeTrue(r, result, friction, n.Format); needs != "" {
		n.Judge(code.NeedsMore, Caution, "needs %s", needs)
		n.Advise("overload-as-assumed", FieldTarget,
			"On what Snug assumed, this torque gives %s of proof load. It is safe only with %s.", share, needs)
		return
	}
	switch {
	case b.Strength.Tensile > 0 && result.Tension > b.Strength.Tensile:
		n.Judge(code.Breaks, Danger, "%s of proof load would break the bolt", share)
	case formula.Exceeds(result.Preload, b.ProofLoad()):
		n.Judge(code.OverProof, Danger, "%s of proof load would stretch the bolt for good", share)
	default:
		n.Judge(code.TwistYields, Danger, "tension and torsion reach %s of yield",
			unit.Share(result.Combined/b.Strength.Yield))
	}
}

// whatMustBeTrue returns the least change of Snug's own guesses under which a
// specified torque is safe, or "" if there is none.
func whatMustBeTrue(r Request, result Result, friction tightening, f unit.Format) string {
	if !r.Target.Torque.IsSet() || r.measures() {
		return ""
	}
	stronger := strongerBolts(r, result.Bolt)
	for _, b := range stronger {
		if !isOverloaded(b, result.Preload, friction.twist()) {
			return gradeOrBetter(b)
		}
	}
	if friction.to.byMu || r.Friction.hasFigure() || r.converts() || r.tensions() {
		return ""
	}
	for i, b := range append([]Bolt{result.Bolt}, stronger...) {
		k := leastSafeK(b, result.Torque-r.drag(), friction)
		switch {
		case k == 0:
		case i == 0:
			return f.Sprintf("a K of %s or more", k)
		default:
			return f.Sprintf("%s, and a K of %s or more", gradeOrBetter(b), k)
		}
	}
	return ""
}

func gradeOrBetter(b Bolt) string {
	if b.Spec.Standard == "SAE J429" {
		return string(b.Spec.Grade) + " or better"
	}
	return "class " + string(b.Spec.Grade) + " or better"
}

// strongerBolts returns the bolt in each stronger grade that it could have, where its own was assumed.
func strongerBolts(r Request, b Bolt) []Bolt {
	var grades []fastener.Grade
	switch {
	case b.OwnStrength:
	case r.Grade == "" && b.Thread.Inch:
		grades = []fastener.Grade{"SAE 5", "SAE 8"}
	case r.Grade == "":
		grades = []fastener.Grade{"8.8", "10.9", "12.9"}
	case r.Grade == "A2":
		grades = []fastener.Grade{"A2-80"}
	case r.Grade == "A4" || r.Grade == "stainless":
		grades = []fastener.Grade{"A4-80"}
	}
	var stronger []Bolt
	for _, grade := range grades {
		other := b
		other.Spec, _ = grade.Spec()
		listed, _, err := other.Spec.Strength(b.Thread)
		listed = underHead(listed, b.Head)
		other.Strength = withProof(listed)
		if err == nil && listed.Yield > b.Strength.Yield {
			stronger = append(stronger, other)
		}
	}
	return stronger
}

// leastSafeK returns the lowest K, in hundredths, at which a torque does not overload a bolt, or
// 0. It goes up to a third above the table's K, and no further than others publish.
func leastSafeK(b Bolt, torque unit.Torque, friction tightening) unit.NutFactor {
	listed := friction.to.rating
	most := min(listed.K*4/3, listed.High)
	for k := listed.K; k < most; {
		k = min(k+0.01, most)
		if !isOverloaded(b, formula.Preload(k, torque, b.Thread.Diameter), friction.screw.Twist(friction.screw.Friction(k))) {
			return k
		}
	}
	return 0
}

// compareLubricant says what the same torque would do with moly paste or, if the
// bolt is that slippery already, dry.
func compareLubricant(r Request, result Result, f unit.Format) string {
	b := result.Bolt
	if r.tensions() || result.Preload > b.ProofLoad() {
		return "" // there is no safe torque to carry over
	}
	other, _ := fastener.Surface{Lubricant: fastener.Moly}.Rating(b.Spec.Metal)
	how := "With moly paste"
	if result.K < 1.15*other.K {
		other, _ = fastener.Surface{Lubricant: fastener.Dry}.Rating(b.Spec.Metal)
		how = "Dry,"
	}
	ratio := float64(result.K / other.K)
	preload, instead := result.Preload*unit.Force(ratio), formula.Scaled(result.Torque, r.drag(), 1/ratio)
	f = f.Pinned(result.Torque)
	if preload > b.ProofLoad() {
		return f.Sprintf("%s this torque exceeds the proof load. Use %s then.", how, instead)
	}
	return f.Sprintf("%s this torque gives %s. The same preload takes %s then.", how, preload, instead)
}
