package chart

import (
	"cmp"
	"encoding/csv"
	"io"
	"slices"
	"strings"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/internal/code"
	"github.com/snug/snug/calc/unit"
)

// Figure returns a cell's torque, with a mark if its verdict is not ok, or a
// dash if it has none.
func (c Chart) Figure(cell Cell) string {
	if cell.Err != nil {
		return "–"
	}
	figure := c.Format.Figure(cell.Result.Torque)
	if v := cell.Result.Verdict; v != calc.OK {
		return v.Mark() + " " + figure
	}
	return figure
}

// Title returns the column's whole heading.
func (c Column) Title() string {
	return strings.Join(strings.Fields(c.Grade+" "+c.Surface+" "+c.Friction), " ")
}

// describe heads the columns and states the basis, from the cells themselves.
func (c *Chart) describe(base calc.Request) {
	c.Columns = make([]Column, len(c.Rows[0].Cells))
	say := func(format string, args ...any) {
		if sentence := c.Format.Sprintf(format, args...); !slices.Contains(c.Basis, sentence) {
			c.Basis = append(c.Basis, sentence)
		}
	}
	var marks []string
	for _, row := range c.Rows {
		for i, cell := range row.Cells {
			r := cell.Result
			if cell.Err != nil {
				c.Columns[i].Grade = cmp.Or(c.Columns[i].Grade, string(cell.Request.Grade))
				marks = append(marks, "A dash stands where the grade is not made in that size.")
				continue
			}
			c.Columns[i] = Column{cmp.Or(string(r.Bolt.Spec.Grade), "own strength"),
				r.Rating.Name, c.Format.Sprintf("K %s", r.K)}
			if base.Target.IsSet() {
				say("Preload: %s.", r.Basis)
			} else {
				say("Preload: %s of proof load, or less where tension and torsion would exceed %s of yield.",
					unit.Share(0.75), unit.Share(0.9))
			}
			if r.ByFriction {
				c.Columns[i].Friction = c.Format.Sprintf("µ %s", r.ThreadMu)
				if r.HeadMu != r.ThreadMu {
					c.Columns[i].Friction += c.Format.Sprintf(" / %s", r.HeadMu)
				}
				say("Torque from thread and bearing friction, after VDI 2230, for a %s head.",
					strings.TrimSuffix(string(r.Bolt.Head), " head"))
			} else {
				say("Torque from T = K·F·d, with a scatter of about ±%s in the preload.", r.Scatter)
			}
			if base.Prevailing.IsSet() {
				say("A prevailing torque of %s is included.", unit.Amount(base.Prevailing))
			}
			if r.Bolt.OwnStrength {
				say("Strength as given: proof %s, yield %s.", r.Bolt.Strength.Proof, r.Bolt.Strength.Yield)
			} else {
				say("Strength after %s.", r.Bolt.Spec.Standard)
			}
			for _, w := range r.Warnings {
				if w.Field == calc.FieldStructural || w.Field == calc.FieldSurface {
					marks = append(marks, w.Text)
				}
			}
			if r.Verdict != calc.OK {
				marks = append(marks, map[calc.Verdict]string{
					calc.Caution: "! marks a caution: the cell's own calculation says why.",
					calc.Danger:  "✕ marks a torque that would damage the bolt. Do not use it.",
				}[r.Verdict])
			}
		}
	}
	for _, sentence := range marks {
		say("%s", sentence)
	}
	say("The maker's or the site's specification comes first.")
}

// WriteCSV writes the chart with a decimal point and four figures: a row for
// each size, a torque column for each of the chart's columns, and then the
// cautions and the basis of each row.
func (c Chart) WriteCSV(w io.Writer) error {
	f := unit.Style{Torque: c.Unit}.For(c.Inch).Digits(4)
	header := []string{"size"}
	for _, column := range c.Columns {
		header = append(header, column.Title()+" ("+string(c.Unit)+")")
	}
	records := [][]string{append(header, "note", "basis")}
	for _, row := range c.Rows {
		record := []string{row.Thread.String()}
		if c.Inch { // without its series, a spreadsheet takes 1/2-13 for a date
			record[0] += " " + map[string]string{"coarse": "UNC", "fine": "UNF",
				"8UN": "UN", "": "UN"}[string(row.Thread.Series())]
		}
		var notes, bases []string
		for i, cell := range row.Cells {
			if cell.Err != nil {
				record = append(record, "")
				continue
			}
			record = append(record, f.Figure(cell.Result.Torque))
			if cell.Result.Verdict != calc.OK {
				notes = append(notes, string(cell.Result.Verdict)+" for "+c.Columns[i].Title()+": "+cell.Result.Reason)
			}
			for _, w := range cell.Result.Warnings {
				if w.Code == code.ReadAs && !slices.Contains(notes, w.Text) {
					notes = append(notes, w.Text)
				}
			}
			bases = append(bases, cell.Result.Basis)
		}
		records = append(records, append(record, strings.Join(notes, "; "), strings.Join(slices.Compact(bases), "; ")))
	}
	return csv.NewWriter(w).WriteAll(records)
}
