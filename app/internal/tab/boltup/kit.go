package boltup

import (
	"slices"
	"strings"

	"github.com/snug/snug/app/internal/book"
	"github.com/snug/snug/calc/flange"
	"github.com/snug/snug/calc/unit"
)

// usesWrench reports whether a pass is made with a torque wrench.
func (p runPass) usesWrench() bool { return p.Setting > 0 && p.Angle == 0 && p.Load == 0 }

func (r *run) usesWrench() bool { return slices.ContainsFunc(r.Passes, runPass.usesWrench) }

// equip gives each pass that is still to do the first of some wrenches that covers it, or else the first.
// A zero wrench among the others is a plain spanner, which only snugs.
func (r *run) equip(kit []book.Wrench) {
	r.Choosing = false
	for i := r.Pass; i < len(r.Passes); i++ {
		pass := &r.Passes[i]
		if pass.Wrench = (book.Wrench{}); !pass.usesWrench() || len(kit) == 0 {
			continue
		}
		fitting := slices.IndexFunc(kit, func(w book.Wrench) bool {
			return w.Covers(pass.Setting) && (w.ID != "" || pass.Kind == flange.Snug)
		})
		pass.Wrench = kit[max(fitting, 0)]
	}
}

// swap takes another wrench for this pass, and for the later ones that it serves better than their own.
func (r *run) swap(w book.Wrench, today string) {
	now := r.Passes[r.Pass]
	for i := r.Pass; i < len(r.Passes); i++ {
		pass := &r.Passes[i]
		isBetter := w.ID != "" && w.Covers(pass.Setting) && pass.trouble(today, unit.Format{}) != ""
		if pass.usesWrench() && (pass.Setting == now.Setting || isBetter) {
			pass.Wrench = w
		}
	}
}

// trouble says why a pass should not be made with its wrench, or returns "".
func (p runPass) trouble(today string, f unit.Format) string {
	if p.Wrench.ID == "" {
		return ""
	}
	return sentences(p.Wrench.Misfit(p.Setting, f), p.Wrench.TooCoarse(p.Accuracy), p.Wrench.Doubt(today))
}

func sentences(all ...string) string {
	return strings.Join(slices.DeleteFunc(all, func(s string) bool { return s == "" }), " ")
}

// beyond returns the names of the passes whose settings a wrench does not have.
func (r *run) beyond(w book.Wrench) (names []string) {
	for _, pass := range r.Passes[r.Pass:] {
		if pass.usesWrench() && !w.Covers(pass.Setting) {
			names = append(names, pass.Name)
		}
	}
	return names
}

// offers returns the wrenches that could make this pass in place of its own.
func (r *run) offers(all []*book.Wrench, today string) (offers []book.Wrench) {
	for _, w := range all {
		pass := r.Passes[r.Pass]
		if pass.Wrench = *w; w.ID != r.Passes[r.Pass].Wrench.ID && pass.trouble(today, unit.Format{}) == "" {
			offers = append(offers, *w)
		}
	}
	return offers
}

// work returns what a finished run puts into its joint's record.
func (r *run) work(f unit.Format) (done book.Work) {
	done.Line = r.Line
	var most unit.Torque
	for _, pass := range r.Passes {
		done.Passes = append(done.Passes, pass.done(f))
		if pass.usesWrench() {
			done.Uses = append(done.Uses, book.WrenchUse{Pass: pass.Name, Setting: pass.Setting, Wrench: pass.Wrench})
		}
		if pass.Torque >= most && pass.Torque > 0 {
			most, done.Applied, done.Wrench = pass.Torque, unit.Rounded(f, pass.Torque), pass.Wrench
		}
		done.Finished = pass.Finished
	}
	return done
}
