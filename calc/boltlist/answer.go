package boltlist

import (
	"cmp"
	"encoding/csv"
	"errors"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/flange"
	"github.com/snug/snug/calc/line"
	"github.com/snug/snug/calc/unit"
	"github.com/snug/snug/internal/ask"
)

// Answer is the result of a row, whether that is a bolt, a pattern or a
// structural bolt.
type Answer struct {
	calc.Notes
	Line    line.Line
	Torque  unit.Torque // 0 for a method that has none
	Setting unit.Torque
	Preload unit.Force
	Summary func() []string

	Bolt calc.Result  // with no figures for a structural bolt
	Plan *flange.Plan // nil unless the row is a pattern
}

// Solve answers a row. For one that is skipped, its error says why.
func (r Row) Solve(style unit.Style) (Answer, error) {
	if why := cmp.Or(r.Skipped, r.Problem); why != "" {
		return Answer{}, errors.New(why)
	}
	a, err := ask.Question{Line: r.Line, Preload: r.Preload, Quantity: r.Quantity}.Answer(style)
	if err != nil {
		return Answer{}, err
	}
	a = a.AsRow()
	return Answer{Notes: a.Notes, Line: a.Line, Torque: a.Torque, Setting: a.Setting,
		Preload: a.Preload, Summary: a.Summary, Bolt: a.Bolt, Plan: a.Plan}, nil
}

// Remarks returns what a reader of the row should know, in one text.
func (a Answer) Remarks() string { return ask.Remarks(a.Notes) }

// WriteCSV answers every row and writes the results. It returns the count of bad
// rows, which have the verdict "error" and their cause in the note. One that is no bolt is "skipped".
func (l List) WriteCSV(w io.Writer) (bad int, err error) {
	figure := func(v float64) string {
		if v == 0 {
			return ""
		}
		return strconv.FormatFloat(math.Round(v*1e4)/1e4, 'f', -1, 64)
	}
	out := csv.NewWriter(w)
	_ = out.Write([]string{"tag", "line", "torque_Nm", "preload_N", "verdict", "note",
		"description", "quantity", "assumed"}) // Error reports it
	for _, row := range l.Rows {
		cells := []string{row.Tag, row.Line, "", "", "error", "", row.Description, row.Quantity, ""}
		a, err := row.Solve(unit.Style{})
		switch {
		case row.Skipped != "":
			cells[4], cells[5] = "skipped", row.Skipped
		case err != nil:
			cells[5] = err.Error()
			bad++
		default:
			assumed := make([]string, len(a.Assumed))
			for i, assumption := range a.Assumed {
				assumed[i] = assumption.Text
			}
			copy(cells[1:], []string{a.Line.String(), figure(unit.In(a.Torque, unit.NewtonMetre)),
				figure(float64(a.Preload)), string(a.Verdict), a.Remarks()})
			cells[8] = strings.Join(assumed, "; ")
		}
		for i, cell := range cells {
			cells[i] = Guarded(cell)
		}
		_ = out.Write(cells)
	}
	out.Flush()
	return bad, out.Error()
}
