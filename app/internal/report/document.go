package report

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/snug/snug/app/internal/book"
	"github.com/snug/snug/calc"
	"github.com/snug/snug/internal/paper"
)

// document is a report on its way to paper.
type document struct {
	paper.Document
	report  Report
	working []paper.Block
}

// Document returns the report as forms to file: a summary if there are several joints,
// a page for each record, and if asked the working.
func (r Report) Document(withWorking bool) paper.Document {
	d := &document{report: r, Document: paper.Document{Title: "Bolting record",
		Head: []paper.Fact{{Name: "Company", Value: r.Job.Company}, {Name: "Site", Value: r.Job.Site},
			{Name: "Job", Value: r.Job.Name}}}}
	if len(r.Joints) != 1 {
		d.addSummary()
	}
	for _, j := range r.Joints {
		signed, _ := r.Book.Records(j.ID)
		for i := range signed {
			d.addRecord(j, signed, i)
		}
		if len(signed) == 0 && len(r.Joints) <= mostDetailed {
			d.addBlankForm(j)
		}
	}
	if withWorking && d.working != nil {
		d.Pages = append(d.Pages, paper.Page{Title: "Appendix: the working", Blocks: d.working})
	}
	return d.Document
}

func (d *document) addSummary() {
	s, signed := d.report.summary(), 0
	for _, j := range d.report.Joints {
		if d.report.Book.Status(j) == book.Done {
			signed++
		}
	}
	exceptions := paper.Block{Heading: "Exceptions", Style: paper.Alert, Paragraphs: s.exceptions}
	if s.exceptions == nil {
		exceptions.Style, exceptions.Paragraphs = "", []string{"None."}
	}
	table := paper.Table{Rows: s.rows}
	for i, share := range []float64{3.4, 1.1, 1.1, 2.6} {
		table.Columns = append(table.Columns, paper.Column{Head: summaryHeads[i], Share: share})
	}
	title := "Summary: " + strconv.Itoa(signed) + " of " + book.Counted(len(d.report.Joints), "joint") + " signed"
	d.Pages = append(d.Pages, paper.Page{Title: title,
		Blocks: []paper.Block{exceptions, {Heading: "Joints", Table: &table}}})
}

func factsOfJoint(j *book.Joint) (facts []paper.Fact) {
	for _, fact := range []paper.Fact{{Name: "Description", Value: j.Description}, {Name: "Quantity", Value: j.Quantity}} {
		if fact.Value != "" {
			facts = append(facts, fact)
		}
	}
	return facts
}

func (d *document) addRecord(j *book.Joint, signed []book.Entry, i int) {
	r, title := signed[i].Record, j.Tag
	if len(signed) > 1 {
		title += ": " + strings.ToLower(Relation(signed, i))
	}
	var alerts []string
	if exceptions := d.report.exceptionsOf(j, signed, i); isCorrected(signed, i) {
		alerts = []string{"! A later record corrects this one."}
	} else if exceptions != "" {
		alerts = []string{"! Exception: " + exceptions + "."}
	}
	for _, warning := range r.Signed.Warnings {
		alerts = append(alerts, "! "+warning)
	}
	basis := r.Signed.Basis
	if basis.Verdict != calc.OK && len(basis.Notes) > 0 {
		alerts = append(alerts, basis.Verdict.Mark()+" "+basis.Notes[0])
	}
	blocks := []paper.Block{
		{Style: paper.Alert, Paragraphs: alerts},
		{Facts: append(factsOfJoint(j), facts(r, d.report.Style.For(false))...), Drawings: basis.Drawings},
		{Table: passesTable(r)}, basisBlock(basis), checkBlock(basis),
		{Signatures: signatures(r)}, {Style: paper.Small, Paragraphs: []string{signing(r) + "."}},
	}
	if len(r.Photos) > 0 {
		photos := paper.Block{Heading: "Photos"}
		for _, id := range r.Photos {
			photo, _ := d.report.Book.Photo(id) // the page says so of one that is missing
			photos.Photos, d.Photos = append(photos.Photos, len(d.Photos)), append(d.Photos, photo.JPEG)
		}
		blocks = append(blocks, photos)
	}
	d.add(title, blocks, basis)
}

func (d *document) add(title string, blocks []paper.Block, basis book.Basis) {
	d.Pages = append(d.Pages, paper.Page{Title: title, Blocks: blocks})
	d.working = append(d.working, paper.Block{Heading: title + ": " + basis.Line, Style: paper.Small,
		Paragraphs: slices.Concat(basis.Summary, basis.Working)})
}

func basisBlock(b book.Basis) paper.Block {
	return paper.Block{Heading: "Basis of the target", Style: paper.Small, Paragraphs: compacted(b.Notes)}
}

// checkBlock gives the loads and the safety factors of a joint that was checked in service.
func checkBlock(b book.Basis) paper.Block {
	if !b.IsCheck {
		return paper.Block{}
	}
	var sentences []string
	for _, text := range b.Summary {
		sentences = append(sentences, strings.TrimSuffix(text, ".")+".")
	}
	return paper.Block{Heading: "Check of the joint", Style: paper.Small,
		Paragraphs: []string{strings.Join(sentences, " ")}}
}

// compacted puts the assumptions among some notes into one paragraph.
func compacted(notes []string) (paragraphs []string) {
	const opening = "Assumed: "
	var assumed []string
	for _, note := range notes {
		if text, isAssumed := strings.CutPrefix(note, opening); isAssumed {
			assumed = append(assumed, text)
		} else {
			paragraphs = append(paragraphs, note)
		}
	}
	if assumed == nil {
		return paragraphs
	}
	return append(paragraphs, opening+strings.Join(assumed, ". ")+".")
}

func passesTable(r *book.Record) *paper.Table {
	t := &paper.Table{Columns: []paper.Column{{Head: "Pass", Share: 2.2}, {Head: "Tightened to", Share: 4},
		{Head: "Wrench", Share: 2}, {Head: "Done", Share: 2}}}
	for _, text := range r.Passes {
		pass, wrench := book.ReadPass(text), wrenchOfPass(r, text)
		if r.Uses == nil {
			wrench = r.Wrench.Serial
		}
		t.Rows = append(t.Rows, paper.Row{Cells: []string{pass.Name, cmp.Or(pass.Instruction, "–"),
			cmp.Or(wrench, "–"), cmp.Or(pass.Way, "ticked on the form")}})
	}
	var unticked []string
	if r.Signed != nil {
		unticked = r.Signed.Unticked
	}
	for _, text := range unticked {
		pass := book.ReadPass(text)
		t.Rows = append(t.Rows, paper.Row{Cells: []string{pass.Name, pass.Instruction, "", "□ not ticked"}})
	}
	if t.Rows == nil {
		t.Rows = []paper.Row{{Cells: []string{"None ticked"}}}
	}
	return t
}

// addBlankForm adds a joint that is still to do. It gives no figure that Snug calls dangerous.
func (d *document) addBlankForm(j *book.Joint) {
	title, facts := j.Tag+": not signed", append(factsOfJoint(j), paper.Fact{Name: "Bolt", Value: j.Line})
	a, err := j.Answer(d.report.Style)
	if err != nil {
		d.Pages = append(d.Pages, paper.Page{Title: title,
			Blocks: []paper.Block{{Style: paper.Alert, Paragraphs: []string{"✕ " + err.Error()}}, {Facts: facts}}})
		return
	}
	basis, target, passes := a.Basis(), a.Figure(), a.Passes()
	if a.Verdict == calc.Danger {
		target, passes = "none: see above", nil
	}
	facts = append(facts, paper.Fact{Name: "Target", Value: target},
		paper.Fact{Name: "Applied torque"}, paper.Fact{Name: "Wrench"}, paper.Fact{Name: "When"})
	blocks := []paper.Block{verdictBlock(a.Verdict, a.Headline()), {Facts: facts, Drawings: basis.Drawings}}
	if passes != nil {
		blocks = append(blocks, paper.Block{Table: passesTable(&book.Record{Signed: &book.Signed{Unticked: passes}})})
	}
	d.add(title, append(blocks, basisBlock(basis), paper.Block{Signatures: blankSignatures}), basis)
}
