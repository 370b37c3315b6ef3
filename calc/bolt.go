package calc

import (
	"cmp"
	"slices"

	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/unit"
)

const (
	// proofOfYield stands in for a proof stress that is not listed (Shigley, 8-8).
	proofOfYield = 0.85
	// yieldOfProof stands in for a yield that the user left out. Proof stress is
	// about 0.9 of yield throughout ISO 898-1.
	yieldOfProof = 1 / 0.9
	// overListed is how far a user's yield may pass the grade's without a warning.
	overListed = 1.1
)

func (s *solver) findBolt() error {
	r, b := &s.req, &s.Bolt
	if err := s.findGrade(); err != nil {
		return err
	}
	if err := s.findThread(); err != nil {
		return err
	}
	if b.Head = r.Head; b.Head == "" {
		b.Head = b.Spec.Head(b.Thread)
		s.Assume(FieldHead, "A %s head", b.Head)
	} else if !slices.Contains(fastener.Heads(), b.Head) {
		return s.Refuse(FieldHead, "Snug does not know the head “%s”.", b.Head)
	}
	b.Seat = b.Head.Seat(b.Thread)

	t := b.Thread
	d, pitch := Is("d", t.Diameter), Is("P", t.Pitch)
	s.Show("Pitch diameter", Is("d2", t.PitchDiameter()), "d − 0.649519 · P", "ISO 724, ASME B1.1", d, pitch)
	if t.Inch {
		s.Show("Stress area", Is("As", t.StressArea()), "π / 4 · (d − 0.9743 · P)²", "ASME B1.1", d, pitch)
	} else {
		s.Show("Stress area", Is("As", t.StressArea()), "π / 4 · (d − 0.938194 · P)²", "ISO 898-1", d, pitch)
	}
	if err := s.findStrength(); err != nil {
		return err
	}
	s.Show("Proof load", Is("Fp", b.ProofLoad()), "Sp · As", "ISO 898-1", Is("Sp", b.Strength.Proof), Is("As", t.StressArea()))
	return nil
}

func (s *solver) findGrade() error {
	r, b := &s.req, &s.Bolt
	b.OwnStrength = r.Proof.IsSet() || r.Yield.IsSet()
	grade := r.Grade
	if grade == "" {
		if b.OwnStrength {
			b.Spec.Metal = fastener.Steel
			return nil
		}
		if grade = "8.8"; r.Thread.Inch {
			grade = "SAE 5"
		}
	}
	var known bool
	if b.Spec, known = grade.Spec(); !known {
		return s.Refuse(FieldGrade, "Snug does not know the grade “%s”.", grade)
	}
	switch {
	case b.OwnStrength:
	case r.Grade == "":
		s.Assume(FieldGrade, "Grade %s", b.Spec.Grade)
	case b.Spec.Grade != r.Grade:
		s.Assume(FieldGrade, "Grade %s for “%s”", b.Spec.Grade, r.Grade)
	}
	return nil
}

func (s *solver) findThread() error {
	t, series := s.req.Thread, s.req.Series
	sizes := [2]fastener.Thread{fastener.Metric(1.6, 0), fastener.Metric(100, 0)}
	if t.Inch {
		sizes = [2]fastener.Thread{fastener.Numbered(0, 0), fastener.Unified(4, 0)}
	}
	if inRange := t.Diameter >= sizes[0].Diameter && t.Diameter <= sizes[1].Diameter; !inRange {
		return s.Refuse(FieldSize, "Snug covers sizes from %s to %s, not %s.", sizes[0], sizes[1], t.Size())
	}
	if t.Pitch == 0 {
		if series == "" {
			series = fastener.Coarse
			overOneInch := t.Inch && t.Diameter > fastener.Unified(1, 0).Diameter
			if overOneInch && s.Bolt.Spec.Stud {
				series = fastener.EightUN
			}
			// A few inch sizes are made in one series only.
			for _, other := range []fastener.Series{fastener.EightUN, fastener.Fine} {
				if len(t.InSeries(series)) == 0 {
					series = other
				}
			}
		}
		listed := t.InSeries(series)
		if len(listed) == 0 {
			return s.Refuse(FieldSize, "No %s pitch is listed for %s. Check the size, or give its pitch.", cmp.Or(s.req.Series, "standard"), t)
		}
		if t = listed[0]; s.req.Series == "" || len(listed) > 1 && !t.Inch {
			s.Assume(FieldSize, "The %s pitch, %s", series, t)
		}
	} else if series != "" && !slices.Contains(t.InSeries(series), t) && (series != fastener.Fine || t.Inch || t.Series() != "") {
		return s.Refuse(FieldSize, "%s is not a %s thread. Keep the pitch or the series.", t, series)
	}
	if err := t.CheckPitch(); err != nil {
		return s.Refuse(FieldSize, "%s is no thread: %s.", t, err)
	}
	if coarse := t.InSeries(fastener.Coarse); len(coarse) > 0 && t.Pitch > coarse[0].Pitch {
		s.Warn(Caution, FieldSize, "%s is coarser than the standard coarse thread, %s. Check the pitch.", t, coarse[0])
	}
	s.Bolt.Thread = t
	return nil
}

func (s *solver) findStrength() error {
	r, b := &s.req, &s.Bolt
	source := "as given"
	if b.OwnStrength {
		b.Strength = fastener.Strength{Proof: r.Proof.Or(0), Yield: r.Yield.Or(0)}
		if !r.Yield.IsSet() {
			b.Strength.Yield = min(b.Strength.Proof*yieldOfProof, r.Tensile.Or(1e9))
			s.Assume(FieldYield, "A yield strength of %s, from the proof stress", b.Strength.Yield)
		}
		if r.Grade != "" {
			if listed, _, err := b.Spec.Strength(b.Thread); err == nil && b.Strength.Yield > listed.Yield*overListed {
				s.Warn(Caution, FieldYield, "The listed yield strength of %s is %s, and yours is well above it. Check the bolt's certificate.", b.Spec.Grade, listed.Yield)
			}
		}
	} else {
		if r.Tensile.IsSet() {
			return s.Refuse(FieldYield, "A tensile strength alone does not set the preload: give the yield strength or the proof stress too.")
		}
		strength, doubt, err := b.Spec.Strength(b.Thread)
		if err != nil {
			return s.Refuse(FieldGrade, "The %s. Pick another grade, or give the strength, such as “yield 640 MPa”.", err)
		}
		b.Strength, source = strength, "after "+b.Spec.Standard+", grade "+string(b.Spec.Grade)
		s.warnOfGrade(doubt)
	}
	b.Strength.Tensile = r.Tensile.Or(b.Strength.Tensile)
	st := &b.Strength
	if st.Proof > st.Yield || st.Tensile != 0 && st.Yield > st.Tensile {
		return s.Refuse(FieldYield, "The strengths must rise from proof stress to yield to tensile strength.")
	}
	s.Show("Yield strength", Is("Rp", st.Yield), "", source)
	if st.Proof == 0 {
		st.Proof = proofOfYield * st.Yield
		s.Assume(FieldProof, "A proof stress of %s of yield, as none is listed", unit.Share(proofOfYield))
		s.Show("Proof stress", Is("Sp", st.Proof), "0.85 · Rp", "Shigley, 8-8", Is("Rp", st.Yield))
	} else {
		s.Show("Proof stress", Is("Sp", st.Proof), "", source)
	}
	return nil
}

func (s *solver) warnOfGrade(sizeDoubt string) {
	b := &s.Bolt
	if sizeDoubt != "" {
		s.Warn(Caution, FieldGrade, "%s", sizeDoubt)
	}
	if b.Spec.Note != "" {
		s.Assume(FieldYield, "%s is taken with %s", b.Spec.Grade, b.Spec.Note)
	}
	switch {
	case b.Spec.Suits(b.Thread):
	case b.Thread.Inch:
		s.Warn(Caution, FieldGrade, "%s is a metric class, and this is an inch thread. Check the marking on the head.", b.Spec.Grade)
	default:
		s.Warn(Caution, FieldGrade, "%s is an inch grade, and this is a metric thread. Check the marking on the head: grade 8 is not class 8.8.", b.Spec.Grade)
	}
	if b.Spec.Grade == "A490" && s.req.Friction.Surface.Finish == fastener.Galvanised {
		s.Warn(Caution, FieldGrade, "A490 bolts may not be galvanised, as it can make them brittle. Check the marking.")
	}
	if s.req.Grade == "titanium" {
		s.Warn(Caution, FieldGrade, "Titanium grade 2 has a third of the strength of grade 5. Check which this is.")
	}
	if b.Spec.Standard == "ISO 3506-1" && b.Thread.Inch && b.Thread.Diameter > 16 {
		s.Warn(Caution, FieldGrade, "Inch stainless bolts are usually F593 CW, which from 3/4 in up is weaker than %s. Check the marking.", b.Spec.Grade)
	}
}
