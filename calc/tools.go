package calc

import (
	"errors"

	"github.com/snug/snug/calc/internal/code"
	"github.com/snug/snug/calc/internal/formula"
	"github.com/snug/snug/calc/tool"
	"github.com/snug/snug/calc/unit"
)

const (
	mostWrenchPressure unit.Pressure = 70
	leastLeverage      unit.Number   = 0.2
)

func clampOf(r Request, b Bolt) tool.Clamp {
	return tool.Clamp{Thread: b.Thread, Head: b.Head, Metal: b.Spec.Metal,
		Grip: r.Tool.Grip.Value(), Shank: r.Tool.Shank.Or(0)}
}

// setTools returns the wrench's setting for a result, and what the other tools and gauges should show.
func setTools(r Request, result Result, friction tightening, n *Notes) (unit.Torque, Readings, error) {
	setting, pump, err := setWrench(r.Tool, result.Torque, n)
	if err != nil {
		return 0, Readings{}, err
	}
	readings := Readings{Pump: pump}
	b := result.Bolt
	if r.tensions() {
		readings, err = setTensioner(r.Tool, result, friction, n)
	} else if isHeavy := result.Preload > 500e3 && result.Preload <= b.YieldLoad(); isHeavy || b.Thread.Diameter > 36 {
		n.Advise(code.UseTensioner, FieldMethod,
			"At this size or load, consider a hydraulic tensioner: it stretches the bolt without twisting it.")
	}
	if err != nil || !r.Tool.Grip.IsSet() {
		return setting, readings, err
	}
	readings.Stretch = findStretch(r, result, n)
	if r.Tool.Snug.IsSet() {
		readings.Turn, err = findTurnFromSnug(r, result, n)
	}
	return setting, readings, err
}

func setWrench(t Tool, torque unit.Torque, n *Notes) (setting unit.Torque, pump unit.Pressure, err error) {
	setting = torque
	if t.Multiplier.IsSet() {
		setting = throughMultiplier(t, torque, n)
	}
	if t.Extension.IsSet() {
		setting, err = throughExtension(t, setting, n)
	}
	if err == nil && len(t.Pump) > 0 {
		pump, err = findPumpPressure(t, setting, n)
	}
	return setting, pump, err
}

func throughMultiplier(t Tool, output unit.Torque, n *Notes) unit.Torque {
	efficiency := t.Efficiency.Or(1)
	if !t.Efficiency.IsSet() {
		n.Default("no-multiplier-loss", FieldEfficiency,
			"No loss in the multiplier: right for a calibrated torque ratio, too little for a gear ratio")
	}
	input := tool.MultiplierInput(output, t.Multiplier.Value(), efficiency)
	n.Show("Multiplier input", Is("Tin", input), "T / (i · η)", "output = input × ratio × efficiency",
		Is("T", output), Is("i", t.Multiplier.Value()), Is("η", efficiency))
	return input
}

func throughExtension(t Tool, output unit.Torque, n *Notes) (unit.Torque, error) {
	angle := t.Angle.Or(0)
	if !t.Angle.IsSet() {
		n.Default("straight-extension", FieldAngle, "The extension points straight ahead")
	}
	leverage := tool.Leverage(t.Wrench.Value(), t.Extension.Value(), angle)
	if leverage < leastLeverage {
		return 0, n.Refuse(FieldExtension,
			"Turned back so far, the extension leaves the wrench almost no lever. Check both lengths and the angle.")
	}
	setting := output / unit.Torque(leverage)
	n.Show("Wrench setting", Is("Tw", setting), "T · L / (L + E · cos(θ))", "the lever rule",
		Is("T", output), Is("L", t.Wrench.Value()), Is("E", t.Extension.Value()), Is("θ", angle))
	return setting, nil
}

const overPressure = "the pump pressure may exceed the tool's limit"

func findPumpPressure(t Tool, setting unit.Torque, n *Notes) (unit.Pressure, error) {
	pressure, err := tool.PumpPressure(setting, t.Pump)
	if errors.Is(err, tool.ErrOutsideTable) {
		return 0, n.Refuse(FieldPump,
			"%s lies outside the pump table. Add the rows around it, or use another tool.", setting)
	} else if err != nil {
		return 0, n.Refuse(FieldPump, "Check the hydraulic wrench's figures: %s.", err)
	}
	n.Show("Pump pressure", Is("p", pressure), "", "along a straight line through the maker's figures")
	if pressure > mostWrenchPressure {
		n.Caution("over-pump-rating", FieldPump, overPressure,
			"%s is more than the %s for which most hydraulic wrenches are rated. Check the tool's limit.",
			pressure, mostWrenchPressure)
	}
	return pressure, nil
}

func (t Tool) turnsNut() bool {
	return len(t.Pump) > 0 || t.Extension.IsSet() || t.Multiplier.IsSet() || t.Snug.IsSet()
}

func setTensioner(t Tool, result Result, friction tightening, n *Notes) (Readings, error) {
	if t.turnsNut() {
		return Readings{}, n.Refuse(FieldMethod,
			"A tensioner does not turn the nut, so leave out the wrench's figures, or the tensioner.")
	}
	b, d := result.Bolt, result.Bolt.Thread.Diameter
	grip := t.Grip.Or(5 * d)
	if !t.Grip.IsSet() {
		n.Default("usual-grip", FieldGrip, "A grip of five diameters, %s", grip)
		n.Caution("no-grip", FieldGrip, "the tensioner's load depends on the grip",
			"Give the grip: the shorter it is, the more of the tensioner's load is lost.")
	}
	loss := tool.LoadLossFactor(d, grip)
	out := Readings{LoadLoss: loss, AppliedLoad: result.Preload * unit.Force(loss)}
	n.Show("Load-loss factor", Is("LLF", loss), "max(1.01 + d / l, 1.1)",
		"Powermaster; a tensioner on every bolt", Is("d", d), Is("l", grip))
	n.Show("Applied load", Is("Fa", out.AppliedLoad), "LLF · F", "Powermaster",
		Is("LLF", loss), Is("F", result.Preload))
	if t.RamArea.IsSet() {
		out.Pump = unit.Pressure(out.AppliedLoad.Over(t.RamArea.Value()))
		n.Show("Pump pressure", Is("p", out.Pump), "Fa / A", "Powermaster",
			Is("Fa", out.AppliedLoad), Is("A", t.RamArea.Value()))
	}
	if out.Pump > formula.MostTensionerPressure {
		n.Caution("over-pump-rating", FieldRamArea, overPressure,
			"%s is more than the %s for which many tensioners are rated. Check the tool's limit.",
			out.Pump, formula.MostTensionerPressure)
	}
	if share := unit.Share(out.AppliedLoad / b.YieldLoad()); share > formula.TensionerLimit {
		n.Danger("tensioner-overload", FieldMethod, "the tensioner must pull more than the bolt bears",
			"The tensioner must pull %s, which is %s of the yield load. The limit is %s.",
			out.AppliedLoad, share, formula.TensionerLimit)
	} else {
		n.Advise("tensioner-load", FieldMethod, "The tensioner pulls %s, which is %s of the yield load.",
			out.AppliedLoad, share)
	}
	if result.Preload > formula.PermittedPreload(b.YieldLoad(), friction.screw.Twist(result.ThreadMu)) {
		n.Advise("not-by-wrench", FieldMethod,
			"Do not reach this preload with a wrench: with torsion it exceeds %s of yield.", formula.PermittedUse)
	}
	return out, nil
}

func findStretch(r Request, result Result, n *Notes) unit.Length {
	if !r.Tool.Shank.IsSet() {
		n.Default(code.ThreadInGrip, FieldShank, "Thread all along the grip, with no plain shank")
	}
	b, clamp := result.Bolt, clampOf(r, result.Bolt)
	stretch := clamp.Stretch(result.Preload)
	n.Show("Stretch", Is("δ", stretch), "F · LB / (E · As)", "MIL-HDBK-60, 6.2.1",
		Is("F", result.Preload), Is("LB", clamp.EffectiveLength()), Is("E", b.Spec.Metal.Modulus()),
		Is("As", b.Thread.StressArea()))
	return stretch
}

func findTurnFromSnug(r Request, result Result, n *Notes) (unit.Angle, error) {
	torque, t := r.Tool.Snug.Value(), result.Bolt.Thread
	if torque >= result.Torque || torque <= r.drag() {
		return 0, n.Refuse(FieldSnug, "The snug torque must lie between the prevailing torque and the final %s.",
			result.Torque)
	}
	clamp, snug := clampOf(r, result.Bolt), formula.Preload(result.K, torque-r.drag(), t.Diameter)
	turn := clamp.Turn(result.Preload - snug)
	n.Default("solid-parts", FieldSnug,
		"Solid steel parts, in full contact at the snug torque. A gasket or a gap needs more turn")
	n.Show("Turn from snug", Is("θ", turn), "360° · (F − Fs) · δ / P", "compliance of bolt and plates, after VDI 2230",
		Is("F", result.Preload), Is("Fs", snug), Is("δ", clamp.JointCompliance()), Is("P", t.Pitch))
	return turn, nil
}
