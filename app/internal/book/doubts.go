package book

import (
	"slices"
	"strings"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/unit"
)

// Doubts returns the warnings for a record that is being entered.
func (b *Book) Doubts(j *Joint, r Record, a Answer) (doubts []string) {
	f := a.Format.Pinned(a.Torque)
	say := func(applies bool, format string, args ...any) {
		if applies {
			doubts = append(doubts, f.Sprintf(format, args...))
		}
	}
	if standing := b.Standing(j); len(standing) > 0 && r.Corrects == "" {
		say(true, "%s has signed this joint already. This would be a second record.", standing[0].By)
	}
	target := r.Specified.Or(a.Torque)
	torque, setting := r.Applied.Or(target), r.Applied.Or(target)
	if a.IsTorqued() {
		setting *= a.Setting / a.Torque
	} else {
		target, torque, setting = 0, 0, 0 // which leaves nothing to compare
	}
	say(differs(target, a.Specified.Or(0), 0.001), "The joint's line specifies %s, and this record %s.",
		a.Specified.Or(0), target)
	say(r.Guided != "" && !isSameLine(r.Guided, j.Line), "The guide was run for “%s”, which is "+anotherPlan, r.Guided)
	doubts = append(doubts, r.wrenchDoubts(setting, a.Accuracy(), f)...)
	unplanned, unticked := a.unplanned(r.Passes), a.Unticked(r.Passes)
	say(unplanned != "", "“%s” was ticked under "+anotherPlan, unplanned)
	say(len(unticked) > 0, "Not ticked: %s.", strings.Join(unticked, "; "))
	say(differs(torque, target, r.tolerance(a.Accuracy())), "The applied %s differs from the target of %s.",
		torque, target)
	_, hasOwnTarget := a.at(r.Specified)
	say(hasOwnTarget && a.Passes() != nil && len(r.Passes) > 0,
		"The ticked passes lead to %s, and not to the specified %s.", a.Torque, target)
	doubts = append(doubts, a.torqueDoubts(r, f)...)
	if other, theirs := b.alikeAtAnother(j, torque); other != nil {
		say(true, "%s has the same bolts and is given %s, where this joint has %s.", other.Tag, theirs, torque)
	}
	return doubts
}

// torqueDoubts judges a record's own torques as they would be judged on the joint's line.
func (a Answer) torqueDoubts(r Record, f unit.Format) (doubts []string) {
	target := r.Specified.Or(a.Torque)
	if other, ok := a.at(r.Specified); ok && other.Verdict == calc.Danger {
		doubts = append(doubts, f.Sprintf("The specified %s"+isADanger+"%s.", target, other.Reason))
	} else if ok && other.Verdict == calc.Caution {
		doubts = append(doubts, f.Sprintf("At the specified %s: %s.", target, other.Reason))
	}
	applied, b := r.Applied.Or(target), a.Bolt
	isOverload := a.IsTorqued() && b.Sized && applied > a.Torque*1.001 &&
		b.Preload*unit.Force(applied/a.Torque) > b.Bolt.ProofLoad()
	if isOverload {
		return append(doubts, f.Sprintf("%s "+pastProofLoad, applied))
	}
	if other, ok := a.at(r.Applied); ok && other.Verdict == calc.Danger && differs(applied, target, unseen) {
		doubts = append(doubts, f.Sprintf("The applied %s"+isADanger+"%s.", applied, other.Reason))
	}
	return doubts
}

// wrenchDoubts holds each wrench against its calibration, the accuracy that is needed, and its settings.
func (r Record) wrenchDoubts(lastSetting unit.Torque, needed unit.Share, f unit.Format) (doubts []string) {
	say := func(doubt string) {
		if doubt != "" && !slices.Contains(doubts, doubt) {
			doubts = append(doubts, doubt)
		}
	}
	for _, w := range r.Wrenches() {
		say(w.Doubt(r.When))
		say(w.TooCoarse(needed))
	}
	for _, use := range r.Uses {
		say(use.Wrench.Misfit(use.Setting, f))
		if use.Picked.ID != "" {
			say("The guide was run with wrench " + use.Picked.Name() + ", which was changed on the form.")
		}
		if use.hidesUnfit(r.When) {
			say("Wrench " + use.Picked.Name() + " was not in calibration, or not in range for every pass.")
		}
	}
	say(r.Wrench.Misfit(lastSetting, f))
	return doubts
}

// alikeAtAnother returns a joint of the same job with the same bolts and another torque, or nil.
func (b *Book) alikeAtAnother(j *Joint, torque unit.Torque) (*Joint, unit.Torque) {
	for _, other := range b.state().joints[j.Job] {
		isUnlike := other == j || other.Bolt != j.Bolt || j.Bolt == "" || b.Status(other) == Deleted
		if isUnlike {
			continue
		}
		theirs := other.Torque
		if signed, _ := b.Records(other.ID); len(signed) > 0 {
			theirs = signed[len(signed)-1].Record.Applied.Or(theirs)
		}
		if differs(torque, theirs, usualAccuracy) {
			return other, theirs
		}
	}
	return nil, 0
}
