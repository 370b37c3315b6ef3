package jobs

import (
	"cmp"
	"slices"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/snug/snug/app/internal/answer"
	"github.com/snug/snug/app/internal/book"
	"github.com/snug/snug/app/internal/browser"
	"github.com/snug/snug/app/internal/ui"
	"github.com/snug/snug/calc/unit"
)

const localTime = "2006-01-02T15:04"

func draftTopic(joint string) string { return "record of " + joint }

// draft returns the record that this page is working on: its own draft, or else
// the latest one to carry on from, or else a new one, with the names and the wrench of this shift.
func (s *Screen) draft(j *book.Joint, a book.Answer) book.Record {
	return s.storedDraft(j).Following(a)
}

func (s *Screen) storedDraft(j *book.Joint) book.Record {
	_, drafts := s.store.Records(j.ID)
	topic := draftTopic(j.ID)
	if i := slices.IndexFunc(drafts, func(e book.Entry) bool { return e.ID == s.store.own[topic] }); i >= 0 {
		return *drafts[i].Record
	}
	if n := len(drafts); n > 0 {
		r := *drafts[n-1].Record
		r.Follows = drafts[n-1].ID
		return r
	}
	r := book.Record{Joint: j.ID, By: s.session.Prefs.Fitter, When: browser.Now().Format(localTime)}
	if shift := s.session.Prefs.Shift; shift.Lasts(j.Job, time.Now()) {
		r.Witness = shift.Witness
		if i := slices.IndexFunc(s.store.Wrenches(), func(w *book.Wrench) bool { return w.ID == shift.Wrench }); i >= 0 {
			r.Wrench = *s.store.Wrenches()[i]
		}
	}
	return r
}

// letGoOfDraft forgets this page's own draft once it was signed, or another tab has carried it on.
func (s *Screen) letGoOfDraft(joint string) {
	_, drafts := s.store.Records(joint)
	topic := draftTopic(joint)
	if !slices.ContainsFunc(drafts, func(e book.Entry) bool { return e.ID == s.store.own[topic] }) {
		delete(s.store.own, topic)
	}
}

func (s *Screen) keep(r book.Record) { s.store.edit(draftTopic(r.Joint), book.Entry{Record: &r}) }

// correct starts a new record beside a signed one.
func (s *Screen) correct(signed book.Entry) {
	delete(s.store.own, draftTopic(signed.Record.Joint))
	s.keep(book.Correction(signed))
}

func (s *Screen) recordForm(k *ui.Kit, j *book.Joint, a book.Answer) app.UI {
	r := s.store.WithCurrentWrenches(s.draft(j, a))
	before := r
	changed := func() {
		s.message = ""
		s.keep(r.Revised(before))
	}
	text := func(id, label, kind string, value *string) app.UI {
		return k.Input(ui.Field{ID: id, Label: label, Wide: kind != "text"}, kind, *value, func(text string) {
			*value = text
			changed()
		})
	}
	torque := func(id, label string, given *unit.Given[unit.Torque]) app.UI {
		return ui.Amount(k, &s.Form,
			ui.Number{Field: ui.Field{ID: id, Label: label}, Units: s.Units(cmp.Or(a.Torque, 1e5)),
				Check: func(n unit.Amount) error { return unit.Given[unit.Torque](n).Check("it", 1, 1e10, s.Format) }},
			given, changed)
	}
	doubts, title, calculated := s.store.Doubts(j, r, a), "Record", "none"
	if r.Corrects != "" {
		title = "Correction"
	}
	if t := a.Calculated(); t.IsSet() {
		calculated = s.Format.Exact(unit.Amount(t))
	}
	return ui.Div("stack", ui.Text("h2", "", title), s.otherDrafts(k, j, r),
		ui.Div("fields",
			ui.When(a.IsTorqued() || r.Applied.IsSet(), func() app.UI {
				return ui.Div("fields wide", answer.Facts("Calculated by Snug", calculated),
					torque("record-specified", "Specified", &r.Specified),
					torque("record-applied", "Applied", &r.Applied))
			}),
			s.passes(k, &r, a, changed), s.wrenchPicker(k, &r, changed),
			ui.Div("wide",
				ui.El("ul", "warnings",
					ui.Each(doubts, func(_ int, d string) app.UI { return ui.Text("li", "caution", "! "+d) })...)).
				Attr("id", "doubts").Attr("role", "status"),
			text("record-by", "Tightened by", "text", &r.By),
			text("record-witness", "Witnessed by", "text", &r.Witness),
			text("record-when", "When", "datetime-local", &r.When),
			k.Area(ui.Field{ID: "record-notes", Label: "Notes", Wide: true}, r.Notes, func(notes string) {
				r.Notes = notes
				changed()
			})),
		s.photos(k, j, &r, changed), s.signatures(k, j, &r, a, changed)).Attr("id", "record")
}

// otherDrafts offers the drafts that were begun elsewhere.
func (s *Screen) otherDrafts(k *ui.Kit, j *book.Joint, mine book.Record) app.UI {
	_, drafts := s.store.Records(j.ID)
	drafts = slices.DeleteFunc(drafts, func(e book.Entry) bool {
		return e.ID == s.store.own[draftTopic(j.ID)] || e.ID == mine.Follows
	})
	return ui.Div("", ui.Each(drafts, func(i int, e book.Entry) app.UI {
		return ui.Div("notice",
			ui.Text("p", "", "There is another draft, of "+browser.Local(e.At).Format("2 Jan 15:04")+"."),
			k.Button(ui.ID("other-draft", i), "", "Open it", func() {
				r := *e.Record
				r.Follows = e.ID
				delete(s.store.own, draftTopic(j.ID))
				s.keep(r)
			}))
	})...)
}

func (s *Screen) passes(k *ui.Kit, r *book.Record, a book.Answer, changed func()) app.UI {
	shown := a.PassesBeside(r.Passes)
	return ui.Div("stack wide", ui.Each(shown, func(i int, pass string) app.UI {
		return k.Switch(ui.ID("record-pass", i), pass, slices.Contains(r.Passes, pass), func(on bool) {
			r.Passes = slices.DeleteFunc(slices.Clone(shown), func(other string) bool {
				return other == pass && !on || other != pass && !slices.Contains(r.Passes, other)
			})
			changed()
		})
	})...)
}

func (s *Screen) wrenchPicker(k *ui.Kit, r *book.Record, changed func()) app.UI {
	const none, add = "none", "add"
	options := []ui.Option{{Value: none, Label: "None recorded"}}
	for _, w := range s.store.Wrenches() {
		options = append(options, ui.Option{Value: w.ID, Label: w.Name()})
	}
	options = append(options, ui.Option{Value: add, Label: "Add a wrench…"})
	use := func(w book.Wrench) {
		*r = r.WithWrench(w)
		changed()
	}
	chosen := ui.Option{Value: cmp.Or(r.Wrench.ID, none), Label: r.Wrench.Name()}
	return ui.Div("stack wide",
		k.Select(ui.Field{ID: "record-wrench", Label: "Wrench"}, ui.Options(options...), chosen, func(value string) {
			switch value {
			case add:
				s.adding.Open(k)
			case none:
				use(book.Wrench{})
			default:
				use(s.store.Current(book.Wrench{ID: value}))
			}
		}),
		s.adding.View(k, s.session, s.Format, use))
}
