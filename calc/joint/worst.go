package joint

import (
	"cmp"
	"math"
	"slices"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/unit"
)

// count returns how many bolts the joint has.
func (m model) count() int {
	if m.group == nil {
		return 1
	}
	return len(m.group.Bolts)
}

// ofBolt returns the joint under the loads of one of its bolts.
func (m model) ofBolt(i int) model {
	if m.group != nil {
		m.loads = m.group.loadsOn(i, m.loads)
	}
	return m
}

// everyBolt reports whether a condition holds for each bolt.
func (m model) everyBolt(holds func(model) bool) bool {
	for i := range m.count() {
		if !holds(m.ofBolt(i)) {
			return false
		}
	}
	return true
}

// worst is the worst that the checks find in any bolt.
type worst struct {
	bolt     int   // that governs
	byKind   []int // for each check, the bolt in which it is worst
	verdicts []calc.Verdict
}

// findWorst puts every bolt through the checks.
func (m model) findWorst() worst {
	all := make([][]Check, m.count())
	w := worst{byKind: make([]int, len(checksInOrder))}
	isWorse := func(a, b Check) bool { return roughly(rank(a), rank(b)) < 0 }
	var lowest []unit.Number
	for i := range all {
		one := m.ofBolt(i)
		all[i] = one.checks(one.at(1))
		w.verdicts = append(w.verdicts, governing(all[i]).Verdict())
		if own := ranks(all[i]); i == 0 || slices.CompareFunc(own, lowest, roughly) < 0 {
			w.bolt, lowest = i, own
		}
		for kind, c := range all[i] {
			if isWorse(c, all[w.byKind[kind]][kind]) {
				w.byKind[kind] = i
			}
		}
	}
	// Once the joint opens anywhere, the loads on the other bolts are not known either.
	if most := slices.IndexFunc(checksInOrder, isSeparation); m.ofBolt(w.byKind[most]).at(1).residual <= 0 {
		w.bolt = w.byKind[most]
		w.byKind = slices.Repeat([]int{w.bolt}, len(w.byKind))
	}
	for kind, i := range w.byKind {
		if !isWorse(all[i][kind], all[w.bolt][kind]) {
			w.byKind[kind] = w.bolt
		}
	}
	return w
}

// ranks returns the ranks of a bolt's checks, worst first, so that the next check settles a tie.
func ranks(checks []Check) (all []unit.Number) {
	for _, c := range checks {
		all = append(all, rank(c))
	}
	slices.Sort(all)
	return all
}

func roughly(a, b unit.Number) int {
	if math.Abs(float64(a-b)) < 1e-9 {
		return 0
	}
	return cmp.Compare(a, b)
}

func isSeparation(c checkOf) bool { return c.Kind == Separation }

// showWorst returns each check at its worst bolt, and shows its working.
func (m model) showWorst(w worst, n *calc.Notes) (checks []Check) {
	shown := -1
	for kind, i := range w.byKind {
		one := m.ofBolt(i)
		if i != shown {
			if m.group != nil {
				m.group.show(i, n)
			}
			one.showState(one.at(1), n)
			shown = i
		}
		checks = append(checks, one.check(checksInOrder[kind], one.at(1), n))
	}
	return checks
}

// bent returns a joint whose group does not tip.
func (r Request) bent() Request {
	g := *r.Group
	g.Tips, g.Edge, r.Group = false, unit.Given[unit.Length]{}, &g
	return r
}

// doubtTipping warns where the checks pass only because the part is taken to tip: while its
// joint is closed, as the checks ask, it bends about the centroid.
func doubtTipping(r Request, tipping []Check, style unit.Style, n *calc.Notes) {
	if r.Group == nil || !r.Group.Tips {
		return
	}
	bent, err := Solve(r.bent(), style)
	if err != nil {
		n.Caution("single-row-tips", fieldTips, "one row bears the moment, by prying on the edge",
			"Only the part's edge lets one row bear this moment. Any bending of the part raises the tension, and is not checked.")
		return
	}
	own, other := governing(tipping), governing(bent.Checks)
	if own.Verdict().Worse(other.Verdict()) != own.Verdict() {
		n.Caution("passes-only-tipping", fieldTips, "it does worse while the joint is closed",
			"A preloaded part bends about the centroid until it opens. The tension is then %s, and the safety against %s %s.",
			bent.Group.WorstAxial, other.Kind.Name(), other.Figure(n.Format))
	}
}
