package jobs

import (
	"strconv"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/snug/snug/app/internal/answer"
	"github.com/snug/snug/app/internal/book"
	"github.com/snug/snug/app/internal/session"
	"github.com/snug/snug/app/internal/ui"
	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/flange"
)

// The ways from a joint into the guide, and on to the next joint.

// starter returns the buttons that start or resume a guided bolt-up of a joint, if it can have one.
func (s *Screen) starter(k *ui.Kit, j *book.Joint, a book.Answer, r book.Record) app.UI {
	id, line := s.session.Runs().OfJoint(j.ID)
	resume := func() { s.session.Go(session.BoltUp.Into(id)) }
	switch {
	case id == "" || r.WasGuided():
		return s.startButtons(k, j, a, r)
	case j.Differs(line):
		return ui.Div("stack",
			ui.Div("notice", ui.Text("p", "", "! A bolt-up was begun when this joint was “"+line+"”."),
				k.Button("resume", "", "Open it", resume)), s.startButtons(k, j, a, r))
	}
	return k.Button("resume", "primary", "Resume the bolt-up", resume)
}

func (s *Screen) startButtons(k *ui.Kit, j *book.Joint, a book.Answer, r book.Record) app.UI {
	if a.Verdict == calc.Danger || r.WasGuided() || r.Corrects != "" {
		return nil
	}
	if s.folds["surface"] && needsSurface(a) {
		return answer.SurfaceQuestion(k, "add it to the line, under Edit",
			func(surface fastener.Surface) { s.startWith(j, a, surface) })
	}
	guides := a.Guides()
	return ui.When(guides != nil, func() app.UI {
		return ui.Div("actions", ui.Each(guides, func(_ int, plan flange.Plan) app.UI {
			id, label := "start", "Start the bolt-up"
			if len(guides) > 1 && plan.Layout.Rows > 0 {
				id, label = "start-row", "Bolt up "+strconv.Itoa(plan.Layout.Bolts)+" in a row"
			} else if len(guides) > 1 {
				label = "Bolt up " + strconv.Itoa(plan.Layout.Bolts) + " in a circle"
			}
			return k.Button(id, "primary", label, func() {
				if s.folds["surface"] = needsSurface(a); s.folds["surface"] {
					k.Focus(answer.SurfaceQuestionID)
					return
				}
				s.session.Go(s.guide(j, a, plan))
			})
		})...)
	})
}

// otherQuantity says so if a list gave a pattern another quantity than it has bolts.
func otherQuantity(a book.Answer) app.UI {
	return ui.When(a.Plan != nil && a.Count() > 1 && a.Count() != a.Plan.Layout.Bolts, func() app.UI {
		return ui.Note(a.Format.Sprintf("The quantity is %d, and this pattern has %d bolts. "+
			"The guide and the record are for one such pattern.", a.Count(), a.Plan.Layout.Bolts))
	})
}

// needsSurface reports whether the torque depends on a surface that nobody has given.
func needsSurface(a book.Answer) bool { return answer.NeedsSurface(a.Plan) && !a.Specified.IsSet() }

// guide readies the run of a joint, with the wrenches of the last one if "Next joint" led here.
func (s *Screen) guide(j *book.Joint, a book.Answer, plan flange.Plan) session.Route {
	start := session.Start{Line: j.Line, Plan: plan, Accuracy: a.Accuracy(), Joint: j.ID, Tag: j.Tag}
	if s.carried.to == j.ID && s.carried.record.Uses != nil {
		start.Kit, start.HasKit = s.store.KitOf(s.carried.record), true
	}
	return s.session.Guide(start)
}

// startWith puts a surface into a joint's line, and starts if it may.
func (s *Screen) startWith(j *book.Joint, before book.Answer, surface fastener.Surface) {
	changed, l := *j, before.Line
	l.Bolt.Friction.Surface = surface
	changed.Line = l.String()
	s.store.save(book.Entry{Joints: []book.Joint{changed.Indexed()}})
	if a, err := changed.Answer(s.session.Style()); err == nil && answer.StartsAtOnce(before.Verdict, a.Verdict) {
		s.session.Go(s.guide(&changed, a, *a.Plan))
	}
}

// carried is what "Next joint" takes along.
type carried struct {
	to     string
	record book.Record
}

// onward returns the ways on from a signed joint: to the next one to do, and to a copy under the next tag.
func (s *Screen) onward(k *ui.Kit, j *book.Joint, last book.Record) app.UI {
	tag := s.store.NextTag(j)
	repeat := func() {
		again := *j
		again.ID, again.Tag = session.NewID(), tag
		s.store.save(book.Entry{Joints: []book.Joint{again}})
		s.moveOn(j, &again, last)
	}
	next := s.store.Next(j)
	if next == nil {
		return k.Button("next-joint", "primary", "Next joint: repeat as "+tag, s.unlessBounce(repeat))
	}
	return ui.Div("actions",
		k.Button("next-joint", "primary", "Next joint: "+next.Tag, s.unlessBounce(func() { s.moveOn(j, next, last) })),
		k.Button("repeat-joint", "", "Repeat this one as "+tag, s.unlessBounce(repeat)))
}

// moveOn opens a joint. After a guided one it starts the guide of a pattern too, unless
// that is begun already, or there is something to read or answer first.
func (s *Screen) moveOn(from, to *book.Joint, last book.Record) {
	s.carried = carried{to.ID, last}
	a, err := to.Answer(s.session.Style())
	_, drafts := s.store.Records(to.ID)
	run, _ := s.session.Runs().OfJoint(to.ID)
	isBegun := len(drafts) > 0 || run != ""
	isRead := a.Verdict == calc.OK || a.Verdict == calc.Caution && to.Line == from.Line
	isPlain := err == nil && a.Plan != nil && a.Saved == 0 && !needsSurface(a)
	s.session.Swap(jointRoute(to))
	if last.WasGuided() && isPlain && isRead && !isBegun {
		s.session.Go(s.guide(to, a, *a.Plan))
	}
}

// unlessBounce ignores the second tap of two on Sign, which falls on whatever has come in its place.
func (s *Screen) unlessBounce(do func()) func() {
	return func() {
		if since := time.Since(s.signedAt); since < 0 || since >= ui.DoubleTap {
			do()
		}
	}
}
