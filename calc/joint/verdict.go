package joint

import (
	"math"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/unit"
)

// Name returns what the check is against, for a reader.
func (k Kind) Name() string {
	if k == Pressure {
		return "bearing pressure"
	}
	return string(k)
}

// Figure returns the check's factor, rounded down so that 0.996 never shows as 1.
func (c Check) Figure(f unit.Format) string {
	if c.Skipped != "" {
		return c.Skipped
	}
	if c.Factor >= 100 {
		return "over 99"
	}
	return f.Fixed(unit.Number(math.Floor(float64(c.Factor)*100+1e-9)/100), 2)
}

// governing returns the check that fails worst or, if none fails, is nearest to
// its margin.
func governing(checks []Check) Check {
	rank := func(c Check) unit.Number {
		switch {
		case c.Skipped != "":
			return unit.Number(math.Inf(1))
		case c.Factor < 1:
			return c.Factor - 1
		}
		return c.Factor / c.Margin
	}
	worst := checks[0]
	for _, c := range checks {
		if rank(c) < rank(worst) {
			worst = c
		}
	}
	return worst
}

func (m *model) conclude() {
	worst := governing(m.Checks)
	name, figure := worst.Kind.Name(), worst.Figure(m.Format)
	if worst.Verdict() != calc.OK {
		m.Mend = m.mend(worst.Kind)
	}
	switch {
	case m.Bolt.Verdict == calc.Danger:
		m.Mend = "Tighten to less, or use a larger or a stronger bolt."
		m.Conclude(calc.Danger, "at assembly, %s", m.Bolt.Reason)
	case m.LowestPreload == 0:
		m.Mend = "A longer, thinner bolt keeps more of its preload, and so do materials that expand alike."
		m.Conclude(calc.Danger, "the joint opens, as embedding and temperature take all of the preload")
	case m.Open:
		m.Conclude(calc.Danger, "the joint opens under the axial load: separation %s", figure)
	case worst.Verdict() == calc.Danger:
		m.Conclude(calc.Danger, "fails by %s: %s", name, figure)
	case worst.Verdict() == calc.Caution:
		m.Conclude(calc.Caution, "holds, but %s is close: %s", name, figure)
	case m.stripsFirst():
		m.Mend = m.mend(Stripping)
		m.Conclude(calc.Caution, "%s would strip before the bolt breaks", m.weakerThread())
	default:
		m.Conclude(calc.OK, "holds, with %s nearest to its limit: %s", name, figure)
	}
}

func (m *model) mend(k Kind) string {
	switch k {
	case Yield:
		return "Tighten to less, or use a larger or a stronger bolt."
	case Fatigue:
		return "Use a larger bolt, or a longer one in stiffer parts. A higher grade does not help."
	case Slip:
		return "Raise the preload or the friction between the parts, or share the shear among more bolts."
	case Separation:
		return "Raise the preload, with a larger bolt or a more exact tightening method, or share the load among more bolts."
	case Stripping:
		if m.stripsFirst() {
			return m.Format.Sprintf("Engage at least %s of thread, or fit an insert.", m.EngagementNeeded)
		}
		return "Engage more thread, or tighten to less."
	}
	where, hasWasher := "head", m.req.HeadWasher
	if m.pressureUnderTheNut {
		where, hasWasher = "nut", m.req.NutWasher
	}
	if hasWasher {
		return "Tighten to less, or put a thicker washer or a harder part under the " + where + "."
	}
	return "A hardened washer under the " + where + " would spread the load."
}

// Figures returns the joint's forces and compliances, as pairs of a name and a value.
func (r Result) Figures() [][2]string {
	f, b := r.Format, r.Bolt
	figures := [][2]string{
		{"Torque", f.Show(b.Torque)},
		{"Preload at assembly", f.Sprintf("%s to %s", b.PreloadMin, b.PreloadMax)},
		{"Embedding loss", f.Show(r.EmbeddingLoss)},
	}
	if r.ThermalChange != 0 {
		figures = append(figures, [2]string{"Thermal change", f.Show(r.ThermalChange)})
	}
	if !r.Open {
		figures = append(figures, [2]string{"Residual clamp force", f.Show(r.ResidualClamp)}, [2]string{"Load factor", f.Show(r.LoadFactor)})
	}
	figures = append(figures, [2]string{"Bolt compliance", f.Show(r.BoltCompliance)}, [2]string{"Plate compliance", f.Show(r.PlateCompliance)})
	if r.Shape.Tapped != nil {
		figures = append(figures, [2]string{"Engagement needed", f.Show(r.EngagementNeeded)}, [2]string{"Torque that strips the thread", f.Show(r.StrippingTorque)})
	}
	return figures
}

// Summary returns the result as lines of plain text.
func (r Result) Summary() []string {
	lines := []string{r.Format.Sprintf("%s through %s", r.Bolt.Bolt, r.Shape.Grip)}
	for _, figure := range r.Figures() {
		lines = append(lines, figure[0]+": "+figure[1])
	}
	for _, c := range r.Checks {
		lines = append(lines, "Safety against "+c.Kind.Name()+": "+c.Figure(r.Format))
	}
	if r.Mend != "" {
		lines = append(lines, r.Mend)
	}
	return append(lines, Limits)
}
