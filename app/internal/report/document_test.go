package report_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/snug/snug/app/internal/book"
	"github.com/snug/snug/app/internal/report"
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/unit"
	"github.com/snug/snug/internal/ask"
	"github.com/snug/snug/internal/paper"
	"github.com/snug/snug/internal/paper/pdf"
	"github.com/snug/snug/internal/pdftest"
)

func pagesOf(t *testing.T, doc paper.Document) []string {
	t.Helper()
	file, err := pdf.Write(doc, pdf.Options{})
	if err != nil {
		t.Fatal(err)
	}
	pages := pdftest.Pages(t, file)
	// With no browser to draw them, signs that the font lacks show as their codes.
	if lacking := regexp.MustCompile(`\[U\+\w+\]`).FindAllString(strings.Join(pages, " "), -1); lacking != nil {
		t.Errorf("the font lacks %q", slices.Compact(slices.Sorted(slices.Values(lacking))))
	}
	return pages
}

func TestEveryKindOfJointTakesOnePage(t *testing.T) {
	joints := []book.Joint{{Line: "NPS 6 class 300 B7 moly"}, {Line: "M16 10.9 mu 0.12 vdi"}, {Line: "144 bolts M36 10.9"},
		{Line: "3/4 A325 length 3 in"}, {Line: "M20 10.9 km 0.119 shear 500 kN"}, {Line: "M8 8.8 into aluminium"},
		{Line: "NPS 24 class 300 ram area 5 in2 grip 6 in every second stud"}, {Line: "M12 8.8 frobnicated"},
		{Line: "M12 10.9", JointFile: `{"layers": [{"thickness": "30 mm", "material": "S355"}], "axial_load": {"max": "10 kN"}}`}}
	var b book.Book
	job := book.Job{ID: "job", Name: "Job"}
	for i, j := range joints {
		j.ID, j.Job, j.Tag = fmt.Sprint("j", i), job.ID, fmt.Sprint("Tag ", i)
		b.Add(b.Stamp(book.Entry{Job: &job, Joints: []book.Joint{j}}, j.ID, time.Now()))
		a, err := j.Answer(unit.Style{})
		if err != nil {
			t.Fatal(err)
		}
		r := b.Sign(&j, book.Record{Joint: j.ID, Passes: a.Passes(), By: "AB", Typed: true}, a, time.Now(), "1")
		b.Add(b.Stamp(book.Entry{Record: &r}, j.ID+"-r", time.Now()))
	}
	r := report.Report{Book: &b, Job: &job, Joints: b.Find(job.ID, book.Any, "")}
	doc := r.Document(false)
	doc.Letter = true // the shorter paper
	if pages := pagesOf(t, doc); len(pages) != 1+len(joints) || strings.Contains(strings.Join(pages, ""), "Appendix") {
		t.Errorf("%d pages for %d joints", len(pages), len(joints))
	}
	pdftest.Holds(t, pagesOf(t, doc)[0], "signed by AB. Caution:")
	pdftest.Holds(t, pagesOf(t, doc)[len(joints)], "Axial load: 10.0 kN", "Safety against separation")
	pdftest.Holds(t, pagesOf(t, r.Document(true))[1+len(joints)], "Appendix: the working", "Tag 0: NPS 6 class 300")
}

func TestADangerousJointThatIsNotSignedComesFirstAndGetsNoTarget(t *testing.T) {
	var b book.Book
	job := book.Job{ID: "job"}
	b.Add(b.Stamp(book.Entry{Job: &job, Joints: []book.Joint{{ID: "a", Job: "job", Tag: "A", Line: "M12 8.8"},
		{ID: "b", Job: "job", Tag: "B", Line: "M8 8.8 120% proof"}}}, "e", time.Now()))
	pages := pagesOf(t, report.Report{Book: &b, Job: &job, Joints: b.Find("job", book.Any, "")}.Document(false))
	pdftest.Holds(t, pages[0], "Exceptions ! B: not signed, and dangerous", "Still to do: 2 of 2", "88.0 N·m")
	pdftest.Holds(t, pages[2], "Target none")
}

func TestAChartFillsOnePage(t *testing.T) {
	for _, text := range []string{"8.8", "M6 to M8 8.8", "M1.6 to M72 4.6 8.8 10.9 12.9 dry zinc moly", "grade 5 grade 8 A325 dry zinc"} {
		a, err := ask.Question{Kind: ask.Chart, Line: text}.Answer(unit.Style{})
		if err != nil {
			t.Fatal(err)
		}
		pages := pagesOf(t, report.ChartDocument(*a.Chart, text, fastener.Thread.String))
		last := a.Chart.Rows[len(a.Chart.Rows)-1]
		if pdftest.Holds(t, pages[0], "Spanner", last.Thread.String(), "specification comes first"); len(pages) != 1 {
			t.Errorf("%s: %d pages", text, len(pages))
		}
	}
}

func TestADangerIsOnTheFirstPageAmongPagesOfOtherExceptions(t *testing.T) {
	const joints = 90
	var b book.Book
	job := book.Job{ID: "job"}
	for i := range joints {
		j, applied := book.Joint{ID: fmt.Sprint("j", i), Job: job.ID, Tag: fmt.Sprint("T", i), Line: "M12 8.8"}, 50.0
		if i == joints-1 {
			applied = 200
		}
		a, _ := j.Answer(unit.Style{})
		r := b.Sign(&j, book.Record{Joint: j.ID, Applied: unit.Of[unit.Torque](applied, unit.NewtonMetre)}, a, time.Now(), "1")
		b.Add(b.Stamp(book.Entry{Job: &job, Joints: []book.Joint{j}, Record: &r}, j.ID, time.Now()))
	}
	pages := pagesOf(t, report.Report{Book: &b, Job: &job, Joints: b.Find(job.ID, book.Any, "")}.Document(false))
	pdftest.Holds(t, pages[0], "Exceptions ! T89: a dangerous torque", "! T0: off target")
}

func TestTheSheetOfADangerousPlanGivesNoFigureToTightenTo(t *testing.T) {
	const text = "8 bolts M8 8.8 120% proof"
	a, err := ask.Question{Line: text}.Answer(unit.Style{})
	if err != nil {
		t.Fatal(err)
	}
	pdftest.Holds(t, pagesOf(t, report.SequenceDocument(*a.Plan, text))[0], "Danger", "Pass 3 do not tighten")
}
