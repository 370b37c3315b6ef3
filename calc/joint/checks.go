package joint

import (
	"math"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/unit"
)

// checks returns every check of a state, and with notes also shows its working.
// The margins of slip and fatigue are VDI 2230's; the others are Snug's own.
func (m *model) checks(s state, notes *calc.Notes) []Check {
	if notes == nil {
		notes = new(calc.Notes)
	}
	all := []Check{
		{Kind: Yield, Margin: 1.05}, {Kind: Pressure, Margin: 1.1}, {Kind: Slip, Margin: 1.2},
		{Kind: Separation, Margin: 1.2}, {Kind: Fatigue, Margin: 1.2}, {Kind: Stripping, Margin: 1.2},
	}
	for i, factor := range []func(state, *calc.Notes) (unit.Number, string){m.yield, m.pressure, m.slip, m.separation, m.fatigue, m.stripping} {
		if s.residual <= 0 && all[i].Kind != Separation {
			all[i].Skipped = "the joint opens"
			continue
		}
		all[i].Factor, all[i].Skipped = factor(s, notes)
	}
	return all
}

func (m *model) yield(s state, notes *calc.Notes) (unit.Number, string) {
	b := m.Bolt.Bolt
	tension := s.peak.Over(b.Thread.StressArea())
	factor := unit.Number(float64(b.Strength.Yield) / math.Sqrt(float64(tension*tension+3*s.torsion*s.torsion/4)))
	notes.Show("Safety against yield", calc.Is("SF", factor), "Rp / √((FS / As)² + 3 · (0.5 · τ)²)", vdi+"; half of the torsion stays in service",
		calc.Is("Rp", b.Strength.Yield), calc.Is("FS", s.peak), calc.Is("As", b.Thread.StressArea()), calc.Is("τ", s.torsion))
	return factor, ""
}

// bearing returns the outer diameter that presses on the part at one end of the
// stack, and that part. A washer widens it by 1.6 times its thickness.
func (m *model) bearing(end, inwards int) (unit.Length, Part) {
	face, part := m.Bolt.Bolt.Seat.Face, m.Shape.Parts[end]
	if part.Washer {
		washer, _ := m.Bolt.Bolt.Thread.Washer()
		face, part = max(face, min(face+1.6*part.Thickness, washer)), m.Shape.Parts[end+inwards]
	}
	return min(face, m.Shape.Outer), part
}

func (m *model) pressure(s state, notes *calc.Notes) (unit.Number, string) {
	under := func(where string, end, inwards int) unit.Number {
		face, part := m.bearing(end, inwards)
		factor := unit.Number(part.pressure / s.peak.Over(face.Circle()-m.chamfer.Circle()))
		notes.Show("Safety against pressure under the "+where, calc.Is("SP", factor), "pG · π / 4 · (dW² − dha²) / FS", vdi+"; on "+part.Name,
			calc.Is("pG", part.pressure), calc.Is("dW", face), calc.Is("dha", m.chamfer), calc.Is("FS", s.peak))
		return factor
	}
	head := under("head", 0, 1)
	if m.req.Tapped {
		return head, ""
	}
	nut := under("nut", len(m.Shape.Parts)-1, -1)
	m.pressureUnderTheNut = nut < head
	return min(head, nut), ""
}

func (m *model) slip(s state, notes *calc.Notes) (unit.Number, string) {
	if m.shear == 0 {
		return 0, "no shear load"
	}
	factor := unit.Number(s.residual/m.shear) * unit.Number(m.friction) * m.planes
	notes.Show("Safety against slip", calc.Is("SG", factor), "FKR · µT · q / FQ", vdi,
		calc.Is("FKR", s.residual), calc.Is("µT", m.friction), calc.Is("q", m.planes), calc.Is("FQ", m.shear))
	return factor, ""
}

func (m *model) separation(s state, notes *calc.Notes) (unit.Number, string) {
	switch {
	case s.held <= 0:
		return 0, ""
	case m.AxialMax == 0:
		return 0, "no axial load"
	}
	factor := unit.Number(s.held/m.AxialMax) / (1 - m.LoadFactor)
	notes.Show("Safety against separation", calc.Is("S0", factor), "FV / ((1 − Φ) · FA)", "Shigley, 8-30, at the lowest preload in service",
		calc.Is("FV", s.held), calc.Is("Φ", m.LoadFactor), calc.Is("FA", m.AxialMax))
	return factor, ""
}

func (m *model) fatigue(_ state, notes *calc.Notes) (unit.Number, string) {
	swing := m.AxialMax - m.axialMin
	if swing <= 1e-9*m.AxialMax {
		return 0, "no alternating load"
	}
	t := m.Bolt.Bolt.Thread
	amplitude := (unit.Force(m.LoadFactor) * swing / 2).Over(t.StressArea())
	factor := unit.Number(t.EnduranceLimit() / amplitude)
	notes.Show("Stress amplitude", calc.Is("σa", amplitude), "Φ · ΔFA / (2 · As)", vdi, calc.Is("Φ", m.LoadFactor), calc.Is("ΔFA", swing), calc.Is("As", t.StressArea()))
	notes.Show("Safety against fatigue", calc.Is("SD", factor), "σASV / σa", vdi+"; σASV = 0.85 (150 / d + 45) MPa", calc.Is("σASV", t.EnduranceLimit()), calc.Is("σa", amplitude))
	return factor, ""
}

// tensile returns the bolt's tensile strength. For a bolt of the user's own that
// lacks one, it is as much above yield as in class 8.8.
func (m *model) tensile() unit.Stress {
	s := m.Bolt.Bolt.Strength
	if s.Tensile == 0 {
		return s.Yield / 0.8
	}
	return s.Tensile
}

// threadStrength returns the force that shears each millimetre of engaged
// thread, for the weaker of the two threads, and whether that is the bolt's.
//
// On the basic 60° profile the tapped thread shears over 7/8 of a cylinder at the
// major diameter, and the bolt's over 3/4 of one at the minor diameter. The shear
// strength is the tensile strength over √3, which is below every ratio that
// VDI 2230 lists for bolts.
func (m *model) threadStrength() (perMillimetre unit.Force, bolts bool) {
	t := m.Bolt.Bolt.Thread
	shears := func(share float64, diameter unit.Length, tensile unit.Stress) unit.Force {
		return (tensile / unit.Stress(math.Sqrt(3))).On(unit.Area(share * math.Pi * float64(diameter)))
	}
	tapped, bolt := shears(7./8, t.Diameter, m.Shape.Tapped.tensile), shears(3./4, t.Diameter-1.082532*t.Pitch, m.tensile())
	return min(tapped, bolt), bolt < tapped
}

// findStripping leaves one pitch of the engagement out, for the chamfers.
func (m *model) findStripping() {
	t := m.Bolt.Bolt.Thread
	var strength unit.Force
	strength, m.stripsBolt = m.threadStrength()
	m.strips = strength * unit.Force(m.Shape.Tapped.Thickness-t.Pitch)
	m.EngagementNeeded = unit.Length(m.tensile().On(t.StressArea())/strength) + t.Pitch
	drag := m.line.Bolt.Prevailing.Or(0)
	m.StrippingTorque = (m.Bolt.Torque-drag)*unit.Torque(m.strips/m.Bolt.PreloadMax) + drag
}

func (m *model) stripping(s state, notes *calc.Notes) (unit.Number, string) {
	if m.Shape.Tapped == nil {
		return 0, "a full nut"
	}
	factor := unit.Number(m.strips / s.peak)
	notes.Show("Force that strips "+m.weakerThread(), calc.Is("Fstrip", m.strips), "", "the shear area of the basic profile, less one pitch, at Rm / √3")
	notes.Show("Safety against stripping", calc.Is("SA", factor), "Fstrip / FS", "at the highest force in the bolt", calc.Is("Fstrip", m.strips), calc.Is("FS", s.peak))
	return factor, ""
}

func (m *model) weakerThread() string {
	if m.stripsBolt {
		return "the bolt's thread"
	}
	return "the tapped thread"
}

func (m *model) stripsFirst() bool {
	return m.Shape.Tapped != nil && m.Shape.Tapped.Thickness < m.EngagementNeeded*(1-1e-9)
}

func (m *model) judge() {
	if m.Shape.Tapped != nil {
		m.findStripping()
	}
	s, b := m.at(1), m.Bolt
	m.Open, m.ResidualClamp, m.LowestPreload = s.residual <= 0, max(s.residual, 0), max(s.held, 0)
	factor, load := calc.Is("Φ", m.LoadFactor), calc.Is("FA", m.AxialMax)
	m.Show("Lowest preload in service", calc.Is("FV", s.held), "Fmin − FZ − ΔF", vdi+"; at the worse temperature",
		calc.Is("Fmin", b.PreloadMin), calc.Is("FZ", m.EmbeddingLoss), calc.Is("ΔF", m.loss))
	if !m.Open {
		m.Show("Residual clamp force", calc.Is("FKR", s.residual), "FV − (1 − Φ) · FA", vdi, calc.Is("FV", s.held), factor, load)
		m.Show("Highest force in the bolt", calc.Is("FS", s.peak), "Fmax + ΔF + Φ · FA", vdi+"; at the worse temperature, before embedding",
			calc.Is("Fmax", b.PreloadMax), calc.Is("ΔF", m.gain), factor, load)
	}
	m.Checks = m.checks(s, &m.Notes)

	if m.stripsFirst() {
		m.Warn(calc.Caution, FieldEngagement, "With %s engaged, %s strips before the bolt breaks, by the formula at about %s. Real threads can strip well before that. It needs %s.",
			m.Shape.Tapped.Thickness, m.weakerThread(), m.StrippingTorque, m.EngagementNeeded)
	}
	if b.TopStress() > b.Bolt.Strength.Yield && b.Verdict != calc.Danger {
		m.Warn(calc.Caution, calc.FieldTarget, "At the top of the preload band, the bolt yields as it is tightened.")
	}
	if m.Check(Fatigue).Skipped == "" && (b.Bolt.Spec.Metal != fastener.Steel || b.Bolt.Strength.Yield < 550) {
		m.Warn(calc.OK, calc.FieldGrade, "The endurance limit is that of heat-treated steel, and only a guide for this grade.")
	}
	m.conclude()
}
