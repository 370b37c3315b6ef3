package joint

import (
	"fmt"
	"math"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/internal/spring"
	"github.com/snug/snug/calc/unit"
)

const vdi = "VDI 2230"

// usualIntroduction is the largest factor in VDI 2230's table: a load that enters
// close to the head.
const usualIntroduction unit.Number = 0.7

func (m *model) findSprings() error {
	b, s := m.Bolt.Bolt, m.Shape
	e, d := b.Spec.Metal.Modulus(), b.Thread.Diameter
	// A tapped part takes load off the plates, as a nut does not.
	var relief unit.Compliance
	if m.nutCompliance = spring.Nut(d, e); s.Tapped != nil {
		m.nutCompliance = spring.TappedHole(d, s.Tapped.modulus)
		relief = m.nutCompliance
	}
	m.BoltCompliance = spring.Bolt(b.Thread, b.Head, s.Shank, s.Grip, e) + m.nutCompliance

	cone := spring.Cone{Face: b.Seat.Face, Hole: s.Hole, Outer: s.Outer, Grip: s.Grip, Tapped: s.Tapped != nil}
	var depth unit.Length
	for _, part := range s.Parts {
		m.PlateCompliance += cone.Layer(depth, depth+part.Thickness, part.modulus)
		depth += part.Thickness
	}
	n := m.req.LoadIntroduction.Or(usualIntroduction)
	if !m.req.LoadIntroduction.IsSet() && m.AxialMax != 0 {
		m.Assume(FieldIntroduction, "A load introduction factor of %s", n)
	}
	if m.LoadFactor = n * unit.Number((m.PlateCompliance+relief)/m.compliance()); m.LoadFactor >= 1 {
		return m.Refuse(FieldIntroduction, "The parts are too soft for this method: the bolt would take all of the load.")
	}

	shape := "cone"
	if s.Outer < cone.Widest() {
		shape = "cone with sleeve"
	}
	m.Show("Bolt compliance", calc.Is("δS", m.BoltCompliance), "", m.Format.Sprintf("%s: head, %s of shank, %s of free thread, engaged thread, and nut or tapped part",
		vdi, s.Shank, s.Grip-s.Shank))
	m.Show("Plate compliance", calc.Is("δP", m.PlateCompliance), "", m.Format.Sprintf("%s: %s, tan φ %s, layer by layer", vdi, shape, unit.Number(cone.Slope())))
	m.Show("Load factor", calc.Is("Φ", m.LoadFactor), "n · (δP + δM) / (δS + δP)", vdi+"; δM counts for a tapped hole only",
		calc.Is("n", n), calc.Is("δP", m.PlateCompliance), calc.Is("δM", relief), calc.Is("δS", m.BoltCompliance))
	return nil
}

func (m *model) compliance() unit.Compliance { return m.BoltCompliance + m.PlateCompliance }

// forceOf returns the change of preload when the grip changes by some length.
func (m *model) forceOf(l unit.Length) unit.Force {
	return unit.Force(float64(l) / float64(m.compliance()))
}

// usualEmbedding sums VDI 2230's guide values for a roughness Rz of 10 to 40 µm.
// Neighbouring layers of one material count as one part.
func (m *model) usualEmbedding() unit.Length {
	thread, face, inner := 3.0, 3.0, 2.0
	if m.shear > 0 {
		face, inner = 4.5, 2.5
	}
	faces, between, washers := 2.0, 0.0, 0.0
	for i, part := range m.Shape.Parts {
		if part.Washer {
			washers++
		} else if i > 0 && !m.Shape.Parts[i-1].Washer && part.modulus+part.tensile != m.Shape.Parts[i-1].modulus+m.Shape.Parts[i-1].tensile {
			between++
		}
	}
	if m.req.Tapped {
		faces, between = 1, between+1
	}
	return unit.Length(thread+faces*face+(max(between, 1)+washers)*inner) / 1000
}

func (m *model) findLosses() error {
	r := m.req
	embedding := r.Embedding.Or(m.usualEmbedding())
	if !r.Embedding.IsSet() {
		m.Assume(FieldEmbedding, "Embedding of %s, for machined faces with no paint and no shims", embedding)
	}
	m.EmbeddingLoss = m.forceOf(embedding)
	springs := []calc.Term{calc.Is("δS", m.BoltCompliance), calc.Is("δP", m.PlateCompliance)}
	m.Show("Embedding loss", calc.Is("FZ", m.EmbeddingLoss), "fZ / (δS + δP)", vdi, append(springs, calc.Is("fZ", embedding))...)

	assembly := r.Assembly.Or(20)
	if !r.Assembly.IsSet() && (r.Service.IsSet() || r.Coldest.IsSet()) {
		m.Assume(FieldAssembly, "Assembly at %s", assembly)
	} else if !r.Service.IsSet() {
		m.Assume(FieldService, "Service at the temperature of assembly")
	}
	for _, t := range []unit.Temperature{r.Service.Or(assembly), r.Coldest.Or(assembly)} {
		if math.Abs(float64(t-assembly)) < 1e-9 {
			continue
		}
		growth, err := m.growth(t - assembly)
		if err != nil {
			return err
		}
		change := m.forceOf(growth)
		m.gain, m.loss = max(m.gain, change), max(m.loss, -change)
		m.Show(m.Format.Sprintf("Thermal change at %s", t), calc.Is("ΔF", change), "Δl / (δS + δP)",
			"Δl is the parts' growth less the bolt's, Σ l · (αP − αS) · ΔT", append(springs, calc.Is("Δl", growth))...)
		if t < -40-1e-9 || t > 120+1e-9 {
			m.Warn(calc.Caution, FieldService, "%s lies outside the range of the material figures. Heat lowers strength and stiffness, and cold embrittles: none of that is counted.", t)
		}
	}
	if m.ThermalChange = m.gain; m.loss > m.gain {
		m.ThermalChange = -m.loss
	}
	return nil
}

// growth returns how much more the parts lengthen than the bolt.
func (m *model) growth(warming unit.Temperature) (total unit.Length, err error) {
	bolt := map[fastener.Metal]unit.Number{fastener.Steel: steelExpansion, fastener.Stainless: 16, fastener.Titanium: 8.6}[m.Bolt.Bolt.Spec.Metal]
	layer := 0
	for _, part := range m.Shape.Parts {
		if part.expansion == 0 {
			_, field := LayerField(layer)
			return 0, m.Refuse(field, "A change of temperature needs the expansion of %s.", fmt.Sprint("layer ", layer+1))
		}
		if !part.Washer {
			layer++
		}
		total += part.Thickness * unit.Length(part.expansion-bolt) * 1e-6 * unit.Length(warming)
	}
	return total, nil
}

// state is the joint in service at one tightening torque.
type state struct {
	held     unit.Force // the lowest preload, after embedding and the worse temperature
	residual unit.Force
	peak     unit.Force // the highest force in the bolt
	torsion  unit.Stress
}

// at returns the state at some multiple of the preload that was solved for.
func (m *model) at(scale float64) state {
	held := m.Bolt.PreloadMin*unit.Force(scale) - m.EmbeddingLoss - m.loss
	return state{
		held:     held,
		residual: held - unit.Force(1-m.LoadFactor)*m.AxialMax,
		peak:     m.Bolt.PreloadMax*unit.Force(scale) + m.gain + unit.Force(m.LoadFactor)*m.AxialMax,
		// In service VDI 2230 takes the elastic torsion, with 2 for the 1.5 of assembly.
		torsion: m.Bolt.Torsion * unit.Stress(scale) * 2 / 1.5,
	}
}
