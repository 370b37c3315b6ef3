package book

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/line"
	"github.com/snug/snug/calc/unit"
)

// Exception is something about a signed joint that an inspector must not miss.
type Exception string

// The exceptions.
const (
	Dangerous    Exception = "a dangerous torque"
	OffTarget    Exception = "off target"
	Uncalibrated Exception = "wrench not in calibration"
	OutOfRange   Exception = "wrench out of its range"
	Inaccurate   Exception = "wrench not accurate enough"
	Replaced     Exception = "an unfit wrench replaced on the form"
	OffPlan      Exception = "not tightened to its plan"
	Changed      Exception = "joint changed after signing"
	SignedTwice  Exception = "signed twice"
)

const (
	// These are in warnings that signed records keep as text, so they cannot be reworded.
	anotherPlan   = "another plan than this joint has now."
	pastProofLoad = "takes this bolt past its proof load."
	isADanger     = " is a danger on this joint: "
	usualAccuracy = 0.04
)

func differs(x, y unit.Torque, by unit.Share) bool {
	return x > 0 && y > 0 && math.Abs(float64(x/y)-1) > float64(by)
}

// Target returns the torque that a signed record was to be tightened to.
func (r Record) Target() unit.Given[unit.Torque] {
	if r.Specified.IsSet() {
		return r.Specified
	}
	return r.Signed.Basis.Calculated
}

func (r Record) isDangerous() bool {
	return r.Signed.Basis.Verdict == calc.Danger || slices.ContainsFunc(r.Signed.Warnings, func(warning string) bool {
		return strings.HasSuffix(warning, pastProofLoad) || strings.Contains(warning, isADanger)
	})
}

// tolerance returns how far the applied torque may lie from its target, under a method that needs some accuracy, or 0.
func (r Record) tolerance(needed unit.Share) unit.Share {
	own := r.Wrench.Accuracy.Or(usualAccuracy)
	return min(own, cmp.Or(needed, own))
}

func (r Record) isInaccurate() bool {
	return slices.ContainsFunc(r.Wrenches(), func(w Wrench) bool { return w.TooCoarse(r.Signed.Basis.Accuracy) != "" })
}

func (r Record) isOffTarget() bool {
	applied, accuracy := r.Applied.Or(0), r.tolerance(r.Signed.Basis.Accuracy)
	return differs(applied, r.Target().Or(0), accuracy) || differs(applied, r.OfLine.Or(0), accuracy)
}

// isOffPlan takes a record with no pass ticked for one that does not go into them, unless a torque is not
// all there is to do.
func (r Record) isOffPlan() bool {
	isOfAnother := func(warning string) bool { return strings.HasSuffix(warning, anotherPlan) }
	hasGaps := len(r.Signed.Unticked) > 0 && (len(r.Passes) > 0 || r.Signed.Basis.Then != "")
	return hasGaps || slices.ContainsFunc(r.Signed.Warnings, isOfAnother)
}

// Figures returns the target of a signed record and what was applied, each with any turn that goes with it.
func (r Record) Figures(f unit.Format) (target, applied string) {
	text := func(t unit.Given[unit.Torque], then string) string {
		if !t.IsSet() {
			return then
		}
		return strings.TrimSpace(f.Exact(unit.Amount(t)) + " " + then)
	}
	if len(r.Signed.Unticked) > 0 {
		return text(r.Target(), r.Signed.Basis.Then), text(r.Applied, "")
	}
	return text(r.Target(), r.Signed.Basis.Then), text(r.Applied, r.Signed.Basis.Then)
}

func (r Record) isUncalibrated() bool {
	return slices.ContainsFunc(r.Wrenches(), func(w Wrench) bool { return w.Doubt(r.When) != "" })
}

func (r Record) hidesUnfitWrench() bool {
	return slices.ContainsFunc(r.Uses, func(use WrenchUse) bool { return use.hidesUnfit(r.When) })
}

// Caution returns the caution that a signed record's target had, or "".
func (r Record) Caution() string {
	if b := r.Signed.Basis; b.Verdict == calc.Caution && len(b.Notes) > 0 {
		return b.Notes[0]
	}
	return ""
}

func (r Record) isOutOfRange() bool {
	return slices.ContainsFunc(r.Signed.Warnings, func(warning string) bool {
		return strings.Contains(warning, outOfRange)
	})
}

// isOfAnother reports whether the joint has another line now than the record was signed for.
func (r Record) isOfAnother(j *Joint) bool {
	return r.Signed.Line != "" && !isSameLine(r.Signed.Line, j.Line)
}

// Differs reports whether the joint's line says something else than another.
func (j Joint) Differs(line string) bool { return !isSameLine(j.Line, line) }

func isSameLine(one, other string) bool {
	tidy := func(text string) string {
		l, _ := line.Parse(text) // what is not understood stays in the tidy line
		return l.String()
	}
	return one == other || tidy(one) == tidy(other)
}

// Standing returns a joint's signed records that no other corrects, oldest first.
func (b *Book) Standing(j *Joint) (records []Record) {
	signed, _ := b.Records(j.ID)
	for _, e := range signed {
		if !slices.ContainsFunc(signed, func(other Entry) bool { return other.Record.Corrects == e.ID }) {
			records = append(records, *e.Record)
		}
	}
	return records
}

// Exceptions returns those of a joint, worst first. It works nothing out again.
func (b *Book) Exceptions(j *Joint) (found []Exception) {
	records := b.Standing(j)
	note := func(applies bool, e Exception) {
		if applies {
			found = append(found, e)
		}
	}
	note(slices.ContainsFunc(records, Record.isDangerous), Dangerous)
	note(slices.ContainsFunc(records, Record.isOffTarget), OffTarget)
	note(slices.ContainsFunc(records, Record.isOffPlan), OffPlan)
	note(slices.ContainsFunc(records, Record.isUncalibrated), Uncalibrated)
	note(slices.ContainsFunc(records, Record.isOutOfRange), OutOfRange)
	note(slices.ContainsFunc(records, Record.isInaccurate), Inaccurate)
	note(slices.ContainsFunc(records, Record.hidesUnfitWrench), Replaced)
	note(slices.ContainsFunc(records, func(r Record) bool { return r.isOfAnother(j) }), Changed)
	note(len(records) > 1, SignedTwice)
	return found
}

// ExceptionsText returns a joint's exceptions as one phrase, or "".
func (b *Book) ExceptionsText(j *Joint) string {
	var texts []string
	for _, e := range b.Exceptions(j) {
		texts = append(texts, string(e))
	}
	return strings.Join(texts, ", ")
}

// ExceptionsFirst returns the joints with a dangerous torque, then those with
// other exceptions, then those still to do, then the rest.
func (b *Book) ExceptionsFirst(joints []*Joint) []*Joint {
	var dangerous, flagged, rest []*Joint
	open := make([]*Joint, 0, len(joints))
	for _, j := range joints {
		switch isSigned := b.Status(j) == Done; {
		case !isSigned && j.IsDangerous, isSigned && slices.ContainsFunc(b.Standing(j), Record.isDangerous):
			dangerous = append(dangerous, j)
		case !isSigned:
			open = append(open, j)
		case len(b.Exceptions(j)) > 0:
			flagged = append(flagged, j)
		default:
			rest = append(rest, j)
		}
	}
	return slices.Concat(dangerous, flagged, open, rest)
}
