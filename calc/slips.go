package calc

import (
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/unit"
)

// mistakenFor lists, for a unit, those that people mean when they write it.
func mistakenFor(u unit.Unit) []unit.Unit {
	switch u {
	case unit.PoundFoot:
		return []unit.Unit{unit.PoundInch}
	case unit.PoundInch:
		return []unit.Unit{unit.PoundFoot, "in-oz"}
	case unit.NewtonMetre:
		return []unit.Unit{unit.PoundInch, "Ncm", "kNm", "Nmm"}
	case "Nmm", "Ncm", "kNm":
		return []unit.Unit{unit.NewtonMetre}
	case unit.KilogramMetre:
		return []unit.Unit{unit.NewtonMetre, "kgf-cm"}
	case "kgf-cm":
		return []unit.Unit{unit.KilogramMetre}
	case unit.Newton:
		return []unit.Unit{unit.Kilonewton, unit.NewtonMetre}
	case unit.Kilonewton:
		return []unit.Unit{unit.Newton, unit.PoundForce}
	case unit.PoundForce:
		return []unit.Unit{unit.PoundFoot, unit.Kip}
	case unit.Kip:
		return []unit.Unit{unit.PoundForce}
	case unit.Psi, unit.Megapascal:
		return []unit.Unit{unit.Ksi, unit.Psi}
	case unit.Ksi:
		return []unit.Unit{unit.Psi, unit.Megapascal}
	}
	return nil
}

// warnOfUnits speaks up when the target is far from any sensible preload, and
// names the unit that would make it sensible.
func (s *solver) warnOfUnits() {
	const faint, low, high, wild unit.Share = 0.05, 0.125, 1.15, 1.5
	t, share := s.req.Target, s.Bolt.OfProof(s.Preload)
	var given unit.Amount
	for _, a := range []unit.Amount{unit.Amount(t.Torque), unit.Amount(t.Force), unit.Amount(t.Stress), unit.Amount(t.ServiceLoad)} {
		if a.Unit != "" {
			given = a
		}
	}
	if given.Unit == "" || share >= low && share <= wild {
		return
	}
	for _, u := range mistakenFor(given.Unit) {
		meant, fix := unit.Amount{Number: given.Number, Unit: u}, s.req
		then := share * unit.Share(meant.Base()/given.Base())
		switch {
		case s.Measured:
			continue
		case u.Dimension() == unit.OfTorque:
			fix.Target = Target{Torque: unit.Given[unit.Torque](meant)}
			then = s.Bolt.OfProof(unit.Torque(meant.Base()).Over(s.arm(s.from)))
		case t.Force.IsSet():
			fix.Target.Force = unit.Given[unit.Force](meant)
		case t.Stress.IsSet():
			fix.Target.Stress = unit.Given[unit.Stress](meant)
		default:
			fix.Target.ServiceLoad = unit.Given[unit.Force](meant)
		}
		if then >= 2*low && then <= high {
			s.Warn(Caution, FieldTarget, "%s gives %s of proof load. Did you mean %s (%s)? That gives %s.", given, share, meant, u, then)
			s.Warnings[len(s.Warnings)-1].Meant = &fix
			return
		}
	}
	if share < faint {
		s.Warn(Caution, FieldTarget, "%s gives only %s of proof load, which hardly tightens this bolt. Check the figure and its unit.", given, share)
	}
}

func (s *solver) warnOfFriction() {
	r, metal := &s.req, s.Bolt.Spec.Metal
	if r.Friction.K.IsSet() {
		s.warnOfK(s.from, FieldK)
	}
	if r.ConvertTo.K.IsSet() {
		s.warnOfK(s.to, FieldConvert)
	}
	if rating := s.from.rating; s.Measured && rating.K != 0 && (s.from.k < rating.Low || s.from.k > rating.High) {
		s.Warn(Caution, FieldSurface, "The measured K of %s is outside the %s to %s that others publish for %s.", s.from.k, rating.Low, rating.High, rating.Name)
	}
	if metal.Galls() && s.Rating.K != 0 && s.Surface.Bare() {
		s.Warn(Caution, FieldSurface, "Dry %s threads gall: they can seize before the bolt is tight. Use anti-seize, and turn slowly.", metal)
	}
	if !s.Sized {
		return
	}
	if r.Target.VDI && !r.Friction.byMu() && !r.Friction.K.IsSet() {
		s.Warn(Caution, FieldSurface, "The VDI limit needs the lowest friction, and K %s is a typical value. Give the lowest µ, such as “mu 0.12”.", s.from.k)
	}
	if r.Target.Torque.IsSet() && !s.Measured && !s.converts() && s.K < 0.18 && !s.Surface.Bare() {
		dry := (s.Torque - s.prevailing).Over(0.2 * s.Bolt.Thread.Diameter)
		if share := s.Bolt.OfProof(dry); s.Bolt.OfProof(s.Preload) > 0.9 && share > 0.55 && share <= 1 && !metal.Galls() {
			fix := s.req
			fix.Friction, fix.ConvertTo = Friction{Surface: fastener.Surface{Lubricant: fastener.Dry}}, r.Friction
			s.Warn(Caution, FieldTarget, "%s looks like a dry chart's value. On a bolt that is %s, the same preload takes %s.",
				unit.Amount(r.Target.Torque), s.Rating.Name, dry.At(s.arm(s.to))+s.prevailing)
			s.Warnings[len(s.Warnings)-1].Meant = &fix
		}
	}
}

// warnOfK speaks up when a given K is so low that it may be a µ.
func (s *solver) warnOfK(r resistance, field Field) {
	const question = " Is it a friction coefficient? µ is not K: write “mu %s” for that."
	named := r.rating.K != 0
	switch {
	case named && r.k < 0.9*r.rating.Low:
		s.Warn(Caution, field, "K %s is below the %s to %s that others publish for %s."+question, r.k, r.rating.Low, r.rating.High, r.rating.Name, r.k)
	case named && r.k > 1.1*r.rating.High:
		s.Warn(Caution, field, "K %s is above the %s to %s that others publish for %s.", r.k, r.rating.Low, r.rating.High, r.rating.Name)
	case !named && r.k < 0.086:
		s.Warn(Caution, field, "K %s is lower than that of any published lubricant."+question, r.k, r.k)
	case !named && r.k < 0.145:
		s.Warn(OK, field, "K %s needs a good lubricant or coating."+question, r.k, r.k)
	case r.k > 0.52:
		s.Warn(Caution, field, "K %s is higher than that of any published surface.", r.k)
	}
}

func (s *solver) warnOfJoint() {
	r, b := &s.req, s.Bolt
	if b.Spec.Structural || r.Structural {
		s.Warn(Caution, FieldStructural, "This is a structural bolt: a torque from a chart or a formula does not install it. "+
			"Use turn of nut or a calibrated wrench, under Bolt-up or with “snug steel”.")
	}
	if given := r.BearingDiameter.Value(); r.BearingDiameter.IsSet() {
		const usual = " The mean friction diameter of this head is about %s."
		switch {
		case given > 1.1*b.Seat.Face:
			s.Warn(Caution, FieldBearing, "A bearing diameter of %s is wider than the head, whose face is %s. Was the diameter doubled?"+usual,
				given, b.Seat.Face, b.Seat.MeanDiameter())
		case given < b.Thread.Diameter:
			s.Warn(Caution, FieldBearing, "A bearing diameter of %s is less than the bolt's own. Is it a radius?"+usual, given, b.Seat.MeanDiameter())
		}
	}
	if (r.BearingDiameter.IsSet() || r.Flank.IsSet()) && !r.Friction.byMu() && !r.ConvertTo.byMu() {
		s.Warn(OK, FieldBearing, "With K, the bearing diameter and the flank angle do not change the torque. Give µ to use them.")
	}
	if r.Tool.Wrench.IsSet() && !r.Tool.Extension.IsSet() {
		s.Warn(OK, FieldExtension, "The wrench's length changes the setting only with an extension or a crowfoot.")
	}
	if r.LockNut && !r.Prevailing.IsSet() {
		s.Warn(Caution, FieldPrevailing, "A lock nut drags, and this torque leaves that out. Measure the torque that turns it before it seats, and give it as the prevailing torque.")
	}
	if s.prevailing > s.Torque/4 {
		s.Warn(Caution, FieldPrevailing, "The prevailing torque is %s of the whole. It twists the bolt too, which the stresses here leave out. Check its unit.",
			unit.Share(s.prevailing/s.Torque))
	}
}

// adviseOnVibration gives the endurance limit of a thread that was rolled before
// heat treatment, after VDI 2230.
func (s *solver) adviseOnVibration() {
	if !s.req.Dynamic {
		return
	}
	b := s.Bolt
	limit := b.Thread.EnduranceLimit()
	s.Alternating = limit.On(b.Thread.StressArea())
	s.Show("Endurance limit", Is("σA", limit), "0.85 · (150 mm / d + 45) MPa", "VDI 2230, rolled before heat treatment", Is("d", b.Thread.Diameter))
	s.Show("Permissible alternating load", Is("Fa", s.Alternating), "σA · As", "VDI 2230", Is("σA", limit), Is("As", b.Thread.StressArea()))
	caveat := ""
	if b.Spec.Metal != fastener.Steel || b.Strength.Yield < 550 {
		caveat = " That rule is for heat-treated steel, and only a guide for this grade."
	}
	s.Warn(OK, FieldDynamic, "Fatigue: the permissible alternating load in the bolt itself is ±%s.%s A joint check finds the bolt's share of a load.", s.Alternating, caveat)
	s.Warn(OK, FieldDynamic, "Locking: full preload is the best lock. Where the parts can slip, add wedge-locking washers, threadlocker or a lock nut. Split washers do little.")
}
