// Package joint checks whether a bolted joint holds in service, after VDI 2230
// for a bolt that is clamped and loaded concentrically.
//
// The load on a part may be shared out among a [Group] of such bolts first.
// It leaves out eccentric loading, creep and gaskets. docs/joint.md gives the
// method, its limits and the file format.
package joint

import (
	"strconv"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/unit"
)

// MaxLayers is the most layers that a joint may have.
const MaxLayers = 10

// Request describes a joint. Only the bolt and the layers are required.
type Request struct {
	Bolt   string  // a line, with any target
	Layers []Layer // the clamped parts, from under the head

	Tapped     bool // the bolt ends in a tapped part below the layers, and not in a nut
	TappedPart Material
	Engagement unit.Given[unit.Length]

	HeadWasher, NutWasher bool

	Shank, Hole, Chamfer, Outer unit.Given[unit.Length]

	AxialMin, AxialMax, Shear unit.Given[unit.Force] // on this bolt
	Group                     *Group                 // in place of those three
	Friction                  unit.Given[unit.Friction]
	Planes                    unit.Given[unit.Number]
	LoadIntroduction          unit.Given[unit.Number]

	TighteningFactor unit.Given[unit.Number]
	Embedding        unit.Given[unit.Length]

	Assembly, Service, Coldest unit.Given[unit.Temperature]
}

// Layer is one clamped part.
type Layer struct {
	Thickness unit.Given[unit.Length]
	Material  Material
}

// Material is a listed material, by its designation or its everyday name. The
// figures replace the listed ones. With a modulus and a tensile strength, the
// name need not be a listed one.
type Material struct {
	Name                       string
	Modulus, Tensile, Pressure unit.Given[unit.Stress]
	Expansion                  unit.Given[unit.Number] // millionths per kelvin
}

// The fields of a [Request]. See also [LayerField].
const (
	FieldLayers       calc.Field = "parts-layers"
	FieldType         calc.Field = "parts-type"
	FieldTappedPart   calc.Field = "parts-tapped"
	FieldEngagement   calc.Field = "parts-engagement"
	FieldWashers      calc.Field = "parts-washers"
	FieldShank        calc.Field = "details-shank"
	FieldHole         calc.Field = "details-hole"
	FieldChamfer      calc.Field = "details-chamfer"
	FieldOuter        calc.Field = "details-outer"
	FieldEmbedding    calc.Field = "details-embedding"
	FieldIntroduction calc.Field = "details-introduction"
	FieldAxialMin     calc.Field = "loads-min"
	FieldAxialMax     calc.Field = "loads-max"
	FieldShear        calc.Field = "loads-shear"
	FieldFriction     calc.Field = "loads-friction"
	FieldPlanes       calc.Field = "loads-planes"
	FieldAssembly     calc.Field = "temperature-assembly"
	FieldService      calc.Field = "temperature-service"
	FieldColdest      calc.Field = "temperature-coldest"
)

// LayerField returns the field of a layer's thickness, counted from 0, and that
// of its material.
func LayerField(i int) (thickness, material calc.Field) {
	prefix := "parts-" + strconv.Itoa(i)
	return calc.Field(prefix + "-thickness"), calc.Field(prefix + "-material")
}

// Result says whether a joint holds.
type Result struct {
	calc.Notes
	Bolt  calc.Result // at assembly
	Mend  string      // what would mend the check that governs; "" if all pass
	Shape Shape
	// Group is nil for one bolt. With it, each check is that of its worst bolt, and the forces are the governing one's.
	Group *GroupResult

	BoltCompliance, PlateCompliance unit.Compliance
	LoadFactor                      unit.Number // the bolt's share of an axial load, while the joint is closed
	EmbeddingLoss                   unit.Force
	ThermalChange                   unit.Force // the greater one; a gain is positive
	LowestPreload                   unit.Force // in service, after embedding and the worse temperature
	AxialMax                        unit.Force

	// Open says that the parts separate. The residual clamp force is then zero,
	// and no check but separation has a factor.
	Open          bool
	ResidualClamp unit.Force
	Checks        []Check

	// For a tapped hole:
	EngagementNeeded unit.Length // for the bolt to break before a thread strips
	StrippingTorque  unit.Torque

	shear unit.Force
}

// Shape is the joint as it was understood, for drawing.
type Shape struct {
	Parts                    []Part // washers too, from under the head
	Grip, Shank, Hole, Outer unit.Length
	Tapped                   *Part // its thickness is the engagement
}

// Part is a slice of the joint.
type Part struct {
	Name      string
	Thickness unit.Length
	Washer    bool

	listed
}

// Kind is a way in which a joint can fail.
type Kind string

// The kinds of check.
const (
	Yield      Kind = "yield"
	Fatigue    Kind = "fatigue"
	Slip       Kind = "slip"
	Separation Kind = "separation"
	Pressure   Kind = "pressure"
	Stripping  Kind = "stripping"
)

// Check is a safety factor. Below 1 the joint fails, and below Margin it is close.
type Check struct {
	Kind           Kind
	Factor, Margin unit.Number
	Skipped        string // why there is no factor; "" where there is one
}

// leastPressureSafety is how far bearing pressure may pass its limit with no more than
// a caution: a dented part costs preload, and breaks nothing.
const leastPressureSafety = 0.7

// Verdict returns the check's own verdict.
func (c Check) Verdict() calc.Verdict {
	switch {
	case c.Skipped != "" || c.Factor >= c.Margin:
		return calc.OK
	case c.Factor >= 1, c.Kind == Pressure && c.Factor >= leastPressureSafety:
		return calc.Caution
	}
	return calc.Danger
}

// Check returns the check of a kind.
func (r Result) Check(k Kind) Check {
	for _, c := range r.Checks {
		if c.Kind == k {
			return c
		}
	}
	return Check{Kind: k, Skipped: "not made"}
}

// Limits says what the check leaves out.
const Limits = "For a concentric load only: no eccentric loading or prying, no creep and no gasket. " +
	"The material figures are provisional, for room temperature, and used from −40 to 120 °C."
