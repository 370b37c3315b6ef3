// Package flange plans the tightening of a pattern of bolts: a standard pipe
// flange, any other circle, or a rectangle.
//
// It follows the methods of ASME PCC-1 as others publish them, and does not
// claim to conform to it. docs/bolt-up.md gives the sources and the limits.
package flange

import (
	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/unit"
)

// MaxBolts is the most bolts that a pattern may have.
const MaxBolts = 400

// Request describes a pattern. The bolt, its friction and its target stand in a
// [calc.Request] beside it.
type Request struct {
	NPS, Class unit.Given[unit.Number] // ASME; for API 6A, the bore in inches and the rating in psi
	DN, PN     unit.Given[unit.Number] // EN 1092-1; for JIS, the A size is a DN and the K rating a Class
	Standard   Standard                // "" for ASME B16.5 and EN 1092-1
	Bolts      unit.Given[unit.Number] // any other circle

	Rows, Columns unit.Given[unit.Number]
	Perimeter     bool // the rectangle has bolts along its edges only

	Gasket     Gasket
	Limits     Limits
	Fragile    bool     // the flange is of cast iron or plastic
	Material   Material // says which of the two
	StressArea bool     // a stud stress acts on the stress area, and not on the root area

	// Steps are the passes: shares of the target or torques, and then any angles.
	// Without them the passes are 30, 70 and 100 %.
	Steps []unit.Amount
	Dwell bool // one more pass, after at least four hours
	Tools unit.Given[unit.Number]
	// Order is the maker's order of the bolts, by the numbers of [Layout]. It stands in for Snug's own.
	Order []int

	// HalfCover puts a tensioner on every second stud, and not on each.
	HalfCover bool
	CrossLoad unit.Given[unit.Number] // the first half's load over the second's
}

// Standard names the flanges that a class or a PN alone does not.
type Standard string

// The standards. An AWWA flange has its class in its name, as in "AWWA class D".
const (
	SeriesA Standard = "series A" // of ASME B16.47
	SeriesB Standard = "series B"
	API6A   Standard = "API 6A"
	JIS     Standard = "JIS"
	AWWA    Standard = "AWWA"
)

// Material is that of a flange that bears less than its studs.
type Material string

// The materials.
const (
	CastIron Material = "cast iron flange"
	Plastic  Material = "plastic flange"
)

// GasketKind is a family of gaskets.
type GasketKind string

// The kinds of gasket.
const (
	SpiralWound  GasketKind = "spiral wound"
	GroovedMetal GasketKind = "grooved metal"
	Corrugated   GasketKind = "corrugated metal"
	Fibre        GasketKind = "fibre gasket"
	PTFE         GasketKind = "PTFE gasket"
	Graphite     GasketKind = "graphite gasket"
	Rubber       GasketKind = "rubber gasket"
	RingJoint    GasketKind = "ring joint"
	Soft         GasketKind = "soft gasket" // any of sheet or rubber
)

// Face says how much of the flange a flat gasket covers.
type Face string

// The faces.
const (
	FlatRing Face = "flat ring"
	FullFace Face = "full face"
)

// Gasket holds a gasket's sealing face and its maker's stresses.
type Gasket struct {
	Kind                            GasketKind
	Face                            Face
	ID, OD                          unit.Given[unit.Length]
	Target, Seating, Operating, Max unit.Given[unit.Stress]
	Retained                        unit.Given[unit.Share] // of its load, after relaxation
	Rotation                        unit.Given[unit.Angle] // the most that it bears
}

// Limits holds the other inputs of PCC-1's appendix O.
type Limits struct {
	Pressure            unit.Given[unit.Pressure]
	StudMax, StudMin    unit.Given[unit.Stress]
	FlangeMax           unit.Given[unit.Stress] // the stud stress that damages the flange
	RotationAtFlangeMax unit.Given[unit.Angle]
}

// The fields of a [Request].
const (
	FieldNominal        calc.Field = "nominal"
	FieldRating         calc.Field = "rating"
	FieldBolts          calc.Field = "bolts"
	FieldRows           calc.Field = "rows"
	FieldColumns        calc.Field = "columns"
	FieldGasket         calc.Field = "gasket"
	FieldFace           calc.Field = "gasket-face"
	FieldMaterial       calc.Field = "limit-material"
	FieldCover          calc.Field = "tools-cover"
	FieldCrossLoad      calc.Field = "tools-cross-load"
	FieldGasketID       calc.Field = "gasket-id"
	FieldGasketOD       calc.Field = "gasket-od"
	FieldSeal           calc.Field = "gasket-stress"
	FieldSeating        calc.Field = "gasket-seating"
	FieldOperating      calc.Field = "gasket-operating"
	FieldCrushing       calc.Field = "gasket-max"
	FieldRetained       calc.Field = "gasket-retained"
	FieldRotation       calc.Field = "gasket-rotation"
	FieldPressure       calc.Field = "limit-pressure"
	FieldStudMax        calc.Field = "limit-stud-max"
	FieldStudMin        calc.Field = "limit-stud-min"
	FieldFlangeMax      calc.Field = "limit-flange"
	FieldFlangeRotation calc.Field = "limit-rotation"
	FieldSteps          calc.Field = "passes"
	FieldOrder          calc.Field = "passes-order"
	FieldTools          calc.Field = "tools"
)

// IsStandard reports whether the request names a flange of a standard.
func (r Request) IsStandard() bool {
	isSized := r.NPS.IsSet() || r.Class.IsSet() || r.DN.IsSet() || r.PN.IsSet()
	isWellheadCircle := r.Standard == API6A && r.Bolts.IsSet() // which takes only its torque from the standard
	return isSized || r.Standard != "" && !isWellheadCircle
}

// IsRectangle reports whether the request is for rows and columns.
func (r Request) IsRectangle() bool { return r.Rows.IsSet() || r.Columns.IsSet() || r.Perimeter }

// Plan is a way to tighten a pattern.
type Plan struct {
	calc.Notes
	Name   string // such as "NPS 6 class 300" or "12 bolts"
	Layout Layout
	Tools  int // at work at once

	// Bolt is one bolt at the last torque. It has no size where a rectangle was
	// given its steps and no bolt.
	Bolt calc.Result

	StudStress   unit.Stress // 0 where the pattern is no flange
	OnRootArea   bool
	GasketStress unit.Stress // 0 where the gasket is not known
	Governs      string      // what set the target
	Unchecked    []string    // the limits that there was no data for
	Gasket       GasketKind  // given or assumed
	Face         Face        // likewise, for a flat gasket
	Window       Window
	Pressure     unit.Pressure // given or rated; 0 where it is not known

	Passes    []Pass
	OrderFrom string // where the order comes from
}

// Window is the loads between which a flange seals and nothing is harmed. It is zero
// where the pattern is no flange. Least is above Greatest where no load will do.
type Window struct{ Least, Greatest Bound }

// Bound is one end of a [Window]. The least is zero where nothing is known of it.
type Bound struct {
	Stress unit.Stress // in the studs
	Torque unit.Torque
	SetBy  string
}

// Pass is one round of the bolts.
type Pass struct {
	Name string
	Kind PassKind

	Share   unit.Share  // of the last torque; 0 for a turn
	Torque  unit.Torque // at the nut
	Setting unit.Torque // on the wrench
	Pump    unit.Pressure
	Angle   unit.Angle
	Load    unit.Force // that a tensioner pulls, in place of a torque

	// Order holds each bolt's number once, or every second one for tensioners on half
	// of them. With several tools, each run of that many is tightened at once.
	Order []int
}

// PassKind says how a pass is made.
type PassKind string

// The kinds of pass. Around, AfterDwell and Retension are repeated until no nut moves.
const (
	Snug       PassKind = "snug"
	Cross      PassKind = "cross"
	Outwards   PassKind = "outwards"
	Around     PassKind = "around"
	AfterDwell PassKind = "dwell"
	Tension    PassKind = "tension"
	Retension  PassKind = "retension"

	asGiven PassKind = "given"
)

// Repeats reports whether the pass is made again until no nut moves.
func (k PassKind) Repeats() bool { return k == Around || k == AfterDwell || k == Retension }

// How returns the way of a pass, in words.
func (k PassKind) How() string {
	switch k {
	case Snug:
		return "in the order of pass 1; check that the gap is even"
	case asGiven:
		return "in the order that was given"
	case Outwards:
		return "from the centre outwards"
	case Around:
		return "clockwise, until no nut moves"
	case AfterDwell:
		return "after at least 4 hours, clockwise, until no nut moves"
	case Tension:
		return "all tensioners at once; run the nuts down under load"
	case Retension:
		return "all tensioners at once, until no nut moves"
	default:
		return "cross order"
	}
}
