// Package unit holds Snug's physical quantities, and reads and prints them.
//
// Each quantity is a named float64 in one base unit: millimetres, newtons,
// megapascals and newton-millimetres, so that formulas need no factors.
package unit

import "math"

// Dimension says what a quantity measures. Its value reads as a noun.
type Dimension string

// The dimensions.
const (
	OfLength      Dimension = "length"
	OfArea        Dimension = "area"
	OfForce       Dimension = "force"
	OfStress      Dimension = "stress"
	OfTorque      Dimension = "torque"
	OfAngle       Dimension = "angle"
	OfShare       Dimension = "percentage"
	OfNumber      Dimension = "number"
	OfTemperature Dimension = "temperature"
	OfCompliance  Dimension = "compliance"
)

type (
	// Length is in millimetres.
	Length float64
	// Area is in square millimetres.
	Area float64
	// Force is in newtons.
	Force float64
	// Stress is in megapascals.
	Stress float64
	// Pressure is a fluid's pressure in megapascals. It prints in bar or psi.
	Pressure float64
	// Torque is in newton-millimetres.
	Torque float64
	// Angle is in degrees.
	Angle float64
	// Share is a fraction of a whole. It prints as a percentage.
	Share float64
	// Number is a plain factor or count.
	Number float64
	// NutFactor is the K of T = K·F·d.
	NutFactor float64
	// Friction is a coefficient of friction, µ. It is not a NutFactor.
	Friction float64
	// Temperature is in degrees Celsius.
	Temperature float64
	// Compliance is stretch over force, in millimetres per newton.
	Compliance float64
)

// Quantity is any of this package's quantities.
type Quantity interface {
	measure() (float64, Dimension)
}

// Scalar constrains a type parameter to this package's quantities.
type Scalar interface {
	~float64
	Quantity
}

func (q Length) measure() (float64, Dimension)      { return float64(q), OfLength }
func (q Area) measure() (float64, Dimension)        { return float64(q), OfArea }
func (q Force) measure() (float64, Dimension)       { return float64(q), OfForce }
func (q Stress) measure() (float64, Dimension)      { return float64(q), OfStress }
func (q Pressure) measure() (float64, Dimension)    { return float64(q), OfStress }
func (q Torque) measure() (float64, Dimension)      { return float64(q), OfTorque }
func (q Angle) measure() (float64, Dimension)       { return float64(q), OfAngle }
func (q Share) measure() (float64, Dimension)       { return float64(q), OfShare }
func (q Number) measure() (float64, Dimension)      { return float64(q), OfNumber }
func (q NutFactor) measure() (float64, Dimension)   { return float64(q), OfNumber }
func (q Friction) measure() (float64, Dimension)    { return float64(q), OfNumber }
func (q Temperature) measure() (float64, Dimension) { return float64(q), OfTemperature }
func (q Compliance) measure() (float64, Dimension)  { return float64(q), OfCompliance }

// DimensionOf returns what a type of quantity measures.
func DimensionOf[Q Scalar]() Dimension {
	var q Q
	_, dim := q.measure()
	return dim
}

// Over returns the stress of a force spread over an area.
func (q Force) Over(a Area) Stress { return Stress(float64(q) / float64(a)) }

// At returns the torque of a force on a lever arm.
func (q Force) At(arm Length) Torque { return Torque(float64(q) * float64(arm)) }

// On returns the force of a stress acting on an area.
func (q Stress) On(a Area) Force { return Force(float64(q) * float64(a)) }

// Over returns the force that a torque exerts at the end of a lever arm.
func (q Torque) Over(arm Length) Force { return Force(float64(q) / float64(arm)) }

// Circle returns the area of a circle of this diameter.
func (q Length) Circle() Area { return Area(math.Pi / 4 * float64(q*q)) }

// Radians returns the angle in radians.
func (q Angle) Radians() float64 { return float64(q) * math.Pi / 180 }

// In returns a quantity as a number of some unit, or NaN if the unit measures
// something else.
func In(q Quantity, u Unit) float64 {
	v, dim := q.measure()
	def := lookup(u)
	if def.dimension != dim {
		return math.NaN()
	}
	return (v - def.zero) / def.factor
}
