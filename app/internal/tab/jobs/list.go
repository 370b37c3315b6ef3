package jobs

import (
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/snug/snug/app/internal/book"
	"github.com/snug/snug/app/internal/session"
	"github.com/snug/snug/app/internal/ui"
	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/unit"
)

var statusLabels = map[book.Status]string{book.ToDo: "To do", book.Done: "✓ Signed",
	book.Faulty: "✕ Bad row", book.Deleted: "Bring back"}

// figure is what a row of the list shows of a joint that is not signed. It is today's, and not the one that was saved.
type figure struct {
	text    string
	verdict calc.Verdict
	reason  string
}

// asked is all that a figure depends on.
type asked struct {
	joint book.Joint
	style unit.Style
}

func (s *Screen) figureOf(j *book.Joint) figure {
	key := asked{book.Joint{Line: j.Line, JointFile: j.JointFile, Preload: j.Preload, Quantity: j.Quantity,
		Problem: j.Problem}, s.session.Style()}
	if _, isKnown := s.figures[key]; !isKnown {
		s.figures[key] = figure{}
		if a, err := key.joint.Answer(key.style); err == nil {
			s.figures[key] = figure{a.Figure(), a.Verdict, a.Headline()}
		}
	}
	return s.figures[key]
}

func (s *Screen) jointItem(k *ui.Kit, id string, j *book.Joint) app.UI {
	status, detail := s.store.Status(j), strings.TrimPrefix(j.Description+" · "+j.Line, " · ")
	if status == book.Deleted {
		return item(k, id, j.Tag, detail, statusLabels[status], func() { s.store.bringBack(j.ID) })
	}
	torque, state, exception := "", statusLabels[status], ""
	if status == book.Done {
		for _, r := range s.store.Standing(j) {
			if _, torque = r.Figures(s.Format); r.Caution() != "" {
				torque, state = "! "+torque, "Signed"
			}
		}
		if text := s.store.ExceptionsText(j); text != "" {
			state, exception = "", "! Signed: "+text
		}
	} else if f := s.figureOf(j); f.verdict == calc.Danger {
		exception = "✕ " + f.reason
	} else if torque = f.text; f.verdict == calc.Caution {
		torque = "! " + torque
	}
	return ui.El("li", "", k.Press(id, "item", func() { s.session.Go(jointRoute(j)) },
		ui.Div("row", ui.Text("b", "", j.Tag), ui.Text("b", "torque", torque), ui.Text("span", "state", state)),
		ui.When(exception != "", func() app.UI { return ui.Text("span", "exception", exception) }),
		ui.Text("span", "note", detail)))
}

func (s *Screen) more(k *ui.Kit, total int) app.UI {
	return ui.When(total > s.shown, func() app.UI {
		return k.Button("more", "", "Show more of "+strconv.Itoa(total), func() { s.shown += 3 * pageSize })
	})
}

func (s *Screen) jobView(k *ui.Kit, job *book.Job) []app.UI {
	found := s.store.ExceptionsFirst(s.store.Find(job.ID, s.filter, s.query))
	filters := ui.Options(ui.Option{Value: string(book.Any), Label: "All"},
		ui.Option{Value: string(book.ToDo), Label: "To do"},
		ui.Option{Value: string(book.Done), Label: "Signed"}, ui.Option{Value: string(book.Faulty), Label: "Bad rows"},
		ui.Option{Value: string(book.Deleted), Label: "Deleted"})
	return []app.UI{
		s.heading(k, job.Name, session.Jobs),
		s.reminders(k),
		ui.Div("actions",
			k.Button("job-report", "primary", "Report", func() { s.session.Go(jobRoute(job.ID).Into(reportStep)) }),
			k.Button("job-send", "", "Send", func() { s.session.Go(jobRoute(job.ID).Into(sendStep)) }),
			k.Button("import", "", "Add a list", func() {
				s.session.Prefs.Job = job.ID
				s.session.Go(importRoute)
			})),
		ui.Div("fields",
			k.Input(ui.Field{ID: "search", Label: "Search"}, "search", s.query,
				func(text string) { s.query, s.shown = text, pageSize }),
			k.Select(ui.Field{ID: "filter", Label: "Show"}, filters,
				ui.Option{Value: string(s.filter)}, func(value string) { s.filter = book.Status(value) })),
		ui.Text("p", "note", book.Counted(len(found), "joint")+" shown; "+s.progress(job)).
			Attr("id", "count").Attr("role", "status"),
		ui.El("ul", "items", ui.Each(found[:min(len(found), s.shown)], func(i int, j *book.Joint) app.UI {
			return s.jointItem(k, ui.ID("joint", i), j)
		})...),
		s.more(k, len(found)),
		k.Fold(s.folds, "job", "Name, site or delete", "", func() []app.UI {
			name := s.jobField(k, job, "job-name", "Job name", func(j *book.Job) *string { return &j.Name })
			return slices.Concat([]app.UI{name}, s.headFields(k, job), []app.UI{
				k.Button("job-delete", "risky wide", "Delete this job", func() {
					s.store.remove(job.ID, job.Name)
					s.session.Up(session.Jobs)
				}),
			})
		}),
	}
}
