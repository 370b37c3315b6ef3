package book

import (
	"slices"
	"strings"
	"time"
)

// Lacks says what a record needs before it may be signed, or returns "".
func (r Record) Lacks(a Answer) string {
	switch {
	case !r.Applied.IsSet() && a.IsTorqued():
		return "Give the torque that was applied."
	case strings.TrimSpace(r.By) == "":
		return "Say who tightened it."
	case r.When == "":
		return "Say when it was tightened."
	case r.Signature == "" && !r.Typed:
		return "Draw a signature, or sign by name."
	case strings.TrimSpace(r.Witness) == "" && (r.WitnessSignature != "" || r.WitnessTyped):
		return "Say who witnessed it, or clear the witness's signature."
	}
	return ""
}

// Following returns a draft with the torque that its joint's line gives now, unless the user has typed another.
func (r Record) Following(a Answer) Record {
	if r.Specified == r.OfLine {
		r.Specified = a.Specified
	}
	r.OfLine = a.Specified
	return r
}

// Revised returns a draft without the signatures that were not given for it: one under
// another name, and a witness's under other figures.
func (r Record) Revised(before Record) Record {
	if !strings.HasPrefix(r.By, strings.TrimSpace(before.By)) {
		r.Signature, r.Typed = "", false
	}
	isOtherWork := before.Applied.IsSet() && r.Applied != before.Applied || r.Specified != before.Specified
	if isOtherWork || !strings.HasPrefix(r.Witness, strings.TrimSpace(before.Witness)) {
		r.WitnessSignature, r.WitnessTyped = "", false
	}
	return r
}

// Sign returns the record with all that signing fixes.
func (b *Book) Sign(j *Joint, r Record, a Answer, at time.Time, snug string) Record {
	r = r.Following(a)
	r.Signed = &Signed{At: at.Truncate(time.Second), Snug: snug, Tag: j.Tag, Line: j.Line,
		Warnings: b.Doubts(j, r, a), Basis: a.basisOf(r), Unticked: a.Unticked(r.Passes)}
	return r
}

// Correction returns a new draft beside a signed record. Nobody has signed it yet.
func Correction(signed Entry) Record {
	r := *signed.Record
	r.Follows, r.Corrects, r.Signed = "", signed.ID, nil
	r.Signature, r.Typed, r.WitnessSignature, r.WitnessTyped = "", false, "", false
	return r
}

// Place says where a joint goes in its job. A finished bolt-up goes back to the
// joint of the same tag and line, which Place returns; any other needs a new tag.
func (b *Book) Place(j Joint, isBoltUp bool) (existing *Joint, problem string) {
	joints := b.Find(j.Job, Any, "")
	i := slices.IndexFunc(joints, func(other *Joint) bool { return other.Tag == j.Tag })
	switch {
	case j.Tag == "":
		return nil, "Give the joint a tag."
	case i < 0:
		return nil, ""
	case isBoltUp && joints[i].Line == j.Line:
		return joints[i], ""
	}
	return nil, "This job already has a joint " + j.Tag + ". Give this one another tag."
}
