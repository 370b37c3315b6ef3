package flange

import (
	"slices"
	"strings"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/internal/formula"
	"github.com/snug/snug/calc/unit"
)

// leastOfYield is the bottom of PCC-1's usual 20 to 40 % of yield for the least stud stress.
const leastOfYield = 0.2

// passes reports whether a stress is beyond a limit by more than the rounding of the limit's printed torque.
func passes(stress, limit unit.Stress) bool { return stress > limit*(1+formula.PrintedRounding) }

// isShortOf allows no rounding against a pressure.
func (l load) isShortOf(low limit) bool {
	if low.isOfPressure {
		return formula.Exceeds(low.stress, l.bottom)
	}
	return passes(low.stress, l.bottom)
}

func (w window) holds(l load) bool {
	return len(w.lows) > 0 && !slices.ContainsFunc(w.lows, l.isShortOf) && !passes(l.top, w.greatest().stress)
}

// sayMost names a limit that is passed. Its figure is always the window's, since people will tighten to it.
func (w window) sayMost(passed limit, l load, f unit.Format) string {
	most := w.greatest()
	text := f.Sprintf("The most is %s, set by %s.", l.figure(most), most.name)
	if passed.name != most.name {
		text += " This load also exceeds " + passed.name + "."
	}
	return text
}

// sayLeast is sayMost for a limit that is not reached.
func (w window) sayLeast(unmet limit, l load, f unit.Format) string {
	least := w.least()
	text := f.Sprintf("It takes at least %s %s.", l.figure(least), least.name)
	if unmet.name != least.name {
		text += " This load is also too low " + unmet.name + "."
	}
	return text
}

// judgeWindow warns of each limit that a load passes, and of the greatest that it does not reach.
func judgeWindow(w window, l load, n *calc.Notes) {
	for _, high := range w.highs {
		switch {
		case high.headline == "" && high.ruined == "": // the studs have a finding of their own
		case high.ruin > 0 && passes(l.top, high.ruin):
			n.Danger(high.code, high.field, high.ruined, "%s", w.sayMost(high, l, n.Format))
		case passes(l.top, high.stress):
			n.Caution(high.code, high.field, high.headline, "%s", w.sayMost(high, l, n.Format))
		}
	}
	unmet := slices.DeleteFunc(slices.Clone(w.lows), func(low limit) bool { return !l.isShortOf(low) })
	for _, low := range unmet {
		switch {
		case l.bottom < low.ruin:
			n.Danger(low.code, low.field, low.ruined, "%s", w.sayLeast(low, l, n.Format))
		case low == slices.MaxFunc(unmet, byStress):
			n.Caution(low.code, low.field, low.headline, "%s", w.sayLeast(low, l, n.Format))
		}
	}
	if least, greatest := w.least(), w.greatest(); w.isShut() {
		n.Caution("no-window", greatest.field, "no load suits this flange",
			"No load will do: it takes %s %s, and the most is %s, set by %s. Either %s, or %s.",
			l.figure(least), least.name, l.figure(greatest), greatest.name, greatest.mend, least.mend)
	}
}

// warnOfGasket speaks of the gaskets whose limits Snug lacks. isFullLoad says that the
// load is as high as the one that Snug would choose.
func warnOfGasket(p pattern, g sealing, s service, isFullLoad bool, n *calc.Notes) {
	const giveSize = "Give the diameters of its sealing face, and Snug works out what it needs and bears."
	isUnsized := g.diameter == 0 && p.Standard != API6A
	switch {
	case isUnsized && gasketFigures[g.kind].isFlat && isFullLoad:
		n.Danger("gasket-not-known", FieldGasketID, "this may crush "+g.name,
			"This is what the bolts can take, and far too much for most soft gaskets. "+giveSize)
	case isUnsized && isFullLoad:
		n.Caution("gasket-not-known", FieldGasketID, "this may crush "+g.name,
			"This is what the bolts can take, and may crush a gasket. "+giveSize)
	case isUnsized && (p.Gasket != Gasket{} || s.isGiven):
		n.Caution("gasket-not-known", FieldGasketID, g.name+" is not checked",
			"Snug does not know the size of this gasket. "+giveSize)
	case g.kind == Soft && g.most == 0 && !p.Gasket.Target.IsSet():
		n.Caution("weak-part", FieldCrushing, "what a soft gasket bears is not checked",
			"Give the greatest stress of its maker, or say which gasket it is.")
	case g.isFlat && s.working > mostForSheet && !p.Gasket.Seating.IsSet():
		n.Caution("sheet-over-pressure", FieldGasket, g.name+" is not listed for this pressure",
			"Makers list sheet gaskets up to %s. Use a metal one, or give its maker's seating stress.", mostForSheet)
	case g.kind.isSheet() && g.face == FullFace && g.seating < gasketFigures[g.kind].seating &&
		!p.Gasket.Seating.IsSet():
		n.Advise("for-liquids", FieldFace,
			"A full-face sheet gets enough stress to seal a liquid. For a gas or steam, use a ring gasket.")
	}
	if strings.HasPrefix(p.listed.Ring.Name, "BX") {
		n.Advise("wellhead-makers-limit", FieldRating,
			"Some 6BX flanges take less than this: follow the maker's procedure.")
	}
}

// judgeStuds holds the stud stress against PCC-1's limits. restsOnGuess says that the
// bolt is overloaded only on what Snug assumed, and that its own finding says so.
func judgeStuds(limits Limits, w window, g sealing, s studs, l load, restsOnGuess bool, n *calc.Notes) {
	if least := leastOfYield * s.yield; l.aim < least && !g.isFlat && !limits.StudMin.IsSet() {
		n.Advise("studs-slack", FieldStudMin, "The stud stress is below %s, so the studs may work loose.", least)
	}
	share, limit := unit.Share(l.top/s.yield), studLimit(limits, s)
	switch {
	case restsOnGuess:
	case share > 1:
		n.Judge("studs-yield", calc.Danger, "the studs are at %s of yield", share)
	case passes(l.top, limit.stress):
		n.Caution(limit.code, calc.FieldTarget, n.Format.Sprintf("the studs are at %s of yield, over the limit of %s",
			share, unit.Share(limit.stress/s.yield)),
			"%s", w.sayMost(limit, l, n.Format))
	case g.diameter > 0:
		n.Judge("studs-hold", calc.OK, "suits %s, with the studs at %s of yield", g.name, share)
	default:
		n.Judge("studs-hold", calc.OK, "the studs are at %s of yield", share)
	}
}
