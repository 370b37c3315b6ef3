package calc

import (
	"cmp"
	"math"

	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/unit"
)

const (
	usualShare    unit.Share  = 0.75 // of proof load, for a joint that is taken apart again (Shigley, 8-31)
	permittedUse  unit.Share  = 0.9  // of yield, under tension and torsion (VDI 2230)
	serviceFactor unit.Number = 2.5
)

// twistAt returns torsion over tension during tightening. The 1.5 is VDI 2230's:
// it takes the section as fully plastic in torsion, where older charts take 2.
func (s *solver) twistAt(r resistance) float64 {
	t := s.Bolt.Thread
	return 1.5 * s.screw().slope(r.threadMu) * float64(t.PitchDiameter()/t.StressDiameter())
}

// permitted returns the preload at which tension and torsion together reach
// 90 % of yield.
func (s *solver) permitted(twist float64) unit.Force {
	return unit.Force(permittedUse) * s.Bolt.YieldLoad() / unit.Force(math.Sqrt(1+3*twist*twist))
}

func (s *solver) showPermitted(r resistance) {
	t := s.Bolt.Thread
	s.Show("Preload at 90 % of yield", Is("F", s.Preload), "0.9 · Rp · As / √(1 + 3 · (1.5 · t · d2 / ds)²)", "VDI 2230",
		Is("Rp", s.Bolt.Strength.Yield), Is("As", t.StressArea()), Is("t", unit.Number(s.screw().slope(r.threadMu))),
		Is("d2", t.PitchDiameter()), Is("ds", t.StressDiameter()))
}

func (s *solver) findPreload() error {
	t, b, f := s.req.Target, s.Bolt, s.Format
	if s.twist = s.twistAt(s.to); s.tensions() {
		s.twist = 0
	}
	switch {
	case t.Force.IsSet():
		s.Preload, s.Basis = t.Force.Value(), f.Exact(unit.Amount(t.Force))
		s.Show("Preload", Is("F", s.Preload), "", "as given")
	case t.Stretch.IsSet():
		s.Preload, s.Basis = s.clamp().Preload(t.Stretch.Value()), f.Sprintf("a stretch of %s", unit.Amount(t.Stretch))
		s.Show("Preload from the stretch", Is("F", s.Preload), "δ · E · As / LB", "MIL-HDBK-60, 6.2.1", Is("δ", t.Stretch.Value()),
			Is("E", b.Spec.Metal.Modulus()), Is("As", b.Thread.StressArea()), Is("LB", s.clamp().EffectiveLength()))
	case t.Torque.IsSet():
		s.Preload, s.Basis = (t.Torque.Value() - s.prevailing).Over(s.arm(s.from)), f.Exact(unit.Amount(t.Torque))
		s.Show("Preload from the torque", Is("F", s.Preload), "(T − Tp) / (K · d)", "Shigley, 8-27",
			Is("T", t.Torque.Value()), Is("Tp", s.prevailing), Is("K", s.from.k), Is("d", b.Thread.Diameter))
	case t.ServiceLoad.IsSet():
		factor := t.Factor.Or(serviceFactor)
		if !t.Factor.IsSet() {
			s.Assume(FieldFactor, "A preload of %s times the service load", factor)
		}
		s.Preload, s.Basis = t.ServiceLoad.Value()*unit.Force(factor), f.Sprintf("%s × %s", factor, unit.Amount(t.ServiceLoad))
		s.Show("Preload", Is("F", s.Preload), "n · FA", "the service load times its factor", Is("n", factor), Is("FA", t.ServiceLoad.Value()))
	case t.VDI:
		// With a conversion, the preload must be permitted at both frictions.
		worst := s.from
		if s.to.threadMu > worst.threadMu {
			worst = s.to
		}
		s.Preload, s.Basis = s.permitted(s.twistAt(worst)), "the VDI 2230 permitted preload"
		s.showPermitted(worst)
	case t.Stress.IsSet():
		s.stressTo(t.Stress.Value(), f.Exact(unit.Amount(t.Stress)), "σ", Is("σ", t.Stress.Value()))
	case t.OfYield.IsSet():
		s.shareOf(t.OfYield.Value(), "yield", "Rp", b.Strength.Yield)
	case t.OfTensile.IsSet():
		if b.Strength.Tensile == 0 {
			return s.Refuse(FieldTensile, "A share of tensile strength needs that strength, such as “tensile 800 MPa”.")
		}
		s.shareOf(t.OfTensile.Value(), "tensile strength", "Rm", b.Strength.Tensile)
	case t.OfProof.IsSet():
		s.shareOf(t.OfProof.Value(), "proof", "Sp", b.Strength.Proof)
	default:
		s.usualPreload()
	}
	return nil
}

func (s *solver) usualPreload() {
	limit := s.permitted(s.twist)
	if area, _ := s.area(); (unit.Stress(usualShare) * s.Bolt.Strength.Proof).On(area) <= limit {
		s.shareOf(usualShare, "proof", "Sp", s.Bolt.Strength.Proof)
		s.Assume(FieldTarget, "A preload of %s of proof load", usualShare)
		return
	}
	s.Preload = limit
	s.Basis = s.Format.Sprintf("%s of proof", s.Bolt.OfProof(limit))
	s.Assume(FieldTarget, "A preload of %s of proof load: at the usual %s, tension and torsion would pass %s of yield",
		s.Bolt.OfProof(limit), usualShare, permittedUse)
	s.showPermitted(s.to)
}

// area returns the area on which a target stress acts, and its symbol.
func (s *solver) area() (unit.Area, string) {
	if s.req.Target.RootArea {
		return s.Bolt.Thread.RootArea(), "Ar"
	}
	return s.Bolt.Thread.StressArea(), "As"
}

func (s *solver) shareOf(share unit.Share, name, symbol string, strength unit.Stress) {
	basis := s.Format.Digits(4).Sprintf("%s of %s", share, name)
	s.stressTo(unit.Stress(share)*strength, basis, "x · "+symbol, Is("x", share), Is(symbol, strength))
}

func (s *solver) stressTo(stress unit.Stress, basis, formula string, inputs ...Term) {
	area, symbol := s.area()
	s.Preload, s.Basis = stress.On(area), basis
	if t := s.Bolt.Thread; s.req.Target.RootArea {
		s.Basis += " on the root area"
		s.Show("Root area", Is("Ar", area), "π / 4 · d3²", "ASME PCC-1", Is("d3", t.RootDiameter()))
	}
	s.Show("Preload", Is("F", s.Preload), formula+" · "+symbol, "the target", append(inputs, Is(symbol, area))...)
}

func (s *solver) findTorque() error {
	if given := s.req.Target.Torque; given.IsSet() && !s.converts() {
		s.Torque = given.Value()
		return nil
	}
	s.Torque = s.Preload.At(s.arm(s.to)) + s.prevailing
	symbol := "K"
	if s.converts() {
		symbol = "K2"
	}
	formula, inputs := symbol+" · F · d", []Term{Is(symbol, s.K), Is("F", s.Preload), Is("d", s.Bolt.Thread.Diameter)}
	if s.prevailing > 0 {
		formula, inputs = formula+" + Tp", append(inputs, Is("Tp", s.prevailing))
	}
	s.Show("Torque", Is("T", s.Torque), formula, "Shigley, 8-27", inputs...)
	return nil
}

// tensions reports whether the bolt is pulled by a tensioner, and not turned.
func (s *solver) tensions() bool {
	return s.req.Method == fastener.Tensioner || s.req.Tool.RamArea.IsSet()
}

func (s *solver) findBand() error {
	r := &s.req
	method := cmp.Or(r.Method, fastener.TorqueWrench)
	if s.tensions() && r.Method == "" {
		method = fastener.Tensioner
	}
	scatter, source := method.Scatter()
	switch factor := r.TighteningFactor.Value(); {
	case scatter == 0:
		return s.Refuse(FieldMethod, "Snug does not know the tightening method “%s”.", method)
	case r.Scatter.IsSet():
		scatter, source = r.Scatter.Value(), "as given"
	case r.TighteningFactor.IsSet():
		scatter, source = unit.Share((factor-1)/(factor+1)), "from the given tightening factor"
	case r.Method == "":
		s.Assume(FieldScatter, "A scatter of ±%s, as for a %s", scatter, method)
	}
	s.Scatter = scatter
	preload, spread := Is("F", s.Preload), Is("s", scatter)
	if r.Target.VDI {
		factor := unit.Number((1 + scatter) / (1 - scatter))
		s.PreloadMin, s.PreloadMax = s.Preload/unit.Force(factor), s.Preload
		s.Show("Tightening factor", Is("αA", factor), "(1 + s) / (1 − s)", source, spread)
		s.Show("Lowest preload", Is("Fmin", s.PreloadMin), "F / αA", "VDI 2230", preload, Is("αA", factor))
		return nil
	}
	s.PreloadMin, s.PreloadMax = s.Preload*unit.Force(1-scatter), s.Preload*unit.Force(1+scatter)
	s.Show("Lowest preload", Is("Fmin", s.PreloadMin), "F · (1 − s)", source, preload, spread)
	s.Show("Highest preload", Is("Fmax", s.PreloadMax), "F · (1 + s)", source, preload, spread)
	return nil
}
