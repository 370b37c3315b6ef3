package calc

import (
	"slices"

	"github.com/snug/snug/calc/unit"
)

// Verdict says whether a result is safe to use.
type Verdict string

// The verdicts, from best to worst.
const (
	OK      Verdict = "ok"
	Caution Verdict = "caution"
	Danger  Verdict = "danger"
)

// Worse returns the worse of two verdicts.
func (v Verdict) Worse(other Verdict) Verdict {
	if v == Danger || other != Danger && v == Caution {
		return v
	}
	return other
}

// Mark returns the sign that tells the verdict without colour.
func (v Verdict) Mark() string {
	switch v {
	case Caution:
		return "!"
	case Danger:
		return "✕"
	default:
		return "✓"
	}
}

// Word returns the verdict for a reader.
func (v Verdict) Word() string {
	switch v {
	case Caution:
		return "Caution"
	case Danger:
		return "Danger"
	default:
		return "OK"
	}
}

// Error is an impossible input. There is no result beside it.
type Error struct {
	Field   Field // "" where no one input is to blame
	Message string
}

func (e *Error) Error() string { return e.Message }

// Blame returns err as an [Error] about this field, or nil if err is nil.
func (f Field) Blame(err error) error {
	if err == nil {
		return nil
	}
	return &Error{f, err.Error()}
}

// Assumption is a default that the user did not choose.
type Assumption struct {
	Field Field
	Text  string
}

// Warning is something to know before tightening. At level [OK] it is advice.
type Warning struct {
	Level Verdict
	Field Field
	Text  string
	Meant *Request // what the user probably meant, where there is a likely slip
}

// Term is a quantity and its symbol.
type Term struct {
	Symbol string
	Value  unit.Quantity
}

// Step is one step of the working.
type Step struct {
	Name    string
	Result  Term
	Formula string // in the symbols of Inputs; "" for a figure that is looked up or given
	Inputs  []Term
	Source  string
}

// Notes is what every kind of result says about itself.
type Notes struct {
	Verdict  Verdict
	Reason   string // why the verdict is what it is, in a few words
	Assumed  []Assumption
	Warnings []Warning
	Working  []Step
	Format   unit.Format // the units in which the texts were written
}

// Headline returns the verdict with its reason.
func (n Notes) Headline() string { return n.Verdict.Word() + ": " + n.Reason }

// Lines returns the verdict, the warnings and what was assumed, as plain text.
func (n Notes) Lines() []string {
	lines := []string{n.Headline()}
	for _, w := range n.Warnings {
		if w.Level == OK {
			lines = append(lines, "Note: "+w.Text)
		} else {
			lines = append(lines, "Warning: "+w.Text)
		}
	}
	for _, a := range n.Assumed {
		lines = append(lines, "Assumed: "+a.Text)
	}
	return lines
}

// IsAssumed reports whether the result assumed something about a field.
func (n Notes) IsAssumed(f Field) bool {
	return slices.ContainsFunc(n.Assumed, func(a Assumption) bool { return a.Field == f })
}

// Assume records a default. Like Warn, Refuse, Conclude and Show it serves the packages
// that build results, and shows quantities in the notes' format.
func (n *Notes) Assume(f Field, format string, args ...any) {
	n.Assumed = append(n.Assumed, Assumption{f, n.Format.Sprintf(format, args...)})
}

// Warn records a warning.
func (n *Notes) Warn(level Verdict, f Field, format string, args ...any) {
	n.Warnings = append(n.Warnings, Warning{Level: level, Field: f, Text: n.Format.Sprintf(format, args...)})
}

// Refuse returns an [Error].
func (n *Notes) Refuse(f Field, format string, args ...any) error {
	return &Error{f, n.Format.Sprintf(format, args...)}
}

// Conclude sets the verdict and its reason. A worse warning worsens the verdict.
func (n *Notes) Conclude(v Verdict, format string, args ...any) {
	n.Verdict, n.Reason = v, n.Format.Sprintf(format, args...)
	for _, w := range n.Warnings {
		n.Verdict = n.Verdict.Worse(w.Level)
	}
	if n.Verdict != v {
		n.Reason += ", but read the warning"
	}
}

// Is returns a term.
func Is(symbol string, value unit.Quantity) Term { return Term{symbol, value} }

// Show records a step of the working.
func (n *Notes) Show(name string, result Term, formula, source string, inputs ...Term) {
	n.Working = append(n.Working, Step{name, result, formula, inputs, source})
}

// Equation returns the step in symbols, such as "T = K · F · d".
func (s Step) Equation() string {
	if s.Formula == "" {
		return s.Result.Symbol
	}
	return s.Result.Symbol + " = " + s.Formula
}

// Values returns the step's inputs and its result, to four figures.
func (s Step) Values(f unit.Format) (inputs, result string) {
	f = f.Digits(4)
	for i, term := range s.Inputs {
		if i > 0 {
			inputs += "; "
		}
		inputs += term.Symbol + " = " + f.Show(term.Value)
	}
	return inputs, f.Show(s.Result.Value)
}

// Text returns the whole step on one line.
func (s Step) Text(f unit.Format) string {
	inputs, result := s.Values(f)
	text := s.Name + ": " + s.Equation() + " = " + result
	if inputs != "" {
		text += ", with " + inputs
	}
	return text + " (" + s.Source + ")"
}
