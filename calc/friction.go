package calc

import (
	"math"

	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/unit"
)

// resistance is a Friction with both of its forms, K and µ, filled in.
type resistance struct {
	surface          fastener.Surface
	rating           fastener.Rating
	k                unit.NutFactor
	threadMu, headMu unit.Friction
}

// screw is the geometry that friction acts on.
type screw struct {
	thread  fastener.Thread
	bearing unit.Length
	flank   unit.Angle
}

func (s *solver) screw() screw {
	return screw{s.Bolt.Thread, s.req.BearingDiameter.Or(s.Bolt.Seat.MeanDiameter()), s.req.Flank.Or(30)}
}

// lead is the tangent of the helix angle.
func (g screw) lead() float64 { return math.Tan(g.thread.HelixAngle().Radians()) }

// slope is the tangent of the helix angle plus the friction angle: the exact
// form, which reproduces VDI 2230's table A1 to its last digit.
func (g screw) slope(mu unit.Friction) float64 {
	a, b := g.lead(), float64(mu)/math.Cos(g.flank.Radians())
	return (a + b) / (1 - a*b)
}

// threadArm and headArm are the torque per unit of preload, in the thread and
// under the head. Each acts at a radius.
func (g screw) threadArm(mu unit.Friction) unit.Length {
	return unit.Length(g.slope(mu)) * g.thread.PitchDiameter() / 2
}

func (g screw) headArm(mu unit.Friction) unit.Length { return unit.Length(mu) * g.bearing / 2 }

// muFor returns the one coefficient, for thread and head alike, that gives a
// nut factor. It is the smaller root of threadArm + headArm = K·d.
func (g screw) muFor(k unit.NutFactor) unit.Friction {
	a, c := g.lead(), 1/math.Cos(g.flank.Radians())
	d2, bearing := float64(g.thread.PitchDiameter()), float64(g.bearing)
	arm := 2 * float64(k) * float64(g.thread.Diameter)
	linear, constant := c*d2+bearing+arm*a*c, arm-a*d2
	return unit.Friction(2 * constant / (linear + math.Sqrt(linear*linear-4*a*c*bearing*constant)))
}

func (s *solver) findFriction() (err error) {
	from := s.req.Friction
	if s.Measured = s.measures(); s.Measured {
		if from.K, err = s.measureK(); err != nil {
			return err
		}
	}
	if s.from, err = s.resolve(from, FieldSurface, "K"); err != nil {
		return err
	}
	s.to, s.ByFriction = s.from, from.byMu()
	if s.converts() {
		if s.to, err = s.resolve(s.req.ConvertTo, FieldConvert, "K2"); err != nil {
			return err
		}
		s.ByFriction = s.req.ConvertTo.byMu()
	}
	s.Surface, s.Rating, s.K, s.ThreadMu, s.HeadMu = s.to.surface, s.to.rating, s.to.k, s.to.threadMu, s.to.headMu
	if s.Sized {
		g, arm := s.screw(), s.arm(s.to)
		stretch := unit.Share(g.thread.Pitch / (2 * math.Pi) / arm)
		s.Split = Split{stretch, unit.Share(g.threadArm(s.ThreadMu)/arm) - stretch, unit.Share(g.headArm(s.HeadMu) / arm)}
	}
	return nil
}

// arm is the tightening torque per unit of preload.
func (s *solver) arm(r resistance) unit.Length { return unit.Length(r.k) * s.Bolt.Thread.Diameter }

func (s *solver) measureK() (unit.Given[unit.NutFactor], error) {
	t, d := s.req.Target, s.Bolt.Thread.Diameter
	preload := t.Force.Value()
	if t.Stretch.IsSet() {
		preload = s.clamp().Preload(t.Stretch.Value())
	}
	k := unit.NutFactor((t.Torque.Value() - s.prevailing) / preload.At(d))
	if k < leastK || k > mostK {
		return unit.Given[unit.NutFactor]{}, s.Refuse(FieldTarget,
			"That torque and preload would mean K = %s, and K lies from %s to %s. Check both, and their units.", k, leastK, mostK)
	}
	s.Show("Nut factor, measured", Is("K", k), "(T − Tp) / (F · d)", "NASA-STD-5020B, A.2",
		Is("T", t.Torque.Value()), Is("Tp", s.prevailing), Is("F", preload), Is("d", d))
	return unit.Of[unit.NutFactor](float64(k), unit.Plain), nil
}

func (s *solver) resolve(f Friction, field Field, symbol string) (resistance, error) {
	metal := s.Bolt.Spec.Metal
	r := resistance{surface: f.Surface}
	if f == (Friction{}) {
		if r.surface.Lubricant = fastener.Dry; metal.Galls() {
			r.surface.Lubricant = fastener.AntiSeize
		}
	}
	var known bool
	if r.rating, known = r.surface.Rating(metal); !known && r.surface != (fastener.Surface{}) {
		return r, s.Refuse(field, "Snug does not know the surface “%s”.", r.surface)
	}
	if f == (Friction{}) {
		s.Assume(field, "The surface: %s, K %s", r.rating.Name, r.rating.K)
	}
	if f.byMu() {
		return s.resolveMu(f, r, symbol), nil
	}
	r.k = f.K.Or(r.rating.K)
	switch {
	case !f.K.IsSet():
		s.Show("Nut factor", Is(symbol, r.k), "", s.Format.Sprintf("%s; others publish %s to %s", r.rating.Name, r.rating.Low, r.rating.High))
	case !s.Measured || field == FieldConvert:
		s.Show("Nut factor", Is(symbol, r.k), "", "as given")
	}
	if !s.Sized {
		return r, nil
	}
	r.threadMu = s.screw().muFor(r.k)
	r.headMu = r.threadMu
	if positive := r.threadMu > 0; !positive {
		return r, s.Refuse(FieldK, "K %s is less than this pitch needs with no friction at all.", r.k)
	}
	s.Show("Equivalent friction", Is("µ", r.threadMu), "", "the µ in thread and head that gives this K, after VDI 2230")
	return r, nil
}

func (s *solver) resolveMu(f Friction, r resistance, symbol string) resistance {
	r.threadMu, r.headMu = f.ThreadMu.Or(f.HeadMu.Value()), f.HeadMu.Or(f.ThreadMu.Value())
	if !f.ThreadMu.IsSet() {
		s.Assume(FieldThreadMu, "The same friction in the thread as under the head")
	}
	if !f.HeadMu.IsSet() {
		s.Assume(FieldHeadMu, "The same friction under the head as in the thread")
	}
	g, seat := s.screw(), s.Bolt.Seat
	if !s.req.BearingDiameter.IsSet() && !s.IsAssumed(FieldBearing) {
		source := "ISO 4014 or 4762, on a medium hole of ISO 273"
		if seat.Estimated {
			source = "estimated from the size"
		}
		s.Assume(FieldBearing, "A bearing diameter of %s: %s", g.bearing, source)
		s.Show("Bearing diameter", Is("DKm", g.bearing), "(dw + dh) / 2", source, Is("dw", seat.Face), Is("dh", seat.Hole))
	}
	t := g.thread
	d2, helix, slope := Is("d2", t.PitchDiameter()), Is("φ", t.HelixAngle()), Is("t", unit.Number(g.slope(r.threadMu)))
	r.k = unit.NutFactor((g.threadArm(r.threadMu) + g.headArm(r.headMu)) / t.Diameter)
	s.Show("Helix angle", helix, "atan(P / (π · d2))", "ISO 724", Is("P", t.Pitch), d2)
	s.Show("Thread slope with friction", slope, "tan(φ + atan(µG / cos(α)))", "VDI 2230", helix, Is("µG", r.threadMu), Is("α", g.flank))
	s.Show("Equivalent nut factor", Is(symbol, r.k), "(t · d2 / 2 + µK · DKm / 2) / d", "VDI 2230",
		slope, d2, Is("µK", r.headMu), Is("DKm", g.bearing), Is("d", t.Diameter))
	return r
}
