// Package steel gives the pretension of structural bolts, the way to install
// them, and the slip resistance of the connection.
//
// A325 and A490 follow AISC 360 and the RCSC specification; classes 8.8 and 10.9
// follow EN 1090-2 and EN 1993-1-8. Each is as others publish it. See
// docs/bolt-up.md.
package steel

import (
	"cmp"
	"strings"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/fastener"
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
	// Reference is EN 1090-2's Mr, of which the torque steps are shares.
	Reference unit.Torque
	// Calibration is only a starting value for calibrating a wrench.
	Calibration unit.Torque

	SlipResistance unit.Force // of one bolt, with no applied tension
	ClampNeeded    unit.Force // by all bolts together, for the shear
	BoltsNeeded    int
}

type solver struct {
	Result
	bolt  calc.Request
	req   Request
	style unit.Style
}

// Solve answers for one structural bolt. An impossible request gives a [*calc.Error].
func Solve(bolt calc.Request, r Request, style unit.Style) (Result, error) {
	s := solver{bolt: bolt, req: r, style: style}
	s.Format = style.For(bolt.Thread.Inch)
	for _, step := range []func() error{s.check, s.findBolt, s.install, s.findSlip} {
		if err := step(); err != nil {
			return Result{}, err
		}
	}
	s.Conclude(calc.OK, "pretension %s", s.Preload)
	return s.Result, nil
}

func (s *solver) check() error {
	b, r, f := s.bolt, s.req, s.Format
	switch {
	case b.Target != calc.Target{} || b.Proof.IsSet() || b.Yield.IsSet() || b.ConvertTo != calc.Friction{}:
		return s.Refuse(calc.FieldTarget, "A structural bolt's standard sets its strength and its pretension. Leave out your own.")
	case b.Method == fastener.Tensioner || b.Tool.RamArea.IsSet() || b.Tool.Snug.IsSet() || len(b.Tool.Pump) > 0 || b.Prevailing.IsSet() || b.LockNut:
		return s.Refuse(calc.FieldMethod, "The structural methods here take no tensioner, pump, snug torque or lock nut.")
	}
	return cmp.Or(
		FieldKm.Blame(r.Km.Check("km", 0.05, 0.3, f)),
		FieldVk.Blame(r.Vk.Check("Vk", 0, 0.15, f)),
		FieldSlip.Blame(r.SlipFactor.Check("The slip factor", 0.05, 0.8, f)),
		FieldPlanes.Blame(r.Planes.Check("The number of slip planes", 1, 10, f)),
		FieldFillers.Blame(r.Fillers.Check("The number of fillers", 0, 10, f)),
		FieldShear.Blame(r.Shear.Check("The shear", 1, 1e9, f)),
		FieldTension.Blame(r.Tension.Check("The applied tension", 0, 1e9, f)))
}

func (s *solver) findBolt() error {
	b := &s.bolt
	if b.Grade == "" && b.Thread.Inch {
		b.Grade = "A325"
		s.Assume(calc.FieldGrade, "Grade A325")
	}
	b.Head = cmp.Or(b.Head, fastener.HeavyHex)
	plain, err := calc.Solve(*b, s.style)
	if err != nil {
		return err
	}
	s.Bolt, s.Format = plain.Bolt, plain.Format
	grade, t := s.Bolt.Spec.Grade, s.Bolt.Thread
	s.European = !t.Inch && (grade == "8.8" || grade == "10.9")
	if s.European {
		s.Bolt.Seat.Drive = "" // EN 14399 has flats of its own, for which Snug has no table
	}
	switch {
	case !s.European && !s.Bolt.Spec.Structural:
		return s.Refuse(calc.FieldGrade, "Preloaded structural bolts are A325 or A490, or metric of class 8.8 or 10.9, not %s.", grade)
	case t.Series() != fastener.Coarse:
		return s.Refuse(calc.FieldSize, "Structural bolts have the coarse thread, and %s is not that.", t)
	case t.Diameter < 12:
		return s.Refuse(calc.FieldSize, "Preloaded structural bolts start at M12.")
	case t.Diameter > 36 && s.European:
		s.Warn(calc.Caution, calc.FieldSize, "EN 14399 ends at M36. For %s, follow the assembly's own approval.", t.Size())
	}
	for _, a := range plain.Assumed {
		if a.Field == calc.FieldGrade || a.Field == calc.FieldSurface && !s.European {
			s.Assumed = append(s.Assumed, a)
		}
	}
	return nil
}

func (s *solver) install() error {
	if s.European {
		return s.installEN()
	}
	return s.installAISC()
}

// torqueFor solves the bolt at a preload, with the user's wrench.
func (s *solver) torqueFor(preload unit.Force, friction calc.Friction) (calc.Result, error) {
	b := s.bolt
	b.Friction, b.Target.Force = friction, unit.Of[unit.Force](float64(preload), unit.Newton)
	return calc.Solve(b, s.style)
}

// wrench shows a torque, and the wrench's setting for it where that differs.
func (s *solver) wrench(t unit.Torque, like calc.Result) string {
	if like.Setting == like.Torque {
		return s.Format.Show(t)
	}
	return s.Format.Sprintf("%s (wrench at %s)", t, t*(like.Setting/like.Torque))
}

// Summary returns the result as lines of plain text.
func (r Result) Summary() []string {
	lines := []string{strings.TrimSuffix(r.Bolt.String()+", "+r.Method+", "+r.Bolt.Seat.Drive, ", ")}
	lines = append(lines, r.Steps...)
	lines = append(lines, r.Format.Sprintf("Slip resistance %s for each bolt", r.SlipResistance))
	if r.BoltsNeeded > 0 {
		lines = append(lines, r.Format.Sprintf("The shear needs %d bolts, or a clamp force of %s in all", r.BoltsNeeded, r.ClampNeeded))
	}
	return lines
}
