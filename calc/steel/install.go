package steel

import (
	"cmp"
	"math"
	"slices"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/unit"
)

// tableArea returns the stress area as the standards' tables round it: to
// 0.001 in², or to three figures in mm².
func tableArea(t fastener.Thread) unit.Area {
	if t.Inch {
		return unit.Of[unit.Area](math.Round(1000*unit.In(t.StressArea(), unit.SquareInch))/1000, unit.SquareInch).Value()
	}
	area := float64(t.StressArea())
	step := math.Pow10(int(math.Floor(math.Log10(area))) - 2)
	return unit.Area(math.Round(area/step) * step)
}

func (s *solver) findPretension() {
	b := s.Bolt
	area, whole := tableArea(b.Thread), unit.Kilonewton
	if b.Thread.Inch {
		whole = unit.Kip
	}
	exact := (0.7 * b.Strength.Tensile).On(area)
	s.Preload = unit.Of[unit.Force](math.Round(unit.In(exact, whole)), whole).Value()
	if b.Spec.Grade == "A490" && b.Thread == fastener.Metric(20, 2.5) {
		s.Preload = 179e3 // table J3.1M prints this, where its rule gives 178.4
	}
	if b.Spec.Grade == "A490" && b.Thread == fastener.Metric(12, 1.75) {
		s.Warn(calc.Caution, calc.FieldSize, "Copies of table J3.1M print 72 kN for this bolt, out of line with its rule and its other sizes. Check the project's figure.")
	}
	s.Show("70 % of tensile strength", calc.Is("F", exact), "0.7 · Fu · As", "AISC 360, J3.1", calc.Is("Fu", b.Strength.Tensile), calc.Is("As", area))
	s.Show("Minimum pretension", calc.Is("Tb", s.Preload), "", "in whole units, as in AISC 360, table J3.1")
}

func (s *solver) installAISC() error {
	r, b := s.req, s.Bolt
	if r.Method != "" || r.Km.IsSet() || r.Vk.IsSet() {
		return s.Refuse(FieldKm, "km and the torque and combined methods belong to EN 1090-2, for classes 8.8 and 10.9.")
	}
	sloped := slices.Index([]Slope{Square, OneSloped, BothSloped}, cmp.Or(r.Slope, Square))
	if sloped < 0 {
		return s.Refuse(FieldSlope, "Snug does not know the slope “%s”.", r.Slope)
	}
	s.findPretension()
	s.Method = "turn of nut"
	s.Steps = []string{"Snug every bolt, from the stiffest part outwards, until the plies are in firm contact. Mark the nut and the bolt."}

	const slack = 1e-9
	switch diameters := float64(s.bolt.Length.Value()/b.Thread.Diameter) - slack; {
	case !s.bolt.Length.IsSet():
		s.Warn(calc.Caution, calc.FieldLength, "Give the bolt's length, from under the head to its end: the turn depends on it.")
	case diameters > 12:
		s.Warn(calc.Caution, calc.FieldLength, "Over 12 diameters no turn is listed. Find it by test in a tension calibrator.")
	default:
		if r.Slope == "" {
			s.Assume(FieldSlope, "Both faces square to the bolt, and only steel in the grip")
		}
		// A third of a turn, and a sixth more for each sloped face and each four diameters.
		s.Turn = unit.Angle(120 + 60*(sloped+int(diameters/4)))
		s.Show("Turn from snug", calc.Is("θ", s.Turn), "", s.Format.Sprintf("RCSC, as summarised by Portland Bolt, for a length of %s diameters", unit.Number(diameters)))
		turns := map[unit.Angle]string{120: "1/3 turn", 180: "1/2 turn", 240: "2/3 turn", 300: "5/6 turn", 360: "a whole turn"}
		s.Steps = append(s.Steps, s.Format.Sprintf("Turn the nut %s further (%s), with the bolt held still.", s.Turn, turns[s.Turn]))
	}

	at, err := s.torqueFor(s.Preload, s.bolt.Friction)
	if err != nil {
		return err
	}
	s.Calibration, s.Setting = at.Torque, at.Setting
	s.Show("Starting value for calibrating a wrench", calc.Is("T", at.Torque), "K · Tb · d", "not for installing: RCSC 8.2.2",
		calc.Is("K", at.K), calc.Is("Tb", s.Preload), calc.Is("d", b.Thread.Diameter))
	s.Warn(calc.OK, calc.FieldSurface, "A torque of %s is only a starting value for calibrating a wrench. "+
		"Verify it in a tension calibrator, on the bolts to be used: a torque from a table or a formula may not install them.", s.wrench(at.Torque, at))
	return nil
}

// usualK is what EN 1090-2:2018 takes for k-class K1.
const usualK unit.NutFactor = 0.125

func (s *solver) installEN() error {
	r, t, friction := s.req, s.Bolt.Thread, s.bolt.Friction
	km := cmp.Or(r.Km, friction.K)
	method := r.Method
	if method == "" {
		if method = Combined; km.IsSet() {
			method = TorqueMethod
		}
		s.Assume(FieldMethod, "The %s", method)
	}
	switch {
	case r.Slope != "" && r.Slope != Square:
		return s.Refuse(FieldSlope, "EN 1090-2 lists no turn for a sloped face.")
	case friction.ThreadMu.IsSet() || friction.HeadMu.IsSet() || r.Km.IsSet() && friction.K.IsSet():
		return s.Refuse(FieldKm, "EN 1090-2 takes the friction from km alone, as the assembly's maker declares it.")
	case method == TorqueMethod && !km.IsSet():
		return s.Refuse(FieldKm, "The torque method needs km, from the label of a k-class K2 assembly, such as “km 0.119”.")
	case method != TorqueMethod && method != Combined:
		return s.Refuse(FieldMethod, "Snug does not know the method “%s”.", method)
	case method == Combined && r.Vk.IsSet():
		return s.Refuse(FieldVk, "Vk belongs to the torque method.")
	case !km.IsSet():
		km = unit.Of[unit.NutFactor](float64(usualK), unit.Plain)
		s.Assume(FieldKm, "A k of %s, as for k-class K1", usualK)
	}
	if friction.Surface != (fastener.Surface{}) {
		s.Warn(calc.OK, calc.FieldSurface, "The surface does not change these figures: km covers it. Keep the lubricant that the assembly came with.")
	}

	nominal, area := map[fastener.Grade]unit.Stress{"8.8": 800, "10.9": 1000}[s.Bolt.Spec.Grade], tableArea(t)
	s.Preload, s.Method = (0.7 * nominal).On(area), string(method)
	at, err := s.torqueFor(s.Preload, calc.Friction{K: km})
	if err != nil {
		return err
	}
	s.Reference, s.Torque = at.Torque, 0.75*at.Torque
	reference := calc.Is("Mr", s.Reference)
	s.Show("Preload Fp,C", calc.Is("FpC", s.Preload), "0.7 · fub · As", "EN 1090-2, 8.5.1", calc.Is("fub", nominal), calc.Is("As", area))
	s.Show("Reference torque", reference, "k · d · FpC", "EN 1090-2, 8.5.2", calc.Is("k", km.Value()), calc.Is("d", t.Diameter), calc.Is("FpC", s.Preload))
	s.Show("First step", calc.Is("T1", s.Torque), "0.75 · Mr", "EN 1090-2", reference)
	s.Steps = []string{"Snug every bolt, from the stiffest part outwards.", "Tighten every bolt to " + s.wrench(s.Torque, at) + "."}

	if method == Combined {
		s.combinedTurn()
	} else {
		factor := 1.1
		if r.Vk.IsSet() {
			factor = 1 + 1.65*r.Vk.Number
		}
		s.Torque = s.Reference * unit.Torque(factor)
		s.Show("Second step", calc.Is("T2", s.Torque), "x · Mr", "EN 1090-2: x is 1.1, or 1 + 1.65 Vk", calc.Is("x", unit.Number(factor)), reference)
		s.Steps = append(s.Steps, "Then tighten every bolt to "+s.wrench(s.Torque, at)+", with a wrench that is accurate to ±4 %.")
	}
	s.Setting = s.Torque * (at.Setting / at.Torque)
	return nil
}

func (s *solver) combinedTurn() {
	grip := s.bolt.Tool.Grip
	const slack = 1e-9
	switch diameters := float64(grip.Value() / s.Bolt.Thread.Diameter); {
	case !grip.IsSet():
		s.Warn(calc.Caution, calc.FieldGrip, "This torque is only the first step. Give the grip, with the washers, for the turn that follows it.")
		return
	case diameters > 10+slack:
		s.Warn(calc.Caution, calc.FieldGrip, "This torque is only the first step, and over 10 diameters no turn is listed. Find it by test.")
		return
	case diameters < 2-slack:
		s.Turn = 60
	case diameters < 6-slack:
		s.Turn = 90
	default:
		s.Turn = 120
	}
	s.Show("Second step", calc.Is("θ", s.Turn), "", "EN 1090-2, by the grip in diameters")
	s.Steps = append(s.Steps, s.Format.Sprintf("Mark the nut and the bolt, and turn the nut %s further.", s.Turn))
}
