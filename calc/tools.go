package calc

import (
	"errors"

	"github.com/snug/snug/calc/tool"
	"github.com/snug/snug/calc/unit"
)

// tensionerLimit is the share of the yield load that a tensioner may apply (Powermaster).
const tensionerLimit unit.Share = 0.95

func (s *solver) clamp() tool.Clamp {
	b, t := s.Bolt, s.req.Tool
	return tool.Clamp{Thread: b.Thread, Head: b.Head, Metal: b.Spec.Metal, Grip: t.Grip.Value(), Shank: t.Shank.Or(0)}
}

func (s *solver) setTools() error {
	if err := s.setWrench(); err != nil {
		return err
	}
	if s.tensions() {
		if err := s.setTensioner(); err != nil {
			return err
		}
	} else if b := s.Bolt; b.Thread.Diameter > 36 || s.Preload > 500e3 && s.Preload <= b.YieldLoad() {
		s.Warn(OK, FieldMethod, "At this size or load, consider a hydraulic tensioner: it stretches the bolt without twisting it.")
	}
	return s.setGauges()
}

func (s *solver) setWrench() error {
	t := s.req.Tool
	s.Setting = s.Torque
	if t.Multiplier.IsSet() {
		efficiency := t.Efficiency.Or(1)
		if !t.Efficiency.IsSet() {
			s.Assume(FieldEfficiency, "No loss in the multiplier: right for a calibrated torque ratio, too little for a gear ratio")
		}
		s.Setting = tool.MultiplierInput(s.Torque, t.Multiplier.Value(), efficiency)
		s.Show("Multiplier input", Is("Tin", s.Setting), "T / (i · η)", "output = input × ratio × efficiency",
			Is("T", s.Torque), Is("i", t.Multiplier.Value()), Is("η", efficiency))
	}
	if t.Extension.IsSet() {
		angle, before := t.Angle.Or(0), s.Setting
		if !t.Angle.IsSet() {
			s.Assume(FieldAngle, "The extension points straight ahead")
		}
		leverage := tool.Leverage(t.Wrench.Value(), t.Extension.Value(), angle)
		if leverage < 0.2 {
			return s.Refuse(FieldExtension, "Turned back so far, the extension leaves the wrench almost no lever. Check both lengths and the angle.")
		}
		s.Setting /= unit.Torque(leverage)
		s.Show("Wrench setting", Is("Tw", s.Setting), "T · L / (L + E · cos(θ))", "the lever rule",
			Is("T", before), Is("L", t.Wrench.Value()), Is("E", t.Extension.Value()), Is("θ", angle))
	}
	if len(t.Pump) == 0 {
		return nil
	}
	pressure, err := tool.PumpPressure(s.Setting, t.Pump)
	if errors.Is(err, tool.ErrOutsideTable) {
		return s.Refuse(FieldPump, "%s lies outside the pump table. Add the rows around it, or use another tool.", s.Setting)
	} else if err != nil {
		return s.Refuse(FieldPump, "Check the hydraulic wrench's figures: %s.", err)
	}
	s.Readings.Pump = pressure
	s.Show("Pump pressure", Is("p", pressure), "", "along a straight line through the maker's figures")
	if pressure > 70 {
		s.Warn(Caution, FieldPump, "%s is more than the %s for which most hydraulic wrenches are rated. Check the tool's limit.", pressure, unit.Pressure(70))
	}
	return nil
}

func (s *solver) setTensioner() error {
	t, b, out := s.req.Tool, s.Bolt, &s.Readings
	if len(t.Pump) > 0 || t.Extension.IsSet() || t.Multiplier.IsSet() || t.Snug.IsSet() {
		return s.Refuse(FieldMethod, "A tensioner does not turn the nut, so leave out the wrench's figures, or the tensioner.")
	}
	grip := t.Grip.Or(5 * b.Thread.Diameter)
	if !t.Grip.IsSet() {
		s.Assume(FieldGrip, "A grip of five diameters, %s", grip)
		s.Warn(Caution, FieldGrip, "Give the grip: the shorter it is, the more of the tensioner's load is lost.")
	}
	out.LoadLoss = tool.LoadLossFactor(b.Thread.Diameter, grip)
	out.AppliedLoad = s.Preload * unit.Force(out.LoadLoss)
	s.Show("Load-loss factor", Is("LLF", out.LoadLoss), "max(1.01 + d / l, 1.1)", "Powermaster; a tensioner on every bolt",
		Is("d", b.Thread.Diameter), Is("l", grip))
	s.Show("Applied load", Is("Fa", out.AppliedLoad), "LLF · F", "Powermaster", Is("LLF", out.LoadLoss), Is("F", s.Preload))
	if t.RamArea.IsSet() {
		out.Pump = unit.Pressure(out.AppliedLoad.Over(t.RamArea.Value()))
		s.Show("Pump pressure", Is("p", out.Pump), "Fa / A", "Powermaster", Is("Fa", out.AppliedLoad), Is("A", t.RamArea.Value()))
		if out.Pump > 150 {
			s.Warn(Caution, FieldRamArea, "%s is more than the %s for which many tensioners are rated. Check the tool's limit.", out.Pump, unit.Pressure(150))
		}
	}
	if share := unit.Share(out.AppliedLoad / b.YieldLoad()); share > tensionerLimit {
		s.Warn(Danger, FieldMethod, "The tensioner must pull %s, which is %s of the yield load. The limit is %s.", out.AppliedLoad, share, tensionerLimit)
	} else {
		s.Warn(OK, FieldMethod, "The tensioner pulls %s, which is %s of the yield load.", out.AppliedLoad, share)
	}
	if s.Preload > s.permitted(s.twistAt(s.to)) {
		s.Warn(OK, FieldMethod, "Do not reach this preload with a wrench: with torsion it passes %s of yield.", permittedUse)
	}
	return nil
}

// setGauges gives the stretch to look for, and the turn from snug.
func (s *solver) setGauges() error {
	t, b := s.req.Tool, s.Bolt
	if !t.Grip.IsSet() {
		return nil
	}
	if !t.Shank.IsSet() {
		s.Assume(FieldShank, "Thread all along the grip, with no plain shank")
	}
	c := s.clamp()
	s.Readings.Stretch = c.Stretch(s.Preload)
	s.Show("Stretch", Is("δ", s.Readings.Stretch), "F · LB / (E · As)", "MIL-HDBK-60, 6.2.1",
		Is("F", s.Preload), Is("LB", c.EffectiveLength()), Is("E", b.Spec.Metal.Modulus()), Is("As", b.Thread.StressArea()))
	if !t.Snug.IsSet() {
		return nil
	}
	if t.Snug.Value() >= s.Torque || t.Snug.Value() <= s.prevailing {
		return s.Refuse(FieldSnug, "The snug torque must lie between the prevailing torque and the final %s.", s.Torque)
	}
	snug := (t.Snug.Value() - s.prevailing).Over(s.arm(s.to))
	s.Readings.Turn = c.Turn(s.Preload - snug)
	s.Assume(FieldSnug, "Solid steel parts, in full contact at the snug torque. A gasket or a gap needs more turn")
	s.Show("Turn from snug", Is("θ", s.Readings.Turn), "360° · (F − Fs) · δ / P", "compliance of bolt and plates, after VDI 2230",
		Is("F", s.Preload), Is("Fs", snug), Is("δ", c.JointCompliance()), Is("P", b.Thread.Pitch))
	return nil
}
