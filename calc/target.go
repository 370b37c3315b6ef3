package calc

import (
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/internal/formula"
	"github.com/snug/snug/calc/unit"
)

const (
	usualShare    unit.Share  = 0.75 // of proof load, for a joint that is taken apart again (Shigley, 8-31)
	serviceFactor unit.Number = 2.5
)

// aim is the preload to tighten to, and the target that it comes from, in words.
type aim struct {
	preload unit.Force
	basis   string
}

func findPreload(r Request, b Bolt, friction tightening, h hole, scatter unit.Share, n *Notes) (aim, error) {
	t, f := r.Target, n.Format
	switch {
	case t.Force.IsSet():
		n.Show("Preload", Is("F", t.Force.Value()), "", "as given")
		return aim{t.Force.Value(), f.Exact(unit.Amount(t.Force))}, nil
	case t.Stretch.IsSet():
		return aimAtStretch(r, b, n), nil
	case t.Torque.IsSet():
		k, d := friction.from.k, b.Thread.Diameter
		preload := formula.Preload(k, t.Torque.Value()-r.drag(), d)
		n.Show("Preload from the torque", Is("F", preload), "(T − Tp) / (K · d)", "Shigley, 8-27",
			Is("T", t.Torque.Value()), Is("Tp", r.drag()), Is("K", k), Is("d", d))
		return aim{preload, f.Exact(unit.Amount(t.Torque))}, nil
	case t.ServiceLoad.IsSet():
		return aimAtServiceLoad(t, n), nil
	case t.VDI:
		// With a conversion, the preload must be permitted at both frictions.
		mu := max(friction.from.threadMu, friction.to.threadMu)
		preload := formula.PermittedPreload(b.YieldLoad(), friction.screw.Twist(mu))
		showPermitted(preload, b, friction.screw.Slope(mu), n)
		return aim{preload, "the VDI 2230 permitted preload"}, nil
	case t.Stress.IsSet():
		return aimAtStress(t, b.Thread, t.Stress.Value(), f.Exact(unit.Amount(t.Stress)),
			"σ", n, Is("σ", t.Stress.Value())), nil
	case t.OfYield.IsSet():
		return aimAtShare(t, b.Thread, t.OfYield.Value(), strength{"yield", "Rp", b.Strength.Yield}, n), nil
	case t.OfTensile.IsSet() && b.Strength.Tensile == 0:
		return aim{}, n.Refuse(FieldTensile,
			"A share of tensile strength needs that strength, such as “tensile 800 MPa”.")
	case t.OfTensile.IsSet():
		return aimAtShare(t, b.Thread, t.OfTensile.Value(), strength{"tensile strength", "Rm", b.Strength.Tensile}, n),
			nil
	case t.OfProof.IsSet():
		return aimAtShare(t, b.Thread, t.OfProof.Value(), proofOf(b), n), nil
	case h != hole{}:
		return aimInHole(h, t, b, friction, scatter, n), nil
	}
	return aimAsUsual(t, b, friction, n), nil
}

func aimAtStretch(r Request, b Bolt, n *Notes) aim {
	clamp, stretch := clampOf(r, b), r.Target.Stretch
	preload := clamp.Preload(stretch.Value())
	n.Show("Preload from the stretch", Is("F", preload), "δ · E · As / LB",
		"MIL-HDBK-60, 6.2.1", Is("δ", stretch.Value()),
		Is("E", b.Spec.Metal.Modulus()), Is("As", b.Thread.StressArea()), Is("LB", clamp.EffectiveLength()))
	return aim{preload, n.Format.Sprintf("a stretch of %s", unit.Amount(stretch))}
}

func aimAtServiceLoad(t Target, n *Notes) aim {
	factor, load := t.Factor.Or(serviceFactor), t.ServiceLoad.Value()
	if !t.Factor.IsSet() {
		n.Default("usual-service-factor", FieldFactor, "A preload of %s times the service load", factor)
	}
	preload := load * unit.Force(factor)
	n.Show("Preload", Is("F", preload), "n · FA", "the service load times its factor", Is("n", factor), Is("FA", load))
	return aim{preload, n.Format.Sprintf("%s × %s", factor, unit.Amount(t.ServiceLoad))}
}

// usualPreload returns 75 % of proof on an area, or less where tension and torsion would exceed 90 % of yield.
func usualPreload(b Bolt, area unit.Area, twist float64) (preload unit.Force, isLowered bool) {
	usual, permitted := (unit.Stress(usualShare) * b.Strength.Proof).On(area),
		formula.PermittedPreload(b.YieldLoad(), twist)
	return min(usual, permitted), permitted < usual
}

func aimAsUsual(t Target, b Bolt, friction tightening, n *Notes) aim {
	area, _ := targetArea(t, b.Thread)
	preload, isLowered := usualPreload(b, area, friction.twist())
	if !isLowered {
		n.Default("usual-preload", FieldTarget, "A preload of %s of proof load", usualShare)
		return aimAtShare(t, b.Thread, usualShare, proofOf(b), n)
	}
	n.Default("lowered-preload", FieldTarget,
		"A preload of %s of proof load: at the usual %s, tension and torsion would exceed %s of yield",
		b.OfProof(preload), usualShare, formula.PermittedUse)
	showPermitted(preload, b, friction.screw.Slope(friction.to.threadMu), n)
	return aim{preload, n.Format.Sprintf("%s of proof", b.OfProof(preload))}
}

func showPermitted(preload unit.Force, b Bolt, slope float64, n *Notes) {
	t := b.Thread
	n.Show("Preload at 90 % of yield", Is("F", preload), "0.9 · Rp · As / √(1 + 3 · (1.5 · t · d2 / ds)²)", "VDI 2230",
		Is("Rp", b.Strength.Yield), Is("As", t.StressArea()), Is("t", unit.Number(slope)),
		Is("d2", t.PitchDiameter()), Is("ds", t.StressDiameter()))
}

// targetArea returns the area on which a target stress acts, and its symbol.
func targetArea(t Target, thread fastener.Thread) (unit.Area, string) {
	if t.RootArea {
		return thread.RootArea(), "Ar"
	}
	return thread.StressArea(), "As"
}

// strength is one of a bolt's strengths, with its name and its symbol.
type strength struct {
	name, symbol string
	stress       unit.Stress
}

func proofOf(b Bolt) strength { return strength{"proof", "Sp", b.Strength.Proof} }

func aimAtShare(t Target, thread fastener.Thread, share unit.Share, of strength, n *Notes) aim {
	basis := n.Format.Digits(4).Sprintf("%s of %s", share, of.name)
	return aimAtStress(t, thread, unit.Stress(share)*of.stress, basis, "x · "+of.symbol,
		n, Is("x", share), Is(of.symbol, of.stress))
}

func aimAtStress(t Target, thread fastener.Thread, stress unit.Stress, basis, written string, n *Notes, inputs ...Term) aim {
	area, symbol := targetArea(t, thread)
	if t.RootArea {
		basis += " on the root area"
		n.Show("Root area", Is("Ar", area), "π / 4 · d3²", "ASME PCC-1", Is("d3", thread.RootDiameter()))
	}
	n.Show("Preload", Is("F", stress.On(area)), written+" · "+symbol, "the target", append(inputs, Is(symbol, area))...)
	return aim{stress.On(area), basis}
}

func findTorque(r Request, friction tightening, preload unit.Force, n *Notes) unit.Torque {
	if r.Target.Torque.IsSet() && !r.converts() {
		return r.Target.Torque.Value()
	}
	k, d, symbol := friction.to.k, friction.screw.Thread.Diameter, "K"
	if r.converts() {
		symbol = "K2"
	}
	torque := formula.Torque(k, preload, d) + r.drag()
	written, inputs := symbol+" · F · d", []Term{Is(symbol, k), Is("F", preload), Is("d", d)}
	if r.drag() > 0 {
		written, inputs = written+" + Tp", append(inputs, Is("Tp", r.drag()))
	}
	n.Show("Torque", Is("T", torque), written, "Shigley, 8-27", inputs...)
	return torque
}
