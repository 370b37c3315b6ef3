package jobs

import (
	"cmp"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/snug/snug/app/internal/answer"
	"github.com/snug/snug/app/internal/book"
	"github.com/snug/snug/app/internal/report"
	"github.com/snug/snug/app/internal/session"
	"github.com/snug/snug/app/internal/ui"
	"github.com/snug/snug/internal/ask"
)

// home returns the tab that a joint's calculation belongs on, and the link to it.
func home(j *book.Joint, a book.Answer) (tab session.Route, label, link string) {
	switch a.Kind {
	case ask.Joint:
		return session.Joint, "Open the check", session.JointLink(j.Line, j.JointFile)
	case ask.Pattern, ask.Steel:
		return session.BoltUp, "Open in Bolt-up", session.Link(session.BoltUp, a.Line.String())
	}
	return session.Torque, "Open in Torque", session.Link(session.Torque, a.Line.String())
}

func (s *Screen) updateJoint(j *book.Joint) {
	s.letGoOfDraft(j.ID)
	s.answer, s.problem = j.Answer(s.session.Style())
	if s.problem == nil {
		s.Format = s.answer.Format
	} else if _, touched := s.folds["edit"]; !touched {
		s.folds["edit"] = true
	}
}

func (s *Screen) jointView(k *ui.Kit, job *book.Job, j *book.Joint) []app.UI {
	a, err := s.answer, s.problem
	signed, drafts := s.store.Records(j.ID)
	var top, records, form app.UI
	if len(signed) > 0 {
		records = ui.Picture("card", report.Records(&s.store.Book, signed, s.session.Style())).Attr("id", "signed")
	}
	edit := s.editFold(k, j)
	// Beside a signed record, today's calculation would only be a second figure.
	switch {
	case err != nil:
		top = ui.Text("p", "verdict danger", "✕ "+err.Error()).Attr("id", "problem")
	case s.signing == j.ID:
		form, edit = ui.Text("p", "strong", "Saving the signed record…").Attr("role", "status"), nil
	case len(signed) == 0 || len(drafts) > 0:
		top = ui.Div("stack", s.changedTorque(k, j, a), s.calculation(k, a), otherQuantity(a),
			s.starter(k, j, a, s.draft(j, a)))
		form = s.recordForm(k, j, a)
	default:
		last := signed[len(signed)-1]
		top = ui.Div("stack", s.standing(j), s.onward(k, j, *last.Record))
		form = k.Button("correct", "", "Add a correction", s.unlessBounce(func() { s.correct(last) }))
	}
	views := []app.UI{s.heading(k, j.Tag, jobRoute(job.ID)),
		ui.Note(strings.Trim(j.Description+" · "+quantity(j), " ·")), top, records, form, edit}
	if err != nil {
		return views
	}
	tab, label, link := home(j, a)
	return append(views,
		ui.Div("actions",
			k.Button("open-calculation", "", label, func() {
				prefs := &s.session.Prefs
				prefs.Job = job.ID
				if tab == session.BoltUp {
					prefs.BoltUp = j.Line
				} else {
					prefs.Line, prefs.Joint = a.Line.String(), cmp.Or(j.JointFile, prefs.Joint)
				}
				s.session.Go(tab)
			}),
			k.Button("joint-report", "", "Report", func() { s.session.Go(jointRoute(j).Into(reportStep)) }),
			k.Button("joint-qr", "", "QR code", func() { s.folds["qr"] = !s.folds["qr"] })),
		ui.When(s.folds["qr"], func() app.UI { return answer.QR(link) }))
}

// standing says that a joint is signed, and with what exceptions.
func (s *Screen) standing(j *book.Joint) app.UI {
	if exceptions := s.store.ExceptionsText(j); exceptions != "" {
		return ui.Text("p", "verdict danger", "! Signed: "+exceptions)
	}
	for _, r := range s.store.Standing(j) {
		if r.Caution() != "" {
			return ui.Text("p", "verdict caution", "! Signed. "+r.Caution())
		}
	}
	return ui.Text("p", "strong", "✓ Signed")
}

// changedTorque shows both figures of a joint that was saved under other rules, until the new one is accepted.
func (s *Screen) changedTorque(k *ui.Kit, j *book.Joint, a book.Answer) app.UI {
	if a.Saved == 0 {
		return nil
	}
	f := a.Format.Pinned(a.Torque)
	text := f.Sprintf("! Saved with %s. Snug's rules have changed, and now give %s.", a.Saved, a.Torque)
	return ui.Div("notice", ui.Text("p", "", text),
		k.Button("accept-torque", "", f.Sprintf("Accept %s", a.Torque), func() {
			s.store.save(book.Entry{Joints: []book.Joint{j.Indexed()}})
		})).Attr("id", "torque-changed")
}

func quantity(j *book.Joint) string {
	if j.Quantity == "" {
		return ""
	}
	return "quantity " + j.Quantity
}

func (s *Screen) calculation(k *ui.Kit, a book.Answer) app.UI {
	var assumed []string
	for _, assumption := range a.Assumed {
		assumed = append(assumed, assumption.Text)
	}
	head := answer.HeadOf(a.Answer)
	if load := a.Bolt.Readings.AppliedLoad; load > 0 && a.Plan == nil {
		head.Label = strings.NewReplacer("Tighten to", "Pull", "tighten to", "pull").Replace(head.Label)
		head.Figure, head.Unit, head.Beside = a.Format.Figure(load), a.Format.UnitOf(load).Symbol(), ""
	}
	return ui.Div("", head.View(),
		answer.Body(ui.Text("p", "", a.Line.String()), answer.Verdict(a.Notes),
			answer.Warnings(k, a.Notes, false, nil), answer.Warnings(k, a.Notes, true, nil),
			ui.When(len(assumed) > 0, func() app.UI {
				return k.Fold(s.folds, "assumed", "Assumed", s.Format.Sprintf("%d", len(assumed)), func() []app.UI {
					return []app.UI{ui.List("basis wide", assumed)}
				})
			})))
}

func (s *Screen) editFold(k *ui.Kit, j *book.Joint) app.UI {
	field := func(id, label, value string, set func(*book.Joint, string)) app.UI {
		return k.Input(ui.Field{ID: id, Label: label, Wide: true}, "text", value, func(text string) {
			changed := *s.store.Joint(j.ID)
			set(&changed, text)
			s.store.edit(j.ID, book.Entry{Joints: []book.Joint{changed}})
		})
	}
	return k.Fold(s.folds, "edit", "Edit or delete", "", func() []app.UI {
		return []app.UI{
			field("joint-line", "Line", j.Line, func(j *book.Joint, text string) {
				j.Line, j.Problem = text, ""
				*j = j.Indexed()
			}),
			field("joint-tag", "Tag", j.Tag, func(j *book.Joint, text string) { j.Tag = text }),
			field("joint-description", "Description", j.Description,
				func(j *book.Joint, text string) { j.Description = text }),
			k.Button("joint-delete", "risky wide", "Delete this joint", func() {
				s.store.remove(j.ID, j.Tag)
				s.session.Up(jobRoute(j.Job))
			}),
		}
	})
}
