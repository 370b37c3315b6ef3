package joint

import (
	"math"
	"slices"
	"strings"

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

// Figures returns the joint's forces and compliances, as pairs of a name and a value.
func (r Result) Figures() [][2]string {
	f, b := r.Format, r.Bolt
	figures := [][2]string{
		{"Torque", f.Show(b.Torque)},
		{"Preload at assembly", f.Sprintf("%s to %s", b.PreloadMin, b.PreloadMax)},
		{"Embedding loss", f.Show(r.EmbeddingLoss)},
	}
	if r.Group == nil {
		figures = slices.Insert(figures, 1, [2]string{"Axial load", f.Show(r.AxialMax)},
			[2]string{"Shear load", f.Show(r.shear)})
	}
	if r.ThermalChange != 0 {
		figures = append(figures, [2]string{"Thermal change", f.Show(r.ThermalChange)})
	}
	if !r.Open {
		figures = append(figures, [2]string{"Residual clamp force", f.Show(r.ResidualClamp)},
			[2]string{"Load factor", f.Show(r.LoadFactor)})
	}
	figures = append(figures, [2]string{"Bolt compliance", f.Show(r.BoltCompliance)},
		[2]string{"Plate compliance", f.Show(r.PlateCompliance)})
	if r.Shape.Tapped != nil {
		figures = append(figures, [2]string{"Engagement needed", f.Show(r.EngagementNeeded)},
			[2]string{"Torque that strips the thread", f.Show(r.StrippingTorque)})
	}
	return figures
}

// Summary returns the result as lines of plain text.
func (r Result) Summary() []string {
	lines := []string{r.Format.Sprintf("%s through %s", r.Bolt.Bolt, r.Shape.Grip)}
	if g := r.Group; g != nil {
		lines = append(lines, strings.TrimSpace(r.Format.Sprintf(
			"A group of %d, with a shear of up to %s and a tension of up to %s on one. Bolt %d governs. %s",
			len(g.Bolts), g.WorstShear, g.WorstAxial, g.Governing+1, g.Method)))
	}
	for _, figure := range r.Figures() {
		lines = append(lines, figure[0]+": "+figure[1])
	}
	for _, c := range r.Checks {
		lines = append(lines, "Safety against "+c.Kind.Name()+": "+c.Figure(r.Format))
	}
	if r.Mend != "" {
		lines = append(lines, r.Mend)
	}
	return append(lines, r.Scope())
}
