package steel

import (
	"cmp"
	"math"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/unit"
)

// holeFactors holds AISC's φ and Ω (360-22, J3.9), and EN 1993-1-8's ks.
var holeFactors = map[Holes]struct{ phi, omega, ks unit.Number }{
	Standard: {1, 1.5, 1}, Oversize: {0.85, 1.76, 0.85},
	ShortAcross: {1, 1.5, 0.85}, ShortAlong: {0.85, 1.76, 0.76},
	LongAcross: {0.7, 2.14, 0.7}, LongAlong: {0.7, 2.14, 0.63},
}

// SlipFactorOf returns the slip factor of a class of surface, or 0. The classes
// of EN 1090-2 are not those of AISC.
func SlipFactorOf(f Faying, european bool) unit.Friction {
	if european {
		return map[Faying]unit.Friction{"class A": 0.5, "class B": 0.4, "class C": 0.3, "class D": 0.2}[f]
	}
	return map[Faying]unit.Friction{"class A": 0.3, "class B": 0.5}[f]
}

func (s *solver) slipFactor() (unit.Friction, error) {
	r := s.req
	switch {
	case r.SlipFactor.IsSet() && r.Faying != "":
		return 0, s.Refuse(FieldSlip, "Give the class of the surfaces or their slip factor, not both.")
	case r.SlipFactor.IsSet():
		return r.SlipFactor.Value(), nil
	case r.Faying == "":
		if r.Faying = "class A"; s.European {
			r.Faying = "class D"
		}
		s.Assume(FieldFaying, "For slip, the lowest surfaces: %s, µ %s", r.Faying, SlipFactorOf(r.Faying, s.European))
	}
	if mu := SlipFactorOf(r.Faying, s.European); mu != 0 {
		return mu, nil
	}
	return 0, s.Refuse(FieldFaying, "This bolt's standard has no surface of %s.", r.Faying)
}

// findSlip uses the form that both standards come to: n bolts resist
// R · (n − c · T / F) under a tension T, where one resists R.
func (s *solver) findSlip() error {
	r := s.req
	mu, err := s.slipFactor()
	if err != nil {
		return err
	}
	holes, known := holeFactors[cmp.Or(r.Holes, Standard)]
	planes := r.Planes.Or(1)
	switch {
	case !known:
		return s.Refuse(FieldHoles, "Snug does not know “%s”.", r.Holes)
	case planes != unit.Number(int(planes)):
		return s.Refuse(FieldPlanes, "The number of slip planes must be a whole number.")
	case r.Fillers.IsSet() && s.European:
		return s.Refuse(FieldFillers, "Fillers are a factor of AISC's, and not of EN 1993-1-8's slip resistance.")
	case r.Tension.IsSet() && !r.Shear.IsSet():
		return s.Refuse(FieldShear, "Tension lowers the resistance to a shear: give that too.")
	}
	if r.Holes == "" {
		s.Assume(FieldHoles, "For slip, standard holes")
	}
	if !r.Planes.IsSet() {
		s.Assume(FieldPlanes, "One slip plane")
	}

	terms := []calc.Term{calc.Is("µ", mu), calc.Is("ns", planes), calc.Is("F", s.Preload)}
	var factor, relief unit.Number
	var formula, source string
	if s.European {
		gamma := unit.Number(1.25)
		if source = "EN 1993-1-8, 3.9, at the ultimate state"; r.Service {
			gamma, source = 1.1, "EN 1993-1-8, 3.9, at the serviceability state"
		}
		factor, relief, formula = holes.ks/gamma, 0.8, "ks · µ · ns · F / γM3"
		terms = append(terms, calc.Is("ks", holes.ks), calc.Is("γM3", gamma))
	} else {
		const du = 1.13
		filler := unit.Number(1)
		if r.Fillers.Or(0) >= 2 {
			filler = 0.85
		}
		factor, relief, formula, source = holes.phi*du*filler, 1/du, "φ · µ · 1.13 · hf · ns · F", "AISC 360, J3.9, for factored loads (LRFD)"
		if terms = append(terms, calc.Is("hf", filler)); r.Service {
			factor, relief, formula, source = du*filler/holes.omega, 1.5/du, "µ · 1.13 · hf · ns · F / Ω", "AISC 360, J3.9, for service loads (ASD)"
			terms = append(terms, calc.Is("Ω", holes.omega))
		} else {
			terms = append(terms, calc.Is("φ", holes.phi))
		}
	}
	s.SlipResistance = s.Preload * unit.Force(factor*planes*unit.Number(mu))
	s.Show("Slip resistance of one bolt", calc.Is("R", s.SlipResistance), formula, source, terms...)
	if !r.Shear.IsSet() {
		return nil
	}
	if !r.Service {
		s.Assume(FieldService, "The loads are factored design loads")
	}
	shear, tension := r.Shear.Value(), r.Tension.Or(0)
	s.ClampNeeded = shear*s.Preload/s.SlipResistance + unit.Force(relief)*tension
	s.BoltsNeeded = int(math.Ceil(float64(s.ClampNeeded/s.Preload) - 1e-9))
	s.Show("Clamp force needed", calc.Is("Fc", s.ClampNeeded), "V · F / R + c · T", source,
		calc.Is("V", shear), calc.Is("F", s.Preload), calc.Is("R", s.SlipResistance), calc.Is("c", relief), calc.Is("T", tension))
	s.Warn(calc.OK, FieldShear, "This is slip alone. The bolts' shear and tension, and the plates' bearing, need their own checks.")
	return nil
}
