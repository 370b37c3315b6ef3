package boltlist

import (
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

	Bolt calc.Result  // zero for a structural bolt
	Plan *flange.Plan // nil unless the row is a pattern
}

// Solve answers a row.
func (r Row) Solve(style unit.Style) (Answer, error) {
	if r.Problem != "" {
		return Answer{}, errors.New(r.Problem)
	}
	l, err := line.Parse(r.Line)
	if err != nil {
		return Answer{}, err
	}
	a := Answer{Line: l}
	spec, _ := l.Bolt.Grade.Spec()
	switch {
	case l.IsPattern():
		plan, err := l.SolvePattern(style)
		a.Notes, a.Bolt, a.Plan, a.Summary = plan.Notes, plan.Bolt, &plan, plan.Summary
		return a.ofBolt(r), err
	case l.IsSteel() || (spec.Structural || l.Bolt.Structural) && !l.Bolt.Target.IsSet():
		s, err := l.SolveSteel(style)
		a.Notes, a.Torque, a.Setting, a.Preload, a.Summary = s.Notes, s.Torque, s.Setting, s.Preload, s.Summary
		if s.Turn > 0 {
			a.Warn(calc.OK, "", "%s", s.Steps[len(s.Steps)-1])
		}
		return a, err
	}
	a.Bolt, err = l.Solve(style)
	a.Notes, a.Summary = a.Bolt.Notes, a.Bolt.Summary
	return a.ofBolt(r), err
}

// ofBolt takes the figures of the one bolt, and holds them against a preload that
// the row gives beside its torque.
func (a Answer) ofBolt(r Row) Answer {
	a.Torque, a.Setting, a.Preload = a.Bolt.Torque, a.Bolt.Setting, a.Bolt.Preload
	if r.Preload == "" || !a.Bolt.Sized {
		return a
	}
	other, err := line.Parse(a.Bolt.Bolt.Thread.String() + "; " + r.Preload)
	if agrees := math.Abs(float64(a.Preload/other.Bolt.Target.Force.Value())-1) <= 0.1; err != nil || !agrees {
		a.Warn(calc.Caution, calc.FieldTarget, "The list also gives a preload of %s, and its torque gives %s.", r.Preload, a.Preload)
		if a.Verdict == calc.OK {
			a.Conclude(calc.OK, "%s", a.Reason)
		}
	}
	return a
}

// Remarks returns what a reader of the row should know, in one text.
func (a Answer) Remarks() string {
	var remarks []string
	if a.Verdict != calc.OK {
		remarks = append(remarks, a.Headline()+".")
	}
	for _, w := range a.Warnings {
		remarks = append(remarks, w.Text)
	}
	return strings.Join(remarks, " ")
}

// WriteCSV answers every row and writes the results. It returns the count of bad
// rows, which have the verdict "error" and their cause in the note.
func (l List) WriteCSV(w io.Writer) (bad int, err error) {
	figure := func(v float64) string {
		if v == 0 {
			return ""
		}
		return strconv.FormatFloat(math.Round(v*1e4)/1e4, 'f', -1, 64)
	}
	out := csv.NewWriter(w)
	_ = out.Write([]string{"tag", "line", "torque_Nm", "preload_N", "verdict", "note", "description", "quantity", "assumed"}) // Error reports it
	for _, row := range l.Rows {
		cells := []string{row.Tag, row.Line, "", "", "error", "", row.Description, row.Quantity, ""}
		if a, err := row.Solve(unit.Style{}); err != nil {
			cells[5] = err.Error()
			bad++
		} else {
			assumed := make([]string, len(a.Assumed))
			for i, assumption := range a.Assumed {
				assumed[i] = assumption.Text
			}
			copy(cells[1:], []string{a.Line.String(), figure(unit.In(a.Torque, unit.NewtonMetre)), figure(float64(a.Preload)), string(a.Verdict), a.Remarks()})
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
