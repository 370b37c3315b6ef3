package tool

import (
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/internal/spring"
	"github.com/snug/snug/calc/unit"
)

// LoadLossFactor returns the load that a hydraulic tensioner must apply, over
// the load that stays in the bolt once the nut has taken it. It is Powermaster's
// rule, and holds with a tensioner on every bolt at once.
func LoadLossFactor(diameter, grip unit.Length) unit.Number {
	return unit.Number(max(1.01+diameter/grip, 1.10))
}

// Clamp is a bolt with a nut, as it sits in a joint.
type Clamp struct {
	Thread fastener.Thread
	Head   fastener.Head
	Metal  fastener.Metal
	Grip   unit.Length // from under the head to under the nut
	Shank  unit.Length // the plain part of the grip
}

// EffectiveLength returns the length of a bar of the stress area that stretches
// as the bolt does (MIL-HDBK-60, 6.2.1). The nut is taken as 0.85 d high.
func (c Clamp) EffectiveLength() unit.Length {
	d := c.Thread.Diameter
	thinning := c.Thread.StressDiameter() / d
	return thinning*thinning*(c.Shank+c.Head.Seat(c.Thread).Height/2) + c.Grip - c.Shank + 0.85*d/2
}

func (c Clamp) compliance() unit.Compliance {
	return spring.Rod(c.EffectiveLength(), c.Metal.Modulus(), c.Thread.StressArea())
}

// Stretch returns how much longer the bolt is under a preload, while elastic.
func (c Clamp) Stretch(preload unit.Force) unit.Length {
	return unit.Length(float64(preload) * float64(c.compliance()))
}

// Preload is the inverse of [Clamp.Stretch].
func (c Clamp) Preload(stretch unit.Length) unit.Force {
	return unit.Force(float64(stretch) / float64(c.compliance()))
}

// JointCompliance returns the compliance of the bolt, the nut and solid steel
// plates three bearing faces wide, after VDI 2230.
func (c Clamp) JointCompliance() unit.Compliance {
	seat, e := c.Head.Seat(c.Thread), c.Metal.Modulus()
	plates := spring.Cone{Face: seat.Face, Hole: seat.Hole, Outer: 3 * seat.Face, Grip: c.Grip}
	return spring.Bolt(c.Thread, c.Head, c.Shank, c.Grip, e) + spring.Nut(c.Thread.Diameter, e) +
		plates.Layer(0, c.Grip, fastener.Steel.Modulus())
}

// Turn returns the turn of the nut that raises the preload by some force, once
// the parts are in full contact. A gasket or a gap needs more.
func (c Clamp) Turn(gain unit.Force) unit.Angle {
	return unit.Angle(360 * float64(gain) * float64(c.JointCompliance()) / float64(c.Thread.Pitch))
}
