package joint

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/internal/spell"
	"github.com/snug/snug/calc/line"
	"github.com/snug/snug/calc/unit"
)

// model is a joint with every default filled in.
type model struct {
	Result
	req   Request
	line  line.Line
	style unit.Style

	chamfer             unit.Length
	axialMin, shear     unit.Force
	friction            unit.Friction
	planes              unit.Number
	gain, loss          unit.Force // from temperature; neither is negative
	nutCompliance       unit.Compliance
	strips              unit.Force
	stripsBolt          bool // the bolt's thread is the weaker one
	pressureUnderTheNut bool
}

// Solve checks a joint. An impossible one gives a [*calc.Error], and a bolt line
// that cannot be read a [*line.Error].
func Solve(r Request, style unit.Style) (Result, error) {
	m, err := build(r, style)
	if err != nil {
		return Result{}, err
	}
	m.judge()
	return m.Result, nil
}

func build(r Request, style unit.Style) (*model, error) {
	m := &model{req: r, style: style}
	var err error
	if m.line, err = line.Parse(r.Bolt); err != nil {
		return nil, err
	}
	m.Format = style.For(m.line.Bolt.Thread.Inch)
	for _, step := range []func() error{m.check, m.stack, m.solveBolt, m.measure, m.fitBolt, m.load, m.findSprings, m.findLosses} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	return m, nil
}

func (m *model) check() error {
	r, f := m.req, m.Format
	const mostForce = 1e9
	switch {
	case m.line.Bolt.Thread == fastener.Thread{}:
		return m.Refuse(calc.FieldSize, "Give the bolt's size, such as M12 or 1/2-13.")
	case len(r.Layers) == 0 || len(r.Layers) > MaxLayers:
		return m.Refuse(FieldLayers, "A joint has from 1 to %d layers, and this one has %d.", MaxLayers, len(r.Layers))
	case !r.Tapped && (r.Engagement.IsSet() || r.TappedPart != Material{}):
		return m.Refuse(FieldType, "An engagement and a tapped material belong to a tapped hole, and this is a through bolt.")
	case r.Tapped && r.NutWasher:
		return m.Refuse(FieldWashers, "A tapped hole has no nut to put a washer under.")
	case r.AxialMin.IsSet() && !r.AxialMax.IsSet():
		return m.Refuse(FieldAxialMax, "Give the highest axial load too.")
	case r.Planes.Number != math.Trunc(r.Planes.Number):
		return m.Refuse(FieldPlanes, "The number of slip planes must be a whole number.")
	}
	return cmp.Or(
		FieldAxialMax.Blame(r.AxialMax.Check("The highest axial load", 0, mostForce, f)),
		FieldAxialMin.Blame(r.AxialMin.Check("The lowest axial load", -mostForce, r.AxialMax.Or(0), f)),
		FieldShear.Blame(r.Shear.Check("The shear load", 0, mostForce, f)),
		FieldFriction.Blame(r.Friction.Check("The friction between the parts", 0.01, 1, f)),
		FieldPlanes.Blame(r.Planes.Check("The number of slip planes", 1, MaxLayers, f)),
		FieldIntroduction.Blame(r.LoadIntroduction.Check("The load introduction factor", 0.01, 1, f)),
		FieldEmbedding.Blame(r.Embedding.Check("The embedding", 0, 0.5, f)),
		FieldAssembly.Blame(r.Assembly.Check("The temperature at assembly", -60, 200, f)),
		FieldService.Blame(r.Service.Check("The temperature in service", -200, 600, f)),
		FieldColdest.Blame(r.Coldest.Check("The coldest temperature", -200, r.Service.Or(r.Assembly.Or(20)), f)))
}

// steelExpansion is that of 34CrMo4, a bolt steel, in millionths per kelvin.
const steelExpansion = 11.5

func (m *model) material(given Material, field calc.Field, what string) (listed, error) {
	f := m.Format
	found, known := findMaterial(given.Name)
	switch own := given.Modulus.IsSet() && given.Tensile.IsSet(); {
	case known && foldName(given.Name) != foldName(found.name):
		text := fmt.Sprintf("“%s” is taken as %s", given.Name, found.name)
		if !slices.ContainsFunc(m.Assumed, func(a calc.Assumption) bool { return a.Text == text }) {
			m.Assume(field, "%s", text)
		}
	case known, own:
	case given.Name == "" || given != Material{Name: given.Name}:
		return found, m.Refuse(field, "Give the material of %s: a listed one, or its modulus and its tensile strength.", what)
	default:
		return found, m.Refuse(field, "Snug does not list the material “%s” of %s.%s Name a listed one, or give its modulus and its tensile strength.",
			given.Name, what, spell.Hint(given.Name, slices.Concat(MaterialNames())))
	}
	err := cmp.Or(given.Modulus.Check("The modulus of "+what, 500, 700000, f), given.Tensile.Check("The tensile strength of "+what, 5, 3000, f),
		given.Pressure.Check("The limiting pressure of "+what, 5, 4000, f), given.Expansion.Check("The expansion of "+what+", in millionths per kelvin,", 0.1, 250, f))
	if err != nil {
		return found, field.Blame(err)
	}
	if known && found.expansion == 0 {
		found.expansion = steelExpansion // only steels lack one
	}
	if given.Tensile.IsSet() && !given.Pressure.IsSet() {
		found.pressure = given.Tensile.Value()
		m.Assume(field, "The limiting pressure of %s is its tensile strength", what)
	}
	return listed{name: cmp.Or(given.Name, "own material"), tensile: given.Tensile.Or(found.tensile), pressure: given.Pressure.Or(found.pressure),
		modulus: given.Modulus.Or(found.modulus), expansion: given.Expansion.Or(found.expansion)}, nil
}

// stack lays the washers and the layers, which gives the grip.
func (m *model) stack() error {
	r, s := m.req, &m.Shape
	_, thickness := m.line.Bolt.Thread.Washer()
	washer := Part{"washer", thickness, true, listed{modulus: fastener.Steel.Modulus(), expansion: steelExpansion}}
	if r.HeadWasher {
		s.Parts = append(s.Parts, washer)
	}
	for i, layer := range r.Layers {
		what := fmt.Sprint("layer ", i+1)
		thicknessField, materialField := LayerField(i)
		if !layer.Thickness.IsSet() {
			return m.Refuse(thicknessField, "Give the thickness of %s.", what)
		}
		material, err := m.material(layer.Material, materialField, what)
		if err := cmp.Or(thicknessField.Blame(layer.Thickness.Check("The thickness of "+what, 0.01, 5000, m.Format)), err); err != nil {
			return err
		}
		s.Parts = append(s.Parts, Part{Name: material.name, Thickness: layer.Thickness.Value(), listed: material})
	}
	if r.NutWasher {
		s.Parts = append(s.Parts, washer)
	}
	if r.HeadWasher || r.NutWasher {
		m.Assume(FieldWashers, "Hardened plain washers, %s thick", thickness)
	}
	for _, part := range s.Parts {
		s.Grip += part.Thickness
	}
	return nil
}

func (m *model) solveBolt() (err error) {
	b, grip := &m.line.Bolt, m.Shape.Grip
	if m.req.TighteningFactor.IsSet() {
		if b.TighteningFactor.IsSet() && b.TighteningFactor != m.req.TighteningFactor {
			return m.Refuse(calc.FieldScatter, "The bolt's line and the joint give two tightening factors. Keep one.")
		}
		b.TighteningFactor = m.req.TighteningFactor
	}
	t := &b.Tool
	if t.Grip.IsSet() && math.Abs(float64(t.Grip.Value()/grip)-1) > 0.02 {
		return m.Refuse(calc.FieldGrip, "The bolt's line gives a grip of %s, and the parts add up to %s. Leave it out of the line.", t.Grip.Value(), grip)
	}
	if b.Length.Or(grip+1) <= grip {
		return m.Refuse(calc.FieldLength, "A bolt of %s does not reach through %s of parts.", b.Length.Value(), grip)
	}
	if b.Target.Stretch.IsSet() || t.Snug.IsSet() || t.Shank.IsSet() || t.RamArea.IsSet() || b.Method == fastener.Tensioner {
		t.Grip = unit.Of[unit.Length](float64(grip), unit.Millimetre)
	}
	if m.Bolt, err = m.line.Solve(m.style); err != nil {
		return err
	}
	m.Format, m.Assumed = m.Bolt.Format, append(m.Assumed, m.Bolt.Assumed...)
	m.Warnings, m.Working = slices.Clone(m.Bolt.Warnings), slices.Clone(m.Bolt.Working)
	return nil
}

// measure settles the diameters.
func (m *model) measure() error {
	r, s, f := m.req, &m.Shape, m.Format
	d, seat := m.Bolt.Bolt.Thread.Diameter, m.Bolt.Bolt.Seat
	s.Hole, s.Outer = r.Hole.Or(seat.Hole), r.Outer.Or(3*seat.Face)
	m.chamfer = r.Chamfer.Or(s.Hole)
	if !r.Hole.IsSet() {
		m.Assume(FieldHole, "A hole of %s", s.Hole)
	}
	if !r.Outer.IsSet() {
		m.Assume(FieldOuter, "Solid material for %s around the bolt", s.Outer)
	}
	const rim = 0.99 // leaves the head something to bear on
	return cmp.Or(
		FieldHole.Blame(r.Hole.Check("The hole, between the bolt and its head's face,", d, rim*seat.Face, f)),
		FieldChamfer.Blame(r.Chamfer.Check("The chamfer's diameter, between the hole and the head's face,", s.Hole, rim*seat.Face, f)),
		FieldOuter.Blame(r.Outer.Check("The outer diameter of the parts", m.chamfer/rim, 1e5, f)))
}

// fitBolt settles the plain shank, and what the thread engages.
func (m *model) fitBolt() error {
	r, s, length := m.req, &m.Shape, m.line.Bolt.Length
	t := m.Bolt.Bolt.Thread
	shank := cmp.Or(r.Shank, m.line.Bolt.Tool.Shank)
	if err := shank.Check("The plain shank, which must end inside the grip,", 0, s.Grip, m.Format); err != nil {
		return FieldShank.Blame(err)
	}
	// ISO 4014 threads a bolt for two diameters and 6 mm, and longer ones for more.
	runOut := map[bool]unit.Length{false: 6, true: 12}[length.Or(0) > 125]
	if s.Shank = shank.Or(min(max(length.Or(0)-2*t.Diameter-runOut, 0), s.Grip)); !shank.IsSet() {
		m.Assume(FieldShank, "A plain shank of %s", s.Shank)
	}
	beyond := length.Value() - s.Grip
	if !r.Tapped {
		if beyond < 0.8*t.Diameter {
			return m.Refuse(calc.FieldLength, "A bolt of %s leaves %s beyond the parts, too little for a nut.", length.Value(), beyond)
		}
		m.Assume(FieldType, "A through bolt, with a full nut of the bolt's grade")
		return nil
	}

	material := r.TappedPart
	if material == (Material{}) {
		material = r.Layers[len(r.Layers)-1].Material
		m.Assume(FieldTappedPart, "The tapped part is of the last layer's material")
	}
	tapped, err := m.material(material, FieldTappedPart, "the tapped part")
	if err != nil {
		return err
	}
	engagement := r.Engagement.Or(beyond)
	if !r.Engagement.IsSet() {
		if !length.IsSet() {
			engagement = 1.5 * t.Diameter
		}
		m.Assume(FieldEngagement, "An engagement of %s", engagement)
	}
	switch {
	case engagement > beyond+1e-6:
		return m.Refuse(FieldEngagement, "The bolt reaches only %s into the tapped part, not %s.", beyond, engagement)
	case !(engagement >= 2*t.Pitch && engagement < 1e4):
		return m.Refuse(FieldEngagement, "An engagement of %s cannot be: it takes at least two threads, %s.", engagement, 2*t.Pitch)
	}
	s.Tapped = &Part{Name: tapped.name, Thickness: engagement, listed: tapped}
	return nil
}

func (m *model) load() error {
	r := m.req
	m.AxialMax, m.axialMin, m.shear = r.AxialMax.Or(0), r.AxialMin.Or(0), r.Shear.Or(0)
	m.friction, m.planes = r.Friction.Or(0.1), r.Planes.Or(1)
	if service := m.line.Bolt.Target.ServiceLoad; service.IsSet() && !r.AxialMax.IsSet() {
		m.AxialMax = service.Value()
		m.Assume(FieldAxialMax, "The bolt's service load of %s is the axial load", m.AxialMax)
	}
	if m.AxialMax == 0 && m.axialMin == 0 && m.shear == 0 && !r.AxialMax.IsSet() && !r.Shear.IsSet() {
		m.Assume(FieldAxialMax, "No load in service")
	}
	if m.AxialMax > 0 && !r.AxialMin.IsSet() {
		m.Assume(FieldAxialMin, "The axial load alternates down to zero")
	}
	if m.shear > 0 && !r.Friction.IsSet() {
		m.Assume(FieldFriction, "A friction of %s between the parts, the least for dry steel", m.friction)
	}
	if m.shear > 0 && !r.Planes.IsSet() {
		m.Assume(FieldPlanes, "One slip plane")
	}
	return nil
}
