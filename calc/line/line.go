// Package line reads a calculation from one line of text, and writes it back.
//
// A line may be tidy ("M12 8.8 zinc 75% proof") or a plain question. Word order
// and letter case are free, and no word is passed over: one that is not
// understood is an error. docs/line.md lists what a line can say.
package line

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/chart"
	"github.com/snug/snug/calc/flange"
	"github.com/snug/snug/calc/steel"
	"github.com/snug/snug/calc/unit"
)

// MaxLength is the most characters that a line may have.
const MaxLength = 500

// Line is what a line of text says.
type Line struct {
	Bolt    calc.Request
	Pattern flange.Request
	Steel   steel.Request
	Chart   chart.Request // the sizes and columns; filled by [ParseChart] alone

	// Notes says how the words that had more than one reading were read.
	Notes []string

	unread []leftover
}

// leftover is text that was not understood, or that contradicts other text.
type leftover struct {
	field calc.Field
	text  string
}

// Error says why a line cannot be read.
type Error struct {
	Field   calc.Field // "" where no input is to blame
	Message string
	Fixes   []Fix
	// Unfinished is true when the line may only have been cut short, as it is
	// while somebody types it.
	Unfinished bool

	atEnd bool
}

func (e *Error) Error() string { return e.Message }

// Fix is a whole line that the user may have meant.
type Fix struct {
	Label, Line string
}

// kind is the sort of calculation that a line is read for.
type kind int

const (
	anyKind kind = iota
	chartKind
	boltUpKind
)

// Parse reads a line. Beside an [*Error] it returns all that it did understand.
func Parse(text string) (Line, error) { return parse(text, anyKind) }

// ParseChart reads a line that may name several sizes, grades and surfaces.
func ParseChart(text string) (Line, error) { return parse(text, chartKind) }

func parse(text string, k kind) (Line, error) {
	if n := utf8.RuneCountInString(text); n > MaxLength {
		return Line{}, &Error{Message: fmt.Sprintf("A line has at most %d characters, and this one has %d.", MaxLength, n)}
	}
	p := parser{text: unit.Fractions(text), kind: k}
	p.tokens = tokenise(p.text)
	p.markMetric()
	p.scan()
	p.settle()
	p.bind()
	if p.err != nil {
		return p.line, p.err
	}
	return p.line, nil
}

// Solve parses a line and answers it. The notes on how it was read lead the
// result's warnings, as advice.
func Solve(text string, style unit.Style) (calc.Result, error) {
	l, err := Parse(text)
	if err != nil {
		return calc.Result{}, err
	}
	return l.Solve(style)
}

// Solve answers a line that asks for the torque or the preload of one bolt.
func (l Line) Solve(style unit.Style) (calc.Result, error) {
	if err := l.only(boltPart); err != nil {
		return calc.Result{}, err
	}
	r, err := calc.Solve(l.Bolt, style)
	l.annotate(&r.Notes)
	return r, err
}

// SolveChart answers a line that [ParseChart] read.
func (l Line) SolveChart(style unit.Style) (chart.Chart, error) {
	if err := l.only(boltPart); err != nil {
		return chart.Chart{}, err
	}
	return chart.Build(l.Bolt, l.Chart, style)
}

func (l Line) annotate(n *calc.Notes) {
	for i, note := range l.Notes {
		n.Warnings = slices.Insert(n.Warnings, i, calc.Warning{Level: calc.OK, Text: note})
	}
}

// only refuses a line with unread words, or with words that belong to another
// kind of calculation.
func (l Line) only(allowed part) error {
	if len(l.unread) > 0 {
		return &Error{Message: fmt.Sprintf("Snug did not understand “%s”.", l.unread[0].text)}
	}
	for _, other := range []part{patternPart, steelPart} {
		if s := l.first(other); s != nil && other != allowed {
			return &Error{Message: fmt.Sprintf("“%s” belongs to %s.", s.write(&l), other)}
		}
	}
	return nil
}

// first returns the first slot of a kind that the line fills, or nil.
func (l *Line) first(p part) *slot {
	for _, s := range grammar().slots {
		if s.part == p && s.write(l) != "" {
			return s
		}
	}
	return nil
}

// Part is the tidy text of one thing that a line says.
type Part struct {
	Field calc.Field
	Text  string
}

// Parts returns what was understood, in tidy order.
func (l Line) Parts() []Part {
	parts := chartParts(l.Chart)
	for _, s := range grammar().slots {
		if text := s.write(&l); text != "" {
			parts = append(parts, Part{s.field, text})
		}
	}
	return parts
}

// String returns the tidy line, which parses to the same requests. Words that
// were not understood stay at its end.
func (l Line) String() string {
	var words []string
	for _, p := range l.Parts() {
		words = append(words, p.Text)
	}
	for _, u := range l.unread {
		words = append(words, u.text)
	}
	return strings.Join(words, " ")
}

// Settle drops the words that contradicted a field, once the caller has set it.
func (l *Line) Settle(f calc.Field) {
	l.unread = slices.DeleteFunc(slices.Clone(l.unread), func(u leftover) bool { return u.field == f })
}
