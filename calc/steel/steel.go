// Package steel gives the pretension of structural bolts, the way to install
// them, and the slip resistance of the connection.
//
// A325 and A490 follow AISC 360 and the RCSC specification; classes 8.8 and 10.9
// follow EN 1090-2 and EN 1993-1-8. Each is as others publish it. See
// docs/bolt-up.md.
package steel

import (
	"strings"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/unit"
)

// Request holds what a structural bolt needs beyond its [calc.Request], whose
// Length sets the turn of nut and whose Tool.Grip sets the combined method's turn.
type Request struct {
	Slope  Slope
	Method Method
	Km     unit.Given[unit.NutFactor] // the declared mean k of the bolting assembly
	Vk     unit.Given[unit.Number]    // its coefficient of variation

	Faying     Faying
	SlipFactor unit.Given[unit.Friction] // in place of Faying
	Holes      Holes
	Planes     unit.Given[unit.Number]
	Fillers    unit.Given[unit.Number]
	Service    bool // allowable strength in AISC, the serviceability state in EN 1993

	Shear, Tension unit.Given[unit.Force] // on the whole connection
}

// Slope says how many of the outer faces slope, by at most 1:20.
type Slope string

// The slopes.
const (
	Square     Slope = "square faces"
	OneSloped  Slope = "one face sloped"
	BothSloped Slope = "both faces sloped"
)

// Method is a way of tightening in EN 1090-2.
type Method string

// The methods.
const (
	TorqueMethod Method = "torque method"
	Combined     Method = "combined method"
)

// Faying is the class of the friction surfaces, "class A" to "class D".
type Faying string

// Holes is the kind of hole.
type Holes string

// The kinds of hole. A slot lies across the load or along it.
const (
	Standard    Holes = "standard holes"
	Oversize    Holes = "oversize holes"
	ShortAcross Holes = "short slots across"
	ShortAlong  Holes = "short slots along"
	LongAcross  Holes = "long slots across"
	LongAlong   Holes = "long slots along"
)

// The fields of a [Request].
const (
	FieldSlope   calc.Field = "slope"
	FieldMethod  calc.Field = "steel-method"
	FieldKm      calc.Field = "km"
	FieldVk      calc.Field = "vk"
	FieldFaying  calc.Field = "slip-class"
	FieldSlip    calc.Field = "slip-factor"
	FieldHoles   calc.Field = "slip-holes"
	FieldPlanes  calc.Field = "slip-planes"
	FieldFillers calc.Field = "slip-fillers"
	FieldService calc.Field = "slip-service"
	FieldShear   calc.Field = "slip-shear"
	FieldTension calc.Field = "slip-tension"
)

// Result says how to install a structural bolt. A figure that the method does
// not have is zero.
type Result struct {
	calc.Notes
	Bolt     calc.Bolt
	European bool
	Method   string
	Steps    []string // what to do, in order

	Preload unit.Force
	Turn    unit.Angle
	Torque  unit.Torque // the last torque step
	Setting unit.Torque // on the wrench, for Torque or for Calibration
	// First is the torque step before Torque, where there are two.
	First unit.Torque
	// Reference is EN 1090-2's Mr, of which the torque steps are shares.
	Reference unit.Torque
	// Calibration is only a starting value for calibrating a wrench.
	Calibration unit.Torque

	SlipResistance unit.Force // of one bolt, with no applied tension
	ClampNeeded    unit.Force // by all bolts together, for the shear
	BoltsNeeded    int
}

// Summary returns the result as lines of plain text.
func (r Result) Summary() []string {
	lines := []string{strings.TrimSuffix(r.Bolt.String()+", "+r.Method+", "+r.Bolt.Seat.Drive, ", ")}
	lines = append(lines, r.Steps...)
	lines = append(lines, r.Format.Sprintf("Slip resistance %s for each bolt", r.SlipResistance))
	if r.BoltsNeeded > 0 {
		lines = append(lines,
			r.Format.Sprintf("The shear needs %d bolts, or a clamp force of %s in all", r.BoltsNeeded, r.ClampNeeded))
	}
	return lines
}
