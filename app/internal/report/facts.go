package report

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/snug/snug/app/internal/book"
	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/unit"
	"github.com/snug/snug/internal/paper"
)

// What the HTML and the PDF both say.

func stamp(t time.Time) string { return t.Format("2006-01-02 15:04 -07:00") }

// Made returns the small print of anything that is handed over.
func Made(at time.Time, version string) string {
	return "Made " + stamp(at) + " with Snug " + version + ". Snug aids an engineer's judgement, and certifies nothing."
}

func torqueText(t unit.Given[unit.Torque], f unit.Format) string {
	if !t.IsSet() {
		return "–"
	}
	return f.Exact(unit.Amount(t))
}

func wrenchText(w book.Wrench, f unit.Format) string {
	text := strings.Trim(w.Serial+", "+w.Range(f), ", ")
	if w.Accuracy.IsSet() {
		text += ", ±" + f.Exact(unit.Amount(w.Accuracy))
	}
	if w.Length.IsSet() {
		text += ", " + f.Exact(unit.Amount(w.Length)) + " long"
	}
	if due, known := w.Due(); known {
		text += ", calibrated " + w.Calibrated + ", due " + due
	}
	return text
}

func wrenchesText(r *book.Record, f unit.Format) string {
	var texts []string
	for _, w := range r.Wrenches() {
		texts = append(texts, wrenchText(w, f))
	}
	return strings.Join(texts, "\n")
}

// wrenchOfPass returns the wrench that a guided bolt-up made a pass with, or "".
func wrenchOfPass(r *book.Record, pass string) string {
	for _, use := range r.Uses {
		if use.Pass == book.ReadPass(pass).Name && use.Wrench.ID != "" {
			return use.Wrench.Name()
		}
	}
	return ""
}

// passesText names each pass's wrench only where they differ.
func passesText(r *book.Record) string {
	isMixed := slices.ContainsFunc(r.Uses, func(use book.WrenchUse) bool { return use.Wrench.ID != r.Wrench.ID })
	texts := slices.Clone(r.Passes)
	for i, pass := range texts {
		if w := wrenchOfPass(r, pass); isMixed && w != "" {
			texts[i] += ", wrench " + w
		}
	}
	return strings.Join(texts, "; ")
}

func facts(r *book.Record, f unit.Format) []paper.Fact {
	all := []paper.Fact{{Name: "Tag", Value: r.Signed.Tag}, {Name: "Bolt", Value: r.Signed.Basis.Line}}
	add := func(name, value string) { all = append(all, paper.Fact{Name: name, Value: cmp.Or(value, "–")}) }
	if target, _ := r.Figures(f); r.Signed.Basis.Then != "" {
		add("Target", target)
	}
	if r.Applied.IsSet() || r.Signed.Basis.Then == "" {
		add("Specified torque", torqueText(r.Specified, f))
		add("Calculated torque", torqueText(r.Signed.Basis.Calculated, f))
		add("Applied torque", torqueText(r.Applied, f))
	}
	add("Wrench", wrenchesText(r, f))
	add("When", strings.Replace(r.When, "T", " ", 1))
	add("Notes", r.Notes)
	return all
}

func signatures(r *book.Record) []paper.Signature {
	const typed = "Signed by typed name"
	fitter := paper.Signature{Role: "Tightened by", Name: r.By, Strokes: r.Signature}
	if r.Signature == "" {
		fitter.Remark = typed
	}
	witness := paper.Signature{Role: "Witnessed by", Name: r.Witness, Strokes: r.WitnessSignature}
	switch {
	case r.WitnessSignature != "":
	case r.WitnessTyped:
		witness.Remark = typed
	case strings.TrimSpace(r.Witness) == "":
		witness.Remark = "No witness"
	default:
		witness.Remark = "The witness did not sign"
	}
	return []paper.Signature{fitter, witness}
}

func signing(r *book.Record) string {
	return "Signed " + stamp(r.Signed.At) + ", with Snug " + r.Signed.Snug
}

// Relation says how one of a joint's signed records stands to the others.
func Relation(signed []book.Entry, i int) string {
	text := "Record " + strconv.Itoa(i+1)
	for n, other := range signed {
		if other.ID == signed[i].Record.Corrects {
			text += ", correcting record " + strconv.Itoa(n+1)
		} else if other.Record.Corrects == signed[i].ID {
			text += ", corrected by record " + strconv.Itoa(n+1)
		}
	}
	return text
}

// summary is what a report starts with.
type summary struct {
	exceptions []string    // what an inspector would otherwise have to search for
	rows       []paper.Row // under summaryHeads
}

var summaryHeads = []string{"Tag and bolt", "Target", "Applied", "Status"}

func (r Report) summary() (s summary) {
	var flagged, open, rest []paper.Row
	var toDo []string
	for _, j := range r.Book.ExceptionsFirst(r.Joints) {
		rows, exception := r.rowsOf(j)
		isSigned := r.Book.Status(j) == book.Done
		switch {
		case exception != "":
			s.exceptions, flagged = append(s.exceptions, "! "+j.Tag+": "+exception), append(flagged, rows...)
		case isSigned:
			rest = append(rest, rows...)
		default:
			open = append(open, rows...)
		}
		if !isSigned {
			toDo = append(toDo, j.Tag)
		}
	}
	if len(toDo) > 0 && len(r.Joints) > 1 {
		text := "! Still to do: " + strconv.Itoa(len(toDo)) + " of " + strconv.Itoa(len(r.Joints))
		const surelyOnTheFirstPage = 15
		s.exceptions = slices.Insert(s.exceptions, min(len(s.exceptions), surelyOnTheFirstPage),
			text+" ("+book.Some(toDo, ", ")+")")
	}
	s.rows = slices.Concat(flagged, open, rest)
	return s
}

func (r Report) rowsOf(j *book.Joint) (rows []paper.Row, exception string) {
	f, records := r.Style.For(false), r.Book.Standing(j)
	if len(records) == 0 {
		return r.rowOfUnsigned(j)
	}
	exception = r.Book.ExceptionsText(j)
	for _, record := range records {
		target, applied := record.Figures(f)
		row := paper.Row{Cells: []string{j.Tag + "\n" + record.Signed.Basis.Line, cmp.Or(target, "–"),
			cmp.Or(applied, "–"), "signed by " + record.By}}
		if caution := record.Caution(); caution != "" {
			row.Cells[3] += ". " + caution
		}
		if exception != "" {
			row.Style, row.Cells[3] = paper.Alert, "! "+exception+"; "+row.Cells[3]
		}
		rows = append(rows, row)
	}
	return rows, exception
}

func (r Report) rowOfUnsigned(j *book.Joint) (rows []paper.Row, exception string) {
	row := paper.Row{Cells: []string{j.Tag + "\n" + j.Line, "", "", string(book.ToDo)}}
	switch a, err := j.Answer(r.Style); {
	case err != nil:
		row.Cells[3] = string(book.Faulty)
	case a.Verdict == calc.Danger:
		exception = "not signed, and dangerous: " + a.Reason
		row.Style, row.Cells[3] = paper.Alert, "! dangerous; "+string(book.ToDo)
	default:
		row.Cells[1] = a.Figure()
	}
	return []paper.Row{row}, exception
}

func isCorrected(signed []book.Entry, i int) bool {
	return slices.ContainsFunc(signed, func(e book.Entry) bool { return e.Record.Corrects == signed[i].ID })
}

// exceptionsOf returns a joint's exceptions, for each of its records that stands.
func (r Report) exceptionsOf(j *book.Joint, signed []book.Entry, i int) string {
	if isCorrected(signed, i) {
		return ""
	}
	return r.Book.ExceptionsText(j)
}
