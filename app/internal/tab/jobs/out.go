package jobs

import (
	"cmp"
	"fmt"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/snug/snug/app/internal/answer"
	"github.com/snug/snug/app/internal/book"
	"github.com/snug/snug/app/internal/browser"
	"github.com/snug/snug/app/internal/report"
	"github.com/snug/snug/app/internal/session"
	"github.com/snug/snug/app/internal/ui"
	"github.com/snug/snug/internal/paper"
)

func (s *Screen) report(job *book.Job, joints []*book.Joint) report.Report {
	return report.Report{Book: &s.store.Book, Job: job, Joints: joints, Style: s.session.Style(),
		Version: s.session.Version, Made: browser.Now()}
}

func (s *Screen) updateReport(job *book.Job, joints []*book.Joint) {
	key := s.store.Mark() + string(s.session.Style().Torque)
	isTyping := s.folds["head"] && len(joints) > pageSize // a long report is not made again at each key
	if s.cached == "" || key != s.cachedFor && !isTyping {
		s.cached, s.cachedFor = s.report(job, joints).Body(), key
	}
}

func (s *Screen) reportView(k *ui.Kit, job *book.Job, joints []*book.Joint, parent session.Route) []app.UI {
	r := s.report(job, joints)
	name := answer.FileName(r.Title())
	state := fmt.Sprint(s.route, s.store.Mark(), r.Style.Torque, s.withWorking)
	return []app.UI{
		s.heading(k, "Report", parent),
		ui.Div("actions",
			s.pdf.Button(k, s.session, name, state, func() paper.Document { return r.Document(s.withWorking) }),
			k.Button("report-html", "", "Web page", func() {
				s.session.SaveFile(name+".html", "text/html", r.File(browser.StyleSheet()), nil)
			}),
			k.Button("report-csv", "", "CSV", func() { s.session.SaveFile(name+".csv", "text/csv", r.CSV(), nil) }),
			k.Button("print", "", "Print", browser.Print)),
		s.pdf.Status(),
		ui.Div("stack no-print",
			k.Switch("with-working", "Add the working to the PDF", s.withWorking, func(on bool) { s.withWorking = on }),
			k.Fold(s.folds, "head", "Company and site", cmp.Or(job.Site, job.Company), func() []app.UI {
				return s.headFields(k, job)
			})),
		ui.Picture("", s.cached).Attr("id", "report"),
	}
}
