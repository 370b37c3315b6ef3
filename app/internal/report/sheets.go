package report

import (
	"cmp"
	"slices"
	"strings"

	"github.com/snug/snug/app/internal/draw"
	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/chart"
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/flange"
	"github.com/snug/snug/internal/paper"
)

// ChartDocument returns a torque chart that fills one page, with the spanner for each size.
func ChartDocument(c chart.Chart, line string, sizeName func(fastener.Thread) string) paper.Document {
	const mostUpright = 6
	table := paper.Table{Fills: true,
		Columns: []paper.Column{{Head: "Size", Share: 1.15}, {Head: "Spanner", Share: 1.3}}}
	for _, column := range c.Columns {
		head := strings.Join(slices.DeleteFunc([]string{column.Grade, column.Surface, column.Friction},
			func(text string) bool { return text == "" }), "\n")
		table.Columns = append(table.Columns, paper.Column{Head: head, Share: 1, IsFigure: true})
	}
	var drives []string
	for _, row := range c.Rows {
		cells := []string{sizeName(row.Thread), spannersOf(row)}
		for _, cell := range row.Cells {
			cells = append(cells, c.Figure(cell))
		}
		table.Rows, drives = append(table.Rows, paper.Row{Cells: cells}), append(drives, cells[1])
	}
	basis := c.Basis
	if slices.ContainsFunc(drives, func(text string) bool { return strings.Contains(text, " or ") }) {
		basis = append(slices.Clip(basis), "Where two spanners are given, the head differs by grade or by standard.")
	}
	return paper.Document{Title: line, Landscape: len(c.Columns) > mostUpright && len(c.Rows) < 30,
		Pages: []paper.Page{{Title: "Tightening torque, " + c.Unit.Symbol(),
			Blocks: []paper.Block{{Table: &table},
				{Style: paper.Small, Paragraphs: []string{strings.Join(basis, " ")}}}}}}
}

func spannersOf(row chart.Row) string {
	var sizes []string
	for _, cell := range row.Cells {
		size := strings.Replace(cell.Result.Bolt.Seat.Drive, " socket", "", 1)
		if size != "" && !slices.Contains(sizes, size) {
			sizes = append(sizes, size)
		}
	}
	return strings.Join(sizes, " or ")
}

// SheetFigure returns what a sequence sheet says to tighten to. It gives no figure of a dangerous plan.
func SheetFigure(p flange.Plan, pass flange.Pass) string {
	if p.Verdict == calc.Danger {
		return "do not tighten"
	}
	return pass.Instruction(p.Format)
}

// SequenceDocument returns the sheet of a plan, to be ticked off and signed by hand.
func SequenceDocument(p flange.Plan, line string) paper.Document {
	table := paper.Table{Columns: []paper.Column{{Head: "Done", Share: 1}, {Head: "Pass", Share: 1.8},
		{Head: "Tighten to", Share: 3}, {Head: "How", Share: 4}, {Head: "Order of the bolts", Share: 6}}}
	for _, pass := range p.Passes {
		table.Rows = append(table.Rows, paper.Row{Style: paper.Strong, Cells: []string{"□", pass.Name,
			SheetFigure(p, pass), pass.Kind.How(), flange.OrderText(pass.Order, p.Tools)}})
	}
	facts := []paper.Fact{{Name: "Bolts", Value: line}, {Name: "Tool", Value: cmp.Or(p.Bolt.Bolt.Seat.Drive, "–")},
		{Name: "Order", Value: p.OrderFrom}, {Name: "Target", Value: cmp.Or(p.Governs, "as given")},
		{Name: "Joint"}, {Name: "Wrench"}, {Name: "Date"}}
	return paper.Document{Title: "Sequence sheet", Pages: []paper.Page{{Title: p.Title(), Blocks: []paper.Block{
		verdictBlock(p.Verdict, p.Headline()),
		{Facts: facts}, {Drawings: []string{draw.Pattern(p.Layout, draw.Progress{})}},
		{Table: &table}, {Style: paper.Small, Paragraphs: compacted(p.Lines()[1:])}, {Signatures: blankSignatures},
	}}}}
}

var blankSignatures = []paper.Signature{{Role: "Tightened by"}, {Role: "Witnessed by"}}

func verdictBlock(v calc.Verdict, headline string) paper.Block {
	if v == calc.OK {
		return paper.Block{Paragraphs: []string{headline}}
	}
	return paper.Block{Style: paper.Alert, Paragraphs: []string{v.Mark() + " " + headline}}
}
